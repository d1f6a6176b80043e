"""The folder that holds the SQLite file, the generated secret and the static files."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from config.environment import Environment


def data_dir(env: Environment) -> Path:
    configured = env.read("HEATBILL_DATA_DIR", os.path.expanduser, "")
    if configured:
        folder = Path(configured).resolve()
    else:
        folder = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share", "heatbill")
    try:
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    except OSError as error:
        env.faults.append(f"HEATBILL_DATA_DIR: {folder} cannot be written ({error.strerror}).")
    with suppress(OSError):
        (folder / "static").mkdir(exist_ok=True)
    return folder


def keep_private(database: Path) -> None:
    """Create an SQLite file that only its owner can read, or tighten one that exists.

    SQLite gives the files that it makes beside it the same mode.
    """
    with suppress(OSError):
        os.close(os.open(database, os.O_CREAT | os.O_EXCL, 0o600))
    for ending in ("", "-wal", "-shm", "-journal"):
        _tighten(Path(f"{database.resolve()}{ending}"))


def _tighten(path: Path) -> None:
    with suppress(OSError):
        if (mode := path.stat().st_mode) & 0o077:
            path.chmod(mode & 0o700)


def secret_key(env: Environment, folder: Path) -> str:
    """The configured one, or else one that is generated once and kept in the folder."""
    if (secret := env.read("HEATBILL_SECRET_KEY", str, "")) or not folder.is_dir():
        return secret
    path = folder / "secret-key"
    try:
        if not path.exists():
            _generate(path)
        _tighten(path)
        secret, cause = path.read_text().strip(), "it is empty"
    except OSError as error:
        cause = str(error.strerror)
    if not secret:
        env.faults.append(f"HEATBILL_SECRET_KEY: It is unset, and {path} is of no use ({cause}).")
    return secret


def _generate(path: Path) -> None:
    # Linked into place whole, so that processes starting together agree on one secret.
    with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft, suppress(FileExistsError):
        draft.write(secrets.token_urlsafe(50))
        draft.flush()
        os.link(draft.name, path)
