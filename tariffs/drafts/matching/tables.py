"""Finds where a sheet's table stands in a document.

However a table is printed (down, across, or with each row on two lines), the cells of one column
stand the same number of figures away from their rows' headings. Most rows show that distance,
and the rest are held to it.
"""

from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass, field
from functools import partial

from tariffs.drafts.matching.search import Search
from tariffs.drafts.matching.wanted import Row, Table, Wanted
from tariffs.engine.checks import Place
from tariffs.intake.pasting.months import month_spans

# These keep the search quick in a long document with a large grid.
_MOST_VOTERS, _NEAREST = 24, 24
# So many headings on one line show that a table is printed across.
_ACROSS = 3

Distances = dict[str | int, int]
# Rows, each with the positions at which its heading may stand.
Candidates = list[tuple[Row, list[int]]]


@dataclass
class Placement:
    """Positions in the document, by the places on the sheet."""

    found: dict[Place, int] = field(default_factory=dict)
    # Where a cell belongs, and the document has another figure.
    differing: dict[Place, int] = field(default_factory=dict)
    # The positions of cells that are placed by their value alone.
    guessed: set[int] = field(default_factory=set)

    def of(self, wanted: Wanted | None) -> int | None:
        return self.found.get(wanted.place, self.differing.get(wanted.place)) if wanted else None


def place_table(search: Search, table: Table, placement: Placement) -> None:
    """Add the table's figures to the placement."""
    rows = [(row, own) for row in table.rows if row.key and (own := _headings(search, row.key))]
    is_by_month = table.place[-1] == "monthly_prices"
    if is_by_month and len(rows) < len(table.rows):
        # Some months are not named, so those that are may be the ends of seasons.
        _place_seasons(search, table, placement)
        rows = [(row, own) for row, own in rows if placement.of(row.cells["price"]) is None]
    # A long table that is printed across goes on in further blocks, each with its own distances.
    while distances := _distances(search, rows):
        block = _block(search, rows, distances)
        _place_rows(search, block, _distances(search, block) or distances, placement)
        rows = [pair for pair in rows if all(pair[0] is not row for row, _own in block)]
    if is_by_month:
        _place_seasons(search, table, placement)
    _guess_the_rest(search, table, placement)
    _place_headings(search, table.headings, placement)


def _guess_the_rest(search: Search, table: Table, placement: Placement) -> None:
    """Place cells by their value alone. Tiers and bands must still come in their order."""
    is_ordered = table.place[-1] in ("tiers", "bands")
    last = -1
    above: dict[str | int, int] = {}
    for column, cell in (pair for row in table.rows for pair in row.cells.items()):
        # Two rows have the same limit, so only their order tells them apart.
        is_early = placement.found.get(cell.place, -1) < above.get(column, -1)
        if is_ordered and len(table.rows) == 2 and is_early:
            placement.found.pop(cell.place, None)
        if placement.of(cell) is None and (positions := search.positions(cell)):
            if is_ordered and positions[-1] < above.get(column, -1):
                placement.differing[cell.place] = above[column]
                continue
            after = above.get(column, -1) if is_ordered else last
            placement.found[cell.place] = next(
                (at for at in positions if at > after), positions[-1]
            )
            placement.guessed.add(placement.found[cell.place])
        if cell.place in placement.found and cell.value:
            last = above[column] = placement.found[cell.place]


def _headings(search: Search, key: Wanted) -> list[int]:
    """An upper limit heads its row from the end of a range, and any other from its start."""
    positions = search.positions(key)
    is_upper = key.place[-1] == "up_to"
    return [at for at in positions if search.figures[at].ends_range == is_upper] or positions


def _distances(search: Search, rows: Candidates) -> Distances:
    """Find the distance of each column on which most rows agree."""
    voters = rows[:: len(rows) // _MOST_VOTERS + 1]
    distances: Distances = {}
    for column in dict.fromkeys(column for row, _own in voters for column in row.cells):
        cells = [(row.cells[column], own) for row, own in voters if column in row.cells]
        # Where equal cells leave it open, a column goes on as the ones before it did.
        last = [0, *distances.values()]
        likely = last[-1] + (last[-1] - last[-2] if len(distances) > 1 else 0)
        votes = Counter(d for cell, own in cells for d in _gaps(search, cell, own, likely))
        free = votes.keys() - {0, *distances.values()}
        best = max(free, key=lambda d: (votes[d], -abs(d - likely), d), default=0)
        if best and votes[best] > max(len(cells) / 4, 1):
            distances[column] = best
    return distances


def _gaps(search: Search, cell: Wanted, headings: list[int], around: int) -> set[int]:
    slots, gaps = [search.slots[at] for at in search.positions(cell)], set[int]()
    for heading in (search.slots[at] for at in headings[: _NEAREST * 2]):
        middle = bisect_left(slots, heading + around)
        gaps.update(at - heading for at in slots[max(middle - _NEAREST, 0) : middle + _NEAREST])
    return gaps


def _fitting(search: Search, row: Row, heading: int, distances: Distances) -> int:
    """Count the row's cells that stand where they should, if this is its heading."""
    return sum(
        search.is_at(cell, search.further(heading, distances[column]))
        for column, cell in row.cells.items()
        if column in distances
    )


def _sure_headings(search: Search, rows: Candidates, distances: Distances) -> list[int]:
    """For each row that mostly fits somewhere, find its heading."""
    sure = []
    for row, own in rows:
        best = max(own, key=partial(_fitting, search, row, distances=distances))
        if _fitting(search, row, best, distances) * 2 >= max(len(row.cells.keys() & distances), 1):
            sure.append(best)
    return sure


def _block(search: Search, rows: Candidates, distances: Distances) -> Candidates:
    """Pick the rows whose headings share a line, or else all of them."""
    lines = Counter(map(search.line_of, _sure_headings(search, rows, distances)))
    if max(lines.values(), default=0) < _ACROSS:
        return rows
    line = max(lines, key=lines.__getitem__)
    on_line = ((row, [at for at in own if search.line_of(at) == line]) for row, own in rows)
    return [(row, own) for row, own in on_line if own]


def _place_rows(
    search: Search, rows: Candidates, distances: Distances, placement: Placement
) -> None:
    sure = _sure_headings(search, rows, distances)
    if len(sure) * 2 < len(rows):
        return
    usual = Counter(_shape(search, at) for at in sure).most_common(1)[0][0]
    indents = {_indent(search, at) for at in sure}

    def is_like(at: int) -> bool:
        return _shape(search, at) == usual and _indent(search, at) in indents

    def gap(at: int) -> int:
        return min(abs(at - other) for other in sure)

    def likelihood(row: Row, at: int) -> tuple[int, ...]:
        is_free = at in sure or all(search.slots[at] != search.slots[other] for other in sure)
        first = list(row.cells.values())[:1]
        has_cell = any(search.is_at(cell, other) for cell in first for other in search.beside(at))
        return _fitting(search, row, at, distances), is_free, is_like(at), has_cell, -gap(at)

    taken = set()
    for row, own in rows:
        heading = max(own, key=partial(likelihood, row))
        # A last row may be headed by a word alone, such as "above".
        is_own = search.slots[heading] not in taken
        is_near = gap(heading) <= 2 * (len(usual) + len(row.cells))
        if row.key and ((is_own and is_near) or _fitting(search, row, heading, distances)):
            taken.add(search.slots[heading])
            placement.found[row.key.place] = heading
            is_regular = is_like(heading) and len(usual) > len(row.cells)
            for column in row.cells.keys() & distances.keys():
                position = search.further(heading, distances[column])
                _place_cell(search, row.cells[column], heading, position, is_regular, placement)


def _place_cell(
    search: Search,
    cell: Wanted,
    heading: int,
    position: int,
    is_regular: bool,
    placement: Placement,
) -> None:
    if search.is_at(cell, position):
        placement.found[cell.place] = position
        return
    # A row with a remark, a merged cell or an empty one has its figures elsewhere on its line.
    elsewhere = [at for at in search.beside(heading) if search.is_at(cell, at) and at != heading]
    if elsewhere and not is_regular:
        placement.found[cell.place] = elsewhere[0]
    elif position >= 0 and (cell.value or is_regular):
        placement.differing[cell.place] = position


def _shape(search: Search, position: int) -> tuple[tuple[str, str], ...]:
    """Give the units of the figures on a line. A range counts once, with its end's unit."""
    figures = {search.slots[at]: search.figures[at] for at in search.beside(position)}
    return tuple((figure.unit, figure.price.per) for figure in figures.values())


def _indent(search: Search, position: int) -> int:
    return search.slots[position] - search.slots[search.beside(position)[0]]


def _place_seasons(search: Search, table: Table, placement: Placement) -> None:
    """Hold each month that is still unplaced to the prices of its season, such as Nov–Mar."""
    cells = [row.cells["price"] for row in table.rows]
    lines = {search.line_of(at) for cell in cells for at in search.positions(cell)}
    seasons = [season for line in sorted(lines) for season in _seasons(search, cells[0], line)]
    # Months that are named one by one have been placed by their distances.
    if not any(len(span) > 1 for span, _prices in seasons):
        return
    for month, cell in enumerate(cells, 1):
        prices = [at for span, own in seasons if month in span for at in own]
        if prices and cell.place not in placement.found:
            placement.differing.pop(cell.place, None)
            if found := [at for at in prices if search.is_at(cell, at)]:
                placement.found[cell.place] = found[0]
            else:
                placement.differing[cell.place] = prices[0]


def _seasons(search: Search, cell: Wanted, line: int) -> list[tuple[list[int], list[int]]]:
    """Pair a line's prices with the months that it names, or that the line above it names."""
    prices = [at for at in search.on_line[line] if search.could_be(cell, at)]
    spans = month_spans(search.lines[line - 1])
    if not spans and (first := search.on_line[line][0]):
        spans = month_spans(search.lines[search.line_of(first - 1) - 1])
        spans = spans if len(spans) == len(prices) > 1 else []
    if len(spans) == len(prices) > 1:
        return [(span, [at]) for span, at in zip(spans, prices, strict=True)]
    return [(span, prices) for span in spans]


def _place_headings(search: Search, headings: list[Wanted], placement: Placement) -> None:
    """Hold a grid's headings, in their order, against the line that has most of them."""
    # A neutral column may be headed by a word.
    headings = [heading for heading in headings if heading.value]
    lines = Counter(n for one in headings for n in set(map(search.line_of, search.positions(one))))
    positions = search.on_line[max(sorted(lines), key=lines.__getitem__)] if lines else []
    printed = [at for at in positions if search.figures[at].value]
    if len(printed) == len(headings):
        pairs = zip(headings, printed, strict=True)
        odd = {one.place: at for one, at in pairs if not search.is_at(one, at)}
        # Where most differ, the line holds something else.
        placement.differing |= odd if len(odd) * 2 < len(headings) else {}
