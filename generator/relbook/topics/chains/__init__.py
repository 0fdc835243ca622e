"""Chains of states: their graphs, and the plots of their probabilities."""
