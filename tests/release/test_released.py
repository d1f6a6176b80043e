"""What a release wrote, answered and offered still works. Each folder here is one release's."""

import gzip
import json
import sqlite3
from contextlib import closing
from importlib import import_module
from pathlib import Path
from zipfile import ZipFile

import pytest

from tests.machines import Machine

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/imports.txt"))
# Wording may improve, and today's date decides what is in force.
FREE_TO_CHANGE = {"explanation", "label", "help", "in_force"}
# Helpers that no doc or `__all__` offered, and that have no successor.
GONE = {"c722cd4": ["tariffs.intake.meter.year.oddities"]}

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def losses(old, new, place=""):
    """Where a new answer lacks, or contradicts, what the old one said. It may say more."""
    name = place.rpartition(".")[2]
    if name in FREE_TO_CHANGE:
        return [] if type(new) is type(old) else [place]
    if name == "notes" or place.startswith(".errors."):
        return [] if len(new or ()) >= len(old) else [place]
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() <= new.keys():
        return [loss for key in old for loss in losses(old[key], new[key], f"{place}.{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [loss for pair in zip(old, new, strict=True) for loss in losses(*pair, place + "[]")]
    return [] if old == new else [f"{place}: {old!r} is now {new!r}"]


def assert_answers_hold(release, machine):
    lost = {}
    with machine.serving():
        for line in (release / "answers.jsonl").read_text().splitlines():
            released = json.loads(line)
            status, text = machine.get(released["path"])
            assert status == released["status"], released["path"]
            if found := losses(released["answer"], json.loads(text)):
                lost[released["path"]] = found
    assert lost == {}


def rows_in(path):
    with closing(sqlite3.connect(path)) as database:
        database.row_factory = sqlite3.Row
        tables = database.execute(
            "SELECT name FROM sqlite_master WHERE type = 'table' "
            "AND (name LIKE 'tariffs%' OR name LIKE 'budget%' OR name = 'auth_user')"
        ).fetchall()
        return {
            name: [dict(row) for row in database.execute(f"SELECT * FROM {name} ORDER BY id")]
            for (name,) in tables
        }


def test_its_database_opens_whole_and_gives_the_same_answers(release, tmp_path):
    machine = Machine(tmp_path / "site")
    database = machine.folder / "data" / "db.sqlite3"
    database.parent.mkdir()
    database.write_bytes(gzip.decompress((release / "db.sqlite3.gz").read_bytes()))
    before = rows_in(database)
    assert_answers_hold(release, machine)
    after = rows_in(database)
    # The first start notes that it has made an administrator.
    del before["tariffs_installation"]
    for table, rows in before.items():
        kept = [
            {key: new[key] for key in old} for old, new in zip(rows, after[table], strict=False)
        ]
        assert kept == rows, table


def test_its_sheet_files_publish_and_give_the_same_answers(release, tmp_path):
    machine = Machine(tmp_path / "site", HEATBILL_DEMO_SHEETS="false")
    with ZipFile(release / "sheets.zip") as files:
        paths = [files.extract(name, tmp_path) for name in files.namelist()]
    machine.run("import_sheet", "--publish", *paths)
    assert_answers_hold(release, machine)


def test_its_public_names_can_be_imported(release):
    missing = []
    for line in (release / "imports.txt").read_text().splitlines():
        path, *names = line.split()
        module = import_module(path)
        missing += [f"{path}.{name}" for name in names if not hasattr(module, name)]
    assert missing == GONE.get(release.name, [])


def test_a_command_opens_its_database_before_any_server_has(release, tmp_path):
    machine = Machine(tmp_path / "site")
    database = machine.folder / "data" / "db.sqlite3"
    database.parent.mkdir()
    database.write_bytes(gzip.decompress((release / "db.sqlite3.gz").read_bytes()))
    quote = machine.run(
        "quote", "price-grid/2026", "energy=16", "supply_temp=56.5", "return_temp=39"
    )
    assert json.loads(quote.stdout)["net"] == "8520.00"
    assert "Published demo/" in machine.run("load_demo").stdout
