from whitenoise.storage import CompressedManifestStaticFilesStorage


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Hashed, compressed files once `serve` has collected them, and the plain ones until then."""

    def stored_name(self, name: str) -> str:
        return str(self.hashed_files.get(name, name))
