"""The ordinary CNS business against which each story plays."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from nscc_conformance.scenarios.generating.script import table, words
from nscc_conformance.scenarios.generating.writer import Writer

MEMBERS = ("Alder", "Birch", "Cedar", "Dogwood")
DAYTIME = ("9:00 AM", "11:00 AM", "2:00 PM")
ANY_TIME = ("5:59 AM", *DAYTIME, "3:29 PM", "3:31 PM", "6:00 PM", "9:59 PM")


@dataclass(frozen=True)
class Scene:
    """The opening positions in ACME, and the number of the story's last day."""

    positions: Mapping[str, int]
    last: int

    @property
    def longs(self) -> list[str]:
        return [member for member, held in self.positions.items() if held > 0]

    @property
    def shorts(self) -> list[str]:
        return [member for member, held in self.positions.items() if held < 0]


def open_story(w: Writer, days: int) -> None:
    """Several topics may share a story, and the first sets its days."""
    if w.first_day is None:
        w.start_calendar(span=days + 4)
        w.given(f"settlement days from {words(w.day(0))} to {words(w.day(days - 1))}", fixed=True)


def backdrop(
    w: Writer,
    days: int,
    *,
    stock: bool = True,
    trades: bool = True,
    odd_lots: bool = False,
    steady: bool = False,
    exemptions: bool = False,
) -> Scene:
    """Positions and prices in ACME, with too little `stock` to meet the shorts.

    `steady` is one price in whole dollars, for stories in which fractions are paid in cash.
    Unless the story gives its own `exemptions`, there are none.
    """
    open_story(w, days)
    if not exemptions:
        w.given("no Member exempts anything, unless stated", fixed=True)
    scene = Scene(opening_positions(w, odd_lots), days - 1)
    if steady:
        w.given(f"ACME is priced at {words(w.dollars(5, 40))}", fixed=True)
    else:
        prices(w, "ACME", days)
    for _ in w.some(3) if trades else ():
        trade_in_good_time(w, w.number(0, scene.last), odd_lots)
    if stock:
        _scarce_stock(w, scene, odd_lots)
    return scene


def shares(w: Writer, odd_lots: bool = False, most: int = 500) -> int:
    return w.number(100, most, 100) + (w.pick(0, 1, -1, 37) if odd_lots else 0)


def opening_positions(w: Writer, odd_lots: bool = False) -> dict[str, int]:
    *longs, short = w.distinct(MEMBERS, w.pick(3, 4, 4))
    others = [longs.pop()] if w.chance(50) else []
    positions = {member: shares(w, odd_lots) + 100 for member in longs}
    positions |= {member: -w.number(100, sum(positions.values()) - 99, 100) for member in others}
    positions[short] = -sum(positions.values())
    rows = [{"member": m, "position": q, "days open": w.number(1, 4)} for m, q in positions.items()]
    w.given("these opening positions in ACME:", table(rows), fixed=True)
    return positions


def price(w: Writer) -> Decimal:
    return w.cents(500, 4000)


def prices(w: Writer, security: str, days: int) -> None:
    """Always a price before the story, so that the first day has one to move from."""
    w.given(f"{security} is priced at {words(price(w))} from {words(w.day(-3))}", fixed=True)
    for day in range(days):
        if w.chance(40):
            w.given(f"{security} is priced at {words(price(w))} from {words(w.day(day))}")


def deal(w: Writer, odd_lots: bool = False) -> dict[str, object]:
    buyer, seller = w.distinct(MEMBERS, 2)
    return {"buyer": buyer, "seller": seller, "shares": shares(w, odd_lots), "price": price(w)}


def trade_in_good_time(w: Writer, day: int, odd_lots: bool = False, **facts: object) -> None:
    trade = {"security": "ACME"} | deal(w, odd_lots) | _headed(facts) | {"settles": w.day(day)}
    w.when(w.at(day - 5, "12:00 PM"), "NSCC records:", table([trade]))


def _scarce_stock(w: Writer, scene: Scene, odd_lots: bool) -> None:
    for member in scene.shorts:
        if w.chance(50):
            w.given(f"{member} has {shares(w, odd_lots, 300)} shares of ACME on deposit")
    for _ in w.some(3):
        member = w.pick(*scene.shorts, *scene.shorts, *MEMBERS)
        moment = w.at(w.number(0, scene.last), *ANY_TIME)
        w.when(moment, f"{member} deposits {shares(w, odd_lots, 300)} shares of ACME")


def listed_as(w: Writer, security: str, **facts: object) -> None:
    w.given("these securities:", table([{"security": security} | _headed(facts)]), fixed=True)


def _headed(facts: Mapping[str, object]) -> dict[str, object]:
    return {name.replace("_", " "): value for name, value in facts.items()}
