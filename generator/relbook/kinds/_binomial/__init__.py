"""The parts of the `binomial` kind."""
