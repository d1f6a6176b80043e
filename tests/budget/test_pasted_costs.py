import pytest

from tariffs.intake.pasting.costs import read_costs
from tariffs.intake.questions import Question
from tariffs.language import Problem


@pytest.mark.parametrize(
    "text",
    [
        "Løn\t5.600.000\nSalg af el\t-500.000",
        "Budget 2027\nLøn 5 600 000 kr\nSalg af el −500 000 kr\nI alt 5 100 000 kr",
        'Tekst;Beløb\r\n"Løn";5.600.000,00\r\nSalg af el;500.000,00-\r\n',
        "Løn:  kr. 5.600.000,-\n\nSalg af el  ÷500.000\nOmkostninger i alt  5.100.000",
        "4010\tLøn\t5,600,000\n4020\tSalg af el\t(500,000)",
    ],
)
def test_costs_are_read_as_accounts_print_them(text):
    costs, _unused = read_costs(text, {"costs-point": "thousands", "costs-comma": "thousands"})
    assert costs == [("Løn", 5_600_000), ("Salg af el", -500_000)]


def test_amounts_in_thousands_are_asked_about():
    text = "Tekst\tt.kr.\nLøn\t5600"
    with pytest.raises(Question, match="in thousands"):
        read_costs(text, {})
    assert read_costs(text, {"thousands": "yes"})[0] == [("Løn", 5_600_000)]


def test_a_cost_that_looks_like_a_year_is_not_dropped_in_silence():
    costs, unused = read_costs("Løn\t5600\nPorto\t2000", {})
    assert (costs, unused) == ([("Løn", 5600), ("Porto", 2000)], [])


def test_a_paste_without_costs_says_so():
    with pytest.raises(Problem, match="No line has a name and then an amount"):
        read_costs("1\n2\n", {})
