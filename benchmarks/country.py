"""Fills the benchmark's database: the bundled sheets, and utilities whose sheets all differ."""

import os
import sys
from decimal import Decimal
from typing import Any

import django


def dearer(document: dict[str, Any], extra: Decimal) -> dict[str, Any]:
    """The sheet with another energy price, and without the printed figures that it would fail."""
    heat, adjustment, *rest = document["charges"]
    heat = {name: value for name, value in heat.items() if name != "printed"}
    heat["price"] = str(Decimal(heat["price"]) + extra)
    if grid := adjustment.get("grid"):
        rows = [
            row | {"cells": [str(Decimal(cell) + extra) for cell in row["cells"]]}
            for row in grid["rows"]
        ]
        adjustment = adjustment | {"grid": grid | {"rows": rows}}
    return document | {"charges": [heat, adjustment, *rest], "examples": []}


def main(count: int) -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    django.setup()
    from django.db import transaction

    from tariffs import bootstrap, publishing
    from tariffs.models import Sheet, Utility

    bootstrap.migrate()
    bootstrap.load_bundled_sheets()
    patterns = [
        Sheet.objects.get(utility__key=key).draft for key in ("skanderborg-horning", "price-grid")
    ]
    with transaction.atomic():
        for number in range(count):
            utility = Utility.objects.create(key=f"u{number}", name=f"Utility {number}")
            for year in (2025, 2026):
                dates = {"valid_from": f"{year}-01-01", "valid_to": f"{year}-12-31"}
                draft = dearer(patterns[number % 2], Decimal(number * 10 + year % 10) / 100) | dates
                sheet = Sheet.objects.create(utility=utility, key=str(year), draft=draft)
                publishing.publish(sheet, author="benchmark")


if __name__ == "__main__":
    main(int(sys.argv[1]))
