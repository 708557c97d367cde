"""Buy-ins and exercise notices: Procedure VII.J and K."""
