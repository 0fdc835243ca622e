"""The parts of the `life-law` kind."""
