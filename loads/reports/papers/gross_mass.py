"""A container's gross mass by SOLAS method 2, and what keeps it from counting as verified."""

from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from engine.messages import Fact, fact, some_of
from loads.reports.figures import KILOGRAMS
from loads.reports.papers.cargo import goods_in, pallets_in, weight_of
from loads.reports.papers.securing_weight import estimated_securing_kg
from loads.reports.shipment import Loaded, Shipment

# A real tare that is further than this from its type's, as a share, may be in the wrong unit or have lost a digit.
USUAL_TARE_DEVIATION = 0.35
TOLERANCE = 1e-9


class Part(NamedTuple):
    """`name` and `basis` are sentences. `doubt` says why the weight is not known, and is None if it is."""

    name: Fact
    weight: float
    basis: Fact
    doubt: Fact | None = None


@dataclass(frozen=True)
class GrossMass:
    """Weights are in the job's unit. `maximum` is the type's tare and payload together."""

    parts: tuple[Part, ...]
    maximum: float | None
    obstacles: tuple[Fact, ...]
    remarks: tuple[Fact, ...]

    @property
    def total(self) -> float:
        return sum(part.weight for part in self.parts)

    @property
    def is_verified(self) -> bool:
        return not self.obstacles


def gross_mass(shipment: Shipment, loaded: Loaded) -> GrossMass:
    real, per_kilogram = shipment.details.container(loaded.number), 1 / KILOGRAMS[shipment.units.job_weight]
    tare = _tare(loaded, real.tare_kg, per_kilogram)
    securing = _securing(loaded, real.securing_kg, per_kilogram)
    parts = (_cargo(shipment, loaded), _pallets(shipment, loaded), securing, tare)
    obstacles = [*_doubts_about_plan(shipment), *(part.doubt for part in parts if part.doubt)]
    usual_tare, payload = loaded.equipment.tare, loaded.equipment.max_weight
    maximum = None if payload is None or not (usual_tare or tare.weight) else payload + (usual_tare or tare.weight)
    # Without any tare, this holds the contents to the payload.
    limit = maximum or payload
    if limit is not None and (excess := sum(part.weight for part in parts) - limit) > limit * TOLERANCE:
        obstacles.append(fact("vgm_above_maximum", excess=excess))
    is_odd = usual_tare and abs(tare.weight - usual_tare) > USUAL_TARE_DEVIATION * usual_tare
    remarks = (fact("vgm_unusual_tare", usual=usual_tare),) if is_odd else ()
    return GrossMass(parts, maximum, tuple(obstacles), remarks)


def _doubts_about_plan(shipment: Shipment) -> list[Fact]:
    doubts = {
        "vgm_quote": shipment.parsed.options.quote,
        "vgm_faults": shipment.faults,
        "vgm_not_current": not shipment.details.is_current,
    }
    return [fact(code) for code, applies in doubts.items() if applies]


def _cargo(shipment: Shipment, loaded: Loaded) -> Part:
    goods = goods_in(shipment, loaded.quantities)
    name, weight = fact("vgm_cargo", count=sum(pieces for _, pieces in goods)), weight_of(goods)
    if unweighed := [item.name for item, _ in goods if not item.weight]:
        return Part(name, weight, fact("vgm_basis_incomplete"), fact("vgm_no_cargo_weight", items=some_of(unweighed)))
    return Part(name, weight, fact("vgm_basis_cargo"))


def _pallets(shipment: Shipment, loaded: Loaded) -> Part:
    pallets = pallets_in(shipment, loaded.quantities)
    name = fact("vgm_pallets", count=sum(each.pieces for each in pallets))
    weight = sum(each.weight * each.pieces for each in pallets)
    if unweighed := list(dict.fromkeys(each.build.name for each in pallets if each.lacks_weight)):
        return Part(name, weight, fact("vgm_basis_incomplete"), fact("vgm_no_pallet_weight", types=some_of(unweighed)))
    return Part(name, weight, fact("vgm_basis_pallets" if pallets else "vgm_basis_no_pallets"))


def _securing(loaded: Loaded, given_kg: float | None, per_kilogram: float) -> Part:
    """What a plan lists is not what the loader used, so even none at all has to be entered."""
    name = fact("vgm_securing")
    if given_kg is not None:
        if not given_kg and loaded.securing.materials:
            return Part(name, 0, fact("vgm_basis_securing_unused"))
        return Part(name, given_kg * per_kilogram, fact("vgm_basis_securing"))
    estimate = ceil(round(estimated_securing_kg(loaded), 6)) * per_kilogram
    basis = fact("vgm_basis_estimate" if estimate else "vgm_basis_missing")
    return Part(name, estimate, basis, fact("vgm_no_securing_weight"))


def _tare(loaded: Loaded, given_kg: float | None, per_kilogram: float) -> Part:
    name, usual = fact("vgm_tare"), loaded.equipment.tare
    if given_kg:
        return Part(name, given_kg * per_kilogram, fact("vgm_basis_tare"))
    return Part(name, usual, fact("vgm_basis_usual_tare" if usual else "vgm_basis_missing"), fact("vgm_no_tare"))
