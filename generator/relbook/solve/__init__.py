"""A task with its inputs in; its solution, cut to what is asked and with its digits settled, out."""
