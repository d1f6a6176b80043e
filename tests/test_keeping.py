import gc

from tariffs import catalogue, publishing
from tariffs.keeping import Keeper, keeper
from tariffs.models import Sheet


def test_what_was_used_longest_ago_is_forgotten_when_the_budget_is_spent():
    small = Keeper(budget=3000)
    small.put("old", 1, 1000)
    small.put("idle", 2, 1000)
    small.get("old")
    small.put("new", 3, 1000)
    assert [small.get(key) for key in ("old", "idle", "new")] == [1, None, 3]


def test_two_years_sheets_share_their_unchanged_parts_until_both_are_forgotten(publish):
    first = publish("karlskoga/2023")
    heat, power = first.draft["charges"]
    draft = first.draft | {"valid_from": "2024-01-01", "valid_to": "2024-12-31"}
    draft["charges"] = [heat | {"price": "600"}, power]
    publishing.publish(
        Sheet.objects.create(utility=first.utility, key="2024", draft=draft), author=""
    )
    old, new = (
        sheet.tariff.sheet.charges for sheet in catalogue.utility("karlskoga").sheets.values()
    )
    assert (old[0] is new[0], old[1] is new[1], str(new[0].price)) == (False, True, "600")

    held = keeper.shared
    del old, new
    keeper.put("everything", None, 10**12)
    gc.collect()
    assert 0 <= keeper.shared < held


def test_a_served_sheet_costs_no_query_between_polls(
    publish, client, settings, django_assert_num_queries
):
    publish("price-grid/2026")
    client.get("/price-grid/")
    settings.CATALOGUE_POLL_SECONDS = 3600
    with django_assert_num_queries(0):
        assert (
            client.get("/price-grid/2026/?energy=1&supply_temp=60&return_temp=30").status_code
            == 200
        )
