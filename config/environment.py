"""Reads environment variables strictly, and gathers the faults so that one start shows them all."""

import os
import re
from collections.abc import Callable, Iterator, Mapping
from difflib import get_close_matches
from typing import TypeVar

from django.core.exceptions import ImproperlyConfigured

Value = TypeVar("Value")

_YES = ("true", "yes", "y", "on", "ok")
_NO = ("false", "f", "no", "n", "off", "none", "disabled", "")
_HOST = re.compile(r"\*|\.?[\w-]+(\.[\w-]+)*|\[[0-9a-f:.]+\]", re.ASCII | re.IGNORECASE)
_VARIABLE = re.compile(r"\$\{?[A-Z_][A-Z0-9_]{0,40}\}?")


class Environment:
    def __init__(self, variables: Mapping[str, str] = os.environ) -> None:
        self.variables = variables
        self.faults: list[str] = []
        self.names: set[str] = set()

    def read(self, name: str, parse: Callable[[str], Value], default: Value) -> Value:
        """An unset or empty variable gives the default. So does a fault, until `check`."""
        self.names.add(name)
        try:
            text = self._text(name)
            return parse(text) if text else default
        except ValueError as error:
            self.faults.append(f"{name}: {error}")
            return default

    def flag(self, name: str, default: bool) -> bool:
        """Set but empty is false."""
        return self.read(name, yes_or_no, default and name not in self.variables)

    def _text(self, name: str) -> str:
        """`$OTHER` stands for that variable. A `$` before anything else is only a character."""
        text, seen = self.variables.get(name, ""), {name}
        while text.startswith("$") and (other := text.lstrip("$")) in self.variables.keys() - seen:
            text = self.variables[other]
            seen.add(other)
        if _VARIABLE.fullmatch(text):
            raise ValueError("After its $ stands the name of a variable that is not set.")
        return text

    def check(self) -> None:
        if self.faults:
            raise ImproperlyConfigured("\n".join(self.faults))

    def misspellings(self) -> Iterator[str]:
        """Not faults, since Kubernetes, for one, sets variables with our prefix."""
        ours = {name.removeprefix("HEATBILL_"): name for name in self.names}
        for name in sorted(self.variables.keys() - self.names):
            rest = name.removeprefix("HEATBILL_")
            if rest != name and (close := get_close_matches(rest, ours, 1, cutoff=0.8)):
                yield f"{name} is not a setting, and is ignored. Did you mean {ours[close[0]]}?"


def yes_or_no(text: str) -> bool:
    word = text.strip().lower()
    if re.fullmatch(r"[+-]?[0-9]+", word):
        return int(word) != 0
    if word not in _YES + _NO:
        raise ValueError(f"“{text}” is neither true nor false.")
    return word in _YES


def whole_number(least: int, most: int | None = None) -> Callable[[str], int]:
    def parse(text: str) -> int:
        span = f"of {least} or more" if most is None else f"from {least} to {most}"
        fault = ValueError(f"“{text}” is not a whole number {span}.")
        try:
            number = int(text)
        except ValueError:
            raise fault from None
        if number < least or (most is not None and number > most):
            raise fault
        return number

    return parse


def host_names(text: str) -> list[str]:
    names = [name.strip() for name in text.split(",") if name.strip()]
    if wrong := [name for name in names if not _HOST.fullmatch(name)]:
        raise ValueError(
            f"“{wrong[0]}” is not a host name. Write heat.example.dk,www.example.dk: with no "
            "https://, port or path, a leading dot for subdomains, and xn-- for other letters."
        )
    return names
