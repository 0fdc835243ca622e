"""Sentence keys and numbers in; Russian, Ukrainian or English out."""
