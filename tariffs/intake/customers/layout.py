"""Which column of a customer list holds which reading."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from tariffs.engine.inputs import without_month
from tariffs.engine.money import PER_MWH
from tariffs.intake import headings
from tariffs.intake.columns import BLANKS, is_figure
from tariffs.intake.customers.vocabulary import Column, Vocabulary
from tariffs.intake.questions import answer
from tariffs.intake.rows import Row
from tariffs.intake.spelling import words
from tariffs.intake.units import unit_named, without_unit
from tariffs.language import Message, Problem

MOST_TITLE_ROWS = 60


class ListLayout(NamedTuple):
    header: list[str]
    # The number of the last row above the customers.
    header_row: int
    columns: dict[str, Column]
    ignored: list[str]


def find_header(sample: Sequence[Row], vocabulary: Vocabulary) -> tuple[list[str], int] | None:
    """The row that names most readings, joined with a row of units below it, and its number."""
    best, most = None, 0.0
    for at, row in enumerate(sample[:MOST_TITLE_ROWS]):
        if sum(is_figure(cell) and cell[-1].isdigit() for cell in row.cells) * 2 > len(row.cells):
            continue
        texts, number = row.cells, row.number
        for below in sample[at + 1 : at + 2]:
            units = [unit_named(cell) or "" for cell in below.cells]
            unnamed = units[0] or below.cells[0] in BLANKS
            if unnamed and not any(map(is_figure, below.cells)):
                units += [""] * len(texts)
                texts = [f"{text} {unit}" for text, unit in zip(texts, units, strict=False)]
                number = below.number
        texts = [" ".join(text.split())[:200] for text in texts]
        named = len({one.key for one in _recognised(texts, vocabulary)}) + (len(texts) > 1) / 2
        if named >= 1 and named > most:
            best, most = (texts, number), named
    return best


def _recognised(header: list[str], vocabulary: Vocabulary) -> Iterator[Column]:
    return filter(None, (vocabulary.column(at, text) for at, text in enumerate(header) if text))


def find_layout(
    sample: Sequence[Row], vocabulary: Vocabulary, options: Mapping[str, str]
) -> ListLayout:
    if not (found := find_header(sample, vocabulary)):
        raise Problem(
            Message(
                "No headings were found. Start the list with a row such as: {headings}.",
                headings=["id", *vocabulary.needed([])],
            )
        )
    header, number = found
    names = {headings.column_name(header, at): at for at in range(len(header))}
    candidates: dict[str, list[Column]] = {}
    for column in _recognised(header, vocabulary):
        candidates.setdefault(column.key, []).append(column)
    columns: dict[str, Column] = {}

    def ask(key: str, places: Sequence[int]) -> None:
        offered = {n: at for n, at in names.items() if at in places or options.get(f"{key}_column")}
        plain = key in ("id", "unit") or key != without_month(key)
        label = key if plain else vocabulary.spec(key).label
        question = Message("Which column holds this reading: {reading}?", reading=label)
        choices: list[tuple[str, Message | str]] = [(name, name) for name in offered]
        name = answer(
            options, f"{key}_column", question, [*choices, ("none", Message("None of them"))]
        )
        if (at := offered.get(name)) is not None:
            columns[key] = Column(at, header[at], key, without_unit(header[at])[1])

    known = ("id", "unit", *vocabulary.inputs)
    asked = [option.removesuffix("_column") for option, text in options.items() if text]
    chosen = [key for key in asked if f"{key}_column" in options and without_month(key) in known]
    for key in chosen:
        ask(key, [])
    taken = {column.at for column in columns.values()}
    wanted = vocabulary.wanted()
    for key, several in candidates.items():
        free = [column for column in several if column.at not in taken]
        free = [column for column in free if column.exact] or free
        if key in chosen or not free or without_month(key) not in wanted:
            continue
        if len(free) == 1 or key == "id":
            columns[key] = free[0]
        else:
            ask(key, [column.at for column in free])
    choices = [key for key in columns if key in vocabulary.inputs and vocabulary.spec(key).options]
    for key in ("id", *vocabulary.needed(choices)):
        if key in map(without_month, columns) or (key == "id" and key in chosen):
            continue
        used = {column.at for column in columns.values()}
        used |= {column.at for several in candidates.values() for column in several}
        spare = [at for at in range(len(header)) if at not in used and header[at]]
        meters = [at for at in spare if headings.read_heading(header[at]).meaning == "meter"]
        if key == "id" and meters:
            columns[key] = Column(meters[0], header[meters[0]], key)
        elif spare and key not in chosen:
            ask(key, spare)
        if key not in columns and key != "id":
            raise Problem(
                Message(
                    "The list has no column for {reading}. Add one with the heading “{key}”.",
                    reading=vocabulary.inputs[key].label,
                    key=key,
                )
            )
    used = {column.at for column in columns.values()}
    ignored = [text for at, text in enumerate(header) if text and at not in used]
    return ListLayout(header, number, _with_energy_units(columns, options), ignored)


def _with_energy_units(columns: dict[str, Column], options: Mapping[str, str]) -> dict[str, Column]:
    """`energy` is in MWh, as everywhere. Under another heading, the unit has to be given."""
    energy = [column for key, column in columns.items() if without_month(key) == "energy"]
    named = {column.unit for column in energy if column.unit}
    for column in energy:
        if column.unit or "unit" in columns:
            continue
        if len(named) == 1:
            unit = min(named)
        elif words(column.heading) == words(column.key) and not options.get("energy_unit"):
            unit = "MWh"
        else:
            question = Message("Which unit is “{column}” in?", column=column.heading)
            unit = answer(options, "energy_unit", question, [(one, one) for one in PER_MWH])
        columns[column.key] = column._replace(unit=unit)
    return columns
