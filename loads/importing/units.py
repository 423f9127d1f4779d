"""The units that lists are written in."""

import math

from engine import units as job_units

METRES = dict(sorted((job_units.METRES | {"dm": 0.1}).items(), key=lambda unit: (unit[0] in ("in", "ft"), unit[1])))
KILOGRAMS = job_units.KILOGRAMS | {"oz": job_units.KILOGRAMS["lb"] / 16, "short-ton": job_units.KILOGRAMS["lb"] * 2000}
CUBIC_METRES = {"m3": 1.0, "ft3": 0.3048**3, "dm3": 0.001, "cm3": 1e-6}
SIZES = {"length": METRES, "weight": KILOGRAMS, "volume": CUBIC_METRES}
IMPERIAL = ("in", "ft", "lb", "oz", "short-ton")

_ALL = METRES | KILOGRAMS | CUBIC_METRES


def job_unit(unit: str) -> str:
    """The nearest unit that a job may have."""
    return {"dm": "cm", "oz": "lb", "short-ton": "lb"}.get(unit, unit)


def convert(value: float, source: str, target: str) -> float:
    return value if source == target else value * _ALL[source] / _ALL[target]


def rounded_down(value: float) -> float:
    """To six places, so that pieces which fitted exactly do so in any unit."""
    return math.floor(round(value * 1e6, 2)) / 1e6


def six_places(value: float) -> int | float:
    rounded = round(value, 6)
    return int(rounded) if rounded == int(rounded) else rounded
