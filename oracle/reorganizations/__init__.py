"""Reorganizations and conversions: Procedure VII.H.4 and H.5."""
