"""Heatbill in a process of its own, as an operator runs it."""

import json
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from urllib.error import HTTPError, URLError
from urllib.request import urlopen

import pytest

from tests import postgres
from tests.sheets import ROOT

QUOTE = "/api/v1/price-grid/2026/quote?energy=16&supply_temp=56.5&return_temp=39"


class Machine:
    """Heatbill as an operator runs it: its own process, folder and environment."""

    def __init__(self, folder, **variables):
        folder.mkdir()
        self.folder = folder
        ours = ("HEATBILL_", "DJANGO_", "DATABASE_URL")
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        self.variables = inherited | {"HEATBILL_DATA_DIR": str(folder / "data")} | variables

    def command(self, *arguments):
        return [sys.executable, ROOT / "manage.py", *map(str, arguments)]

    def run(self, *arguments, check=True):
        done = subprocess.run(
            self.command(*arguments),
            env=self.variables,
            cwd=self.folder,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0 or not check, done.stderr
        return done

    @contextmanager
    def serving(self):
        self.port = postgres.free_port()
        variables = self.variables | {"PORT": str(self.port)}
        with (
            (self.folder / "log").open("w") as log,
            subprocess.Popen(
                self.command("serve"), env=variables, cwd=self.folder, stdout=log, stderr=log
            ) as server,
        ):
            try:
                self._wait(server)
                yield self
            finally:
                server.terminate()

    def _wait(self, server):
        for _ in range(900):
            assert server.poll() is None, self.log()
            try:
                self.get("/health")
            except URLError:
                time.sleep(0.1)
            else:
                return
        pytest.fail(f"The server did not start.\n{self.log()}")

    def get(self, path):
        """(status, text)"""
        try:
            response = urlopen(f"http://127.0.0.1:{self.port}{path}")
        except HTTPError as refusal:
            response = refusal
        with response:
            return response.status, response.read().decode()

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
