"""Dividends, splits and interest: Procedure VII.G and Rule 11 section 8."""
