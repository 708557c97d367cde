"""Continuous Net Settlement: Procedure VII."""
