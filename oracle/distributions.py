"""Dividends, splits and interest: Procedure VII.G and Rule 11 section 8."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date

from nscc_conformance.oracle.book.accounts import Account
from nscc_conformance.oracle.book.book import Book
from nscc_conformance.oracle.book.clock import Step
from nscc_conformance.oracle.book.proceeds import Proceeds, Terms, proceeds
from nscc_conformance.oracle.cns import trades
from nscc_conformance.oracle.models.base import ZERO, InvalidRequest
from nscc_conformance.oracle.models.events.distributions import (
    Distribution,
    Election,
    Form,
    Withholding,
)
from nscc_conformance.oracle.models.story import ReportName
from nscc_conformance.oracle.models.story_reports import DividendLine
from nscc_conformance.oracle.money import cents, percent_of
from nscc_conformance.oracle.refusal import found, refuse_if


@dataclass
class Payout:
    event: Distribution
    terms: Terms
    record_day: date
    posts: date
    holders: Counter[Account] | None = None
    """The record date positions, once that day has closed."""
    elections: dict[str, int] = field(default_factory=dict)
    """How many shares each long takes in the form that is not the default."""
    movements: Counter[Account] = field(default_factory=Counter)
    due: list[Proceeds] | None = None


@dataclass
class Desk:
    payouts: dict[str, Payout] = field(default_factory=dict)


def declare(book: Book, event: Distribution) -> None:
    calendar, clock = book.calendar, book.clock
    record_day = calendar.on_or_before(event.record_date)
    terms = Terms(event.cash_rate, event.share_rate, event.new_security or event.security)
    payout = Payout(event, terms, record_day, _posting_day(book, event))
    forgotten = record_day < clock.previous_day and book.day > book.story.first_day
    if forgotten or clock.has_reached(Step.OPENING, payout.posts):
        raise InvalidRequest(f"{event.distribution} is declared too late for the book to follow it")
    book.desk(Desk).payouts[event.distribution] = payout
    if record_day < book.day:
        payout.holders = _closing(book, event.security, already_carried=True)
    else:
        clock.later(Step.CLOSE, record_day, lambda: _take_record(book, payout))
    if record_day >= clock.previous_day:
        clock.later(Step.MORNING, calendar.add(record_day, 1), lambda: _report_record(book, payout))
    eve = calendar.add(payout.posts, -1)
    if event.kind in ("dividend", "optional"):
        # Early if it can be, since that morning's Projection Report shows stock dividends.
        early = event.kind == "dividend" and record_day < eve
        clock.later(Step.MORNING if early else Step.CLOSE, eve, lambda: _fix_dividend(book, payout))
    elif not event.interim_accounting:
        for day in calendar.between(max(calendar.add(record_day, 1), book.day), eve):
            clock.later(Step.CLOSE, day, lambda: _follow_movements(book, payout))
    if event.kind == "split":
        for day in calendar.between(
            calendar.add(eve, -book.rules.distributions.split_price_days), eve
        ):
            if not clock.has_reached(Step.OPENING, day):  # An open day keeps its price.
                book.prices.factors[event.security, day] = 1 + event.share_rate
    clock.later(Step.OPENING, payout.posts, lambda: _pay(book, payout))


def _posting_day(book: Book, event: Distribution) -> date:
    if event.kind in ("split", "due-bill"):
        posts = event.redemption_date and book.calendar.add(event.redemption_date, 1)
    else:
        posts = event.payable_date and book.calendar.on_or_after(event.payable_date)  # R11.8.a
    if posts is None or posts <= event.record_date:
        raise InvalidRequest(
            f"{event.distribution} needs a payable or redemption date that follows its record date"
        )
    return posts


def elect(book: Book, event: Election) -> None:
    payout = found("VII.G.4.election", book.desk(Desk).payouts.get(event.distribution))
    terms, long = payout.event, (payout.holders or Counter())[Account(event.member)]
    cutoff = (
        terms.nscc_cutoff
        if book.rules.distributions.nscc_sets_election_cutoff
        else terms.depository_cutoff
    )
    refuse_if(
        "VII.G.4.election",
        not_eligible=terms.kind != "optional",
        wrong_time=payout.holders is None
        or payout.due is not None
        or (cutoff and event.at > cutoff),
        too_much=payout.holders is not None and event.quantity > long,
    )
    payout.elections[event.member] = 0 if event.form == terms.default_form else event.quantity


def withhold(book: Book, event: Withholding) -> None:
    refuse_if("VII.G.withholding", not_offered=not book.rules.distributions.withholding)
    payout = found("VII.G.withholding", book.desk(Desk).payouts.get(event.distribution))
    refuse_if(
        "VII.G.withholding",
        not_eligible=not book.security(payout.event.security).foreign,
        out_of_bounds=not 0 <= event.percent <= 100,
        wrong_time=payout.due is not None,
    )
    payout.terms = payout.terms._replace(
        cash_rate=percent_of(payout.event.cash_rate, 100 - event.percent)
    )


def recorded_on(book: Book, security: str, day: date) -> list[Payout]:
    payouts = book.desk(Desk).payouts.values()
    return [each for each in payouts if each.event.security == security and each.record_day == day]


def between_ex_and_record(book: Book, security: str, day: date) -> bool:
    events = (payout.event for payout in book.desk(Desk).payouts.values())
    return any(
        e.security == security and e.ex_date and e.ex_date <= day <= e.record_date for e in events
    )


def shares_due(book: Book, day: date) -> Counter[tuple[Account, str]]:
    shares = Counter[tuple[Account, str]]()
    for payout in book.desk(Desk).payouts.values():
        for each in payout.due or () if payout.posts == day else ():
            shares[each.account, payout.terms.security] += each.shares
    return shares


def _closing(book: Book, security: str, already_carried: bool) -> Counter[Account]:
    return Counter(
        {a: p.opening if already_carried else p.quantity for a, p in book.cns_positions(security)}
    )


def _take_record(book: Book, payout: Payout) -> None:
    payout.holders = _closing(book, payout.event.security, already_carried=False)


def _follow_movements(book: Book, payout: Payout) -> None:
    """VII.G.3.no-interim."""
    for account, position in book.cns_positions(payout.event.security):
        payout.movements[account] += position.received - position.delivered


def _report_record(book: Book, payout: Payout) -> None:
    terms = (
        _in_form(payout, payout.event.default_form)
        if payout.event.kind == "optional"
        else payout.terms
    )
    holders = payout.holders or Counter()
    figures = [
        Proceeds(a, int(held * terms.share_rate), -held * terms.cash_rate)
        for a, held in holders.items()
        if held
    ]
    _report(book, "record_date", payout, holders, figures, "VII.G.1")


def _fix_dividend(book: Book, payout: Payout) -> None:
    if payout.due is not None:
        return
    holders = Counter(payout.holders)
    holders.update(_as_of_trades(book, payout))
    if payout.event.kind == "dividend":
        clause = "VII.G.2.stock" if payout.terms.share_rate else "VII.G.2.cash"
        payout.due = _fix(book, payout, holders, payout.terms, clause)
        return
    default: Form = payout.event.default_form
    other: Form = "stock" if default == "cash" else "cash"
    elected = {
        Account(m): min(quantity, max(holders[Account(m)], 0))
        for m, quantity in payout.elections.items()
    }
    shorts = {account: -held for account, held in holders.items()}
    charged = book.draw(payout.event.security).serve(
        shorts, sum(elected.values())
    )  # VII.G.4.shorts
    in_other = elected | {account: -quantity for account, quantity in charged.items()}
    holders.subtract(in_other)
    payout.due = []
    for form, holdings in ((default, holders), (other, in_other)):
        payout.due += _fix(book, payout, holdings, _in_form(payout, form), "VII.G.4.election")
        if form == other or book.rules.distributions.shorts_always_advised:
            advised = {account: held for account, held in holdings.items() if held < 0}
            book.tell_each(
                "dividend-in-cash" if form == "cash" else "dividend-in-stock",
                advised,
                payout.event.security,
                "VII.G.4.advice",
            )


def _as_of_trades(book: Book, payout: Payout) -> dict[Account, int]:
    """VII.G.2.as-of."""
    event, desk = payout.event, book.desk(trades.Desk)
    last_day = book.calendar.add(payout.posts, -book.rules.distributions.as_of_days)
    counted = (
        each
        for each in desk.posted + desk.pending
        if each.trade.security == event.security
        and event.ex_date
        and each.trade.trade_date < min(event.ex_date, each.recorded_on)
        and each.recorded_on <= last_day
        and each.settles > payout.record_day
    )
    return {account: quantity for (account, _), quantity in trades.net(counted).items()}


def _in_form(payout: Payout, form: Form) -> Terms:
    return (
        payout.terms._replace(share_rate=ZERO)
        if form == "cash"
        else payout.terms._replace(cash_rate=ZERO)
    )


def _fix(
    book: Book, payout: Payout, holders: Mapping[Account, int], terms: Terms, clause: str
) -> list[Proceeds]:
    due = list(proceeds(book, holders, terms))
    _report(book, "dividend_activity", payout, holders, due, clause)
    return due


def _pay(book: Book, payout: Payout) -> None:
    event = payout.event
    if event.kind in ("dividend", "optional"):
        _fix_dividend(book, payout)  # Already done, unless its eve lay before the story.
    if payout.due is None:
        clause = "VII.G.3.interest" if event.kind == "interest" else "VII.G.3.splits"
        holders = _closing(book, event.security, already_carried=True)
        if not event.interim_accounting:
            clause, holders = "VII.G.3.no-interim", Counter(payout.holders)
            holders.update(payout.movements)
        payout.due = _fix(book, payout, holders, payout.terms, clause)
    for account, shares, amount in payout.due:
        book.post("dividends", account, payout.terms.security, shares, amount)


def _report(
    book: Book,
    report: ReportName,
    payout: Payout,
    holders: Mapping[Account, int],
    figures: Iterable[Proceeds],
    clause: str,
) -> None:
    for account, shares, amount in figures:
        line = DividendLine(
            date=book.day, member=account.member, account=account.name,
            security=payout.event.security, position=holders.get(account, 0), quantity=shares,
            amount=cents(amount), clause=clause,
        )  # fmt: skip
        book.report(report, line)
