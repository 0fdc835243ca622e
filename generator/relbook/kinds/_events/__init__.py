"""The parts of the `events` kind."""
