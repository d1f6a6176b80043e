"""What the calculator's pages share: a form beside its result, whole or as the changed parts."""

from collections.abc import Collection
from typing import Any
from urllib.parse import urlencode

from django.http import HttpResponse

from calculator.assuming import offer_to_assume
from calculator.cooling_switch import replaced_by_cooling
from calculator.forms import SWITCH, ReadingsForm
from calculator.markers import (
    ASSUMED,
    BEFORE,
    DAYS,
    ESTIMATED,
    LISTS,
    SAMPLE,
    YEARLY,
    markers,
    names_in,
)
from calculator.parts import Parts, version_of
from calculator.prefill import own_values
from calculator.presenters.answer import present_origin
from calculator.presenters.bands import BandTable
from calculator.presenters.fields import (
    defaults_line,
    main_and_folded,
    present_faults,
    present_fields,
    present_remark,
)
from calculator.presenters.grid import LitCell, ShownGrid, present_grid
from calculator.presenters.page import present_page
from calculator.presenters.verdict import present_gauge, why_it_costs
from calculator.rendering import render
from calculator.sheet_request import SheetRequest
from tariffs.engine import Bill

_RESULT_PARTS = ("grid", "bill", "savings", "chart", "more", "comparison")


class Workspace:
    """`unfolded` names fields that stay in view though they have a default."""

    def __init__(
        self,
        page: SheetRequest,
        tab: str,
        form: ReadingsForm,
        unfolded: Collection[str] = (),
        *,
        whole_page: bool = False,
    ) -> None:
        self._page, self._tab, self._form = page, tab, form
        self._path = page.base + tab
        self.is_fragment = page.wants_fragment and not whole_page and SWITCH not in form.given
        self.parts = Parts(page, is_fragment=self.is_fragment)
        self._main, self._folded = main_and_folded(form, unfolded)
        self._is_period = tab in ("period/", "moving/")
        self._is_priced = False

    def add_answer(
        self, answer: dict[str, Any], bill: Bill, bands: list[BandTable], *, with_grid: bool = True
    ) -> tuple[list[tuple[ShownGrid, LitCell]], list[BandTable]]:
        """Puts the first grid, or else the first bands, at the total. Returns the others."""
        self._is_priced, language = True, self._page.language
        lines = [line for line in bill.adjustments if line.position and with_grid]
        if lines:
            answer["gauge"] = present_gauge(bill, lines[0], language)
            answer["why"] = why_it_costs(lines[0].charge.measure, language)
        grids = [present_grid(bill, line, language) for line in lines]
        whole = {"is_whole": "grid" in self._page.sections("show"), "action": self._path}
        if "grid" in self._page.sections("hide"):
            grids, bands = [], []
        if grids:
            grid, answer["lit"] = grids.pop(0)
            shown = whole | {"grid": grid, "lit": answer["lit"]}
            self.parts.add_if_changed("grid", grid.version, lambda: shown)
        else:
            self.parts.add("grid", whole | {"table": bands.pop(0)} if bands else None)
        self.parts.add("answer", answer)
        return grids, bands

    def add_faults(self) -> None:
        """A page that shows a price keeps it, dimmed, so that nothing moves while typing."""
        if not self.parts.page_has_a_price:
            offer = offer_to_assume(self._page.tariff, self._form)
            answer = {
                "faults": present_faults(self._form),
                "offer": offer,
                "address": self._address(),
            }
            self.parts.add("answer", answer)
            for name in _RESULT_PARTS:
                self.parts.add(name, None)
            self.parts.add("savings-line", None, "span")

    def fragment(self) -> HttpResponse:
        form, language = self._form, self._page.language
        # The script keeps the inputs that it has, so only a change in the set of them counts.
        names = [own.name for own in form.all_fields()]
        self.parts.add_if_changed("fields-update", version_of(names), self._fields, "template")
        if self._folded:
            self._add_defaults_line()
        context = {
            "parts": self.parts,
            "remarks": [present_remark(own, language) for own in form.all_fields() if own.kind],
            "is_priced": self._is_priced,
            "sets": form.follows and urlencode(form.follows),
        }
        return render("calculator/fragment.html", context, language.code)

    def page(self, **besides: object) -> HttpResponse:
        page, form = self._page, self._form
        given = dict(form.given)
        names = [own.name for own in form.all_fields()]
        # Figures that this page does not ask for are kept for the way back.
        kept = {k: text for k, text in own_values(page, given).items() if not form.find(k)}
        if form.find("energy"):
            kept.pop("unit", None)
        if self._is_period or not self._tab:
            kept = {
                k: text for k, text in kept.items() if k == "supply_temp" and form.find("cooling")
            }
        values = kept | form.values() | markers(given)
        is_untouched = present_origin(form, "year").is_example and not kept
        self._add_defaults_line()
        context = present_page(page, self._tab, {} if is_untouched else values) | self._fields()
        context |= besides | {
            "parts": self.parts,
            "fields_version": version_of(names),
            "kept": kept,
            "lists": {marker: given.get(marker, "") for marker in LISTS},
            "before": given.get(BEFORE, ""),
            "remembered": {name: given.get(name, "") for name in (YEARLY, DAYS)},
            "opened": page.sections("show")
            if page.mode == "embed"
            else ("bill", "savings", "examples"),
            "hidden": page.sections("hide"),
            "is_whole": "grid" in page.sections("show"),
        }
        return render("calculator/calculator.html", context, page.language.code)

    def _fields(self) -> dict[str, Any]:
        page, form, given = self._page, self._form, dict(self._form.given)
        sample = names_in(given, SAMPLE) | names_in(given, ASSUMED) | names_in(given, ESTIMATED)
        replaced = replaced_by_cooling(page.tariff, given)
        fields = present_fields(form, self._main, sample, replaced)
        by_month = [shown for shown in fields if shown.months and self._is_period]
        return {
            "fields": fields,
            "folded": present_fields(form, self._folded, sample),
            "folded_months": by_month,
            "folded_need_attention": any(own.kind in ("error", "hint") for own in self._folded)
            or any(shown.months_need_attention for shown in by_month),
            "is_period": self._is_period,
            "chosen_unit": form.unit,
            "address": self._address(),
        }

    def _address(self) -> str:
        values = self._form.values() | markers(self._form.given)
        return self._page.link(self._path, values)

    def _add_defaults_line(self) -> None:
        by_month = self._main if self._is_period else []
        line = defaults_line(self._folded, by_month, self._page.language, self._form.unit or "")
        self.parts.add("defaults-line", {"line": line}, "span")
