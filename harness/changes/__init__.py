"""What changes between two editions, two runs, or two versions of the oracle."""
