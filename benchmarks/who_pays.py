"""How quick public quotes stay while the admin prices a customer list.

Run `python -m benchmarks.who_pays`. One client asks for a quote every 10 ms, first alone and
then beside the comparison.
"""

import argparse
import json
import os
import re
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path
from urllib.error import URLError
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, OpenerDirector, Request, build_opener

from benchmarks.customers import MANAGE, write

BOUNDARY = "customer-list-boundary"
SECONDS_ALONE = 10


def token_on(browser: OpenerDirector, url: str) -> str:
    page = browser.open(url).read().decode()
    return str(re.findall(r'csrfmiddlewaretoken" value="(\w+)', page)[0])


def log_in(site: str, password: str) -> OpenerDirector:
    browser, url = build_opener(HTTPCookieProcessor()), f"{site}/admin/login/"
    for _attempt in range(100):
        try:
            token = token_on(browser, url)
            break
        except URLError:
            time.sleep(0.3)
    data = {"username": "admin", "password": password, "csrfmiddlewaretoken": token}
    browser.open(url, urlencode(data).encode()).close()
    return browser


def upload(browser: OpenerDirector, site: str, customers: str) -> Request:
    listing = browser.open(f"{site}/admin/budget/whopays/?q=skanderborg").read().decode()
    url = site + re.findall(r"/admin/budget/whopays/\d+/", listing)[0]
    fields = {
        '"csrfmiddlewaretoken"': token_on(browser, url),
        '"before"': "2025",
        '"want"': "stream",
        '"customers"; filename="list.csv"': customers,
    }
    body = "".join(
        f"--{BOUNDARY}\r\nContent-Disposition: form-data; name={name}\r\n\r\n{value}\r\n"
        for name, value in fields.items()
    )
    headers = {"Content-Type": f"multipart/form-data; boundary={BOUNDARY}"}
    return Request(url, f"{body}--{BOUNDARY}--\r\n".encode(), headers)


def compare(browser: OpenerDirector, request: Request) -> str:
    started = time.perf_counter()
    events = [(time.perf_counter() - started, json.loads(line)) for line in browser.open(request)]
    if "data-download" not in events[-1][1]["html"]:
        raise SystemExit(events[-1][1]["html"])
    bills = sum(event.get("csv", "").count("\n") for _at, event in events) - 1
    return f"{bills} bills in {events[-1][0]:.1f} s, first progress after {events[0][0]:.1f} s"


def quotes(port: int, done: Callable[[], bool]) -> str:
    connection, times = HTTPConnection("127.0.0.1", port), list[float]()
    while not done():
        query = f"energy=16.{len(times)}&supply_temp=60&return_temp=39"
        started = time.perf_counter()
        connection.request("GET", f"/api/v1/price-grid/2026/quote?{query}")
        assert b'"total"' in connection.getresponse().read()
        times.append((time.perf_counter() - started) * 1000)
        time.sleep(0.01)
    connection.close()
    cuts = statistics.quantiles(times, n=100)
    return f"median {cuts[49]:.2f} ms, 99th percentile {cuts[98]:.2f} ms, worst {max(times):.0f} ms"


def measure(port: int, password: str, customers: str) -> None:
    site = f"http://127.0.0.1:{port}"
    browser = log_in(site, password)
    request, end = upload(browser, site, customers), time.monotonic() + SECONDS_ALONE
    print("Quotes alone:    ", quotes(port, lambda: time.monotonic() > end))
    with ThreadPoolExecutor() as pool:
        job = pool.submit(compare, browser, request)
        print("Quotes meanwhile:", quotes(port, job.done))
    print("Comparison:      ", job.result())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--customers", type=int, default=100_000)
    count = parser.parse_args().customers
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        write(listed := Path(folder) / "customers.csv", count)
        settings = os.environ | {"HEATBILL_DATA_DIR": folder, "PORT": str(port), "DATABASE_URL": ""}
        command = [sys.executable, str(MANAGE), "serve"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=settings, text=True) as server:
            try:
                said = next(line for line in server.stdout or () if "password" in line)
                measure(port, said.split()[-1], listed.read_text())
            finally:
                server.terminate()
                server.communicate()


if __name__ == "__main__":
    main()
