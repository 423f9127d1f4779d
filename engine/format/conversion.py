"""A JSON document's figures in other units."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal
from typing import Any

from engine import limits
from engine.format.fields import Field, Shape
from engine.units import SIZES, Units

PLACES = 6
_ROUNDINGS = {"down": ROUND_FLOOR, "up": ROUND_CEILING}


def converted(document: Any, shape: Shape | None, source: Units, target: Units, places: int | None = None) -> Any:
    """Figures get six decimals, rounded the way that their field asks, or else the nearest with `places` decimals.

    The document may be a draft: what does not fit the shape keeps its value. 3.0 always comes out as 3.
    """

    def convert(value: Any, field: Field | None, shape: Shape | None) -> Any:
        if isinstance(value, dict):
            fields = shape.by_name if shape else {}
            members = ((key, inner, fields.get(key)) for key, inner in value.items())
            return {key: convert(inner, own, own.shape if own else None) for key, inner, own in members}
        if isinstance(value, list):
            return [convert(inner, field, shape) for inner in value]
        if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) <= limits.AMOUNT:
            return value
        if field and field.unit in SIZES:
            old, new = getattr(source, field.unit), getattr(target, field.unit)
            if old != new or isinstance(value, float):
                exact = (
                    Decimal(str(value)) * Decimal(str(SIZES[field.unit][old])) / Decimal(str(SIZES[field.unit][new]))
                )
                digits, way = (PLACES, _ROUNDINGS[field.rounding]) if places is None else (places, ROUND_HALF_EVEN)
                value = exact.scaleb(digits).to_integral_value(way).scaleb(-digits)
        return int(value) if value == int(value) else float(value)

    return convert(document, None, shape)
