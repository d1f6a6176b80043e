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
        (folder / "static").mkdir(exist_ok=True)
    except OSError as error:
        env.faults.append(f"HEATBILL_DATA_DIR: {folder} cannot be written ({error.strerror}).")
    return folder


def secret_key(env: Environment, folder: Path) -> str:
    """The configured one, or else one that is generated once and kept in the folder."""
    if (secret := env.read("HEATBILL_SECRET_KEY", str, "")) or not folder.is_dir():
        return secret
    path = folder / "secret-key"
    try:
        if not path.exists():
            _generate(path)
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
