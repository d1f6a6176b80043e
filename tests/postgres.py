"""A throwaway PostgreSQL. `python -m tests.postgres COMMAND…` runs a command against one."""

import os
import select
import shutil
import socket
import subprocess
import sys
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Thread
from urllib.parse import urlsplit


def programs():
    """The folder of PostgreSQL's server programs, or None."""
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None
    )
    return found and Path(found).resolve().parent


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def cluster():
    """Yields the server's address, without a database name."""
    # PostgreSQL refuses to run as root.
    user = "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory(prefix="heatbill-pg-") as folder:
        if user:
            shutil.chown(folder, user)

        def run(program, *arguments):
            command = [programs() / program, "-D", f"{folder}/data", *arguments]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        port = free_port()
        run(
            "initdb",
            "--auth=trust",
            "--username=heatbill",
            "--encoding=UTF8",
            "--no-locale",
            "--no-sync",
        )
        options = f"-p {port} -k {folder} -c listen_addresses=127.0.0.1 -c fsync=off"
        run("pg_ctl", "start", "--wait", "--log", f"{folder}/log", "--options", options)
        try:
            yield f"postgres://heatbill@127.0.0.1:{port}"
        finally:
            run("pg_ctl", "stop", "--mode", "immediate")


class Relay:
    """Stands between a site and its database, as a network that can fail."""

    def __init__(self, url):
        self._database = ("127.0.0.1", urlsplit(url).port)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._lines, self._frozen, self._state = [], set(), "open"
        self.url = url.replace(f":{self._database[1]}/", f":{self._listener.getsockname()[1]}/")

    def __enter__(self):
        Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *error):
        self.cut()
        with suppress(OSError):
            self._listener.shutdown(socket.SHUT_RDWR)
        for line in (self._listener, *self._lines):
            line.close()

    def cut(self):
        self._state = "cut"
        for line in self._lines:
            with suppress(OSError):
                line.shutdown(socket.SHUT_RDWR)

    def freeze(self):
        """Connections stay open, and nothing passes."""
        self._state = "frozen"
        self._frozen.update(self._lines)

    def restore(self):
        """For new connections."""
        self._state = "open"

    def _accept(self):
        with suppress(OSError):
            while client := self._listener.accept()[0]:
                self._lines.append(client)
                if self._state == "cut":
                    client.close()
                elif self._state == "open":
                    self._lines.append(server := socket.create_connection(self._database))
                    Thread(target=self._pass, args=(client, server), daemon=True).start()

    def _pass(self, client, server):
        with suppress(OSError, ValueError):
            while source := select.select([client, server], [], [])[0][0]:
                if client in self._frozen:
                    return
                if not (data := source.recv(65536)):
                    break
                (server if source is client else client).sendall(data)
        client.close()
        server.close()


if __name__ == "__main__":
    with cluster() as address:
        status = subprocess.call(
            sys.argv[1:], env=os.environ | {"DATABASE_URL": f"{address}/postgres"}
        )
    sys.exit(status)
