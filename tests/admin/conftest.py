import pytest
from django.urls import reverse

from tests.admin.browsing import Page


@pytest.fixture
def staff(client, clerk, publish):
    """staff("price-grid/2026") publishes that sheet and logs its utility's publisher in."""

    def log_in(address, role="publisher"):
        sheet = publish(address)
        client.force_login(clerk(sheet.utility.key, role))
        return sheet

    return log_in


@pytest.fixture
def visit(client):
    return lambda name, *args: Page(client, reverse(f"admin:{name}", args=args))
