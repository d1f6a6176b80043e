"""Heatbill in a process of its own, as an operator runs it."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from email.message import Message
from pathlib import Path
from typing import NamedTuple
from urllib.error import HTTPError, URLError
from urllib.request import Request, urlopen

import pytest

from tests import postgres
from tests.sheets import ROOT

QUOTE = "/api/v1/price-grid/2026/quote?energy=16&supply_temp=56.5&return_temp=39"


class Answer(NamedTuple):
    status: int
    text: str
    headers: Message


def eventually(find, seconds=30, pause=0.1):
    """What `find` returns, as soon as that is true."""
    deadline = time.monotonic() + seconds
    while not (found := find()):
        if time.monotonic() > deadline:
            pytest.fail(f"It did not happen in {seconds} seconds.")
        time.sleep(pause)
    return found


def descendants(pid):
    found = []
    with suppress(OSError):
        for listing in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in map(int, listing.read_text().split()):
                found += [child, *descendants(child)]
    return found


def is_alive(pid):
    with suppress(OSError):
        return "zombie" not in Path(f"/proc/{pid}/status").read_text()
    return False


class Machine:
    """Heatbill as an operator runs it: its own process, folder and environment."""

    def __init__(self, folder, **variables):
        folder.mkdir()
        self.folder = folder
        ours = ("HEATBILL_", "DJANGO_", "DATABASE_URL")
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        self.variables = inherited | {"HEATBILL_DATA_DIR": str(folder / "data")} | variables

    def with_settings(self, code):
        """Add this code to the settings. A worker reads it anew when it starts."""
        (self.folder / "changed.py").write_text(f"from config.settings import *\n{code}\n")
        self.variables |= {"DJANGO_SETTINGS_MODULE": "changed", "PYTHONPATH": str(self.folder)}
        return self

    def command(self, *arguments):
        return [sys.executable, ROOT / "manage.py", *map(str, arguments)]

    def run(self, *arguments, check=True, **options):
        done = subprocess.run(
            self.command(*arguments),
            env=self.variables,
            cwd=self.folder,
            capture_output=True,
            text=True,
            **options,
        )
        assert done.returncode == 0 or not check, done.stderr
        return done

    @contextmanager
    def starting(self, port=None, **options):
        """The server, in a process group of its own, before it answers."""
        self.port = port or postgres.free_port()
        variables = self.variables | {"PORT": str(self.port)}
        with (
            (self.folder / "log").open("w") as log,
            subprocess.Popen(
                self.command("serve"),
                env=variables,
                cwd=self.folder,
                stdout=log,
                stderr=log,
                process_group=0,
                **options,
            ) as self.server,
        ):
            try:
                yield self
            finally:
                self.server.terminate()
                with suppress(subprocess.TimeoutExpired):
                    self.server.wait(20)
                with suppress(ProcessLookupError):
                    os.killpg(self.server.pid, signal.SIGKILL)

    @contextmanager
    def serving(self, **options):
        with self.starting(**options):
            eventually(self.answers, seconds=90)
            yield self

    def answers(self):
        assert self.server.poll() is None, self.log()
        with suppress(URLError, ConnectionError):
            return self.get("/health")

    def url(self, path):
        return f"http://127.0.0.1:{self.port}{path}"

    def fetch(self, path, body=None, headers=None, timeout=60):
        try:
            response = urlopen(Request(self.url(path), body, headers or {}), timeout=timeout)
        except HTTPError as refusal:
            response = refusal
        with response:
            return Answer(response.status, response.read().decode(), response.headers)

    def get(self, path, timeout=60):
        """(status, text)"""
        return self.fetch(path, timeout=timeout)[:2]

    def log(self):
        return (self.folder / "log").read_text()

    def quoted_net(self):
        return json.loads(self.get(QUOTE)[1])["net"]

    def dearer_sheet(self):
        """A file in which the first example's cell costs 600.00, so 9600.00 in all."""
        text = self.run("export_sheet", "price-grid/2026").stdout
        path = self.folder / "dearer.yaml"
        path.write_text(text.replace("532.50", "600.00").replace("8520", "9600"))
        return path
