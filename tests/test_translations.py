import gettext
import re
from datetime import date
from decimal import Decimal

import pytest

from config import messages
from tariffs.intake.sheet_file import read_sheet_file
from tariffs.language import get_language
from tests.sheets import BUNDLED

PLACEHOLDER = re.compile(r"\{\w*\}|%\(\w+\)[sd]|%%|</?\w+")


@pytest.fixture(scope="module")
def source():
    return messages.texts_in_source()


def forms(text):
    return text if isinstance(text, tuple | list) else (text,)


@pytest.mark.parametrize("code", messages.TRANSLATED)
def test_every_text_is_translated_with_its_placeholders(code, source):
    faulty = [
        message.id
        for message in list(messages.updated(code, source))[1:]
        for english, translated in zip(forms(message.id), forms(message.string), strict=False)
        if not translated
        or set(PLACEHOLDER.findall(english)) != set(PLACEHOLDER.findall(translated))
    ]
    assert faulty == [], "Run `make messages`, translate these, and run it again."


@pytest.mark.parametrize("code", messages.TRANSLATED)
def test_the_compiled_catalogue_is_current(code, source):
    with messages.path_of(code, ".mo").open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    singular = [
        m for m in list(messages.updated(code, source))[1:] if not m.pluralizable and not m.context
    ]
    assert [m.id for m in singular if compiled.gettext(m.id) != m.string] == []


@pytest.mark.parametrize(
    ("code", "crowns", "euros", "day"),
    [
        ("da", "-8.520,00 kr", "0,4660 €", "1. juli 2026"),
        ("sv", "−8 520,00 kr", "0,4660 €", "1 juli 2026"),
        ("fi", "−8 520,00 kr", "0,4660 €", "1. heinäkuuta 2026"),
        ("en", "-8,520.00 kr", "€0.4660", "1 July 2026"),
    ],
)
def test_each_language_has_its_own_numbers_dates_and_currency(code, crowns, euros, day):
    written = (
        get_language(code, "DKK").money(Decimal(-8520)),
        get_language(code, "EUR").money(Decimal("0.4660")),
        get_language(code).date(date(2026, 7, 1)),
    )
    assert [" ".join(text.split()) for text in written] == [crowns, euros, day]


@pytest.mark.parametrize("path", BUNDLED, ids=lambda path: path.stem)
def test_a_bundled_sheet_has_its_labels_in_its_own_language_and_english(path):
    file = read_sheet_file(path.read_bytes())
    parts = (*file.sheet.charges, *file.sheet.other_prices, *file.sheet.examples)
    assert {tuple(part.label) for part in parts} == {(file.utility.language, "en")}
