"""Documents in; a Word file out, with real styles, tables and equations."""
