"""Overriding an exemption in the day cycle: Procedure VII.D.2(d) and Procedure XVIII."""

from nscc_conformance.oracle.acats import operation as acats
from nscc_conformance.oracle.book.accounts import Account
from nscc_conformance.oracle.book.book import Book
from nscc_conformance.oracle.cns import cycles, exemptions
from nscc_conformance.oracle.models.events.cns import DeliveryOrder
from nscc_conformance.oracle.models.positions import ACATS_DELIVER
from nscc_conformance.oracle.refusal import refuse_if

_CNS, _ACATS = "888", "8902"


def order(book: Book, event: DeliveryOrder) -> None:
    to_acats, security = event.receiver == _ACATS, event.security
    account = Account(event.member, ACATS_DELIVER if to_acats else event.account)
    clause = "XVIII.override" if to_acats else "VII.D.2.d.order"
    refuse_if(
        clause,
        not_offered=to_acats and not book.rules.services.acats_operation,
        wrong_time=not book.clock.in_day_cycle,
        not_permitted=not to_acats and (event.receiver != _CNS or account.name == ACATS_DELIVER),
    )
    refuse_if(
        "R18.5", not_permitted=not cycles.takes_part(book, account, security, delivering=True)
    )
    short = exemptions.split(book, account, security)
    available = min(event.quantity, book.inventory[security][account.depository])
    level_1 = min(available, short.level_1)
    level_2 = min(available - level_1, short.level_2)
    book.positions[security][account].released_level_1 += level_1
    book.positions[security][account].released_level_2 += level_2
    if level_1 or level_2:
        deliver = acats.deliver if to_acats else cycles.deliver
        deliver(book, account, security, level_1 + level_2, clause=clause)
