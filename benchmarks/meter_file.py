"""Time and peak memory for reading hourly meter files of several lengths, as CSV and xlsx.

Run `python benchmarks/meter_file.py`. Each file is read in a process of its own.
"""

import argparse
import math
import multiprocessing
import random
import resource
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from datetime import UTC, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import config  # noqa: F401 - the garbage collector is then set as it is in the product
from tariffs.engine import Tariff
from tariffs.intake.meter import read_meter_file
from tariffs.intake.sheet_file import read_sheet_file

SHEET = Path(__file__).parent.parent / "tariffs" / "bundled" / "optimal-varme-2026.yaml"
ZONE = "Europe/Helsinki"
HEADINGS = {
    "use": ["Aika", "Energia (kWh)", "Vesi (m3)", "Menolämpötila", "Paluulämpötila"],
    "registers": ["Aika", "Energia (kWh)", "Vesi (m3)", "E8", "E9"],
}


def rows(years: int, layout: str) -> Iterator[tuple[datetime, list[float]]]:
    chance, zone = random.Random(1), ZoneInfo(ZONE)
    moment = datetime(2026 - years, 1, 1, tzinfo=zone).astimezone(UTC)
    counts = [0.0] * 4
    while (local := moment.astimezone(zone)) <= datetime(2026, 1, 1, tzinfo=zone):
        heat = 60 + 40 * math.cos(local.month / 6 * math.pi) + chance.uniform(0, 10)
        supply, back = chance.uniform(70, 90), chance.uniform(35, 45)
        water = heat * 0.86 / (supply - back)
        figures = [heat, water, supply, back] if layout == "use" else counts
        yield local.replace(tzinfo=None), [round(figure, 2) for figure in figures]
        steps = (heat, water, water * supply, water * back)
        counts = [count + step for count, step in zip(counts, steps, strict=True)]
        moment += timedelta(hours=1)


def write(path: Path, years: int, layout: str) -> None:
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8") as file:
            print(*HEADINGS[layout], sep=";", file=file)
            for moment, figures in rows(years, layout):
                cells = (str(figure).replace(".", ",") for figure in figures)
                print(f"{moment:%d.%m.%Y %H:%M}", *cells, sep=";", file=file)
        return
    # Imported here, so that it does not count in the reader's memory.
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(HEADINGS[layout])
    for moment, figures in rows(years, layout):
        sheet.append([moment, *figures])
    book.save(path)


def measure(path: Path) -> str:
    tariff = Tariff(read_sheet_file(SHEET.read_bytes()).sheet)
    wall, cpu = time.perf_counter(), time.process_time()
    with path.open("rb") as file:
        result = read_meter_file(file, tariff, time_zone=ZONE)
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    if not {"energy", "volume", "supply_temp", "return_temp", "power"} <= set(result.readings):
        raise SystemExit(f"Readings are missing: {result.warnings}")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return f"{wall:7.2f} {cpu:7.2f} {peak:8.0f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--years", type=int, nargs="+", default=[1, 5, 10, 20])
    parser.add_argument("--formats", nargs="+", choices=["csv", "xlsx"], default=["csv", "xlsx"])
    arguments = parser.parse_args()
    print("format layout    years  wall s   CPU s  peak MB")
    fresh = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1)
    with tempfile.TemporaryDirectory() as folder, fresh:
        for ending in arguments.formats:
            for layout in HEADINGS:
                for years in arguments.years:
                    path = Path(folder) / f"meter.{ending}"
                    fresh.submit(write, path, years, layout).result()
                    figures = fresh.submit(measure, path).result()
                    print(f"{ending:6} {layout:9} {years:5} {figures}", flush=True)


if __name__ == "__main__":
    main()
