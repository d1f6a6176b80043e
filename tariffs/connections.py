"""Database connections, where Django's own handling does not do."""

import os
import socket
from contextlib import suppress
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections


def bypass_pool() -> None:
    """Give this thread a connection of its own. A pool hides why it cannot connect, and waits."""
    own = connections[DEFAULT_DB_ALIAS]
    options = {
        name: value for name, value in own.settings_dict["OPTIONS"].items() if name != "pool"
    }
    own.settings_dict = own.settings_dict | {"OPTIONS": options}


def break_off(postgresql: Any) -> None:
    """From another thread, make a psycopg connection's query fail, whatever the server does."""
    # Without this, a server that is only waiting for a lock would keep the session.
    with suppress(Exception):
        postgresql.cancel_safe(timeout=1)
    with suppress(Exception), socket.socket(fileno=os.dup(postgresql.fileno())) as line:
        line.shutdown(socket.SHUT_RDWR)


def one_line(error: Exception) -> str:
    return " ".join(str(error).split())


def give_back_connection() -> None:
    """Before a long wait, since the pool has few. The next query takes one again."""
    own = connections[DEFAULT_DB_ALIAS]
    if getattr(own, "pool", None) and not own.in_atomic_block:
        own.close()


def is_pool_full(error: BaseException | None) -> bool:
    """Tell by the name, since the pool's package need not be installed."""
    return type(error and error.__cause__).__name__ == "PoolTimeout"


def renew_pool() -> None:
    """After an outage. The pool would find its dead connections one by one, with a pause each."""
    if pool := getattr(connections.create_connection(DEFAULT_DB_ALIAS), "pool", None):
        pool.drain()
