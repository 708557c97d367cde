"""Current Market Prices."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from nscc_conformance.oracle.models.base import InvalidRequest, Money
from nscc_conformance.oracle.models.story import Price


class Prices:
    def __init__(self, prices: Iterable[Price]) -> None:
        self._quotes: dict[str, list[Price]] = defaultdict(list)
        for quote in sorted(prices, key=lambda quote: quote.date):
            self._quotes[quote.security].append(quote)
        self.factors: dict[tuple[str, date], Decimal] = {}
        """What a day's quote is multiplied by while a split is pending. VII.G.3.price."""

    def has(self, security: str) -> bool:
        return security in self._quotes

    def on(self, day: date, security: str) -> Money:
        if not self.has(security):
            raise InvalidRequest(f"{security} needs a price")
        quotes = self._quotes[security]
        latest = max(bisect_right(quotes, day, key=lambda quote: quote.date) - 1, 0)
        return quotes[latest].price * self.factors.get((security, day), 1)
