"""Files in; checked tasks, lessons and courses out, or every mistake with its file and line."""
