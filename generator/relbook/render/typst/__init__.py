"""Documents and the Typst templates in; Typst code, and from it PDFs, out."""
