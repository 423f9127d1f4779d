"""Numbers as people read them, in metric or imperial units."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import prod
from typing import Any

import engine.units
from engine.messages import worded
from engine.units import KILOGRAMS as KILOGRAMS
from engine.units import METRES as METRES
from engine.units import MILLIONTHS

SIZE_PLACES = {"mm": 1, "cm": 2, "m": 4, "in": 2, "ft": 3}


def figure(value: float, places: int = 0) -> str:
    """With at most this many decimals."""
    text = f"{round(value, places) + 0.0:,.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def percent(share: float) -> str:
    """Never rounds to 100% what is not full, nor to 0% what is not empty."""
    if 0 < share < 0.005:
        return "under 1%"
    return f"{figure(min(share * 100, 99) if share < 1 - 1e-9 else share * 100)}%"


def ranges(numbers: Iterable[int]) -> str:
    """Rising numbers as `1 to 4, 7`."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(f"{first}" if first == last else f"{first} to {last}" for first, last in runs)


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
        return f"{self._number(start)} to {self.at(end)}"

    def _number(self, millionths: float) -> str:
        value = self.units.measure(millionths, self.unit)
        if value == 0:
            return "0"
        if self.unit == "ft":
            feet, inches = divmod(round(abs(value) * 12), 12)
            return f"{'-' if value < 0 else ''}{feet:,}' {inches}\""
        return f"{value:,.2f}" if self.unit == "m" else figure(value, 1)
