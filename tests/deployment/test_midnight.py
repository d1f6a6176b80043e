"""A running server changes sheet at the utility's own midnight."""

import json

CLOCK = """
from datetime import datetime
from pathlib import Path

from django.core.exceptions import MiddlewareNotUsed


class Clock(datetime):
    @classmethod
    def now(cls, zone):
        return datetime.fromisoformat(Path("clock").read_text()).astimezone(zone)


def set_the_clock(get_response):
    from tariffs import catalogue

    catalogue.datetime = Clock
    raise MiddlewareNotUsed


MIDDLEWARE = ["changed.set_the_clock", *MIDDLEWARE]
"""


def test_next_years_sheet_takes_over_at_midnight_in_copenhagen(machine):
    site = machine().with_settings(CLOCK)
    clock = site.folder / "clock"
    clock.write_text("2026-01-01T00:00+00:00")
    with site.serving():
        _last, this, coming = sorted(
            one["key"] for one in json.loads(site.get("/api/v1/demo/")[1])["sheets"]
        )
        quote = f"/api/v1/demo/{this}/quote?energy=18&area=130&supply_temp=70&return_temp=35"
        for time, year in (("22:59:59", this), ("23:00:00", coming)):
            clock.write_text(f"{this}-12-31T{time}+00:00")
            assert f"<h1>Made-up prices {year}</h1>" in site.get("/embed/demo/prices/")[1]
            assert json.loads(site.get(quote)[1])["in_force"] is (year == this)
