import pytest

from tests.admin.conftest import staff, visit
from tests.budget.ratemaking.worksheets import stored_worksheet

__all__ = ["staff", "visit"]


@pytest.fixture
def sheet(staff):
    return staff("ishoj/2021", "editor")


@pytest.fixture
def worksheet(sheet):
    return stored_worksheet()
