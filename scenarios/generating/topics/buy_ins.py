"""Stories of buy-ins and exercise notices: Procedure VII.J and K."""

from nscc_conformance.scenarios.generating.backdrop import DAYTIME, backdrop, listed_as, shares
from nscc_conformance.scenarios.generating.expectations import (
    MOVEMENTS,
    POSITIONS,
    View,
    any_pairing,
)
from nscc_conformance.scenarios.generating.script import table, words
from nscc_conformance.scenarios.generating.writer import Writer, topic


@topic(
    "A buy-in has priority until it expires",
    "VII.J.1.notice VII.J.1.original VII.J.1.retransmittal VII.J.1.execution",
)
def buy_in(w: Writer) -> None:
    """Which shorts are liable, and for how much, hangs on readings, so that is not checked.

    Notices come after the close, so no shares arrive between a notice and its priority.
    """
    scene = backdrop(w, 5, trades=w.chance(30))
    for member in scene.longs:
        day, original = w.number(0, 1), w.chance(60)
        position = f"{w.pick(100, 100, 150, scene.positions[member])} shares of ACME"
        notice = f"gives notice to buy in {position}"
        if not original:
            notice = f"retransmits a buy-in of {position}, initiated by Quill"
        w.when(w.at(day, "6:00 PM", "9:59 PM"), f"{member} {notice}")
        expires = day + 1 + original
        arrival = w.at(w.number(day + 1, expires + 1), *DAYTIME)
        w.when(arrival, f"{w.pick(*scene.shorts)} deposits {shares(w, True, 200)} shares of ACME")
        if w.chance(20):
            early = f"buy-ins expiring on {words(w.day(expires))} may be executed from 2:00 PM"
            w.when(w.at(expires - w.number(4, 6), "11:00 AM"), f"NSCC announces that {early}")
        if w.chance(40):
            moment = w.at(expires, "2:59 PM", "3:00 PM", "3:01 PM")
            w.when(moment, f"{member} executes its buy-in of ACME")
    w.expect(POSITIONS, MOVEMENTS, View("buy_ins", "member security unfilled"))


def _long_against_whole_shorts(w: Writer) -> int:
    """Elm's long. Fir and Gum are the oldest shorts, and each is as large as the result."""
    backdrop(w, 3, stock=False, trades=False)
    quantity = shares(w, odd_lots=True)
    rows = [
        {"member": "Elm", "position": 2 * quantity, "days open": w.number(1, 9)},
        {"member": "Fir", "position": -quantity, "days open": w.number(7, 9)},
        {"member": "Gum", "position": -quantity, "days open": w.number(7, 9)},
    ]
    w.given("these opening positions in ACME:", table(rows), fixed=True)
    return quantity


@topic("Successive notices stay within the long", "VII.J.1.successive VII.J.1.notice")
def successive(w: Writer) -> None:
    scene = backdrop(w, 4, stock=False, trades=False)
    member = w.pick(*scene.longs)
    rest = scene.positions[member] - 100 + w.pick(-1, 0, 1)
    for day, quantity in enumerate((100, rest)):
        w.when(w.at(day, "6:00 PM"), f"{member} gives notice to buy in {quantity} shares of ACME")
    w.expect(View("buy_ins", "member security unfilled"))


@topic("A municipal buy-in leaves CNS", "VII.J.2")
def municipal(w: Writer) -> None:
    quantity = _long_against_whole_shorts(w) * w.pick(1, 1, 1, 2, 2, 3)
    listed_as(w, "ACME", kind="municipal bond")
    moment = w.at(w.number(0, 1), "6:00 PM")
    w.when(moment, f"Elm gives notice to buy in {quantity} bonds of ACME")
    w.expect(POSITIONS, *any_pairing("instructions", "kind security quantity"))


@topic("An unfilled exercise notice leaves CNS", "VII.K.notice VII.K.removal")
def exercise(w: Writer) -> None:
    quantity = _long_against_whole_shorts(w) * w.pick(1, 1, 1, 2, 2, 3)
    listed_as(w, "ACME", exercise_privilege=w.chance(90))
    moment = w.at(0, "11:00 AM", "6:00 PM")
    w.when(moment, f"Elm gives notice to exercise {quantity} shares of ACME")
    w.expect(POSITIONS, *any_pairing("instructions", "kind security quantity"))
