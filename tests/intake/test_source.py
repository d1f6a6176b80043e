"""Reading a utility's own document, and the figures in it."""

from decimal import Decimal

import pytest

from tariffs.intake.source.figures import figures_in
from tariffs.intake.source.reading import MAX_BYTES, read_source
from tariffs.language import Problem
from tests.source_files import PRICE_LIST, locked_pdf, pdf_of, word_file_of

ROW = "Abonnement\t1.200,00\t1.500,00"


@pytest.mark.parametrize("sideways", [False, True])
def test_a_pdfs_table_comes_out_a_row_to_a_line(sideways):
    lines = read_source("a.pdf", pdf_of(PRICE_LIST, sideways=sideways)).text.split("\n")
    assert (lines[0], lines[3]) == ("Takstblad, gældende fra 01.01.2026", ROW)


def test_a_word_file_keeps_its_rows_and_its_foot_and_a_footnote_is_no_digit():
    lines = read_source("a", word_file_of(PRICE_LIST)).text.split("\n")
    assert lines[0].endswith("2026¹")
    assert (lines[3], lines[-1]) == (ROW, "Alle priser er i kr.")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_text_is_read_however_it_was_saved(encoding):
    data = PRICE_LIST.replace("\n", "\r\n").encode(encoding)
    assert read_source("a.txt", data).text == PRICE_LIST.rstrip()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (pdf_of(""), "a scan"),
        (locked_pdf(), "locked with a password"),
        (pdf_of(PRICE_LIST)[:60], "damaged"),
        (word_file_of(PRICE_LIST)[:9000], "damaged"),
        (b"\xd0\xcf\x11\xe0", "old Office format"),
        (b"\x89PNG 1", "not a PDF"),
        (b"1 " * 20_000, "too long"),
        (b"%PDF-" + b" " * MAX_BYTES, "at most 10 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_gets_its_cause(data, cause):
    with pytest.raises(Problem) as refusal:
        read_source("a", data)
    assert cause in str(refusal.value.message)


@pytest.mark.parametrize(
    ("text", "language", "figures"),
    [
        ("1.200 kr. og 0,466 kr.", "da", "1200 0.466"),
        ("1,200 kr and 4.74 kr", "da", "1200 4.74"),
        ("1.200", "en", "1.2"),
        ("0–87 kW 8 079,69 € + 2 140 €", "sv", "0 87 8079.69 2140"),
        ("55 515,00 523,75 og 1.400,00", "da", "55 515 523.75 1400"),
        ("kr.2.500,- og ½ °C og 1½", "da", "2500 0.5 1.5"),
        ("Side 2/2, tlf. 86 52 11 22, 01.01.2026, m2, T1, år 2026, 1. januar", "da", ""),
        ("3. Gebyr 100", "da", "100"),
    ],
)
def test_figures_are_read_in_the_documents_own_format(text, language, figures):
    found = figures_in(text, language, lambda value: False)
    assert [figure.value for figure in found] == list(map(Decimal, figures.split()))
