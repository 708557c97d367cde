"""A first implementation: one operation, under every edition. From this folder:

nscc-conformance certify python:starter:Starter --operation settlement_date

Add a method for each further operation in docs/operations.md.
"""

from datetime import timedelta


class Starter:
    name = "Python starter"
    version = "1.0"
    editions = ("2007", "2009", "2014-reorg", "2014-acats", "2018")

    def settlement_date(self, request):
        """A request has its fields as attributes, with dates as date and money as Decimal."""
        days_left = 2 if request.edition == "2018" else 3
        day = request.trade_date
        while days_left:
            day += timedelta(days=1)
            if day.weekday() < 5 and day not in request.holidays:
                days_left -= 1
        return {"settlement_date": day}
