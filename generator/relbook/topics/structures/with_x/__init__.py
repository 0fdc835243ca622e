"""Structures in which one value is written `x`: what `sizing` and `sweep` share."""
