"""Time and peak memory of `heatbill price_customers`, start-up included, at several sizes.

Run `python benchmarks/customers.py`. It prices seeded random customers on bundled sheets.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

MANAGE = Path(__file__).parent.parent / "manage.py"
SHEETS = ["price-grid/2026", "skanderborg-horning/2025"]


def write(path: Path, customers: int) -> None:
    chance = random.Random(1)
    with path.open("w", encoding="utf-8") as file:
        file.write("id,energy,area,supply_temp,return_temp\n")
        for number in range(customers):
            file.write(
                f"{number:07},{chance.uniform(5, 40):.3f},{chance.randint(50, 300)},"
                f"{chance.uniform(55, 80):.1f},{chance.uniform(25, 50):.1f}\n"
            )


def measure(folder: Path, sheet: str, customers: int) -> str:
    listed, bills = folder / "customers.csv", folder / "bills.csv"
    write(listed, customers)
    environment = os.environ | {"HEATBILL_DATA_DIR": str(folder / "data")}
    environment.pop("DATABASE_URL", None)
    command = [sys.executable, str(MANAGE), "price_customers", sheet, str(listed)]
    with bills.open("w") as output, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        with subprocess.Popen(command, stdout=output, stderr=errors, env=environment) as process:
            _pid, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        with bills.open() as priced:
            if status or sum(1 for _line in priced) != customers + 1:
                errors.seek(0)
                raise SystemExit(errors.read(2000))
    return f"{wall:7.2f} {usage.ru_utime + usage.ru_stime:7.2f} {usage.ru_maxrss / 1024:8.0f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--customers", type=int, nargs="+", default=[10_000, 100_000, 1_000_000])
    parser.add_argument("--sheets", nargs="+", default=SHEETS)
    arguments = parser.parse_args()
    print(f"{'sheet':26} customers  wall s   CPU s  peak MB")
    with tempfile.TemporaryDirectory() as name:
        measure(Path(name), SHEETS[0], 100)  # The first run creates the database.
        for sheet in arguments.sheets:
            for customers in arguments.customers:
                figures = measure(Path(name), sheet, customers)
                print(f"{sheet:26} {customers:9} {figures}", flush=True)


if __name__ == "__main__":
    main()
