"""The parts of the redundancy kind."""
