"""Moves between accounts, journal entries and Member mergers: Procedure VII.E.5, H.2 and H.3."""

from nscc_conformance.oracle.book.accounts import Account
from nscc_conformance.oracle.book.book import Book
from nscc_conformance.oracle.book.clock import Step
from nscc_conformance.oracle.book.retention import retain
from nscc_conformance.oracle.cns import trades
from nscc_conformance.oracle.models.base import ZERO
from nscc_conformance.oracle.models.events.cns import JournalEntry, MemberMerger, Move
from nscc_conformance.oracle.models.positions import LONG_FREE
from nscc_conformance.oracle.refusal import refuse_if
from nscc_conformance.oracle.reorganizations import offers


def move(book: Book, event: Move) -> None:
    source = Account(event.member, event.from_account)
    target = Account(event.member, event.to_account)
    held = book.position(source, event.security)
    refuse_if(
        "VII.I.separate",
        not_permitted=source.run_by_nscc or target.run_by_nscc or source == target,
        too_much=event.quantity > abs(held.quantity),
    )
    if target.name == LONG_FREE:
        refuse_if(
            "VII.E.5.move",
            too_much=held.short,
            not_eligible=book.security(event.security).kind == "municipal-bond",
            not_permitted=not event.delivered_in_anticipation,
            wrong_time=not book.clock.in_day_cycle,
        )
    last_day = any(offer.ends == book.today for offer in offers.live(book, event.security))
    refuse_if(
        "VII.H.4.b.freeze", wrong_time=last_day and book.rules.reorganizations.freeze_on_last_day
    )
    quantity = event.quantity if held.long else -event.quantity
    if LONG_FREE in (source.name, target.name):
        clause = "VII.E.5.move" if target.name == LONG_FREE else "VII.E.5.return"
        book.shift("long-free", source, target, event.security, quantity, clause)
    else:
        book.shift("sub-account-move", source, target, event.security, quantity, "VII.I.separate")


def mark_long_free(book: Book) -> None:
    """NSCC holds the whole market value of the Long Free Accounts apart. VII.E.5.marks."""
    accounts = [account for account in book.balances if account.name == LONG_FREE]
    due = {
        (account, security): positions[account].long * book.price(security)
        for account in accounts
        for security, positions in book.positions.items()
        if account in positions
    }
    retain(book, "long-free", due, "VII.E.5.marks")


def journal(book: Book, event: JournalEntry) -> None:
    contra, member = Account(event.contra), Account(event.member)
    book.shift(
        "journal-entry", contra, member, event.security, event.quantity, "VII.H.2", event.amount
    )


def merge(book: Book, event: MemberMerger) -> None:
    merged = {*book.successors, event.member}
    refuse_if(
        "VII.H.3",
        wrong_time=book.clock.has_reached(Step.OPENING, event.effective),
        not_permitted=event.into in merged,
    )
    book.clock.later(Step.OPENING, event.effective, lambda: _join(book, event.member, event.into))


def _join(book: Book, member: str, into: str) -> None:
    if {member, into} & book.successors.keys():
        return  # Another merger took effect first.
    for security in list(book.positions):
        for account, old in book.cns_positions(security):
            if account.member == member:
                target = account._replace(member=into)
                money = old.opening * book.previous_price(security) + old.money
                book.shift(
                    "member-merger", account, target, security, old.quantity, "VII.H.3", money
                )
                new = book.positions[security][target]
                new.streak = (max if new.long else min)(new.streak, old.streak)
    for account in [account for account in book.balances if account.member == member]:
        paid_already, book.balances[account].dividends = book.balances[account].dividends, ZERO
        book.balances[account._replace(member=into)].dividends += paid_already
    book.successors[member] = into
    trades.reassign(book, member, into)
