"""The reference implementation: pure, typed, with no input, output or clock."""
