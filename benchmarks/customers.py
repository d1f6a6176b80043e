"""Time and peak memory of the commands that read a customer list, start-up included.

Run `python benchmarks/customers.py`. It prices seeded random customers on bundled sheets, beside a
bare Decimal loop that must give the same bills, and then times solving and the letters.
"""

import argparse
import filecmp
import json
import os
import platform
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import yaml

HERE = Path(__file__).parent
MANAGE = HERE.parent / "manage.py"
SHEETS = ["price-grid/2026", "skanderborg-horning/2025"]


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.wall:7.2f} {self.cpu:7.2f} {self.megabytes:8.0f}"


def write(path: Path, customers: int) -> None:
    chance = random.Random(1)
    with path.open("w", encoding="utf-8") as file:
        file.write("id,energy,area,supply_temp,return_temp\n")
        for number in range(customers):
            file.write(
                f"{number:07},{chance.uniform(5, 40):.3f},{chance.randint(50, 300)},"
                f"{chance.uniform(55, 80):.1f},{chance.uniform(25, 50):.1f}\n"
            )


def run(output: Path, *arguments: object) -> Cost:
    environment = os.environ | {"HEATBILL_DATA_DIR": str(output.parent / "data")}
    environment.pop("DATABASE_URL", None)
    command = [sys.executable, *map(str, arguments)]
    with output.open("w") as printed, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        with subprocess.Popen(command, stdout=printed, stderr=errors, env=environment) as process:
            _pid, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        if status:
            errors.seek(0)
            raise SystemExit(errors.read(2000))
    return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / 1024)


def beside_the_loop(folder: Path, sheet: str, customers: int, rounds: int) -> str:
    """The two take turns, and each one's quickest round counts."""
    listed, bills, bare = (folder / name for name in ("customers.csv", "bills.csv", "bare.csv"))
    write(listed, customers)
    source = HERE.parent / "tariffs" / "bundled" / f"{sheet.replace('/', '-')}.yaml"
    figures = json.dumps(yaml.load(source.read_bytes(), yaml.BaseLoader))
    ours, loops = [], []
    for _round in range(rounds):
        ours.append(run(bills, MANAGE, "price_customers", sheet, listed))
        loops.append(run(bare, HERE / "bare_loop.py", sheet, figures, listed))
    if not filecmp.cmp(bills, bare, shallow=False):
        raise SystemExit(f"The loop and the engine give different bills on {sheet}.")
    cost, loop = min(ours), min(loops)
    return f"{cost} {loop.cpu:11.2f} {cost.cpu / loop.cpu:15.1f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--customers", type=int, nargs="+", default=[10_000, 100_000, 1_000_000])
    parser.add_argument("--sheets", nargs="+", choices=SHEETS, default=SHEETS)
    parser.add_argument("--rounds", type=int, default=3, help="up to 100,000 customers")
    parser.add_argument("--solve", type=int, default=20_000, help="customers; 0 leaves it out")
    arguments = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        listed, output = folder / "customers.csv", folder / "output"
        write(listed, 1)
        # The first run also creates the database.
        starts = [run(output, MANAGE, "price_customers", SHEETS[0], listed) for _run in range(4)]
        print(
            f"{'price_customers':26} customers  wall s   CPU s  peak MB  loop CPU s  times the loop"
        )
        print(f"{'start-up':26} {1:9} {min(starts)}")
        for sheet in arguments.sheets:
            for customers in arguments.customers:
                rounds = arguments.rounds if customers <= 100_000 else 1
                figures = beside_the_loop(folder, sheet, customers, rounds)
                print(f"{sheet:26} {customers:9} {figures}", flush=True)
        if not (customers := arguments.solve):
            return
        write(listed, customers)
        balance = ("--target", 0, "--of", "motivation")
        jobs = {
            "solve a price": ("solve", "--vary", "energy", "--target", customers * 15_000),
            "solve a rate": ("solve", "--vary", "motivation.rebate", *balance),
            "solve a limit": ("solve", "--vary", "motivation.shift", *balance),
            "bills and letters, xlsx": ("price_customers", "--letters", folder / "letters.xlsx"),
        }
        for sheet in arguments.sheets:
            print(f"\n{sheet:26} customers  wall s   CPU s  peak MB")
            for label, (command, *options) in jobs.items():
                cost = run(output, MANAGE, command, sheet, listed, *options)
                print(f"{label:26} {customers:9} {cost}", flush=True)


if __name__ == "__main__":
    main()
