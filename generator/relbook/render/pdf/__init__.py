"""Documents and the print templates in; PDFs out."""

BROWSER_VARIABLE = "RELBOOK_BROWSER"
