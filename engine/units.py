"""Units, and measures as whole millionths of the job's length unit, so that touching faces compare equal."""

from dataclasses import dataclass

MILLIONTHS = 1_000_000
METRES = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254, "ft": 0.3048}
KILOGRAMS = {"kg": 1.0, "g": 0.001, "t": 1000.0, "lb": 0.45359237}
SIZES = {"length": METRES, "weight": KILOGRAMS}


def to_millionths(measure: float) -> int:
    return round(measure * MILLIONTHS)


def from_millionths(measure: int) -> int | float:
    return measure // MILLIONTHS if measure % MILLIONTHS == 0 else measure / MILLIONTHS


def spell(number: float) -> str:
    """A number as a planner reads it: `26,540`, `0.75`."""
    return f"{number:,.6f}".rstrip("0").rstrip(".")


@dataclass(frozen=True)
class Units:
    length: str = "mm"
    weight: str = "kg"

    def metres(self, millionths: float) -> float:
        return millionths / MILLIONTHS * METRES[self.length]

    def cubic_metres(self, volume: float) -> float:
        return volume * self.metres(1) ** 3

    def spell_measures(self, *millionths: int) -> str:
        return " × ".join(spell(measure / MILLIONTHS) for measure in millionths) + f" {self.length}"
