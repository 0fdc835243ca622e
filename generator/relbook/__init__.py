"""Worked solutions, handouts and student variants for teaching reliability engineering."""

__version__ = "0.1.0"
