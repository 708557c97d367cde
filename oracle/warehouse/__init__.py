"""The Obligation Warehouse: Procedure II.A."""
