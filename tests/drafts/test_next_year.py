from datetime import date
from decimal import Decimal

import pytest

from tariffs.drafts.next_year import copied, next_period, years_later
from tariffs.drafts.outdated import outdated_prints, update_examples
from tariffs.drafts.prices import grids_following_fees
from tariffs.engine import Tariff, parse_sheet, quote, to_document
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.engine.analysis.verification import mismatches
from tests.sheets import adjustment, document, fee, sheet_files, tariff_of

TODAY = date(2026, 10, 1)


def stored(address):
    return to_document(sheet_files()[address].sheet)


def copy(old, percent):
    return copied(old, *next_period(old, TODAY), Decimal(percent))


# Celsio has no price of its own to raise: it follows the spot price.
@pytest.mark.parametrize("address", [a for a in sheet_files() if a != "celsio/2023-11"])
def test_doubling_the_prices_doubles_the_bill(address):
    new = copy(stored(address), 100)
    old, tariff = tariff_of(address), Tariff(parse_sheet(new))
    readings = home_readings(old, HOUSE) | {"return_temp": Decimal(48)}

    before, after = (quote(one, readings).totals.total for one in (old, tariff))

    assert abs(after - 2 * before) < max(Decimal("0.2"), before / 1000)
    assert mismatches(Tariff(parse_sheet(update_examples(new, tariff)))) == []


@pytest.mark.parametrize(
    ("dates", "expected"),
    [
        ({"valid_from": "2025-01-01", "valid_to": "2025-12-31"}, ("2026-01-01", "2026-12-31")),
        ({"valid_from": "2026-03-01", "valid_to": "2027-02-28"}, ("2027-03-01", "2028-02-29")),
        ({"valid_from": "2024-09-01", "valid_to": "2024-12-31"}, ("2025-01-01", "2025-12-31")),
        ({"valid_from": "2024-02-29"}, ("2025-03-01", "None")),
        ({}, ("2027-01-01", "None")),
    ],
)
def test_the_copy_covers_the_year_that_follows(dates, expected):
    assert tuple(map(str, next_period(dates, TODAY))) == expected


def test_years_in_a_title_move_and_other_figures_stay():
    assert (
        years_later("2025/26, 2025-2026, nr. 155, 2025-09", 1)
        == "2026/27, 2026-2027, nr. 155, 2026-09"
    )


def test_a_price_keeps_its_places_and_a_grid_stays_neutral_where_it_was():
    grid = {"columns": ["30", "40"], "rows": [{"cells": ["0.466", "0.480"]}]}
    old = document(
        fee(quantity="energy", unit="kWh", price="0.4660"),
        adjustment(effect="full_price", charges=["energy"], grid=grid),
    )

    heat, motivation = copy(old, "3.3")["charges"]

    assert heat["price"] == "0.4814"
    assert motivation["grid"] == grid | {"rows": [{"cells": ["0.4814", "0.4958"]}]}


def test_last_years_misprint_is_not_carried_over():
    new = copy(stored("skanderborg-horning/2025"), 0)

    assert new["other_prices"][9].keys() == {"label", "price", "note"}
    assert new["charges"][0]["printed"] == "582.50"
    assert outdated_prints(Tariff(parse_sheet(new))) == {}
    assert "erratum" in copy(stored("optimal-varme/2026"), 5)["charges"][2]


def test_a_grid_that_already_has_the_new_price_does_not_move():
    old, new = stored("price-grid/2026"), stored("price-grid/2026")
    old["charges"][0]["price"] = "506.25"

    saved, [notice] = grids_following_fees(old, new)

    assert saved == new
    assert "has not changed" in notice.text


def test_a_grid_follows_its_fee_even_if_another_price_fills_more_cells():
    old, new = stored("price-grid/2026"), stored("price-grid/2026")
    old["charges"][0]["price"], new["charges"][0]["price"] = "500", "520"
    new["charges"][1]["grid"]["rows"] = [{"cells": ["490", "500", "550", "550"]}]

    saved, _notices = grids_following_fees(old, new)

    assert saved["charges"][1]["grid"]["rows"] == [{"cells": ["510", "520", "570", "570"]}]


def test_the_copy_keeps_the_due_dates_and_drops_the_reason_for_the_old_prices():
    old = {"instalments": {"months": [2, 8]}, "reason_for_change": "Dear straw.", "charges": []}
    new = copied(old, date(2027, 1, 1), None, Decimal(0))
    assert new == {"instalments": {"months": [2, 8]}, "charges": [], "valid_from": "2027-01-01"}
