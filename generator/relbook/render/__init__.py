"""Documents in; terminal text, HTML and PDF out."""
