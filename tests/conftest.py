import csv
import sys
from dataclasses import dataclass

import pytest

from nscc_conformance import cli


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def rows(self):
        return list(csv.DictReader(self.out.splitlines()))


@pytest.fixture
def run(capsys, monkeypatch):
    """The command line, in this process."""

    def run(*words):
        monkeypatch.setattr(sys, "argv", ["nscc-conformance", *map(str, words)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return Ran(stop.value.code or 0, *capsys.readouterr())

    return run
