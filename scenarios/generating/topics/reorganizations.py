"""Stories of reorganizations, tender offers and conversions: Procedure VII.H.4 and H.5."""

from nscc_conformance.scenarios.generating.backdrop import DAYTIME, Scene, backdrop
from nscc_conformance.scenarios.generating.expectations import (
    POSITIONS,
    RETAINED,
    SETTLEMENT,
    View,
    any_pairing,
)
from nscc_conformance.scenarios.generating.script import facts, words
from nscc_conformance.scenarios.generating.writer import Writer, topic

_OFFER = "the ACME offer"


def _new_shares(w: Writer, *rates: str) -> dict[str, object]:
    w.given(f"NEWCO is priced at {words(w.dollars(5, 60))}", fixed=True)
    return {"new shares per share": w.pick(*rates), "new security": "NEWCO"}


@topic("A mandatory reorganization converts positions", "VII.H.4.a VII.H.4.notice")
def mandatory(w: Writer) -> None:
    fractions = w.chance(40)
    backdrop(w, 4, odd_lots=fractions, trades=not fractions)
    kind = w.pick("merger", "merger", "redemption", "liquidation", "reverse split", "name change")
    terms: dict[str, object] = {"effective": w.day(w.number(2, 3))}
    if kind in ("redemption", "liquidation") or (kind == "merger" and w.chance(50)):
        terms["cash per share"] = w.cents(100, 3000)
    rates = {"merger": ("0.5", "1.25"), "reverse split": ("0.1", "0.25"), "name change": ("1",)}
    if kind in rates:
        terms |= _new_shares(w, *rates[kind])
    w.given(f"ACME is subject to this {kind}:", facts(terms), fixed=True)
    w.expect(POSITIONS, SETTLEMENT, View("notices", "member subject", {"kind": "reorganization"}))


@topic("A reorganization that CNS cannot process", "VII.H.4.scope")
def obstacle(w: Writer) -> None:
    backdrop(w, 3, stock=False, trades=False)
    terms = {
        "effective": w.day(2),
        "cash per share": w.cents(100, 3000),
        "obstacle": w.pick("convertible redemption", "baby bonds", "operational difficulty"),
    }
    w.when(w.at(0, *DAYTIME), "NSCC learns that ACME is subject to this redemption:", facts(terms))
    w.expect(POSITIONS, *any_pairing("instructions", "security quantity"))


def _offer(w: Writer, protect_days: int) -> tuple[Scene, int]:
    """An offer above the market that expires on the second day, and the day of its move.

    No stock arrives before the move, when it is open whether a request already has priority.
    """
    scene = backdrop(w, protect_days + 4, stock=False, trades=False)
    price = w.dollars(41, 60)
    terms = {"offer price": price, "cash per share": price, "expires": w.day(1)}
    terms["protect days"] = protect_days
    w.given("ACME is subject to this tender offer:", facts(terms), fixed=True)
    moves = 1 + min(protect_days, w.rules.reorganizations.latest_move_days)
    for member in scene.longs:
        day, quantity = moves - 1, scene.positions[member] - w.pick(0, 100)
        first = member == scene.longs[0]  # Its request stands, for later steps to build on.
        if not first and w.chance(25):
            day, quantity = w.pick((day - 1, quantity), (day, scene.positions[member] + 1))
        request = f"{member} asks to protect {quantity} shares under {_OFFER}"
        w.when(w.at(day, *DAYTIME), request, fixed=first)
    return scene, moves


@topic(
    "Protected longs move on the timetable's day",
    "VII.H.4.b.table VII.H.4.b.instruct VII.H.4.b.delete VII.H.4.b.move",
)
def timetable(w: Writer) -> None:
    """Shares only, since under a short protect period the first mark hangs on a reading."""
    protect_days = w.number(0, 3)
    scene, moves = _offer(w, protect_days)
    member = scene.longs[0]
    quantity = w.pick(100, scene.positions[member])
    change = w.pick("deletes its request", f"asks to protect {quantity} shares")
    w.when(w.at(moves, *DAYTIME), f"{member} {change} under {_OFFER}")
    w.expect(POSITIONS)
    if w.has("VII.H.4.notice"):
        w.expect(View("notices", "member subject", {"kind": "reorganization"}))
    for kind in ("final-protection", "final-liability"):
        if protect_days and w.has("VII.H.4.b.final"):
            w.expect(View("notices", "member subject quantity", {"kind": kind}))


@topic(
    "A tender offer runs to its end",
    "VII.H.4.b.conclusion VII.H.4.b.pro-rata VII.H.4.b.cancel VII.H.4.b.mark VII.H.4.b.move",
)
def tender_offer(w: Writer) -> None:
    protect_days = w.number(3, 5)
    scene, moves = _offer(w, protect_days)
    long, short = w.pick(*scene.longs), w.pick(*scene.shorts)
    if protect_days > 3:
        _in_the_sub_account(w, moves + 1, long, short)
    accepted = w.pick("", ", with 50% accepted", ", with 35% accepted")
    ending = w.pick(f"NSCC concludes {_OFFER}{accepted}", f"{_OFFER} is cancelled")
    w.when(w.at(scene.last, "10:00 AM"), ending)
    w.expect(POSITIONS, RETAINED, SETTLEMENT)


def _in_the_sub_account(w: Writer, day: int, long: str, short: str) -> None:
    if w.tries("VII.H.4.b.balance", 40):
        w.when(w.at(day, *DAYTIME), f"{short} deposits 100 shares of ACME")
    elif w.tries("VII.H.4.b.back"):
        w.when(w.at(day, *DAYTIME), f"{long} takes 100 shares back out of {_OFFER}")
    elif w.has("VII.H.4.b.outside"):
        delivery = f"{short} delivered 100 shares to {long} outside NSCC under {_OFFER}"
        for member in w.distinct((long, short), w.pick(1, 2, 2)):
            w.when(w.at(day, *DAYTIME), f"{member} reports that {delivery}")


@topic("A long claims more than NSCC protects", "VII.H.4.b.protection VII.H.4.b.conclusion")
def protection(w: Writer) -> None:
    scene, _ = _offer(w, 3)
    w.when(w.at(scene.last, "10:00 AM"), f"NSCC concludes {_OFFER}", fixed=True)
    claim = f"claims liabilities beyond NSCC's protection under {_OFFER}"
    w.when(w.at(scene.last, "2:00 PM"), f"{w.pick(*scene.longs)} {claim}")
    w.expect(POSITIONS, *any_pairing("instructions", "security quantity"))


@topic("A long converts with the oldest shorts", "VII.H.5.convert VII.H.5.dates")
def conversion(w: Writer) -> None:
    scene = backdrop(w, 4, stock=False, trades=False)
    terms = _new_shares(w, "2", "1.5", "0.25") | {"expires": w.day(2)}
    terms["rate falls"] = w.day(0) if w.chance(50) else None
    w.given("ACME is subject to this conversion privilege:", facts(terms), fixed=True)
    for member in scene.longs:
        quantity = scene.positions[member] + w.pick(-100, -100, -100, 0, 0, 0, 1)
        instruction = f"{member} instructs NSCC to convert {quantity} shares of ACME"
        w.when(w.at(w.pick(2, 2, 2, 2, 0, 3), *DAYTIME), instruction)
    w.expect(POSITIONS, SETTLEMENT)
