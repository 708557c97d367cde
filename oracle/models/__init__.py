"""The requests and answers of every operation: one set for the oracle, the wire and the schemas."""
