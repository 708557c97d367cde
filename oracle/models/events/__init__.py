"""What can happen in a story, one module for each area."""
