from itertools import count

import psycopg
import pytest

from tests import postgres
from tests.machines import Machine


@pytest.fixture
def machine(tmp_path):
    numbers = count()
    return lambda **variables: Machine(tmp_path / str(next(numbers)), **variables)


@pytest.fixture(scope="package")
def new_database():
    """new_database() gives the DATABASE_URL of an empty PostgreSQL database."""
    if not postgres.programs():
        pytest.skip("PostgreSQL was not found. Put its initdb on PATH.")
    numbers = count()
    with postgres.cluster() as address:

        def create():
            name = f"site{next(numbers)}"
            with psycopg.connect(f"{address}/postgres", autocommit=True) as connection:
                connection.execute(f"CREATE DATABASE {name}")
            return f"{address}/{name}"

        yield create


@pytest.fixture(params=["sqlite", "postgresql"])
def on_each_database(request, machine):
    if request.param == "sqlite":
        return machine()
    return machine(DATABASE_URL=request.getfixturevalue("new_database")())
