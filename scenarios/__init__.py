"""The pytest-bdd binding of the features, and the generated cases and properties."""
