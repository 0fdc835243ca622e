"""One module for each command: its options in, messages and files out."""
