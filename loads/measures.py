"""The figures of a job, or of a part of one, in other units."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import engine.units
from engine.format import conversion
from engine.format.cargo import ITEM
from engine.format.job import JOB
from engine.units import SIZES

__all__ = ["DEFAULT_UNITS", "SIZES", "Units", "converted", "item_in", "units_of"]

DEFAULT_UNITS = asdict(engine.units.Units())

Units = Mapping[str, str]


def units_of(job: Mapping[str, Any]) -> dict[str, str]:
    """With the default for what is missing or wrong, as the page reads a draft."""
    given = job["units"] if isinstance(job.get("units"), dict) else {}
    return {kind: given[kind] if str(given.get(kind)) in SIZES[kind] else DEFAULT_UNITS[kind] for kind in SIZES}


def item_in(item: Mapping[str, Any], source: Units, target: Units) -> dict[str, Any]:
    return dict(conversion.converted(dict(item), ITEM, engine.units.Units(**source), engine.units.Units(**target)))


def converted(value: Any, field: str, source: Units, target: Units, places: int) -> Any:
    """A job or draft, or with `field` that part of one. For comparing: figures are the nearest with these decimals."""
    shape = JOB[field].shape if field else JOB
    return conversion.converted(value, shape, engine.units.Units(**source), engine.units.Units(**target), places)
