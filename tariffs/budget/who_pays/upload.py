"""Takes an upload into memory. Django would put a large one in a file, which a kill leaves."""

from io import BytesIO
from typing import Any

from django.core.files.uploadedfile import InMemoryUploadedFile
from django.core.files.uploadhandler import FileUploadHandler

from tariffs.budget.who_pays.job import MAX_MEGABYTES
from tariffs.intake.rows import MEGABYTE


class MemoryOnly(FileUploadHandler):
    """Past the limit it keeps nothing but the size, for the form to refuse."""

    # Over all the files of the request.
    received = 0

    def new_file(self, *args: Any, **kwargs: Any) -> None:
        super().new_file(*args, **kwargs)
        self.content = BytesIO()

    def receive_data_chunk(self, raw_data: bytes, start: int) -> None:
        self.received += len(raw_data)
        if self.received <= MAX_MEGABYTES * MEGABYTE:
            self.content.write(raw_data)

    def file_complete(self, file_size: int) -> InMemoryUploadedFile:
        self.content.seek(0)
        return InMemoryUploadedFile(
            self.content, self.field_name, self.file_name, self.content_type, self.received, None
        )
