"""The least that Python can do for the benchmark's bills: one loop, written for one sheet.

It checks nothing and explains nothing. `customers.py` runs it, and compares the bills.
"""

import csv
import json
import sys
from decimal import ROUND_HALF_UP, Decimal

CENT, WHOLE, VAT = Decimal("0.01"), Decimal(1), Decimal("0.25")


def price_grid(sheet):
    """The energy at the price in the grid's cell."""
    grid = sheet["charges"][1]["grid"]
    cells = {int(row["supply"]): list(map(Decimal, row["cells"])) for row in grid["rows"]}
    coldest, hottest = min(cells), max(cells)
    first, last = int(grid["columns"][0]), int(grid["columns"][-1])

    def net(energy, area, supply, back):
        row = cells[min(max(int(supply), coldest), hottest)]
        column = min(max(int(back.quantize(WHOLE, ROUND_HALF_UP)), first), last) - first
        return (energy * row[column]).quantize(CENT, ROUND_HALF_UP)

    return net


def skanderborg_horning(sheet):
    """Energy, a percentage for each degree outside a sliding zone, the area and the meter."""
    charges = {charge["key"]: charge for charge in sheet["charges"]}
    price, per_area = (Decimal(charges[key]["price"]) for key in ("energy", "capacity"))
    meter = Decimal(charges["subscription"]["choice_prices"][0]["price"])
    rule = charges["motivation"]["rule"]
    low, high = Decimal(rule["neutral_from"]), Decimal(rule["neutral_to"])
    start, slide = Decimal(rule["slide"]["supply"]), Decimal(rule["slide"]["per_degree_below"])

    def net(energy, area, supply, back):
        heat = (energy * price).quantize(CENT, ROUND_HALF_UP)
        back -= max(start - supply, 0) * slide
        percent = back - min(max(back, low), high)
        motivation = (heat * percent * CENT).quantize(CENT, ROUND_HALF_UP)
        return heat + motivation + area * per_area + meter

    return net


SHEETS = {"price-grid/2026": price_grid, "skanderborg-horning/2025": skanderborg_horning}


def main(address, sheet, path):
    net_of = SHEETS[address](json.loads(sheet))
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(("id", "net", "vat", "total"))
    with open(path, newline="") as file:  # noqa: PTH123
        rows = csv.reader(file)
        next(rows)
        for name, *figures in rows:
            net = net_of(*map(Decimal, figures))
            vat = (net * VAT).quantize(CENT, ROUND_HALF_UP)
            writer.writerow((name, net, vat, net + vat))


if __name__ == "__main__":
    main(*sys.argv[1:])
