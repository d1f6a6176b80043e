"""Shows a solved value, and puts it into the draft."""

from collections.abc import Iterator
from typing import Any

from django.http import HttpRequest

from tariffs import publishing
from tariffs.admin.pages import posted_version
from tariffs.budget.admin.who_pays_form import WhoPaysForm
from tariffs.budget.ratemaking.unknowns import Unknown, find_unknown, with_value
from tariffs.budget.who_pays.job import Solved, SolveFor
from tariffs.budget.who_pays.report import signed
from tariffs.budget.who_pays.verdict import doubts_about
from tariffs.drafts.outdated import outdated_examples
from tariffs.engine import SheetError, Tariff, parse_sheet
from tariffs.engine.money import read_plain_number
from tariffs.language import Language, Message, Money, Problem
from tariffs.models import Sheet


def present(solved: Solved, task: SolveFor, sheet: Sheet, form: WhoPaysForm) -> dict[str, Any]:
    solution, language, say = solved.solution, form.language, form.language.say
    unknown = find_unknown(form.draft, task.unknown)
    is_price = unknown.charge.kind == "fee"
    doubts = [solution.doubt, *(doubts_about(form.given_budget, solved.energy) if is_price else ())]
    runner_up = solution.runner_up and Message(
        "The next value, {value}, gives {amount}.",
        value=unknown.write(solution.runner_up.value),
        amount=Money(solution.runner_up.amount),
    )
    amount = Message("The bills bring in") if is_price else Message("Surcharges less rebates")
    figures = [
        (Message("In the draft now"), say(unknown.write(solution.current.value))),
        (amount, language.money(solution.best.amount)),
        (Message("Target"), language.money(solution.target)),
        (
            Message("Left over by rounding"),
            signed(language.money(solution.left_over), solution.left_over),
        ),
    ]
    shown = {
        "label": say(unknown.label),
        "shown": say(unknown.write(solution.best.value)),
        "figures": [(say(label), figure) for label, figure in figures[unknown.kind == "move" :]],
        "runner_up": runner_up and say(runner_up),
        "doubt": " ".join(say(doubt) for doubt in doubts if doubt),
        "is_new": solution.best.value != solution.current.value,
        "unknown": unknown.key,
        "value": format(solution.best.value, "f"),
        "version": str(sheet.draft_version),
    }
    return {"solution": shown, "warnings": [say(warning) for warning in solved.warnings]}


def put_into_draft(
    request: HttpRequest, sheet: Sheet, draft: Tariff, stored: str, language: Language
) -> dict[str, Any]:
    """Only for the draft and the budget that the value was found for, which `stored` stamps."""
    try:
        if (version := posted_version(request)) != sheet.draft_version:
            raise publishing.DraftChanged(sheet)
        if request.POST.get("solved_for", stored) != stored:
            raise Problem(Message("The costs have changed since."))
        unknown = find_unknown(draft, request.POST.get("unknown", ""))
        value = read_plain_number(request.POST.get("value", ""))
        document = with_value(draft, unknown, value)
        changed = Tariff(parse_sheet(document))
        publishing.save_draft(sheet, document, author=request.user.get_username(), version=version)
    except SheetError as error:
        return {"errors": [language.say(fault.message) for fault in error.faults]}
    except Problem as problem:
        text = Message("{cause} Nothing was done. Solve again.", cause=problem.message)
        return {"errors": [language.say(text)]}
    done = Message(
        "The draft is saved with “{figure}” at {value}. The public page has not changed.",
        figure=unknown.label,
        value=unknown.write(value),
    )
    return {
        "applied": [language.say(text) for text in (done, *_to_look_over(unknown, draft, changed))]
    }


def _to_look_over(unknown: Unknown, old: Tariff, new: Tariff) -> Iterator[Message]:
    for was, now in zip(old.sheet.charges, new.sheet.charges, strict=True):
        if was != now and now.key != unknown.charge.key:
            yield Message("Every price in the grid of “{line}” has moved with it.", line=now.label)
    if unknown.charge.note:
        yield Message("“{line}” has a note. Check that it still holds.", line=unknown.charge.label)
    if outdated_examples(new):
        yield Message(
            "Some worked examples no longer hold. Update them in the draft before you publish."
        )
