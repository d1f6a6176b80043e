"""One request carries the whole comparison, so that any server can take it and none keeps it."""

import json
from base64 import b64encode
from collections.abc import Callable, Iterator
from contextlib import closing
from decimal import Decimal
from typing import Any

from django.http import HttpResponse, StreamingHttpResponse
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.http import content_disposition_header

from tariffs.budget.who_pays import process
from tariffs.budget.who_pays.job import Job, Outcome, Progress
from tariffs.intake import xlsx
from tariffs.language import Message, get_language

# Gives the context of outcome.html.
Present = Callable[[Outcome], dict[str, Any]]


def streamed(job: Job, present: Present) -> StreamingHttpResponse:
    """Lines of JSON: progress with the bills or the letters so far, and last the outcome."""
    response = StreamingHttpResponse(_lines(job, present), content_type="application/x-ndjson")
    # Otherwise nginx would hold the progress back, and put the bills in a file meanwhile.
    response["X-Accel-Buffering"] = "no"
    return response


def _lines(job: Job, present: Present) -> Iterator[str]:
    language = get_language(*job.language)
    with closing(process.run(job)) as events:
        for event in events:
            if isinstance(event, Progress):
                done, total = Decimal(event.rows), Decimal(event.total)
                text = event.status or Message(
                    "{done} of {total} customers", done=done, total=total
                )
                line = {
                    "share": event.rows / event.total,
                    "text": language.say(text),
                    "csv": event.csv,
                }
                if event.letters:
                    line["letters"] = b64encode(event.letters).decode()
            else:
                # The request's own language has been put away by now.
                with translation.override(language.code):
                    line = {"html": render_to_string("admin/budget/outcome.html", present(event))}
            yield json.dumps(line) + "\n"


def at_once(job: Job, *, keep_bills: bool) -> tuple[Outcome, bytes]:
    """For a browser without JavaScript."""
    bills = []
    for event in process.run(job):
        if not isinstance(event, Progress):
            last = event
        elif keep_bills:
            bills.append(event.letters or event.csv.encode())
    return last, b"".join(bills)


def download(bills: bytes, filename: str) -> HttpResponse:
    headers = {"Content-Disposition": str(content_disposition_header(True, filename))}
    kind = xlsx.CONTENT_TYPE if filename.endswith(".xlsx") else "text/csv; charset=utf-8"
    return HttpResponse(bills, content_type=kind, headers=headers)
