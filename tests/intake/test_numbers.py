from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.intake.columns import NumberColumn, cell_figure, value_of
from tariffs.intake.numbers import (
    NumberError,
    marks_that_fit,
    read_bare_figures,
    read_number,
    split_figure,
)
from tariffs.intake.questions import Question
from tariffs.language import LANGUAGES, get_language


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[("16,5", "16.5"), ("16.5", "16.5"), ("0.466", "0.466"), ("0,466", "0.466")],
        *[("18 100", "18100"), ("18\u202f100,5", "18100.5"), ("1.234,5", "1234.5")],
        *[("1,234.5", "1234.5"), ("1.234.567", "1234567"), (",5", "0.5"), ("−3", "-3")],
        *[("520,-", "520"), (" 7 ", "7"), ("1234.567", "1234.567"), ("0,466 5", "0.4665")],
    ],
)
def test_a_clear_figure_is_the_same_in_every_language(text, value, language):
    assert read_number(text, language=language).value == Decimal(value)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "abc",
        "NaN",
        "Infinity",
        "1e999999",
        "1,2,3",
        "1.23.4",
        "1 2",
        "19,7717 300",
        "16,5 18",
        "--1",
        "٣",
        "1\0",
        "9" * 13,
    ],
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(NumberError):
        read_number(text, language="da", units=["MWh"])


def test_a_figure_with_two_readings_takes_the_usual_one_or_asks():
    assert read_number("18.100", language="da", usual=lambda t: t.value < 99).value == Decimal(
        "18.1"
    )
    assert read_number("18,100", language="en", usual=lambda t: t.value > 99).value == 18100
    with pytest.raises(NumberError, match="two ways"):
        read_number("18.100", language="da", usual=lambda typed: True)


def test_a_unit_can_follow_in_any_spelling():
    assert read_number("18 KWH", language="da", units=["MWh", "kWh"]) == (18, "kWh")
    assert read_number("56,5°", language="da", units=["°C"]) == (Decimal("56.5"), "°C")
    with pytest.raises(NumberError, match="Use MWh"):
        read_number("18 m3", language="da", units=["MWh"])


FIGURES = st.one_of(st.text(), st.text("0123456789., -+eE", max_size=14))


@given(FIGURES, st.sampled_from(list(LANGUAGES)))
def test_any_text_gives_a_bounded_number_or_a_number_error(text, language):
    with suppress(NumberError):
        assert abs(read_number(text, language=language, units=["kWh"]).value) < 10**12


@given(st.decimals(-(10**11), 10**11, places=2), st.sampled_from(list(LANGUAGES)))
def test_a_number_as_a_language_writes_it_is_read_back(value, language):
    assert read_number(get_language(language).number(value), language=language).value == value


@given(st.from_regex(r"[0-9]{1,5}([.,][0-9]{1,4})?", fullmatch=True))
def test_the_short_ways_read_a_figure_as_the_long_way_does(text):
    figure = split_figure(f"+{text}")
    assert cell_figure(text) == split_figure(text) == figure
    for mark in marks_that_fit([text]):
        assert read_bare_figures([text], mark) == [value_of(figure, mark)]


@given(FIGURES)
def test_any_cell_gives_a_bounded_number_or_a_number_error(text):
    with suppress(NumberError):
        assert abs(cell_figure(text).value) <= 10**12


@pytest.mark.parametrize(
    ("text", "value"), [("0.30000000000000004", "0.3"), ("1,5E+03", "1500"), ("2e-05", "0.00002")]
)
def test_a_cell_can_hold_what_a_program_wrote(text, value):
    assert cell_figure(text).value == Decimal(value)


def column(*texts):
    found = NumberColumn("Heat")
    for text in texts:
        found.observe(text)
    return found


@pytest.mark.parametrize(
    ("own", "other", "usual", "mark"),
    [
        ("2,5", "2.5", ".", ","),
        ("1.234.567", "2.5", ".", ","),
        ("7", "2,5", ".,", ","),
        ("7", "7", ".", "."),
        ("7", "2.5", "", "."),
    ],
)
def test_a_columns_decimal_mark_follows_the_evidence(own, other, usual, mark):
    assert column("1.234", own).decimal_mark([column(other)], {}, usual.__contains__) == mark


@pytest.mark.parametrize(("other", "usual"), [("7", ".,"), ("7", ""), ("2,5", ".")])
def test_a_column_without_evidence_or_with_conflicting_evidence_is_asked_about(other, usual):
    with pytest.raises(Question, match="two ways"):
        column("1.234").decimal_mark([column(other)], {}, usual.__contains__)


@pytest.mark.parametrize("text", ["4l,3", "1O0", "4l.3", "1o5 °C"])
def test_a_letter_among_the_digits_is_not_taken_for_a_unit(text):
    with pytest.raises(NumberError, match="is not a number"):
        read_number(text, language="da", units=["°C"])


@pytest.mark.parametrize("text", ["40 m3", "40 m2", "40 kWh"])
def test_another_unit_is_named_as_such(text):
    with pytest.raises(NumberError, match="is not a unit"):
        read_number(text, language="da", units=["°C"])
