"""Courses and tasks in; the files of a site, a handout or a book out."""
