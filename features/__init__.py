"""The rulebook in plain English, with the registers of clauses and readings."""
