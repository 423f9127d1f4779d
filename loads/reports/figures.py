"""Numbers as people read them, in the current language and in metric or imperial units."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from math import prod
from typing import Any

from babel.numbers import get_decimal_symbol, get_group_symbol

import engine.units
from engine.messages import current_language, sentence, worded
from engine.messages.direction import isolated
from engine.messages.quantities import babel_locale, with_percent_sign
from engine.units import KILOGRAMS as KILOGRAMS
from engine.units import METRES as METRES
from engine.units import MILLIONTHS

SIZE_PLACES = {"mm": 1, "cm": 2, "m": 4, "in": 2, "ft": 3}


def figure(value: float, places: int = 0) -> str:
    """With at most this many decimals."""
    text = f"{round(value, places) + 0.0:,.{places}f}"
    return _localised(text.rstrip("0").rstrip(".") if places else text)


def fixed(value: float, places: int) -> str:
    """With just this many decimals, so that the figures of a column line up."""
    return _localised(f"{round(value, places) + 0.0:,.{places}f}")


def _localised(number: str) -> str:
    """Of a number as Python writes it. Babel's own formatting takes twenty times as long, and a sheet has thousands."""
    return number.translate(_separators(current_language()))


@cache
def _separators(language: str) -> dict[int, str]:
    locale = babel_locale(language)
    return {ord(","): get_group_symbol(locale), ord("."): get_decimal_symbol(locale)}


def with_commas(notes: Iterable[str]) -> str:
    return sentence("sheet_separator").join(map(isolated, notes))


def percentage(share: float, places: int = 0) -> str:
    return with_percent_sign(figure(share * 100, places))


def percent(share: float) -> str:
    """Never rounds to 100% what is not full, nor to 0% what is not empty."""
    if 0 < share < 0.005:
        return sentence("sheet_under_share", {"share": percentage(0.01)})
    return percentage(min(share, 0.99) if share < 1 - 1e-9 else share)


def ranges(numbers: Iterable[int]) -> str:
    """Rising numbers as `1 to 4, 7`."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return with_commas(str(first) if first == last else _span(str(first), str(last)) for first, last in runs)


def _span(start: str, end: str) -> str:
    return sentence("sheet_span", {"start": start, "end": end})


@dataclass(frozen=True)
class Units:
    """The units to write in. Its methods take the job's: weights as given, measures in millionths."""

    length: str
    weight: str
    job_length: str
    job_weight: str

    @property
    def is_imperial(self) -> bool:
        return self.length in ("in", "ft")

    @property
    def floor_unit(self) -> str:
        """The unit for distances along a floor."""
        return "ft" if self.is_imperial else "m"

    def measure(self, millionths: float, unit: str) -> float:
        return millionths / MILLIONTHS * (METRES[self.job_length] / METRES[unit])

    def weighed(self, weight: float) -> float:
        return weight * (KILOGRAMS[self.job_weight] / KILOGRAMS[self.weight])

    def cubic_metres(self, size: Iterable[int]) -> float:
        return prod(self.measure(extent, "m") for extent in size)

    def cubic(self, cubic_metres: float) -> float:
        return cubic_metres / METRES[self.floor_unit] ** 3

    def distance(self, millionths: float, places: int) -> str:
        return f"{figure(self.measure(millionths, self.floor_unit), places)} {self.floor_unit}"

    def size(self, *millionths: float) -> str:
        return " × ".join(figure(self.measure(each, self.length), SIZE_PLACES[self.length]) for each in millionths)

    def size_with_unit(self, *millionths: float) -> str:
        return f"{self.size(*millionths)} {self.length}"

    def mass(self, weight: float) -> str:
        value = self.weighed(weight)
        return f"{figure(value, 3 if abs(value) < 1 else 2 if abs(value) < 100 else 0)} {self.weight}"

    def volume(self, cubic_metres: float) -> str:
        value = self.cubic(cubic_metres)
        return f"{figure(value, 3 if value < 1 else 1)} {self.floor_unit}³"

    @property
    def of_job(self) -> engine.units.Units:
        return engine.units.Units(self.job_length, self.job_weight)

    @property
    def shown(self) -> engine.units.Units:
        return engine.units.Units(self.length, self.weight)

    def worded(self, fact: Mapping[str, Any]) -> str:
        """The sentence of one of the plan's facts."""
        return worded(fact, self.of_job, self.shown)


@dataclass(frozen=True)
class Tape:
    """Positions as a loader's tape shows them: metres or feet and inches, and finer on a pallet or in a carton."""

    units: Units
    is_short: bool

    @property
    def unit(self) -> str:
        if self.is_short:
            return "in" if self.units.is_imperial else "cm"
        return self.units.floor_unit

    def at(self, millionths: float) -> str:
        number = self._number(millionths)
        return number if self.unit == "ft" else f"{number} {self.unit}"

    def span(self, start: float, end: float) -> str:
        return _span(self._number(start), self.at(end))

    def _number(self, millionths: float) -> str:
        value = self.units.measure(millionths, self.unit)
        if value == 0:
            return "0"
        if self.unit == "ft":
            feet, inches = divmod(round(abs(value) * 12), 12)
            return f"{'-' if value < 0 else ''}{figure(feet)}' {inches}\""
        return _localised(f"{value:,.2f}") if self.unit == "m" else figure(value, 1)
