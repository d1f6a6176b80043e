"""Shades of a utility's colour that keep text readable, whatever the colour."""

import re

HEX = re.compile(r"#?([0-9a-fA-F]{6})")

Colour = tuple[int, ...]

_WHITE, _BLACK = (255, 255, 255), (0, 0, 0)
# The darkest surface that coloured text stands on, and on a dark page the lightest.
_PAGE, _DARK_PAGE = (236, 238, 238), (72, 62, 28)
_READABLE = 4.6


def hex_digits(text: str) -> str | None:
    match = HEX.fullmatch(text)
    return match[1].lower() if match else None


def contrast(one: Colour, other: Colour) -> float:
    """The WCAG contrast ratio."""
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: Colour) -> float:
    red, green, blue = (
        share / 12.92 if share <= 0.04045 else ((share + 0.055) / 1.055) ** 2.4
        for share in (channel / 255 for channel in colour)
    )
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)


def shades(digits: str, *, is_dark: bool = False) -> dict[str, Colour]:
    accent = ink = tuple(bytes.fromhex(digits))
    surface, towards = (_DARK_PAGE, 255) if is_dark else (_PAGE, 0)
    while contrast(ink, surface) < _READABLE:
        ink = tuple((channel * 95 + towards * 5) // 100 for channel in ink)
    on_accent = max(_WHITE, _BLACK, key=lambda text: contrast(text, accent))
    return {"accent": accent, "on-accent": on_accent, "accent-ink": ink}


def stylesheet(digits: str, *, is_dark: bool = False) -> str:
    found = shades(digits, is_dark=is_dark).items()
    rules = "".join(f"--{name}:#{bytes(shade).hex()};" for name, shade in found)
    return f":root{{{rules}}}\n"
