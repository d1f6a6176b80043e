from collections.abc import Iterable, Iterator
from typing import Any

from whitenoise.compress import Compressor
from whitenoise.storage import CompressedManifestStaticFilesStorage

_FIRST_VISIT = ("calculator/", "django_htmx/htmx-2.min")


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Hashed, compressed files once `serve` has collected them, and the plain ones until then."""

    _use_brotli = False

    def stored_name(self, name: str) -> str:
        return str(self.hashed_files.get(name, name))

    def compress_files(self, paths: Iterable[str]) -> Iterator[tuple[str, str]]:
        """Brotli only for what a householder loads: on every file, it adds seconds to a start."""
        names = set(paths)
        public = {name for name in self.hashed_files.values() if name.startswith(_FIRST_VISIT)}
        for use_brotli, group in ((True, names & public), (False, names - public)):
            self._use_brotli = use_brotli
            yield from super().compress_files(group)

    def create_compressor(self, **options: Any) -> Compressor:
        return Compressor(**options, use_brotli=self._use_brotli)
