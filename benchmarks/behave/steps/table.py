"""Registers the project's step functions with behave."""

import behave

from nscc_conformance.steps.vocabulary import all_steps


def _function(step):
    def run(context, text):
        table = context.table
        rows = None if table is None else [table.headings, *(row.cells for row in table)]
        step.run(context.draft, text, rows)

    return run


behave.use_step_matcher("re")
for each in all_steps():
    # The step reads its own values, so behave need only find it.
    pattern = each.pattern.pattern
    for name in each.pattern.groupindex:
        pattern = pattern.replace(f"(?P<{name}>", "(?:")
    getattr(behave, each.keyword)(f"(?P<text>{pattern})")(_function(each))
