"""A rough weight for the material that a securing plan lists. A paper may show it only as an estimate."""

from collections.abc import Mapping
from math import prod
from typing import Any

from loads.reports.figures import METRES
from loads.reports.shipment import Loaded

# Typical figures. A count of light fill is in cubic metres.
KILOGRAMS_EACH = {
    "material_bags": 2.0,
    "material_bars": 8.0,
    "material_boards": 10.0,
    "material_chocks": 1.5,
    "material_edge_protectors": 0.2,
    "material_light_fill": 60.0,
    "material_nets": 8.0,
    "material_packs": 25.0,
    "material_sheets": 12.0,
    "material_straps": 2.5,
}
# Of the box around a beam, in kilograms a cubic metre: softwood, and a wide-flange section.
DENSITIES = {"material_timber": 500, "material_struts": 500, "material_bearers": 500, "material_steel": 1_600}


def estimated_securing_kg(loaded: Loaded) -> float:
    materials = loaded.entry.get("securing_report", {}).get("materials", ())
    metres = METRES[loaded.units.job_length]
    return sum(_kilograms(line.get("code", ""), line.get("params") or {}, metres) for line in materials)


def _kilograms(code: str, params: Mapping[str, Any], metres: float) -> float:
    count = float(params.get("count", 0))
    if code in DENSITIES:
        return count * DENSITIES[code] * prod(float(params[side]) * metres for side in ("width", "height", "length"))
    return count * KILOGRAMS_EACH.get(code, 0)
