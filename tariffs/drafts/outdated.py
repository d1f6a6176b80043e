"""Examples and printed prices that the draft's prices no longer give."""

from copy import deepcopy
from decimal import Decimal

from tariffs.drafts.documents import at
from tariffs.engine import Tariff
from tariffs.engine.analysis.examples import check_example
from tariffs.engine.analysis.verification import misprints
from tariffs.engine.checks import Document, Place


def outdated_examples(tariff: Tariff) -> list[int]:
    examples = enumerate(tariff.sheet.examples)
    return [index for index, example in examples if not check_example(tariff, example).holds]


def outdated_prints(tariff: Tariff) -> dict[Place, Decimal]:
    return {price.place: right for price, right in misprints(tariff)}


def update_examples(document: Document, tariff: Tariff) -> Document:
    new = deepcopy(document)
    for example, stored in zip(tariff.sheet.examples, new.get("examples", ()), strict=True):
        # An example whose readings are refused has no results, and stays as it is.
        for result, figure in zip(
            check_example(tariff, example).figures, stored["figures"], strict=False
        ):
            if result.computed is not None and not (result.matches or result.figure.erratum):
                figure["printed"] = format(result.computed, "f")
                stored["recomputed"] = True
    return new


def drop_examples(document: Document, tariff: Tariff) -> Document:
    stale = outdated_examples(tariff)
    examples = enumerate(document.get("examples", ()))
    return document | {"examples": [example for index, example in examples if index not in stale]}


def update_prints(document: Document, tariff: Tariff) -> Document:
    new = deepcopy(document)
    for place, right in outdated_prints(tariff).items():
        at(new, place)["printed"] = format(right, "f")
    return new


def drop_prints(document: Document, tariff: Tariff) -> Document:
    new = deepcopy(document)
    for place in outdated_prints(tariff):
        del at(new, place)["printed"]
    return new
