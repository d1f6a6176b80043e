"""Turns DATABASE_URL into Django's settings. What the URL says goes before our defaults."""

from importlib.util import find_spec
from typing import Any

from environ import Env

from config.environment import whole_number, yes_or_no

DatabaseSettings = dict[str, Any]

_SQLITE = {
    # Readers never wait for a writer, and writers queue rather than fail.
    # Each connection has its own page cache, and the system caches the file anyway.
    "init_command": "PRAGMA journal_mode=WAL; PRAGMA cache_size=-300",
    "transaction_mode": "IMMEDIATE",
    "timeout": 20,
}
# For the admin. With the watcher's own connection, a worker has four at most.
_POOL = {
    "min_size": 0,
    "max_size": 3,
    "max_idle": 60,
    "timeout": 5,
    # The pool doubles its pause after each failure, and would sleep through the database's return.
    "reconnect_timeout": 3,
}
# No message quotes the URL, which holds a password.
_FORM = "Write postgres://USER:PASSWORD@HOST:PORT/NAME"
_UNREADABLE = f"It cannot be read. {_FORM}, with / ? # in the password as %2F %3F %23."


def sqlite(path: object, options: DatabaseSettings | None = None) -> DatabaseSettings:
    given = {name: value for name, value in (options or {}).items() if name in _SQLITE}
    return {"ENGINE": "django.db.backends.sqlite3", "NAME": path, "OPTIONS": _SQLITE | given}


def database_from(url: str) -> DatabaseSettings:
    database = _parsed(url)
    options = database.setdefault("OPTIONS", {})
    database["CONN_HEALTH_CHECKS"] = yes_or_no(str(database.get("CONN_HEALTH_CHECKS", True)))
    # Granian ends idle threads, and a connection that one of them kept would stay open.
    # So only the pool keeps any.
    age = database.pop("CONN_MAX_AGE", None)
    lifetime = 3600 if age is None else whole_number(0)(str(age))
    if database["ENGINE"].endswith("sqlite3"):
        return database | sqlite(database["NAME"], options)
    options.setdefault("connect_timeout", 5)
    if database["ENGINE"].endswith("postgresql"):
        pooled = yes_or_no(str(options.pop("pool", True)))
        if not find_spec("psycopg") and not find_spec("psycopg2"):
            raise ValueError("PostgreSQL's driver is missing. Install heatbill[postgres].")
        if not database["NAME"] and "service" not in options:
            raise ValueError(f"It names no database. {_FORM}.")
        if pooled and lifetime and find_spec("psycopg_pool"):
            options["pool"] = _POOL | {"max_lifetime": lifetime}
        # Otherwise a query to a server that has vanished waits for a quarter of an hour.
        options.setdefault("tcp_user_timeout", 10_000)
    return database


def _parsed(url: str) -> DatabaseSettings:
    scheme, separator, _rest = url.strip().lower().partition(":")
    engine = Env.DB_SCHEMES.get(scheme, scheme)
    if not separator or not _is_backend(engine):
        raise ValueError(f"It does not start with a kind of database that is installed. {_FORM}.")
    try:
        database: DatabaseSettings = Env.db_url_config(url)
    except ValueError:
        raise ValueError(_UNREADABLE) from None
    # In user:12/34@host/name, the user is taken for the host and 12 for its port.
    if database.get("HOST") and "/" in database["NAME"].partition("@")[2]:
        raise ValueError(_UNREADABLE)
    return database


def _is_backend(module: str) -> bool:
    try:
        return bool(find_spec(f"{module}.base"))
    except (ImportError, ValueError):
        return False
