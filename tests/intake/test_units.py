import pytest

from tariffs.intake.numbers import NumberError, read_number
from tariffs.intake.pasting.cells import mark_of
from tariffs.intake.units import same_unit, unit_named, without_unit


@pytest.mark.parametrize(
    ("spelling", "unit"),
    [
        *[("sqm", "m²"), ("kvm", "m²"), ("m^2", "m²"), ("M3", "m³"), ("kbm", "m³")],
        *[("degrees", "°C"), ("grader", "°C"), ("astetta", "°C"), ("℃", "°C"), ("º C", "°C")],
        *[("m3/t", "m³/h"), ("KWH", "kWh"), ("gj", "GJ")],
    ],
)
def test_the_form_files_and_pastes_know_the_same_spellings(spelling, unit):
    assert read_number(f"56 {spelling}", language="da", units=[unit]) == (56, unit)
    assert unit_named(spelling) == unit
    assert without_unit(f"Mean ({spelling})") == ("mean", unit)
    assert mark_of(f"56 {spelling}").low == "56"


@pytest.mark.parametrize(
    ("typed", "unit"), [("MW", "kW"), ("l/h", "m³/h"), ("øre", "kr"), ("°F", "°C")]
)
def test_a_unit_of_another_size_is_never_dropped(typed, unit):
    with pytest.raises(NumberError, match="not a unit"):
        read_number(f"56 {typed}", language="da", units=[unit])
    mark = mark_of(f"56 {typed}")
    assert mark is None or same_unit(mark.unit, typed)


def test_money_and_a_sheets_own_units_are_compared_by_their_spelling():
    assert same_unit("Kr. / kvm", "kr/m²")
    assert same_unit("EUR", "€")
    assert same_unit("Stk.", "stk")
    assert not same_unit("SEK", "DKK")
