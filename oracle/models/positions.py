"""The `netting` and `allocation` operations."""

import datetime
from typing import Literal

from nscc_conformance.oracle.models.base import (
    Amount,
    Answer,
    Count,
    Model,
    Money,
    Quantity,
    Request,
    Row,
    Shares,
)

GENERAL = "general"
LONG_FREE = "long-free"
REORGANIZATION = "reorganization"
INDEX_RECEIPT = "index-receipt"
ID_NET_RECEIVE = "id-net-receive"
ID_NET_DELIVER = "id-net-deliver"
ACATS_RECEIVE = "acats-receive"
ACATS_DELIVER = "acats-deliver"


class OpeningPosition(Model):
    """A position at the previous close: positive if long, negative if short.

    `age` is the number of consecutive days on which it had been on that side by that close.
    """

    member: str
    account: str = GENERAL
    security: str
    quantity: int
    age: Quantity = 1


class Deal(Model):
    """Shares that one account bought from another, at `price` dollars each."""

    buyer: str
    buyer_account: str = GENERAL
    seller: str
    seller_account: str = GENERAL
    security: str
    quantity: Quantity
    price: Money


class NettingRequest(Request):
    """Nets one day's settling trades with the previous day's closing positions."""

    positions: tuple[OpeningPosition, ...] = ()
    trades: tuple[Deal, ...] = ()


class NetPosition(Row):
    """`quantity` is positive if long. `amount` is the net contract money of the day's trades."""

    member: str
    account: str = GENERAL
    security: str
    quantity: Shares = 0
    amount: Amount = Money(0)


class NettingAnswer(Answer):
    positions: tuple[NetPosition, ...]


class Long(Model):
    """A long that waits for shares. A Member has at most one for each account and security.

    `account` is `general`, `reorganization`, `id-net` (the receiving agency account) or
    `index-receipt` (components of an index receipt). `age` counts consecutive days long. A higher
    `priority` is a higher requested level; 0 is none. Of the `quantity`, `buy_in_today` shares are
    under an unfilled buy-in that expires today, and `buy_in_tomorrow` under one that expires on the
    next settlement day. A `reorganization` long is in the first group whole.
    """

    member: str
    account: Literal["general", "reorganization", "id-net", "index-receipt"] = "general"
    security: str
    quantity: Quantity
    age: Quantity = 1
    priority: Count = 0
    buy_in_today: Count = 0
    buy_in_tomorrow: Count = 0


class Supply(Model):
    """The shares of one security that there are to hand out."""

    security: str
    quantity: Count


class AllocationRequest(Request):
    """Hands the shares that CNS has received in one cycle to the longs.

    Lots are drawn anew for each `date` and security. Any fair draw passes.
    """

    date: datetime.date
    longs: tuple[Long, ...]
    supply: tuple[Supply, ...]


class Allocation(Row):
    """The shares that one long receives."""

    member: str
    account: str = GENERAL
    security: str
    quantity: Shares


class AllocationAnswer(Answer):
    allocations: tuple[Allocation, ...]
