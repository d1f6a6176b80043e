import pytest

from tariffs.intake.degree_days import read_degree_days
from tariffs.language import Problem

WINTER = {"2025-01": "512", "2025-02": "498.5"}


@pytest.mark.parametrize(
    ("text", "months"),
    [
        ("Januar 512\nFebruar 498,5\nI alt 1.010,5", WINTER),
        ("Månad;Graddagar\r\njan;512\r\nfeb;498.5\r\n", WINTER),
        ("2025-01\t512\n2025-02-01\t498,5", WINTER),
        ("01/2025 512\nhelmikuu 2025 498,5", WINTER),
        ("512\n498,5", WINTER),
        ("Jan\tFeb\n512\t498,5", WINTER),
        (
            "Måned\t2024\t2025\nJan\t600\t512\nFeb\t470",
            {"2024-01": "600", "2025-01": "512", "2024-02": "470"},
        ),
        (
            "År;Nov;Dec;Jan\n2024;300;400;512",
            {"2024-11": "300", "2024-12": "400", "2025-01": "512"},
        ),
        (
            "2024 600 470 400\nNormal 519 486 444",
            {"2024-01": "600", "2024-02": "470", "2024-03": "400"},
        ),
    ],
)
def test_usual_layouts_are_read(text, months):
    assert {k: str(v) for k, v in read_degree_days(text, 2025).items()} == months


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Jan 512 519", "cannot tell"),
        ("Måned\t2024\t2025\nJan\t\t512", "cannot tell"),
        ("Måned\tNormal\t2025\nJan\t519\t512", "cannot tell"),
        ("1 512\n2 498", "cannot tell"),
        ("Jan 512\nJan 498", "cannot tell"),
        ("Jan 5120", "cannot be one month's"),
        ("Jan -5", "cannot be one month's"),
        ("Graddage", "No degree days"),
    ],
)
def test_what_could_be_misread_is_refused(text, cause):
    with pytest.raises(Problem, match=cause):
        read_degree_days(text, 2025)
