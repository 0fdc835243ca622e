"""Solutions and lessons in; documents in one language out."""
