"""Fields for the admin's ordinary Django forms."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import Max, Model
from django.utils import translation

from tariffs.intake.numbers import read_number
from tariffs.language import Problem, get_language


class FigureField(forms.Field):
    """A number read by our own parser. Django's localised fields misread 0.466 and 16,5."""

    def __init__(self, *, least: int, most: int, money: bool = False, **options: Any) -> None:
        options["widget"] = forms.TextInput({"inputmode": "decimal", "autocomplete": "off"})
        super().__init__(**options)
        self.units = ("kr", "€") if money else ("%",)
        self.validators += [MinValueValidator(least), MaxValueValidator(most)]

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, Decimal):
            return value
        return get_language(translation.get_language()).number(value, grouped=False)

    def to_python(self, value: Any) -> Decimal | None:
        if not (text := str(value or "").strip()):
            return None
        code = get_language(translation.get_language()).code
        try:
            return read_number(text, language=code, units=self.units).value
        except Problem as problem:
            raise forms.ValidationError(get_language(code).say(problem.message)) from None


class NewestField(forms.IntegerField):
    """The id of a model's newest row when the form was opened, which gives a double click away."""

    def __init__(self, model: type[Model]) -> None:
        def newest() -> int:
            return int(model._default_manager.aggregate(pk=Max("pk"))["pk"] or 0)

        super().__init__(required=False, initial=newest, widget=forms.HiddenInput)
        self.show_hidden_initial = False

    def to_python(self, value: Any) -> int:
        text = str(value or "")
        return int(text) if text.isdecimal() and len(text) < 16 else 0


class DayField(forms.DateField):
    widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")
    input_formats = ["%Y-%m-%d"]
    default_validators = [MinValueValidator(date(1900, 1, 1)), MaxValueValidator(date(2190, 1, 1))]


class ColourInput(forms.TextInput):
    input_type = "color"
