"""The oracle, altered from outside: wrong ones to be caught, and lawful ones to be passed."""
