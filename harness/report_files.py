"""The files of `--out`."""

import os
from pathlib import Path

import msgspec

from nscc_conformance.files import InputError, write_whole
from nscc_conformance.reports import junit, markdown
from nscc_conformance.reports.model import MISMATCHES, Report


def require_writable(folder: Path) -> None:
    """Fail before a long run, not after it."""
    existing = next(path for path in (folder, *folder.parents) if os.path.lexists(path))
    if not existing.is_dir():
        raise InputError(existing, None, "is not a folder")
    if not os.access(existing, os.W_OK | os.X_OK):
        raise InputError(existing, None, "cannot be written: permission denied")


def write_reports(report: Report, folder: Path) -> None:
    from nscc_conformance.reports import badge, certificate  # Jinja is slow to import

    files = {
        "report.json": msgspec.json.format(msgspec.json.encode(report), indent=1).decode() + "\n",
        "junit.xml": junit.render(report),
        "summary.md": markdown.render(report),
        "certificate.html": certificate.render(report),
        "badge.svg": badge.render(report),
    }
    for name, feature in report.exploration.mismatches.items() if report.exploration else ():
        files[f"{MISMATCHES}/{name}.feature"] = feature
    for name, content in files.items():
        write_whole(folder / name, content)
