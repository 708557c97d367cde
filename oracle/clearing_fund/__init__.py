"""The Clearing Fund: Procedure XV."""
