"""The ID Net service: Rule 65 and Procedure XVI."""
