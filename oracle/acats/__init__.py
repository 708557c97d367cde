"""Account transfers: Rule 50 and Procedure XVIII."""
