"""Reads a pasted list of costs: a name and an amount to a line."""

import re
from collections.abc import Mapping
from decimal import Decimal
from itertools import dropwhile

from tariffs.intake.numbers import FIGURE, split_figure
from tariffs.intake.pasting.cells import PastedLine, UnusedLine, lines_of
from tariffs.intake.questions import answer
from tariffs.intake.totals import is_total
from tariffs.language import Formula, Message, Problem

_CURRENCY = r"(?:kr\.?|dkk|sek|nok|eur|€)"
# Accounts print an income in brackets, or with its minus after it.
_AMOUNT = re.compile(
    rf"(?:{_CURRENCY} ?)?(?P<open>\()?(?P<figure>{FIGURE})(?:(?<=[.,])-|(?P<minus>-)|\))?"
    rf" ?{_CURRENCY}?",
    re.IGNORECASE,
)
_LAST_AMOUNT = re.compile(rf"(?<=\s)(?=\S){_AMOUNT.pattern}$", re.IGNORECASE)
_THOUSANDS = re.compile(
    r"\b(?:t\.? ?(?:kr|dkk|eur)|k(?:kr|dkk|sek|nok|eur)|1[., ]?000 ?(?:kr|€))", re.I
)
_YEAR = re.compile(r"(?:19|20)[0-9]{2}")
_LETTER = re.compile(r"[^\W\d]")


def read_costs(
    text: str, answers: Mapping[str, str]
) -> tuple[list[tuple[str, Decimal]], list[UnusedLine]]:
    """Return each cost, and the lines that were not used. Raises Problem or Question."""
    raw = text.replace("÷", "-").splitlines()
    lines = [PastedLine(line.number, _cells(raw[line.number - 1])) for line in lines_of(text)]
    rows = {line.number: row for line in lines if (row := _row(line.cells))}
    # Before the first cost, years are headings.
    rows = dict(dropwhile(lambda row: _has_only_years(row[1][1]), rows.items()))
    if not rows:
        raise Problem(Message("No line has a name and then an amount."))
    headings = [line for line in lines if line.number < min(rows)]
    column = _choose_column(list(rows.values()), headings, answers)
    found = {number: amounts[column] for number, (_n, amounts) in rows.items() if column in amounts}
    scale = 1000 if _are_in_thousands(headings, answers) else 1
    costs: list[tuple[str, Decimal]] = []
    unused = []
    for line in lines:
        if not (written := found.get(line.number)):
            unused.append(UnusedLine.outside(line))
            continue
        name, amount = rows[line.number][0], _read_amount(written["figure"]) * scale
        amount = -amount if written["open"] or written["minus"] else amount
        if _is_a_sum(name, amount, [one for _name, one in costs]):
            unused.append(UnusedLine(line.number, line.text, Message("It is a sum of other rows.")))
        else:
            costs.append((name, amount))
    return costs, unused


def _read_amount(text: str) -> Decimal:
    """Money has no third decimal, so 100.000 is a hundred thousand in any language."""
    figure = split_figure(text.strip(" .,"))
    return figure.value if figure.grouped is None else figure.grouped


def _cells(line: str) -> list[str]:
    if "\t" in line or ";" in line:
        return [cell.strip(' "') for cell in line.split("\t" if "\t" in line else ";")]
    name, *cells = re.split(r" {2,}", line.strip())
    while last := _LAST_AMOUNT.search(name):
        name, cells = name[: last.start()].rstrip(), [last[0], *cells]
    return [name, *cells]


def _row(cells: list[str]) -> tuple[str, dict[int, re.Match[str]]] | None:
    """Return the name, and the amounts after it by their place."""
    amounts = {at: found for at, cell in enumerate(cells) if (found := _AMOUNT.fullmatch(cell))}
    names = [at for at, cell in enumerate(cells) if at not in amounts and _LETTER.search(cell)]
    amounts = {at: found for at, found in amounts.items() if names and at > names[0]}
    return (cells[names[0]].rstrip(":. "), amounts) if amounts else None


def _has_only_years(amounts: dict[int, re.Match[str]]) -> bool:
    return all(_YEAR.fullmatch(found[0]) for found in amounts.values())


def _choose_column(
    rows: list[tuple[str, dict[int, re.Match[str]]]],
    headings: list[PastedLine],
    answers: Mapping[str, str],
) -> int:
    firsts = {at: found[0] for _name, amounts in reversed(rows) for at, found in amounts.items()}
    if len(firsts) == 1:
        return next(iter(firsts))
    names = dict(enumerate(headings[-1].cells)) if headings else {}
    choices = [
        (str(at), Formula("{name} {first} …", name=names.get(at, ""), first=firsts[at]))
        for at in sorted(firsts)
    ]
    return int(answer(answers, "column", Message("Which column has the budget?"), choices))


def _are_in_thousands(headings: list[PastedLine], answers: Mapping[str, str]) -> bool:
    if not (unit := _THOUSANDS.search(" ".join(line.text for line in headings))):
        return False
    question = Message("The heading says “{unit}”. Are the amounts in thousands?", unit=unit[0])
    choices = [("yes", Message("Yes")), ("no", Message("No"))]
    return answer(answers, "thousands", question, choices) == "yes"


def _is_a_sum(name: str, amount: Decimal, above: list[Decimal]) -> bool:
    """True for a row that is only called a total, or is called one and adds up those above."""
    adds_up = any(sum(above[start:]) == amount for start in range(len(above)))
    return is_total(name, alone=True) or (is_total(name) and adds_up)
