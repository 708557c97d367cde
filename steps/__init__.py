"""Sentences into requests and checks. No rule logic lives here."""
