"""How the production server is started."""

import os
import sys

# Enough that an upload being read does not stall its worker, few enough to share the GIL well.
THREADS = 4


def server_command(module: str, host: str, port: int, workers: int) -> list[str]:
    return [
        *(sys.executable, "-P", "-m", "granian", "--interface", "wsgi", "--no-ws"),
        *("--host", host, "--port", str(port), "--workers", str(workers)),
        *("--blocking-threads", str(THREADS), "--log-level", "warning"),
        *("--respawn-failed-workers", "--workers-kill-timeout", "5"),
        f"{module}:application",
    ]


def server_environment() -> dict[str, str]:
    # With an arena for each thread, glibc holds on to memory that the worker has freed.
    return {"MALLOC_ARENA_MAX": "1", **os.environ}
