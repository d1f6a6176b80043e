import hashlib
import re
from collections.abc import Iterable, Iterator
from importlib.metadata import version
from typing import Any

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.management import call_command
from whitenoise.compress import Compressor
from whitenoise.storage import CompressedManifestStaticFilesStorage

from calculator.bundles import BUNDLES

# Only whole lines, which no string in these files spans.
_COMMENTS_AND_INDENTS = re.compile(rb"^ *(?://.*\n|/\*.*\*/\n)|^ +", re.MULTILINE)
_UNUSED_FILES = ["htmax-*", "htmx-4*"]
_STAMP = "collected"


def collect_if_changed() -> None:
    """Collect the static files, unless that is done for these very sources. Raises OSError."""
    if not _is_collected():
        stamp = settings.STATIC_ROOT / _STAMP
        stamp.unlink(missing_ok=True)
        # A run that failed may have left a file cut short, which Django would keep.
        options = {"clear": True, "interactive": False, "ignore_patterns": _UNUSED_FILES}
        call_command("collectstatic", verbosity=0, **options)
        stamp.write_text(_fingerprint())


def _is_collected() -> bool:
    try:
        return bool((settings.STATIC_ROOT / _STAMP).read_text() == _fingerprint())
    except OSError:
        return False


def _fingerprint() -> str:
    digest = hashlib.sha256(f"{BUNDLES} {version('django')} {version('django-htmx')}".encode())
    for path in sorted((settings.ASSETS_DIR / "static").rglob("*.*")):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Hashed, compressed files once `serve` has collected them, and the plain ones until then."""

    _use_brotli = False

    def read_manifest(self) -> str | None:
        return super().read_manifest() if _is_collected() else None

    def stored_name(self, name: str) -> str:
        return str(self.hashed_files.get(name, name))

    def post_process(self, paths: dict[str, Any], **options: Any) -> Iterator[Any]:
        for name, members in BUNDLES.items():
            texts = []
            for member in members:
                source, path = paths[member]
                with source.open(path) as file:
                    texts.append(_COMMENTS_AND_INDENTS.sub(b"", file.read()))
            self.delete(name)
            self.save(name, ContentFile((b"\n;" if name.endswith(".js") else b"\n").join(texts)))
            paths[name] = (self, name)
        yield from super().post_process(paths, **options)

    def compress_files(self, paths: Iterable[str]) -> Iterator[tuple[str, str]]:
        """Brotli only for what a householder loads: on every file, it adds seconds to a start."""
        names = set(paths)
        public = {name for name in self.hashed_files.values() if name.startswith("calculator/")}
        for use_brotli, group in ((True, names & public), (False, names - public)):
            self._use_brotli = use_brotli
            yield from super().compress_files(group)

    def create_compressor(self, **options: Any) -> Compressor:
        return Compressor(**options, use_brotli=self._use_brotli)
