"""Amendments: changes to an edition's parameters, with the scenarios that pin them."""
