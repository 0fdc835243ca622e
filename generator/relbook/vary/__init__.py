"""Tasks, students and a seed in; each student's own inputs, and the record of them, out."""
