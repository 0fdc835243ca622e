"""Finished files in; a folder out that holds either all of the new output or all of the old."""
