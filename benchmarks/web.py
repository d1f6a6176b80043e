"""`make bench`: the JSON quote and the HTMX answer beside an empty Django view, under wrk."""

import argparse
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.request import urlopen

from config.listening import listen
from config.server import server_command, server_environment

WORKERS = 2
CONNECTIONS = 16
REQUESTS = 100_000
TYPED = ("energy", "unit", "supply_temp", "return_temp", "area")
_FORECAST = "from=2025-01-01&to=2025-09-30&instalments.each=3500&instalments.left=1&paid=10500"
_CHANGE = "last.energy=18&last.return_temp=38&weather.last=2800&weather.now=3200"
_SWITCH = (
    "fuel.kind=gas&fuel.amount=1700&fuel.price=12&fuel.upkeep=1500&district.upkeep=300"
    "&district.one_off=20000&pump.price=2&pump.upkeep=2000&pump.one_off=120000"
    "&pipe_length=12&pipe_diameter=33.7"
)
SCRIPT = Path(__file__).with_name("requests.lua")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=2, help="of each run")
    parser.add_argument("--rounds", type=int, default=13)
    parser.add_argument("--utilities", type=int, default=250, help="of two sheets each")
    options = parser.parse_args()
    if not shutil.which("wrk"):
        sys.exit("The benchmark needs wrk on PATH.")
    with tempfile.TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ["HEATBILL_DATA_DIR"] = folder
        print(f"Publishing {options.utilities} utilities of two sheets each…", flush=True)
        subprocess.run(
            [sys.executable, "-m", "benchmarks.country", str(options.utilities)], check=True
        )
        with _serving("benchmarks.empty_view") as empty, _serving("config.wsgi") as site:
            _compare(Path(folder), empty[0], site[0], options)
            print(f"Largest worker: {max(_peak_megabytes(site[1]))} MB at its peak")


def _compare(folder: Path, empty: int, site: int, options: argparse.Namespace) -> None:
    numbers, years = range(options.utilities), (2025, 2026)
    # Even-numbered utilities have Skanderborg-Hørning's kind of sheet, odd ones the price grid.
    quotes = [f"/api/v1/u{n}/{year}/quote?" for n in numbers[::2] for year in years]
    pages = [f"/u{n}/{year}/?" for n in numbers for year in years]
    rule = "/api/v1/skanderborg-horning/2025/"
    cases = {
        "JSON quote": ([f"{rule}quote?"], False),
        "JSON forecast": ([f"{rule}forecast?{_FORECAST}&"], False),
        "JSON change": ([f"/api/v1/u0/2026/change?{_CHANGE}&"], False),
        "JSON switch": ([f"{rule}switch?{_SWITCH}&"], False),
        "Keystroke, price grid": ([_keystroke(site, "/price-grid/2026/?")], True),
        "Keystroke, a rule": ([_keystroke(site, "/skanderborg-horning/2025/?")], True),
        "Keystroke, forecast": ([_keystroke(site, "/u0/2025/forecast/?") + f"{_FORECAST}&"], True),
        "Keystroke, change": ([_keystroke(site, "/u0/2026/change/?") + f"{_CHANGE}&"], True),
        "Keystroke, switch": ([_keystroke(site, "/demo/switch/?") + "fuel.amount=1700&"], True),
        "Savings, while open": ([_keystroke(site, "/price-grid/2026/?", "pane/savings/")], True),
        "JSON, many sheets": (quotes, False),
        "Keystroke, every sheet": ([_keystroke(site, page) for page in pages], True),
    }
    print(f"{'':24}{'ours/s':>8}{'empty/s':>9}{'share':>8}   share in each round")
    for name, (paths, htmx) in cases.items():
        # Fills the workers' caches of sheets.
        warm_up = options.seconds * (1 + len(paths) // 500)
        _wrk(site, _write_requests(folder, paths, "warm"), warm_up, htmx=htmx)
        pairs = []
        for round_ in range(options.rounds):
            # One straight after the other, so that both meet the same machine.
            listing = _write_requests(folder, ["/?"], f"{round_}")
            yardstick = _wrk(empty, listing, options.seconds, htmx=False)
            listing = _write_requests(folder, paths, f"{round_}")
            pairs.append((_wrk(site, listing, options.seconds, htmx=htmx), yardstick))
        ours, theirs = map(statistics.median, zip(*pairs, strict=True))
        ratios = [yardstick / rate for rate, yardstick in pairs]
        share = f"1/{statistics.median(ratios):.1f}"
        each = " ".join(f"1/{ratio:.1f}" for ratio in ratios)
        print(f"{name:24}{ours:8.0f}{theirs:9.0f}{share:>8}   {each}", flush=True)


def _keystroke(port: int, path: str, pane: str = "") -> str:
    """Return what the page's form sends, less the figures that each request gets anew."""
    # In every language, so that the workers hold all that a sheet in use can give them.
    for code in ("en", "sv", "fi", "da"):
        with urlopen(f"http://127.0.0.1:{port}{path}lang={code}") as page:
            names = re.findall(r'name="([\w.]+)" (?:value="" )?form="inputs"', page.read().decode())
    empty = "".join(f"{name}=&" for name in names if name not in TYPED)
    return f"{path.replace('?', pane + '?')}{empty}unit=MWh&"


def _write_requests(folder: Path, paths: list[str], seed: str) -> Path:
    """Every request has another energy, so no answer is ever asked for twice in a run."""
    chance, listing = random.Random(seed), folder / "requests.txt"
    with listing.open("w") as file:
        for energy in chance.sample(range(50_000, 400_000), REQUESTS):
            supply, back = chance.randrange(520, 780), chance.randrange(250, 500)
            file.write(
                f"{chance.choice(paths)}lang=da&energy={energy // 10_000}.{energy % 10_000:04}"
                f"&supply_temp={supply / 10}&return_temp={back / 10}"
                f"&area={chance.randrange(60, 260)}\n"
            )
    return listing


def _wrk(port: int, listing: Path, seconds: int, *, htmx: bool) -> float:
    headers = ["-H", "Accept-Encoding: gzip", *(["-H", "HX-Request: true"] if htmx else [])]
    command = ["wrk", "-t1", f"-c{CONNECTIONS}", f"-d{seconds}s", "-s", str(SCRIPT), *headers]
    report = subprocess.check_output(
        [*command, f"http://127.0.0.1:{port}", str(listing)], text=True
    )
    rate = re.search(r"Requests/sec:\s+([0-9.]+)", report)
    if not rate or "Non-2xx" in report or "Socket errors" in report:
        sys.exit(f"Some requests failed:\n{report}")
    return float(rate[1])


@contextmanager
def _serving(module: str) -> Iterator[tuple[int, int]]:
    """The port and process id of the production server on that application."""
    listeners = listen("127.0.0.1", 0, WORKERS)
    port, descriptors = listeners[0].getsockname()[1], [one.fileno() for one in listeners]
    environment = server_environment() | {"PYTHONPATH": str(SCRIPT.parent.parent)}
    command = server_command(module, listeners)
    with subprocess.Popen(command, env=environment, pass_fds=descriptors) as server:
        try:
            urlopen(f"http://127.0.0.1:{port}/", timeout=60).close()
            yield port, server.pid
        finally:
            server.terminate()


def _peak_megabytes(pid: int) -> Iterator[int]:
    status = Path(f"/proc/{pid}/status").read_text()
    yield int(status.split("VmHWM:")[1].split()[0]) // 1024
    for children in Path(f"/proc/{pid}/task").glob("*/children"):
        for child in children.read_text().split():
            yield from _peak_megabytes(int(child))


if __name__ == "__main__":
    main()
