"""The one book on which every service acts."""
