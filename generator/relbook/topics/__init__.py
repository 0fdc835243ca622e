"""What several kinds share, by subject. Like a kind, a topic is written with `relbook.kit` and `relbook.maths`."""
