"""A table of students' answers in; marks, with the likely mistakes named, out."""
