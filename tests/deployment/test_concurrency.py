from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from tariffs import publishing
from tariffs.engine import SheetError
from tariffs.models import Sheet, Utility
from tests.sheets import document, fee

RIVALS = 6


@pytest.mark.django_db(transaction=True)
def test_of_several_overlapping_publications_at_once_exactly_one_goes_through():
    utility = Utility.objects.create(key="north", name="North")
    draft = document(fee(price="1"), valid_from="2030-01-01", valid_to="2030-12-31")
    sheets = [
        Sheet.objects.create(utility=utility, key=f"s{n}", draft=draft) for n in range(RIVALS)
    ]
    together = Barrier(RIVALS)

    def attempt(sheet):
        together.wait()
        try:
            return str(publishing.publish(sheet, author="clerk").action)
        except SheetError as error:
            return "overlap" if "overlap" in str(error) else str(error)
        finally:
            connection.close()

    with ThreadPoolExecutor(RIVALS) as pool:
        outcomes = sorted(pool.map(attempt, sheets))
    assert outcomes == ["overlap"] * (RIVALS - 1) + ["published"]
    assert Sheet.objects.filter(live__isnull=False).count() == 1
