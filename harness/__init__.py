"""Holds an implementation of NSCC's clearing rules to the rulebook, clause by clause."""
