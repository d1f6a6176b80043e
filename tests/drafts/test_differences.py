import pytest

from tariffs.drafts.differences import differences
from tariffs.engine import to_document
from tests.sheets import sheet_files


def twice(address):
    return (to_document(sheet_files()[address].sheet) for _ in range(2))


def said(old, new):
    return [" | ".join(map(str, change)) for change in differences(old, new)]


def test_values_are_named_by_their_labels():
    old, new = twice("skanderborg-horning/2025")
    new["valid_to"] = "2026-01-31"
    new["charges"][1]["charges"].append("capacity")
    new["charges"][2]["when"][0]["one_of"] = ["flow-limited"]
    del new["charges"][2]["status"]
    new["charges"][4]["choice_prices"][1]["price"] = "1500"

    assert said(old, new) == [
        "Last day | 31 December 2025 | 31 January 2026",
        "Motivation tariff › Which lines? | Heat | Heat · Capacity charge",
        "Capacity charge › Only for some customers › Condition 1 › Is one of "
        "| Home or small business | "
        "Business with a flow limiter",
        "Capacity charge › Status of the prices | Stand-in | Firm",
        "Subscription › 3.5 m³ › Price | 1,400.00 | 1,500.00",
    ]


def test_a_removed_item_does_not_make_the_rest_differ():
    old, new = twice("skanderborg-horning/2025")
    del new["other_prices"][0]

    assert said(old, new) == ["Reminder letter | Price: 100.00, VAT-free: Yes | –"]


def test_one_cell_of_a_grid_is_named():
    old, new = twice("price-grid/2026")
    new["charges"][1]["grid"]["rows"][4]["cells"][10] = "533.00"

    assert said(old, new) == [
        "Motivation tariff › Printed grid › 56,00-56,99 › 39 | 532.50 | 533.00"
    ]


def test_a_new_order_and_a_new_translation_are_differences():
    old, new = twice("refa/2012")
    new["charges"].reverse()
    new["charges"][1]["label"]["da"] = "Varme"

    assert said(old, new) == [
        "Heat › Name on the bill | Dansk: Varmeforbrug; English: Heat "
        "| Dansk: Varme; English: Heat",
        "Charges: the order | Heat, Cooling tariff | Cooling tariff, Heat",
    ]


@pytest.mark.parametrize("address", sheet_files())
def test_any_two_sheets_can_be_compared(address):
    old, same = twice(address)

    assert said(old, same) == []
    for other in sheet_files().keys() - {address}:
        assert said(old, next(twice(other)))
