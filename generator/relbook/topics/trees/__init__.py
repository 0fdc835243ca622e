"""Fault trees: gates as a file writes them in; a checked tree and its drawing out."""
