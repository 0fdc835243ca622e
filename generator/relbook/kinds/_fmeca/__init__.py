"""The parts of the `fmeca` kind."""
