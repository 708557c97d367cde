"""Gives `pytest` its --target, --edition and other options."""

pytest_plugins = ["nscc_conformance.scenarios.plugin"]
