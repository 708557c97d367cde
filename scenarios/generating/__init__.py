"""Hypothesis strategies that write scenarios in the features' own sentences."""
