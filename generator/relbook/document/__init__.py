"""A page in one language and no format: paragraphs, formulas, tables and figures."""
