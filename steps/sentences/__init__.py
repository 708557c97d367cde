"""The step sentences, one module for each topic."""
