"""The units that lists are written in."""

import math

METRES = {"mm": 0.001, "cm": 0.01, "dm": 0.1, "m": 1.0, "in": 0.0254, "ft": 0.3048}
KILOGRAMS = {"kg": 1.0, "lb": 0.45359237, "t": 1000.0, "g": 0.001, "oz": 0.45359237 / 16, "short-ton": 907.18474}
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
