from typing import Any

from django.db import models
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from tariffs.budget.ratemaking import worksheet as method
from tariffs.engine.checks import parse_model
from tariffs.models import Sheet, Utility


class Worksheet(models.Model):
    """A saved budget."""

    utility = models.ForeignKey(
        Utility, models.CASCADE, related_name="worksheets", verbose_name=_("utility")
    )
    name = models.CharField(_("Name"), max_length=200)
    content = models.JSONField(default=dict)
    copied_from = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    # Counts saves, so that the second of two editors can be told.
    version = models.PositiveIntegerField(default=1)
    edited_by = models.CharField(_("Edited by"), max_length=150, blank=True)
    edited_at = models.DateTimeField(_("Edited"), default=timezone.now)

    class Meta:
        ordering = ["utility", "-id"]
        verbose_name = _("worksheet")
        verbose_name_plural = _("budget worksheets")

    def __str__(self) -> str:
        return self.name

    def parsed(self) -> method.WorksheetContent:
        return parse_model(method.WorksheetContent, self.content)

    def save_over(
        self, version: int, *, content: dict[str, Any], author: str, name: str = ""
    ) -> bool:
        """Store these if the worksheet is still at `version`, and say whether it was."""
        saved = Worksheet.objects.filter(pk=self.pk, version=version).update(
            name=name or self.name,
            content=content,
            version=F("version") + 1,
            edited_by=author,
            edited_at=timezone.now(),
        )
        self.refresh_from_db()
        return bool(saved)


class Origin(models.Model):
    """The worksheet that a draft was made from, and what its prices were set to bring in."""

    sheet = models.OneToOneField(Sheet, models.CASCADE, related_name="+")
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="origins")
    # The name of its supply area or product there, in English.
    offer = models.TextField(blank=True)
    # As text, because SQLite would keep a decimal as a float.
    costs = models.CharField(max_length=100, blank=True)
    bonus = models.CharField(max_length=100, blank=True)
    # The fees that got their price from the worksheet.
    lines = models.JSONField(default=list)

    class Meta:
        verbose_name = _("link to a draft")
        verbose_name_plural = _("links to drafts")

    def __str__(self) -> str:
        return f"{self.worksheet} → {self.sheet}"


class TypedBudget(models.Model):
    """What staff last typed on a sheet's Who pays page."""

    sheet = models.OneToOneField(Sheet, models.CASCADE, related_name="+")
    costs = models.CharField(max_length=100, blank=True)
    bonus = models.CharField(max_length=100, blank=True)

    def __str__(self) -> str:
        return str(self.sheet)


class WhoPays(Sheet):
    """Gives the comparison its own entry on the admin's front page."""

    class Meta:
        proxy = True
        verbose_name = _("who pays")
        verbose_name_plural = _("who pays")
