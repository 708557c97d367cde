"""Mutation testing of the oracle, with the features as the only test. See docs/mutation.md."""
