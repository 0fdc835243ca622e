"""Documents and Jinja templates in; web pages out."""
