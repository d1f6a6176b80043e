import pytest

from tariffs.drafts.merging import merge


def rows(*pairs):
    return [{"supply": supply, "reference": limit} for supply, limit in pairs]


TABLE = rows((50, 40), (60, 37), (70, 34))


@pytest.mark.parametrize(
    ("base", "mine", "theirs", "both"),
    [
        (
            {"rule": {"rebate": {"rate": 1}, "to": 37}},
            {"rule": {"rebate": {"rate": 1, "max": 9}, "to": 37}},
            {"rule": {"rebate": {"rate": 2}}},
            {"rule": {"rebate": {"rate": 2, "max": 9}}},
        ),
        (
            TABLE,
            rows((50, 40), (55, 39), (60, 37), (70, 33)),
            rows((60, 36), (70, 34), (80, 31)),
            rows((55, 39), (60, 36), (70, 33), (80, 31)),
        ),
        (
            TABLE,
            rows((50, 40), (61, 37), (70, 34)),
            rows((50, 40), (60, 36), (70, 34)),
            rows((50, 40), (61, 36), (70, 34)),
        ),
        (["5", "5", "3", "3"], ["5", "3", "3", "3"], ["5", "5", "3", "4"], ["5", "3", "3", "4"]),
        (["a"], ["a", "b"], ["a", "c"], ["a", "c", "b"]),
    ],
)
def test_changes_to_different_things_are_all_kept(base, mine, theirs, both):
    assert merge(base, mine, theirs) == (both, both)


def test_two_changes_to_one_figure_give_two_versions_that_agree_on_the_rest():
    merged = merge(TABLE, rows((50, 41), (60, 38), (70, 34)), rows((50, 42), (60, 37), (70, 33)))
    assert merged == (rows((50, 41), (60, 38), (70, 33)), rows((50, 42), (60, 38), (70, 33)))


def test_changing_a_row_that_the_other_removed_is_a_conflict():
    mine, theirs = rows((50, 40), (60, 36), (70, 34)), rows((50, 40), (70, 34))
    assert merge(TABLE, mine, theirs) == (mine, theirs)
