"""What the pricing process does with a job. No Django, and no files."""

from collections.abc import Iterator
from io import BytesIO

from tariffs.budget.ratemaking.impact import ImpactTally, Unpriced
from tariffs.budget.who_pays.job import Event, Finished, Job, Progress, Stopped
from tariffs.engine import ReadingError, Tariff, parse_sheet, quote
from tariffs.intake.customers import BadRow, Customer, Question, read_customers
from tariffs.intake.spreadsheet import CsvValue, excel
from tariffs.language import Language, Message, Problem, get_language, joined

BATCH = 2000


def events(job: Job) -> Iterator[Event]:
    try:
        yield from _compare(job)
    except Question as question:
        yield Stopped(question.message, question.option, question.choices)
    except Problem as problem:
        yield Stopped(problem.message)


def _headings(language: Language) -> list[str]:
    sheets = (Message("Before"), Message("With the draft"))
    parts = (Message("Before VAT"), Message("VAT"), Message("With VAT"))
    headings = [
        Message("Customer"),
        Message("Row"),
        *(joined(": ", [sheet, part]) for sheet in sheets for part in parts),
        Message("Change"),
        Message("Change in %"),
        Message("Why it is not priced"),
    ]
    return [language.say(heading) for heading in headings]


def _compare(job: Job) -> Iterator[Event]:
    language = get_language(*job.language)
    before, after = Tariff(parse_sheet(job.before)), Tariff(parse_sheet(job.after))
    customers = read_customers(BytesIO(job.customer_list), [after, before], options=job.answers)
    impact, headings = ImpactTally(after, job.budget_lines), _headings(language)

    def unpriced(bad: BadRow) -> list[CsvValue]:
        cause = joined(" ", bad.causes)
        impact.add_unpriced(Unpriced(bad.row, bad.id, cause))
        return [bad.id, bad.row, *[None] * (len(headings) - 3), language.say(cause)]

    def priced(customer: Customer) -> list[CsvValue]:
        bills = []
        try:
            for tariff in (before, after):
                bills.append(quote(tariff, customer.readings))
        except ReadingError as error:
            bad = customers.refused(customer, error)
            if bills:
                bad.causes.insert(
                    0, Message("The published sheet can price this customer, but the draft cannot.")
                )
            return unpriced(bad)
        change = impact.add(customer.row, customer.id, *bills)
        totals = (*bills[0].totals, *bills[1].totals)
        return [customer.id, customer.row, *totals, change.amount, change.percent, None]

    csv = excel(language.code)
    yield Progress(0, customers.total, csv.mark + csv.line(headings))
    lines = []
    for done, row in enumerate(customers, 1):
        lines.append(csv.line(priced(row) if isinstance(row, Customer) else unpriced(row)))
        if done % BATCH == 0:
            yield Progress(done, customers.total, "".join(lines))
            lines = []
    yield Progress(customers.total, customers.total, "".join(lines))
    yield Finished(impact.summary(), customers.notes, customers.warnings)
