"""A stamp names all that a result came of, so that an outdated result can be told."""

import json
from collections.abc import Mapping
from hashlib import sha256

from tariffs.budget.budgets import Budget
from tariffs.models import Sheet


def stored_stamp(sheet: Sheet, before: Sheet | None, budget: Budget) -> str:
    """Stamp what a colleague or another tab can change."""
    return _stamp(sheet.draft, before and before.live_id, budget)


def result_stamp(stored: str, answers: Mapping[str, str], customer_list: bytes) -> str:
    return _stamp(stored, answers, sha256(customer_list).hexdigest())


def _stamp(*parts: object) -> str:
    return sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()[:8]
