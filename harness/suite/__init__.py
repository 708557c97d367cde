"""Feature files, compiled into cases."""

from nscc_conformance.suite.loading import load_suite
from nscc_conformance.suite.model import BUILT_IN, Case, CaseStep, Clause, Reading, Suite

__all__ = ["BUILT_IN", "Case", "CaseStep", "Clause", "Reading", "Suite", "load_suite"]
