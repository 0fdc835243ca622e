"""A structure as a task writes it, its block diagram, and its reduction group by group."""
