"""One report, written in every format."""
