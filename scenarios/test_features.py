"""Every scenario of the features, as a pytest-bdd test."""

import pytest
from pytest_bdd.utils import CONFIG_STACK

from nscc_conformance.scenarios.binding import register_steps, scenario_tests
from nscc_conformance.scenarios.plugin import session_of
from nscc_conformance.steps.case import Draft


@pytest.fixture
def nscc_draft():
    return Draft()


register_steps()
globals().update(scenario_tests(session_of(CONFIG_STACK[-1])))
