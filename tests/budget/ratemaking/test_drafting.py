from datetime import date
from decimal import Decimal

import pytest

from tariffs.budget.ratemaking.drafting import SheetHeading, draft_sheet
from tariffs.budget.ratemaking.likeness import KEEP, LEAVE_OUT, mean_price, suggested_line_actions
from tariffs.budget.ratemaking.offers import offers
from tariffs.budget.ratemaking.worksheet import calculate
from tariffs.engine import SheetError, parse_sheet, to_document
from tariffs.publishing import verified
from tests.budget.ratemaking.worksheets import worksheet
from tests.sheets import amounts, decimals, document, fee, price, sheet_files

OFFERS = {offer.key: offer for offer in offers(worksheet())}


def draft(offer="area-1", base=None, line_actions=None, added=(), **heading):
    base = sheet_files()[base].sheet if isinstance(base, str) else base
    vat = base.vat_percent if base else Decimal(25)
    usual = SheetHeading("2022", None, date(2022, 1, 1), date(2022, 12, 31), vat, "Budget")
    offer = OFFERS[offer] if isinstance(offer, str) else offer
    made = draft_sheet(offer, usual._replace(**heading), base, line_actions, added)
    return verified(made.document), " ".join(map(str, made.remarks))


def test_a_draft_from_nothing_bills_the_worksheets_prices():
    tariff, _remarks = draft()
    # 100 MWh in 2,390 m³ is 36 °C of cooling, 5 more than the network's mean.
    assert amounts(price(tariff, energy=100, volume=2390)) == decimals(
        energy="25500", capacity="27778", cooling="-8250", administration="3180"
    )


def test_only_those_who_pay_for_connecting_per_square_metre_get_that_line():
    tariff, _remarks = draft("area-2")
    home = {"energy": 100, "volume": 2390, "area": 100}
    assert "connection-per-m2" not in amounts(price(tariff, **home))
    assert amounts(price(tariff, connection_paid="per-m2", **home))["connection-per-m2"] == 2886


def test_the_gas_linked_draft_has_six_marginal_steps():
    tariff, _remarks = draft("gas", "ishoj/gas-linked-2021")
    (line,) = tariff.sheet.charges
    assert [tier.up_to for tier in line.tiers] == [70, 225, 825, 1650, 3300, None]
    assert line.note is None
    first, second = (tier.price for tier in line.tiers[:2])
    assert price(tariff, energy=100).totals.net == 70 * first + 30 * second


def test_the_peak_draft_charges_twelve_payments_and_the_energy():
    assert price(draft("peak")[0], energy=4000).totals.net == OFFERS["peak"].costs == 4_044_000


def test_the_areas_budgets_add_up_to_all_the_costs():
    assert OFFERS["area-1"].costs + OFFERS["area-2"].costs == 43_560_000


def test_a_copy_keeps_its_labels_and_loses_the_note_about_the_old_mean():
    tariff, remarks = draft(base="ishoj/2021")
    lines = {charge.key: charge for charge in tariff.sheet.charges}
    assert lines["capacity"].label["da"] == "Effektbetaling"
    assert (lines["cooling"].rule.reference, lines["cooling"].note) == (31, None)
    assert "lose the note about their old price: Cooling tariff" in remarks


def test_an_area_without_a_cooling_tariff_loses_the_old_one():
    area = worksheet().areas[0].model_copy(update={"without_cooling": True})
    tariff, remarks = draft(offers(worksheet(areas=[area]))[0], "ishoj/2021")
    assert "cooling" not in amounts(price(tariff, energy=100))
    assert "left out: Cooling tariff" in remarks


def test_a_utility_can_use_the_capacity_price_alone():
    only = worksheet(areas=[], cooling=None, gas=None, peak_capacity=None, peak_energy=None)
    (offer,) = offers(only)
    tariff, remarks = draft(offer, "ishoj/2021")
    lines = amounts(price(tariff, energy=1, volume=30))
    assert (lines["energy"], lines["capacity"]) == (246, Decimal("277.78"))
    assert "keep their old rates: Energy, Administration, Cooling tariff" in remarks


def test_a_grid_of_whole_prices_follows_the_energy_price_and_stale_examples_go():
    tariff, remarks = draft(base="price-grid/2026")
    bill = price(tariff, energy=16, volume=444, supply_temp="56.5", return_temp=39)
    assert bill.adjustments[0].position.value == Decimal("255.00") + Decimal("277.78") + Decimal(
        "17.50"
    )
    assert tariff.sheet.examples == ()
    assert remarks.count("no longer holds") == 2


def test_examples_that_the_new_prices_do_not_touch_stay():
    base = "skanderborg-horning/2025"
    line_actions = dict.fromkeys((c.key for c in sheet_files()[base].sheet.charges), KEEP)
    tariff, _remarks = draft("gas", base, line_actions | {"energy": "energy"})
    assert tariff.sheet.examples == sheet_files()[base].sheet.examples


def test_a_sheet_entered_with_vat_gets_the_prices_with_vat():
    base = parse_sheet(document(fee(quantity="energy", price="500"), prices_include_vat=True))
    added = ("capacity", "administration", "cooling")
    tariff, _remarks = draft(base=base, line_actions={"energy": "energy"}, added=added)
    lines = amounts(price(tariff, energy=100, volume=2390))
    assert (lines["energy"], lines["administration"]) == (31875, 3975)
    assert lines["cooling"] == -500 * Decimal("20.63")


def test_another_vat_rate_leaves_no_stale_printed_price():
    tariff, remarks = draft(base="skanderborg-horning/2025", vat_percent=Decimal(20))
    assert "'printed'" not in str(to_document(tariff.sheet)["charges"])
    assert "printed prices are left out" in remarks


def test_lines_with_names_of_their_own_are_matched_by_what_they_charge_on():
    per_mwh = {"quantity": "energy", "price": "1"}
    lines = (fee("varme", **per_mwh), fee("effekt", **per_mwh), fee("abonnement", price="1"))
    tariff, _remarks = draft(base=parse_sheet(document(*lines)))
    assert amounts(price(tariff, energy=100, volume=2390)) == decimals(
        varme="25500", effekt="27778", abonnement="3180"
    )


def test_illustrative_costs_give_stand_in_prices():
    assert {c.status for c in draft(illustrative=True)[0].sheet.charges} == {"stand_in"}


def test_one_price_cannot_be_charged_twice():
    with pytest.raises(SheetError, match="charged twice"):
        draft(base="ishoj/2021", line_actions={"energy": "energy", "capacity": "energy"})


def test_a_new_line_does_not_take_the_key_of_an_old_one():
    tariff, _remarks = draft(
        "gas", "ishoj/2021", {"energy": KEEP, "cooling": LEAVE_OUT}, ["energy"]
    )
    assert [c.key for c in tariff.sheet.charges][-1] == "energy-2"


FIXED = {
    "fixed_costs": [{"name": "All", "amount": 10_000_000}],
    "other_fees": 1_000_000,
    "per_area": {"percent": 60, "quantity": 300_000},
    "per_meter": {"percent": 20, "quantity": 2000},
    "per_power": {"percent": 10, "quantity": 18_000},
    "sales": [45_000] * 5,
}
TOWN = {"name": "Town", "sales": 40_000, "costs": [{"name": "Heat", "amount": 20_000_000}]}
ORDINARY = offers(worksheet(areas=[TOWN], capacity=FIXED))[0]


def test_fixed_costs_are_spread_in_parts_and_the_rest_per_mwh():
    home = {"energy": 10, "area": 100, "power": 8, "volume": "277.55"}
    assert amounts(price(draft(ORDINARY)[0], **home)) == decimals(
        **{"per-area": "1800", "per-meter": "900", "per-power": "400"},
        energy="5000",
        capacity="200",
        cooling="0",
    )
    assert ORDINARY.costs == 30_000_000


def test_the_default_draft_keeps_the_units_and_adds_no_line():
    base = sheet_files()["skanderborg-horning/2025"].sheet
    tariff, remarks = draft(ORDINARY, base)
    assert [c.key for c in tariff.sheet.charges] == [c.key for c in base.charges]
    bill = amounts(price(tariff, energy=10, area=100, supply_temp=70, return_temp=35))
    # The one line per MWh takes the fixed costs' rest too.
    assert sorted(bill.values()) == [0, 900, 1800, 5200]
    assert "not used: Price per kW, Cooling tariff." in remarks
    assert "old prices: Subscription with leak control. Check that they still fit" in remarks


def test_shares_that_leave_a_rest_say_so():
    fixed = {name: FIXED[name] for name in ("fixed_costs", "per_area", "per_meter")}
    (fault,) = calculate(worksheet(areas=[TOWN], capacity=fixed)).faults
    assert "The shares leave 20 % of the fixed costs" in str(fault.message)


def test_a_line_that_is_given_a_price_in_another_unit_is_remarked_on():
    actions = {"energy": "energy", "capacity": "capacity"}
    _tariff, remarks = draft(base="skanderborg-horning/2025", line_actions=actions)
    assert "“Capacity charge” is now just 277.78/MWh. Check what the terms" in remarks


@pytest.mark.parametrize("base", sheet_files())
def test_on_any_sheet_the_shape_stays_and_the_standard_house_pays_the_new_prices(base):
    old = sheet_files()[base].sheet
    new = draft(ORDINARY, base)[0].sheet

    def shape(sheet):
        settings = ("kind", "quantity", "unit", "period", "by", "measure", "effect", "follows")
        return [[getattr(c, name, None) for name in ("key", *settings)] for c in sheet.charges]

    assert shape(new) == shape(old)
    prices = {one.key: one.settings.get("price") for one in ORDINARY.choices}
    actions = suggested_line_actions(ORDINARY, old)
    for charge in new.charges:
        if wanted := prices.get(actions[charge.key]):
            vat = 1 + new.vat_percent / 100 if new.prices_include_vat else 1
            assert abs(mean_price(new, charge) / vat / wanted - 1) < Decimal("0.002")


@pytest.mark.parametrize("base", sheet_files())
@pytest.mark.parametrize("offer", OFFERS)
def test_any_sheet_gives_a_publishable_draft_with_every_price_if_asked(offer, base):
    actions = suggested_line_actions(OFFERS[offer], sheet_files()[base].sheet)
    taken = [one for one in OFFERS[offer].choices if one.key in actions.values()]
    used = {key for one in taken for key in (one.key, *one.includes)}
    added = [one.key for one in OFFERS[offer].prices if one.key not in used]
    tariff, remarks = draft(offer, base, actions, added, illustrative=True)
    assert sum(c.status == "stand_in" for c in tariff.sheet.charges) >= len(taken) + len(added)
    assert "are not used" not in remarks


def test_a_repriced_line_keeps_its_own_vat_and_goes_on_following_its_index():
    index = {"key": "index", "kind": "value", "label": "Index", "value": "1.1"}
    heat = fee(quantity="energy", price="500", vat_percent="10", follows={"reading": "index"})
    base = parse_sheet(document(heat, readings=[index], prices_include_vat=True))

    tariff, remarks = draft(base=base, line_actions={"energy": "energy"})

    assert price(tariff, energy=1).totals == (255, Decimal("25.50"), Decimal("280.50"))
    assert tariff.sheet.charges[0].follows
    assert "still the old ones: Index" in remarks


def test_a_repriced_line_goes_on_accumulating():
    assert draft("gas", "ishoj/gas-linked-2021")[0].sheet.charges[0].accumulate_from == 1
