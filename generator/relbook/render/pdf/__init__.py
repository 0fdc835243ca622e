"""Documents and the print templates in; PDFs out."""
