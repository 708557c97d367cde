"""What every event has."""

import re

from nscc_conformance.oracle.models.base import Model, Moment


def _type_name(class_name: str) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", "-", class_name).lower()


class Event(Model, tag_field="type", tag=_type_name):
    """Events apply in order of `at`, and in the order listed where times are equal."""

    at: Moment
