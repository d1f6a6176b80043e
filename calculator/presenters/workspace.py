"""Everything that a calculator's templates need: what a keystroke changes, and the rest."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from calculator.links import Links
from calculator.page_form import PageForm
from calculator.pages import NORMAL_USE_PANE, PRICE, YEARLY, Page, Pane
from calculator.parameters import EXAMPLE
from calculator.presenters.answer import TITLES
from calculator.presenters.examples import example_links, present_examples
from calculator.presenters.fields import (
    defaults_line,
    present_faults,
    present_fields,
    present_remark,
)
from calculator.presenters.new_prices import present_new_prices
from calculator.presenters.normal_use import unusual_use
from calculator.presenters.page import present_links
from calculator.result import Kind, Result
from tariffs.engine.analysis.fixed_part import has_prices
from tariffs.engine.money import PER_MWH
from tariffs.household import Basis


class Workspace:
    def __init__(self, page: Page, form: PageForm, result: Result | None) -> None:
        self.page, self.form, self.result = page, form, result
        self.sheet_request, self.language = form.sheet_request, form.language
        self.path = form.sheet_request.base + page.path
        self.links = Links(form.sheet_request, form.known)
        is_example = result and result.rests_on(Basis.EXAMPLE)
        self.example = {EXAMPLE: str(form.example)} if is_example and form.example else {}

    def link(self, changes: dict[str, str]) -> str:
        """Return this page's own address, with these parameters changed."""
        return self.links.to(self.path, self.form.asks, self.example | self.form.unparsed | changes)

    def results(self) -> dict[str, Any]:
        """Return what a keystroke can change."""
        form, result = self.form, self.result
        remarks = [
            present_remark(field, self.language, form.known.unit, self.link)
            for field in form.all_fields()
        ]
        hints = (remark for remark in remarks if remark.kind in ("hint", "question"))
        shown = present_links(self.sheet_request, self.page, self.links) | {
            "address": self.link({}),
            "defaults_line": defaults_line(form),
            "remarks": remarks,
            "first_hint": next(hints, None),
            "has_bill": self.has_bill,
            "layout": self.page.answer,
        }
        if not result:
            return shown | {"faults": present_faults(form)}
        return shown | self._answer(result) | self._bill(result)

    def _answer(self, result: Result) -> dict[str, Any]:
        form = self.form
        shown = self.page.answer.present(form, result) | {"kind": result.kind}
        if self.page is YEARLY:
            shown["new_prices"] = present_new_prices(form, result, self.links)
        if any(pane is NORMAL_USE_PANE for pane in self.panes):
            shown["unusual_use"] = unusual_use(form, result)
        if result.cell:
            cell = ",".join(map(str, result.cell))
            shown |= {"undo": self.link({}), "address": self.link({"cell": cell})}
        if shown.get("has_two_sizes"):
            opened = set(self.sheet_request.sections("show")) ^ {"grid"}
            shown["other_size"] = self.link({"show": ",".join(sorted(opened))})
        if self.example and result.kind == Kind.EXAMPLE:
            examples = present_examples(form.tariff, form.purpose, self.language)
            shown["published"] = next((one for one in examples if one.number == form.example), None)
        shown["has_savings"] = any(pane.name == "savings" for pane in self.panes)
        return shown

    def _bill(self, result: Result) -> dict[str, Any]:
        return {"bill": self.page.answer.present_bill(self.form, result)} if self.has_bill else {}

    @property
    def has_bill(self) -> bool:
        return has_prices(self.form.tariff) and "bill" not in self.sheet_request.sections("hide")

    @cached_property
    def panes(self) -> list[Pane]:
        hidden = self.sheet_request.sections("hide")
        return [p for p in self.page.panes if p.section not in hidden and p.is_offered(self.form)]

    def pane(self, pane: Pane) -> dict[str, Any]:
        if not (result := self.result):
            return {}
        # A pane is about the householder's own cell, whichever one is being tried.
        title = self.language.translate(TITLES[replace(result, tried=None).kind])
        return pane.present(self.form, result) | {"title": title}

    def fields(self) -> dict[str, Any]:
        form = self.form
        groups = {
            "dates": [field for field in form.fields if field.is_date],
            "fields": form.main,
            "folded": form.folded,
            "helpers": form.helpers,
            "in_pane": form.in_pane,
        }
        shown = {
            name: present_fields(
                fields, self.language, form.known.unit, self.link, form.replaced_by_cooling
            )
            for name, fields in groups.items()
        }
        names = [field.name for field in form.main + form.folded]
        return shown | {
            "carried": form.hidden | self.example,
            "heat_units": PER_MWH,
            "unit_field": next((name for name in names if name in ("energy", "energy_start")), ""),
        }

    def folds(self) -> dict[str, Any]:
        form, sections = self.form, self.sheet_request.sections
        has_examples = self.page.answer is PRICE and "examples" not in sections("hide")
        return {
            "action": self.path,
            "settings": self.sheet_request.settings,
            "opened": sections("show"),
            "panes": [(pane, self.pane(pane)) for pane in self.panes],
            "examples": example_links(form, self.path) if has_examples else [],
        }
