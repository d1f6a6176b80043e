"""A data folder that others can look into, or that has no room."""

import re
import resource
from functools import partial

from tests.sheets import ROOT


def room_for(size):
    """No file can grow beyond this, as on a full disk."""
    return partial(resource.setrlimit, resource.RLIMIT_FSIZE, (size, size))


def readable_by_others(folder):
    return [path.name for path in folder.iterdir() if path.is_file() and path.stat().st_mode & 0o77]


def test_the_database_is_private_whatever_the_folder_and_an_old_one_is_tightened(machine):
    site = machine()
    folder = site.folder / "data"
    folder.mkdir(mode=0o755)
    with site.serving(umask=0):
        assert (folder / "db.sqlite3-wal").exists()
        assert readable_by_others(folder) == []
        for path in folder.glob("db.*"):
            path.chmod(0o644)
        site.run("check")
        assert readable_by_others(folder) == []


def script_of(site):
    return re.search(r'<script src="([^"]+)"', site.get("/price-grid/")[1])[1]


def test_a_restart_writes_no_static_file_and_a_full_disk_only_leaves_them_plain(
    machine, new_database
):
    site = machine(DATABASE_URL=new_database(), HEATBILL_WORKERS="1")
    with site.serving():
        bundle = script_of(site)
    with site.serving(preexec_fn=room_for(1000)):
        assert (script_of(site), "cannot be written" in site.log()) == (bundle, False)
    (site.folder / "data/static/collected").write_text("an earlier release")
    with site.serving(preexec_fn=room_for(1000)):
        assert "cannot be written (File too large)" in site.log()
        plain = script_of(site)
        assert site.get(plain)[1] == (ROOT / plain.lstrip("/")).read_text()
    with site.serving():
        assert len(site.get(bundle)[1]) > 50_000


def test_a_backup_that_has_no_room_leaves_nothing_in_the_way_of_the_next(machine):
    site = machine()
    site.run("export_sheet", "price-grid/2026")
    before = set(site.folder.iterdir())
    failed = site.run("backup", "copy.sqlite3", check=False, preexec_fn=room_for(100_000))
    assert failed.stderr.startswith("CommandError: copy.sqlite3 cannot be created")
    assert set(site.folder.iterdir()) == before
    assert "Saved" in site.run("backup", "copy.sqlite3").stdout
    assert (site.folder / "copy.sqlite3").stat().st_mode & 0o77 == 0
