"""A plot or a sketch in; runs of text and paths out, and those as SVG or PNG."""
