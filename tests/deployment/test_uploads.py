"""One worker with no proxy before it, and senders that are slow, many or costly."""

import io
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from django.urls import reverse

from calculator.receiving import LOGINS, STAFF, VISITORS
from config.server import THREADS
from config.slow_senders import MOST_DISCARDING
from tests.intake.files import hours, with_shared_texts
from tests.machines import QUOTE, Machine, descendants, eventually

UPLOAD = "/price-grid/2026/meter-file/?lang=en"
HEADINGS = ["Time", "Energy (kWh)", "Supply (°C)", "Return (°C)"]
ROWS = [[hour.isoformat(), 2, 60, 35] for hour in hours()]
YEAR = "\n".join(";".join(map(str, row)) for row in [HEADINGS, *ROWS]).encode()
READ, BUSY = "The year is", "busy with other files"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("uploads")
    (folder / "temporary").mkdir()
    variables = {"HEATBILL_WORKERS": "1", "TMPDIR": str(folder / "temporary")}
    with Machine(folder / "site", **variables).serving() as site:
        yield site
    assert "Traceback" not in site.log()


def form(content):
    return encode_multipart(BOUNDARY, {"file": SimpleUploadedFile("meter", content)})


def upload(site, content):
    answer = site.fetch(UPLOAD, form(content), {"Content-Type": MULTIPART_CONTENT})
    assert answer.status == 200
    return answer.text


def begin(site, path, body, sent, connection="close"):
    """A connection on which only the start of the body has been sent."""
    line = socket.create_connection(("127.0.0.1", site.port), timeout=60)
    head = (
        f"POST {path} HTTP/1.1\r\nHost: localhost\r\nConnection: {connection}\r\n"
        f"Content-Type: {MULTIPART_CONTENT}\r\nContent-Length: {len(body)}\r\n\r\n"
    )
    line.sendall(head.encode() + body[:sent])
    return line


def finish(line, rest):
    line.sendall(rest)
    with line.makefile("rb") as answer:
        return answer.read().decode()


def peak_megabytes(pid):
    return int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0]) / 1000


def test_the_server_has_threads_to_spare_when_every_place_is_taken():
    assert sum(one.places for one in (VISITORS, LOGINS, STAFF)) + MOST_DISCARDING + 4 < THREADS


def test_a_dozen_slow_uploads_hold_up_neither_quotes_nor_other_uploads(site):
    body = form(YEAR)
    with ExitStack() as lines, ThreadPoolExecutor(2) as others:
        slow = [lines.enter_context(begin(site, UPLOAD, body, 100)) for _ in range(12)]
        being_read = [others.submit(upload, site, YEAR) for _ in range(2)]
        assert site.get(QUOTE)[0] == 200
        assert all(READ in answer.result() for answer in being_read)
        assert READ in finish(slow[0], body[100:])


def test_senders_beyond_what_is_served_are_told_to_try_again(site):
    with ExitStack() as lines:
        for path in (UPLOAD, "/admin/login/", "/"):
            for _ in range(THREADS):
                lines.enter_context(begin(site, path, form(YEAR), 100))

        def is_full():
            # A place that was taken while these came, by an earlier test or by our asking,
            # is free now, and the senders that were refused do not come back for it.
            for path in (UPLOAD, "/admin/login/"):
                lines.enter_context(begin(site, path, form(YEAR), 100))
            login = site.fetch("/admin/login/", b"username=a")
            return BUSY in upload(site, b"a") and login.status == 503 and BUSY in login.text

        eventually(is_full)
        assert (site.get(QUOTE)[0], site.get("/health")[0]) == (200, 200)
    eventually(lambda: READ in upload(site, YEAR))


def test_a_file_over_the_limit_gets_its_answer_and_not_a_broken_connection(site):
    assert "The file can be at most 10 MB." in upload(site, b"a" * 30_000_000)


def test_a_large_file_is_never_on_the_disk(site):
    body = form(YEAR + b"\n" * 10 + (b" " * 999 + b"\n") * 5000)
    (worker,) = descendants(site.server.pid)[:1]
    with begin(site, UPLOAD, body, 4_000_000) as line:
        assert site.get(QUOTE)[0] == 200
        assert not list(Path(site.variables["TMPDIR"]).iterdir())
        assert READ in finish(line, body[4_000_000:])
    assert peak_megabytes(worker) < 200


def test_a_small_workbook_that_asks_for_gigabytes_costs_the_worker_nothing(site):
    (worker,) = descendants(site.server.pid)[:1]
    file = with_shared_texts(["a" * 32_000], [[0] * 10] * 10_000)
    assert "more than 400 MB of memory" in upload(site, file.getvalue())
    assert peak_megabytes(worker) < 200
    assert descendants(site.server.pid) == [worker]


def test_a_sender_that_stalls_is_dropped_and_its_place_is_free_again(machine):
    site = machine(HEATBILL_WORKERS="1").with_settings("SECONDS_FOR_64_KB = 1")
    with site.serving(), ExitStack() as lines:
        paths = [UPLOAD] * VISITORS.places + ["/admin/login/"]
        stalled = [lines.enter_context(begin(site, path, form(YEAR), 100)) for path in paths]
        for line in stalled:
            with suppress(ConnectionResetError):
                assert finish(line, b"")[:12] in ("", "HTTP/1.1 408")
        assert READ in upload(site, YEAR)
        with begin(site, UPLOAD, form(b"a" * 11_000_000), 100, "keep-alive") as refused:
            assert "at most 10 MB" in finish(refused, b"")
    assert "Traceback" not in site.log()


def test_a_form_that_is_cut_short_is_not_acted_on(db, client):
    cut = {"wsgi.input": io.BytesIO(b"username=an")}
    response = client.post("/admin/login/", {"username": "anna"}, **cut)
    assert (response.status_code, "Nothing was saved" in response.text) == (408, True)


def test_thirteen_large_files_at_once_are_all_answered_within_250_megabytes(machine):
    content = YEAR + b"\n" * 10 + (b" " * 999 + b"\n") * (9900 - len(YEAR) // 1000)
    with machine(HEATBILL_WORKERS="1").serving() as site, ThreadPoolExecutor(13) as visitors:
        answers = list(visitors.map(upload, [site] * 13, [content] * 13))
        assert all(READ in answer or BUSY in answer for answer in answers)
        assert any(READ in answer for answer in answers)
        assert peak_megabytes(descendants(site.server.pid)[0]) < 250


@pytest.mark.parametrize(
    ("body", "said"),
    [
        (form(YEAR), READ),
        (form(YEAR)[:-5000], "could not be sent"),
        (form(b"a" * 11_000_000), "at most 10 MB"),
    ],
    ids=["whole", "cut short", "too large"],
)
def test_a_file_that_comes_in_chunks_is_read_like_any_other(body, said, site):
    chunks = (body[at : at + 50_000] for at in range(0, len(body), 50_000))
    assert said in site.fetch(UPLOAD, chunks, {"Content-Type": MULTIPART_CONTENT}).text


def test_a_paste_that_is_too_large_is_told_so(publish, admin_client):
    address = reverse("admin:sheet_item", args=[publish("price-grid/2026").pk, "charges", 1])
    response = admin_client.post(address, {"text": "1\t" * 1_500_000})
    assert (response.status_code, "more than 2.6 MB of text" in response.text) == (413, True)
