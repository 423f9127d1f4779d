"""The figures of a job, or of a part of one, in other units."""

from collections.abc import Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal
from typing import Any

from engine import limits
from engine.units import KILOGRAMS, METRES

DEFAULT_UNITS = {"length": "mm", "weight": "kg"}
SIZES = {"length": METRES, "weight": KILOGRAMS}
KIND_OF_FIELD = {
    **dict.fromkeys(("length", "width", "height", "x", "y", "z", "gap", "position"), "length"),
    **dict.fromkeys(("door", "roof", "walls", "deck_height", "max_height", "overhang"), "length"),
    **dict.fromkeys(("weight", "max_weight", "tare", "max_load", "min_load"), "weight"),
}
# Its `length` and `width` are shares.
WITHOUT_UNITS = "balance"

Units = Mapping[str, str]


def units_of(job: Mapping[str, Any]) -> dict[str, str]:
    """With the default for what is missing or wrong, as the page reads a draft."""
    given = job["units"] if isinstance(job.get("units"), dict) else {}
    return {kind: given[kind] if str(given.get(kind)) in SIZES[kind] else DEFAULT_UNITS[kind] for kind in SIZES}


def item_in(item: Mapping[str, Any], source: Units, target: Units) -> dict[str, Any]:
    """To six places. Cargo is rounded down and what it may bear up, as in the page, so that an exact fit stays one."""
    return {
        field: converted(value, field, source, target, 6, ROUND_CEILING if field == "max_load" else ROUND_FLOOR)
        for field, value in item.items()
    }


def converted(
    value: Any, field: str, source: Units, target: Units, places: int, rounding: str = ROUND_HALF_EVEN
) -> Any:
    """The value of a field, and all that it holds. Equal figures come out equal, whether written 3 or 3.0."""
    if isinstance(value, dict) and field != WITHOUT_UNITS:
        return {key: converted(inner, key, source, target, places, rounding) for key, inner in value.items()}
    if isinstance(value, list):
        return [converted(inner, field, source, target, places, rounding) for inner in value]
    if isinstance(value, bool) or not isinstance(value, int | float) or abs(value) > limits.AMOUNT:
        return value
    kind = KIND_OF_FIELD.get(field)
    if kind and not (source[kind] == target[kind] and isinstance(value, int)):
        exact = Decimal(str(value)) * Decimal(str(SIZES[kind][source[kind]])) / Decimal(str(SIZES[kind][target[kind]]))
        rounded = exact.scaleb(places).to_integral_value(rounding).scaleb(-places)
        return int(rounded) if rounded == int(rounded) else float(rounded)
    return int(value) if value == int(value) else value
