"""Writes the runs of a structure as a model of their own."""
