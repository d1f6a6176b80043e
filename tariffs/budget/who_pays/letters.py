"""The table for a mail merge: the list's own columns, then all that a letter says."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, suppress
from decimal import Decimal
from itertools import islice
from typing import Literal, NamedTuple

from tariffs.budget.ratemaking.impact import bill_change
from tariffs.budget.who_pays.links import personal_link
from tariffs.engine import Bill, ReadingError, Tariff
from tariffs.engine.analysis.excess_water import excess_water, judged_line
from tariffs.engine.analysis.savings import adjustment_effect, reaching_neutral
from tariffs.engine.money import NO_MONEY, trimmed
from tariffs.engine.schema import Adjustment
from tariffs.intake import xlsx
from tariffs.intake.customers import BadRow, Customer, CustomerList
from tariffs.intake.rows import Exact
from tariffs.intake.spreadsheet import CsvValue, excel
from tariffs.language import Formula, Language, Message, Problem, joined

FileFormat = Literal["xlsx", "csv"]

_BATCH = 1000


class FilePart(NamedTuple):
    """The file's next bytes, and how many rows it then has."""

    rows: int
    content: bytes


class Letters:
    """`calculator` is the address of the new sheet's page. Without `before`, there is no change."""

    def __init__(
        self,
        customers: CustomerList,
        before: Tariff | None,
        after: Tariff,
        calculator: str,
        language: Language,
    ) -> None:
        self._customers, self._before, self._after = customers, before, after
        self._calculator, self._language = calculator, language
        self._charges = [charge for charge in after.sheet.charges if charge.purpose == "year"]
        self._is_judged = any(isinstance(charge, Adjustment) for charge in self._charges)
        self._headings = self._all_headings()
        self._lacking: Counter[str] = Counter()

    def file(self, file_format: FileFormat) -> Iterator[FilePart]:
        if file_format == "csv":
            csv = excel(self._language.code)
            yield FilePart(0, (csv.mark + csv.line(self._headings)).encode())
            for done, rows in self._batches():
                yield FilePart(done, "".join(map(csv.line, rows)).encode())
            return
        if self._customers.total >= xlsx.MAX_ROWS:
            text = Message("A workbook holds {most} rows. Choose CSV.", most=Decimal(xlsx.MAX_ROWS))
            raise Problem(text)
        with closing(xlsx.XlsxWriter(self._headings)) as book:
            for done, rows in self._batches():
                yield FilePart(done, book.write(rows))
            yield FilePart(self._customers.total, book.finish())

    def warnings(self) -> list[Message]:
        """Known once the file is written."""
        lacking = self._lacking
        texts = {
            "bill": Message(
                "Rows without a bill, which must get no letter: {rows}. The last column says why.",
                rows=Decimal(lacking["bill"]),
            ),
            "before": Message(
                "Rows without a change, because the earlier sheet cannot price them: {rows}.",
                rows=Decimal(lacking["before"]),
            ),
            "link": Message(
                "Rows without a link, because their figures have too many decimals: {rows}.",
                rows=Decimal(lacking["link"]),
            ),
        }
        return [text for what, text in texts.items() if lacking[what]]

    def _all_headings(self) -> list[str]:
        vat = Message("With VAT") if self._after.sheet.prices_include_vat else Message("Before VAT")
        lines = (Formula("{line} ({vat})", line=c.label, vat=vat) for c in self._charges)
        added = [*lines, Message("Before VAT"), Message("VAT"), Message("With VAT")]
        added.append(Message("Monthly instalment"))
        if self._before:
            added += [Message("At the old prices"), Message("Change"), Message("Change in %")]
        if self._is_judged:
            added += [
                Message("Rebate or surcharge"),
                Message("Its amount, with VAT"),
                Message("Neutral at"),
                Message("Saving at neutral"),
                Message("Excess water (m³)"),
            ]
        added += [Message("Personal link"), Message("Why it is not priced")]
        return _distinct([*self._customers.headings, *map(self._language.say, added)])

    def _batches(self) -> Iterator[tuple[int, list[list[CsvValue]]]]:
        rows, done = self._customers.with_cells(), 0
        while batch := [self._row(*row) for row in islice(rows, _BATCH)]:
            done += len(batch)
            yield done, batch

    def _row(self, row: Customer | BadRow, cells: list[str]) -> list[CsvValue]:
        width = len(self._customers.headings)
        own = [*map(_as_it_was, cells[:width]), *[None] * (width - len(cells))]
        if isinstance(row, Customer):
            try:
                bill = self._customers.bill(self._after, row)
            except ReadingError as error:
                row = self._customers.refused(row, error)
            else:
                return [*own, *self._letter(row, bill), None]
        self._lacking["bill"] += 1
        cause = self._language.say(joined(" ", row.causes))
        return [*own, *[None] * (len(self._headings) - width - 1), cause]

    def _letter(self, customer: Customer, bill: Bill) -> Iterator[CsvValue]:
        amounts = {line.charge.key: line.amount for line in bill.lines}
        yield from (amounts.get(charge.key) for charge in self._charges)
        yield from bill.totals
        yield bill.totals.per_month().total
        if self._before:
            yield from self._change(self._before, customer, bill)
        if self._is_judged:
            yield from self._water_use(bill)
        link = personal_link(self._calculator, bill)
        self._lacking["link"] += not link
        yield link

    def _change(self, before: Tariff, customer: Customer, bill: Bill) -> Sequence[CsvValue]:
        with suppress(ReadingError):
            old = self._customers.bill(before, customer)
            change = bill_change(customer.row, customer.id, old, bill)
            return change.before, change.amount, change.percent
        self._lacking["before"] += 1
        return None, None, None

    def _water_use(self, bill: Bill) -> Sequence[CsvValue]:
        if not (line := judged_line(bill)):
            return [None] * 5
        effect = adjustment_effect(bill)
        zone = Message("Surcharge") if effect > 0 else Message("Rebate")
        saving = reaching_neutral(bill, line) if effect > 0 else None
        return (
            self._language.say(zone if effect else Message("Neutral")),
            abs(effect),
            saving and trimmed(saving.measure),
            saving.amount if saving else None if effect > 0 else NO_MONEY,
            excess_water(bill, line),
        )


def _as_it_was(cell: str) -> CsvValue:
    """A workbook's number stays a number. All else is text, so that 007 keeps its zeros."""
    return Decimal(cell) if isinstance(cell, Exact) else cell


def _distinct(headings: Iterable[str]) -> list[str]:
    """A mail merge names its fields after the headings, so each must be there, and only once."""
    found: dict[str, str] = {}
    for at, heading in enumerate(headings, 1):
        name = base = heading or str(at)
        number = 1
        while name.casefold() in found:
            number += 1
            name = f"{base} {number}"
        found[name.casefold()] = name
    return list(found.values())
