"""The kinds and their input models in; a reference, a JSON Schema and files to start from out."""
