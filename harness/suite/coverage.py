"""How many cases test each clause, in each edition."""

from collections import Counter

from nscc_conformance.suite.model import Suite


def coverage(suite: Suite) -> dict[str, dict[str, int]]:
    """For each clause, the count of its cases under each edition that has the clause."""
    counts = Counter(
        (clause, edition)
        for case in suite.cases
        for clause in case.clauses
        for edition in case.editions
    )
    return {
        clause.id: {edition: counts[clause.id, edition] for edition in clause.editions}
        for clause in suite.clauses.values()
    }
