"""The parts of the `observation-plan` kind."""
