"""The shipped worksheet, for tests."""

from copy import deepcopy

import yaml

from tariffs.bootstrap import demonstration_loaded
from tariffs.budget import models
from tariffs.budget.ratemaking.worksheet import WorksheetContent
from tariffs.engine.checks import parse_model
from tests.sheets import ROOT

_FILE = yaml.load((ROOT / "tariffs/budget/bundled/illustrative.yaml").read_bytes(), yaml.BaseLoader)


def shipped(**changes):
    return deepcopy(_FILE["worksheet"]) | changes


def worksheet(**changes):
    return parse_model(WorksheetContent, shipped(**changes))


def stored_worksheet():
    """Its utility must be there."""
    demonstration_loaded.send(None)
    return models.Worksheet.objects.get()
