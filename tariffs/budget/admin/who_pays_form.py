"""Who pays is one form, so that the chosen file serves every button."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from django import forms
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from tariffs.admin.fields import FigureField
from tariffs.admin.pages import status_of, writer
from tariffs.budget.admin.pages import PlainForm, sheet_label
from tariffs.budget.budgets import Budget, budget_of, has_changed
from tariffs.budget.models import Origin
from tariffs.budget.ratemaking.unknowns import unknowns
from tariffs.budget.who_pays.job import MAX_MEGABYTES, SolveFor
from tariffs.budget.who_pays.letters import LettersFormat
from tariffs.budget.who_pays.verdict import budget_lines
from tariffs.catalogue import public_utility
from tariffs.engine import Tariff
from tariffs.engine.money import MAX_WHOLE_DIGITS, ZERO
from tariffs.intake.rows import MEGABYTE
from tariffs.language import Message, Money
from tariffs.models import Sheet
from tariffs.products import same_product

# The button that was pressed. Without any of these, the sheets are compared.
PRICE, BALANCE, APPLY = "price", "balance", "apply"
LETTERS: dict[str, LettersFormat] = {"letters-xlsx": "xlsx", "letters-csv": "csv"}

_MOST = 10**MAX_WHOLE_DIGITS


class WhoPaysForm(PlainForm):
    customers = forms.FileField(
        label=_("Customer list"),
        help_text=_("CSV, xlsx, xls or ods, with a row for each customer: an id and the readings."),
    )
    before = forms.ChoiceField(label=_("Compare with"))
    budget = FigureField(
        money=True,
        label=_("All the costs, before VAT"),
        help_text=_("What the customers' bills are to cover. You can leave it empty."),
        required=False,
        least=1,
        most=_MOST,
    )
    bonus = FigureField(
        money=True,
        label=_("Cooling bonus to share, before VAT"),
        help_text=_(
            "By how much the rebates are to exceed the surcharges. Empty, they are to balance. "
            "With a minus, the surcharges are to bring in that sum beyond the costs."
        ),
        required=False,
        least=-_MOST,
        most=_MOST,
    )
    price = forms.ChoiceField(
        label=_("Meet the budget by changing"),
        help_text=_("The whole bills, with any bonus, then cover all the costs."),
        required=False,
    )
    rate = forms.ChoiceField(
        label=_("Balance rebates and surcharges by changing"),
        help_text=_("The rebates then exceed the surcharges by the bonus above, or equal them."),
        required=False,
    )

    def __init__(self, request: HttpRequest, sheet: Sheet, draft: Tariff) -> None:
        self.language = writer(sheet.utility)
        self.draft, self.task = draft, request.POST.get("task", "")
        published = sheet.utility.sheets.filter(live__isnull=False).select_related("live")
        self.published = {one.key: one for one in published}
        self.origin = Origin.objects.filter(sheet=sheet).select_related("worksheet").first()
        self.stored = budget_of(sheet, self.origin)
        initial = {
            "before": request.GET.get("before") or _in_force(sheet, draft),
            "budget": self.stored.typed_costs,
            "bonus": self.stored.typed_bonus,
        }
        super().__init__(request, initial=initial)
        self.fields["before"].choices = {  # type: ignore[attr-defined]
            key: f"{sheet_label(one)}: {status_of(one).text}" for key, one in self.published.items()
        }
        if not self.published:
            del self.fields["before"]
        self._tell_of_the_worksheet()
        self._offer_unknowns()
        self.fields["customers"].required = self.task != APPLY

    def _tell_of_the_worksheet(self) -> None:
        """An empty field means the worksheet's figure, so that no copy of it can go stale."""
        offer = self.stored.offer
        figures = {"budget": offer.costs, "bonus": offer.bonus} if offer else {}
        for name, amount in figures.items():
            if amount and self.origin:
                text = Message(
                    "Left empty, it follows “{worksheet}”, which now has {amount}.",
                    worksheet=self.origin.worksheet.name,
                    amount=Money(amount),
                )
                self.fields[name].help_text = self.language.say(text)
                self.fields[name].widget.attrs["placeholder"] = self.language.amount(amount)

    @property
    def worksheet_has_changed(self) -> bool:
        return bool(self.origin and has_changed(self.origin, self.stored.offer))

    @property
    def before_sheet(self) -> Sheet | None:
        return self.published.get(self["before"].value()) if self.published else None

    @property
    def given_budget(self) -> Budget:
        given = self.cleaned_data
        return self.stored._replace(typed_costs=given["budget"], typed_bonus=given.get("bonus"))

    def _offer_unknowns(self) -> None:
        found = unknowns(self.draft)
        labels = [self.language.say(one.label) for one in found]
        for name, kind in (("price", "fee"), ("rate", "adjustment")):
            self.fields[name].choices = {  # type: ignore[attr-defined]
                one.key: label if labels.count(label) == 1 else f"{label} ({one.charge.key})"
                for one, label in zip(found, labels, strict=True)
                if one.charge.kind == kind
            }
        if self.origin and self.origin.lines:
            self.initial["price"] = self.origin.lines[0]
        if not self._adjustments():
            del self.fields["bonus"]

    def _adjustments(self) -> list[str]:
        return [charge.key for charge in self.draft.sheet.charges if charge.kind == "adjustment"]

    def list_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in ("price", "rate")]

    def price_fields(self) -> list[forms.BoundField]:
        return self._if_offered("price")

    def balance_fields(self) -> list[forms.BoundField]:
        return self._if_offered("rate")

    def _if_offered(self, name: str) -> list[forms.BoundField]:
        return [self[name]] if self.fields[name].choices else []  # type: ignore[attr-defined]

    @property
    def region(self) -> str:
        """The id of the element that shows the outcome."""
        if self.task in (PRICE, BALANCE, APPLY):
            return "solution"
        return "letters-file" if self.task in LETTERS else "outcome"

    def solve_for(self) -> SolveFor | None:
        given, budget = self.cleaned_data, self.given_budget
        bonus = budget.bonus or ZERO
        if self.task == PRICE and budget.costs:
            return SolveFor(given["price"], budget.costs - bonus, budget_lines(self.draft))
        if self.task == BALANCE:
            return SolveFor(given["rate"], ZERO - bonus, self._adjustments())
        return None

    def clean_customers(self) -> Any:
        file = self.cleaned_data["customers"]
        if file and file.size > MAX_MEGABYTES * MEGABYTE:
            text = Message("The file can be at most {most} MB.", most=MAX_MEGABYTES)
            raise forms.ValidationError(self.language.say(text))
        return file

    def clean_budget(self) -> Decimal | None:
        budget: Decimal | None = self.cleaned_data["budget"]
        if self.task == PRICE and not self.stored._replace(typed_costs=budget).costs:
            raise forms.ValidationError(_("Fill it in, to find the price that meets it."))
        return budget


def _in_force(sheet: Sheet, draft: Tariff) -> str | None:
    """The sheet of the same product that the public sees today, if there is one."""
    public = public_utility(sheet.utility)
    alike = {k: s for k, s in public.sheets.items() if same_product(s.product, draft.sheet.product)}
    listing = replace(public, sheets=alike or public.sheets).current(sheet.utility.today())
    return listing.key if listing else None
