"""A MathML tree in; runs of text and paths out, broken into lines."""
