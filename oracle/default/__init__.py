"""A Member's default: Rule 18."""
