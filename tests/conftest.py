import os
from datetime import date

import pytest
from django.contrib.auth.models import User
from hypothesis import HealthCheck, settings

from tariffs import publishing
from tariffs.catalogue import PublicUtility
from tariffs.demo import load_demo
from tariffs.models import Membership, Sheet, Utility
from tests.sheets import sheet_files

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A test that uses the database depends on it, unless it is about a browser or says not."""
    for item in items:
        uses = set(item.fixturenames)
        has_rows = uses & {"db", "transactional_db"} or item.get_closest_marker("django_db")
        if has_rows and "browser" not in uses and not item.get_closest_marker("any_database"):
            item.add_marker("database")


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("HEATBILL_ALLOW_NO_SKIP") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nA test was skipped, and HEATBILL_ALLOW_NO_SKIP is set.")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture
def publish(db):
    """publish("price-grid/2026") publishes that bundled or field sheet and returns its row."""

    def load(address):
        sheet = publishing.import_sheet(sheet_files()[address], author="tests")
        publishing.publish(sheet, author="tests")
        return sheet

    return load


@pytest.fixture
def on_day(monkeypatch):
    """on_day("2026-04-30") makes that every utility's today."""

    def move(day):
        for utility in (Utility, PublicUtility):
            monkeypatch.setattr(utility, "today", lambda self: date.fromisoformat(day))

    return move


@pytest.fixture
def demo(db, on_day):
    """The made-up utility, on 30 April 2026."""
    on_day("2026-04-30")
    load_demo()
    return Utility.objects.get(key="demo")


@pytest.fixture
def clerk(db):
    """clerk("ishoj", "editor") makes a member of staff whose password is "secret"."""

    def make(utility, role="publisher"):
        user = User.objects.create_user(f"{utility}-{role}", password="secret", is_staff=True)
        Membership.objects.create(user=user, utility=Utility.objects.get(key=utility), role=role)
        return user

    return make


@pytest.fixture
def publish_document(db):
    def publish(document, key="sheet", **details):
        utility, _ = Utility.objects.get_or_create(
            key="north", defaults={"name": "North"} | details
        )
        sheet = Sheet.objects.create(utility=utility, key=key, draft=document)
        publishing.publish(sheet, author="tests")
        return sheet

    return publish
