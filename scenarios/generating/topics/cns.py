"""Stories of CNS itself: Procedure VII.A to F, H.1 to H.3 and I."""

from nscc_conformance.scenarios.generating.backdrop import (
    DAYTIME,
    MEMBERS,
    Scene,
    backdrop,
    deal,
    listed_as,
    price,
    prices,
    shares,
    trade_in_good_time,
)
from nscc_conformance.scenarios.generating.expectations import (
    AGED_POSITIONS,
    INVENTORY,
    MOVEMENTS,
    POSITIONS,
    RETAINED,
    SETTLEMENT,
    View,
    any_pairing,
)
from nscc_conformance.scenarios.generating.script import facts, table, words
from nscc_conformance.scenarios.generating.writer import Writer, topic

_STATEMENTS = {
    "VII.C.2": INVENTORY,
    "VII.E.4.age": AGED_POSITIONS,
    "VII.C.3.free": View("settlement_activity", "member security cycle delivered received value"),
    "VII.D.1": View("projection", "member security position trades"),
    "VII.F.1.securities": View(
        "accounting_summary",
        "member security opening trades received delivered closing market_value",
    ),
    "VII.F.1.money": View("money_summary", "member opening trades closing market_value settlement"),
    "VII.F.1.settlement": SETTLEMENT,
    "VII.F.2": View("cash_reconciliation", "member preliminary day_activity final"),
}
_SOURCES = (
    "coded deposit", "coded loan release", "bank receipt against payment",
    "loan release", "free bank receipt", "broker receipt",
)  # fmt: skip
_LEVELS = ("no", "low", "medium", "high")
_AROUND_CUTOFF = ("9:00 AM", "12:59 PM", "1:00 PM", "1:01 PM")
_ENTRIES = View("miscellaneous_activity", "member account security legend quantity amount")


@topic("Positions net, deliver and settle over several days", "VII.C.1 VII.C.3 VII.C.4")
def settlement(w: Writer) -> None:
    backdrop(w, w.number(2, 4), odd_lots=True)
    w.expect(POSITIONS, *(view for clause, view in _STATEMENTS.items() if w.has(clause)))


@topic("Trades reach the summary and the book", "VII.B.scope CAL.cycle VII.B.supplemental")
def recording(w: Writer) -> None:
    backdrop(w, 5, stock=False, trades=False)
    listed_as(w, "BOND", kind="corporate bond")
    for number in w.some(5, least=2):
        row = {"trade": f"R{number}", "security": w.pick("ACME", "BOND")} | deal(w, odd_lots=True)
        row["market"] = w.pick("NYSE", "OTC")
        day = w.number(0, 3)
        times: tuple[str, ...] = ("11:00 AM", "9:59 PM")
        row["trade date"] = w.day(day - w.pick(0, 0, 1))
        if w.chance(40):  # as of, on its settlement date
            row["trade date"] = w.day(day - w.rules.recording.cycle_days)
            times = _AROUND_CUTOFF if w.has("VII.B.late") else _AROUND_CUTOFF[:-1]
        w.when(w.at(day, *times), "NSCC records:", table([row]))
    w.expect(View("trades", "trade route settles"), POSITIONS)
    if w.has("VII.B.summary", "VII.B.totals"):
        w.expect(
            View("trade_summary", "member security issue settles market bought sold amount"),
            View("trade_totals", "member issue kind market bought sold"),
        )


@topic("Exemptions hold shorts back", "VII.D.2 VII.D.2.a.i VII.D.2.a.ii VII.D.2.c.standing")
def exemptions(w: Writer) -> None:
    by_default = w.edition < "2018" and w.tries("VII.D.2.c.default", 30)
    scene = backdrop(w, w.number(2, 3), exemptions=by_default)
    for member in scene.shorts:
        if w.chance(70):
            quantity, level = w.pick("all", shares(w, most=300)), w.pick(1, 2, 2)
            w.given(f"{member}'s standing instructions exempt {quantity} shares at Level {level}")
        if w.chance(50):
            _daily_exemption(w, member, w.number(0, scene.last))
        _release(w, member, scene)
    w.expect(POSITIONS, MOVEMENTS, INVENTORY)


def _daily_exemption(w: Writer, member: str, day: int) -> None:
    moment = w.at(day - 1, "11:00 AM", "9:59 PM", "9:59 PM", "10:01 PM")
    line: dict[str, object] = {"security": w.pick("ACME", None, "BOLT"), "level": w.number(1, 2)}
    line["shares"] = w.pick("all", shares(w, most=300))
    if w.tries("VII.D.2.c.form", 10):
        line["level"] = None
    sender = f"{member}, through Quill," if w.tries("VII.D.2.c.bureau", 15) else member
    if sender != member and w.chance(50):
        w.given("these parties:", table([{"party": member, "service bureaus": "Quill"}]))
    w.when(moment, f"{sender} exempts on {words(w.day(day))}:", table([line]))


def _release(w: Writer, member: str, scene: Scene) -> None:
    for _ in w.some(2) if w.has("VII.D.2.b.i", "VII.D.2.b.ii", "VII.D.2.b.iii") else ():
        receipt = f"{shares(w, True, 300)} shares of ACME by {w.pick(*_SOURCES)}"
        w.when(w.at(w.number(0, scene.last), *DAYTIME), f"{member} receives {receipt}")
    if w.tries("VII.D.2.d.order"):
        moment = w.at(w.number(0, scene.last), "10:00 AM", "3:29 PM", "3:29 PM", "3:31 PM")
        order = f"a Delivery Order to 888 for {shares(w, True, 300)} shares of ACME"
        w.when(moment, f"{member} sends {order}")


@topic("A late sale and the One Day Settling Exemption", "VII.D.2.d.standing VII.D.2.d.order")
def one_day(w: Writer) -> None:
    """One late trade, on the last day, so that neither its netting nor the lapse is at stake."""
    scene, seller = backdrop(w, 2, stock=False), w.pick(*MEMBERS)
    w.given(f"{seller} has {shares(w, True, 900)} shares of ACME on deposit")
    if not w.has("VII.D.one-day"):
        verb = w.pick("instructs", "overrides")
        w.given(f"{seller} {verb} the One Day Settling Exemption", fixed=True)
    elif w.chance(30):
        w.given(f"{seller} overrides the One Day Settling Exemption")
    moment = w.pick(w.at(0, "9:00 AM", "9:59 PM"), w.at(1, "9:00 AM"), w.at(-1, "9:59 PM"))
    sale = deal(w) | {"buyer": "Elm", "seller": seller}
    sale["trade date"] = w.day(scene.last - w.rules.recording.cycle_days)
    w.when(moment, "NSCC records in ACME:", table([sale]))
    if w.chance(40):
        order = f"a Delivery Order to 888 for {shares(w, True, 300)} shares of ACME"
        w.when(w.at(1, "2:00 PM"), f"{seller} sends {order}")
    w.expect(POSITIONS, MOVEMENTS)


@topic("Requested priority decides who is served", "VII.E.4.e VII.E.1 VII.E.2 VII.E.4.cycles")
def priorities(w: Writer) -> None:
    scene = backdrop(w, w.number(2, 3))

    def request() -> str:
        cycle = w.pick("", " in the evening cycle", " in the day cycle")
        return f"{w.pick(*_LEVELS)} priority{cycle}"

    for member in MEMBERS:
        if w.chance(50):
            w.given(f"{member} has a standing request for {request()}")
        if w.chance(40):
            day = w.number(0, scene.last)
            override = w.pick("", f", for {w.pick('ACME', 'BOLT')} on {words(w.day(day))} only")
            w.when(w.at(day - 1, "6:00 PM"), f"{member} requests {request()}{override}")
    w.expect(POSITIONS, MOVEMENTS)


@topic("Sub-accounts share one depository account", "VII.I.separate VII.D.2.b.iv VII.I.cash")
def sub_accounts(w: Writer) -> None:
    scene = backdrop(w, 2, trades=False)
    member, level = w.pick(*scene.shorts), w.pick(1, 2, 2)
    trade_in_good_time(w, 0, buyer=member, seller="Elm", buyer_account="trading")
    w.given(f"Elm has {shares(w, True, 900)} shares of ACME on deposit")
    if w.tries("VII.D.2.c.sub-account", 70):
        account = w.pick("general", "general", "trading")
        instruction = f"for its {account} account exempt all shares at Level {level}"
        w.given(f"{member}'s standing instructions {instruction}")
    w.expect(POSITIONS, INVENTORY, View("cash_reconciliation", "member final"))


@topic("Moves and journal entries", "VII.H.2 VII.H.report VII.I.separate VII.F.1.settlement")
def entries(w: Writer) -> None:
    """With no stock, since nothing says how old a moved position is."""
    scene = backdrop(w, 3, stock=False, odd_lots=True)
    for _ in w.some(2, least=1):
        member, contra = w.distinct(MEMBERS, 2)
        row = {"member": member, "contra": contra, "shares": w.number(-200, 200, 50)}
        moment = w.at(w.number(0, scene.last), *DAYTIME)
        entry = table([row | {"amount": price(w) * w.number(-100, 100, 25)}])
        w.when(moment, "NSCC makes these journal entries in ACME:", entry)
    member = w.pick(*scene.positions)
    quantity = abs(scene.positions[member]) + w.pick(-50, 0, 1)
    move = f"moves {quantity} shares of ACME from its general account to its trading account"
    w.when(w.at(w.number(0, scene.last), *DAYTIME), f"{member} {move}")
    w.expect(POSITIONS, _ENTRIES, SETTLEMENT)


@topic("A long moves to the Long Free Account", "VII.E.5.move VII.E.5.marks VII.E.5.return")
def long_free(w: Writer) -> None:
    scene = backdrop(w, 3, stock=False, trades=False)
    member = w.pick(*scene.longs)
    quantity = scene.positions[member] + w.pick(-100, -100, 0, 1)
    mover = f"{member}, having delivered in anticipation," if w.chance(90) else member
    there = "from its general account to its Long Free account"
    w.when(w.at(0, *DAYTIME), f"{mover} moves {quantity} shares of ACME {there}")
    back = f"{w.pick(50, quantity)} shares of ACME from its Long Free account"
    w.when(w.at(w.number(1, 2), *DAYTIME), f"{member} moves {back} to its general account")
    w.expect(POSITIONS, RETAINED, SETTLEMENT)


@topic("One Member merges into another", "VII.H.3 VII.F.1.settlement")
def member_merger(w: Writer) -> None:
    trading = w.chance(50)
    backdrop(w, 3, stock=False, trades=trading, odd_lots=True)
    member, into = w.distinct(MEMBERS, 2)
    merger = f"{member} merges into {into} on {words(w.day(w.number(1, 2)))}"
    w.when(w.at(0, "11:00 AM", "9:59 PM"), f"NSCC learns that {merger}")
    w.expect(POSITIONS if trading else AGED_POSITIONS, SETTLEMENT)


@topic("A security leaves CNS", "VII.H.1.removal VII.H.1.instructions VII.F.1.settlement")
def removal(w: Writer) -> None:
    """No trade posts with or after the removal, where its netting and its price are open."""
    backdrop(w, 3, trades=False, odd_lots=True)
    prices(w, "BOLT", 1)
    trade_in_good_time(w, 0)
    trade_in_good_time(w, 1, security="BOLT")
    day = w.number(1, 2)
    if w.chance(30):
        change = facts({"CNS eligible": False})
        w.when(w.at(day, "10:00 AM"), "the facts about ACME change:", change)
    else:
        w.when(
            w.at(0, *DAYTIME), f"NSCC removes ACME from CNS with effect from {words(w.day(day))}"
        )
    w.expect(POSITIONS, SETTLEMENT, *any_pairing("instructions", "kind security quantity amount"))
