"""Readings and lives in; their grouping, moments, fitted law and goodness of fit out."""
