import re
from collections.abc import Iterable, Iterator
from typing import Any

from django.core.files.base import ContentFile
from whitenoise.compress import Compressor
from whitenoise.storage import CompressedManifestStaticFilesStorage

from calculator.bundles import BUNDLES

# Only whole lines, which no string in these files spans.
_COMMENTS_AND_INDENTS = re.compile(rb"^ *(?://.*\n|/\*.*\*/\n)|^ +", re.MULTILINE)


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Hashed, compressed files once `serve` has collected them, and the plain ones until then."""

    _use_brotli = False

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
