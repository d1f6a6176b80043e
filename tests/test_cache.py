import gc
import weakref

from tariffs.cache import tariff_of
from tariffs.engine.tariff import MOST_PER_TARIFF, cached_on_tariff
from tests.sheets import fee, made_up


@cached_on_tariff
def built(tariff, variant):
    return [tariff, variant]


def test_a_revision_is_parsed_once(publish, django_assert_num_queries):
    digest = publish("karlskoga/2023").live.digest
    tariff = tariff_of(digest)
    with django_assert_num_queries(0):
        assert tariff_of(digest) is tariff


def test_what_is_built_from_a_tariff_is_reused_until_many_other_variants_push_it_out():
    tariff = made_up(fee(price="1"))
    first = built(tariff, "da")
    assert built(tariff, "da") is first
    for variant in range(MOST_PER_TARIFF):
        built(tariff, variant)
    assert built(tariff, "da") is not first


def test_what_is_built_from_a_tariff_does_not_keep_it_alive():
    tariff = made_up(fee(price="1"))
    built(tariff, "da")
    remains = weakref.ref(tariff)
    del tariff
    gc.collect()
    assert remains() is None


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
