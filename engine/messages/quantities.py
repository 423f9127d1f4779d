"""The functions with which the catalogue writes figures. static/messages/quantities.js rounds alike."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache, lru_cache
from typing import Any

from babel import Locale
from babel.dates import format_date
from babel.lists import format_list
from babel.numbers import format_decimal

from engine.messages.equipment import equipment_name
from engine.messages.language import current_language, locale_of
from engine.units import KILOGRAMS, METRES, Units

LENGTH_PLACES = {"mm": 0, "cm": 1, "m": 3, "in": 1, "ft": 2}
WEIGHT_PLACES = {"g": 0, "kg": 0, "t": 3, "lb": 0}
MOST_PLACES = 6
POUNDS_FORCE_PER_KILONEWTON = 224.809
# What is added before rounding down. The margin keeps float noise from tipping a round figure up or down.
BIAS = {"nearest": 0.5, "down": 1e-6, "up": 1 - 1e-6}


@cache
def babel_locale(language: str) -> Locale:
    return Locale.parse(locale_of(language), sep="-")


def number(value: float) -> str:
    return _number(value + 0.0, current_language())


@lru_cache(maxsize=1024)
def _number(value: float, language: str) -> str:
    return format_decimal(value, locale=babel_locale(language), decimal_quantization=False)


def with_percent_sign(figure: str) -> str:
    pattern = babel_locale(current_language()).percent_formats[None]
    return f"{pattern.prefix[0]}{figure}{pattern.suffix[0]}"


def listed(parts: Sequence[str]) -> str:
    """As "a, b and c"."""
    if current_language() == "zh" and len(parts) > 1:
        # Chinese sets Latin letters and figures off by a space, which its word for "and" does not bring.
        *first, before, last = parts
        parts = [*first, before + " " * before[-1:].isascii(), " " * last[:1].isascii() + last]
    return format_list(parts, locale=babel_locale(current_language()))


def day(iso: str, style: str = "medium") -> str:
    """`iso` is a date, or a date and a time. `style` is `short`, `medium`, `long` or `full`."""
    return format_date(datetime.fromisoformat(iso), style, babel_locale(current_language()))


def _figure(value: float, places: int, rounding: str, digits: int = 2) -> str:
    """With `places` decimals, or more where a small value needs them to keep `digits` significant ones."""
    while places < MOST_PLACES and 0 < abs(value) * 10**places < 10 ** (digits - 1):
        places += 1
    return number(math.floor(value * 10**places + BIAS[rounding]) / 10**places)


def _converted(value: float, ratio: float, places: int, rounding: str, digits: int = 2) -> str:
    """A figure that needs no conversion and has at most two decimals was probably typed so, and stays as it is."""
    is_as_typed = ratio == 1 and abs(value * 100 - round(value * 100)) < 1e-6
    return _figure(value * ratio, max(places, 2) if is_as_typed else places, rounding, digits)


@dataclass(frozen=True)
class Quantities:
    """Takes figures in `units` and writes them in `shown`. `rounding` is `nearest`, `up` or `down`."""

    units: Units
    shown: Units

    def functions(self) -> dict[str, Callable[..., Any]]:
        return {
            "LENGTH": self.size,
            "SIZE": self.size,
            "DISTANCE": self.distance,
            "WEIGHT": self.weight,
            "VOLUME": self.volume,
            "FORCE": self.force,
            "PERCENT": self.percent,
            "DATE": day,
            "EQUIPMENT": equipment_name,
            "LOWER": str.lower,
        }

    @property
    def _long_unit(self) -> str:
        return "ft" if self.shown.length in ("in", "ft") else "m"

    def size(self, *measures: float, rounding: str = "nearest") -> str:
        unit = self.shown.length
        ratio = METRES[self.units.length] / METRES[unit]
        return " × ".join(_converted(each, ratio, LENGTH_PLACES[unit], rounding) for each in measures) + f" {unit}"

    def distance(self, measure: float, rounding: str = "nearest", places: int = 2) -> str:
        """Along a floor, in metres or feet."""
        unit = self._long_unit
        value = measure * (METRES[self.units.length] / METRES[unit])
        return f"{_figure(value, int(places if unit == 'm' else min(places, 1)), rounding, 1)} {unit}"

    def weight(self, weight: float, rounding: str = "nearest") -> str:
        unit = self.shown.weight
        ratio = KILOGRAMS[self.units.weight] / KILOGRAMS[unit]
        return f"{_converted(weight, ratio, WEIGHT_PLACES[unit], rounding, 3)} {unit}"

    def volume(self, cubic_metres: float, rounding: str = "nearest") -> str:
        return f"{_figure(cubic_metres / METRES[self._long_unit] ** 3, 1, rounding)} {self._long_unit}³"

    def force(self, kilonewtons: float, rounding: str = "nearest") -> str:
        if self.shown.weight == "lb":
            return f"{_figure(kilonewtons * POUNDS_FORCE_PER_KILONEWTON, 0, rounding)} lbf"
        return f"{_figure(kilonewtons, 0, rounding)} kN"

    def percent(self, share: float, rounding: str = "nearest", places: int = 1) -> str:
        return with_percent_sign(_figure(share * 100, int(places), rounding, 1))
