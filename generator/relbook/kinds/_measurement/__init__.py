"""The parts of the kind `measurement`."""
