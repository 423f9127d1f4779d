"""What a block is built of, given the force that it must take. Lengths are in metres here, and forces in kN."""

import math
from typing import NamedTuple

from engine.job import X, Y, Z
from engine.messages import Fact, fact
from engine.securing import formulas
from engine.securing.blocks import HEAVIEST_ON_BAGS, WIDEST_DUNNAGE, Block
from engine.securing.cargo import Cargo
from engine.securing.equipment import POINT_SPACING

NARROWEST_BAG_GAP = 0.1
BAG_SIZES = ((1.2, 2.4), (1.2, 1.8), (0.9, 1.8), (1.2, 1.2), (0.9, 1.2), (0.9, 0.9), (0.6, 1.2), (0.6, 0.9), (0.6, 0.6))
BAG_OVERHANG = 0.1  # an inflated bag is smaller than a flat one
PSI_PER_BAR = 14.5
BURST_BARS, SINGLE_USE = (0.6, 1.2, 1.7), 0.75
FACE_PER_BAG = 1.7  # times the bag's own area, at most
TIMBER = 0.1  # square
STRUT_HOLD = 30.0  # of such a timber, whose ends bear 0.3 kN/cm²
LONGEST_BEARER = 3.0
STRUT_SPACING, WIDEST_STRUT_SPACING = 0.25, 1.2
BATTENS = (0.05, 0.1)  # thick, and TIMBER high
BATTEN_SPACING, BAR_SPACING = 0.2, 0.3  # at the closest that is usual; battens can also be laid edge to edge
CARTON_SPACING = 0.6  # of battens or bars, behind boards
BAR_RATINGS = (4.0, 8.0)
NET_POINTS, NET_POINT_HOLD = 4, 5.0  # the latter is what a container's top rail takes
LIGHT_FORCE, HEAVIEST_ON_LIGHT_FILL = 5.0, 1.0  # which empty pallets or cartons take across a wide void
EFFORTS = {"bags": 1.0, "boards": 1.0, "pallets": 1.2, "bars": 1.0, "fence": 1.3, "shoring": 1.8, "net": 1.5}
PART_EFFORT, BULK_EFFORT = 0.1, 0.4  # for each part, and each m³
MOST_BARS = 6
CORRUGATION_HOLD = 30.0  # a fence that takes more is strutted to the corner posts


class Demand(NamedTuple):
    """What leans on a block along one axis, from the side on which it is more."""

    force: float
    bag_force: float  # as if the most pressed face were typical
    area: float
    faces: int
    columns: int  # of pieces that each need a bag of their own
    face_width: float
    gap: float  # at its widest
    heaviest: float
    has_cartons: bool
    is_at_door: bool


class Build(NamedTuple):
    kind: str
    material: str
    parts: tuple[Fact, ...]
    bulk: float = 0.0  # m³ to fill

    @property
    def effort(self) -> float:
        return EFFORTS[self.material] + PART_EFFORT * int(self.parts[0]["params"]["count"]) + BULK_EFFORT * self.bulk


def likely_effort(cargo: Cargo, block: Block) -> float:
    """Before its force is known."""
    if block.role == "fence":
        return EFFORTS["fence"] * (3 if cargo.equipment.may_have_curtains and cargo.is_lashable.all() else 1)
    across = X + Z - block.axis
    if block.role == "net":
        reaches_a_wall = block.corners[0, across] == 0 or block.corners[1, across] == cargo.inside[across]
        return EFFORTS["net"] * (1.5 if reaches_a_wall else 3)
    thickness, breadth = block.extent(block.axis) * cargo.metres, block.extent(across) * cargo.metres
    if thickness > WIDEST_DUNNAGE:
        return EFFORTS["shoring"] + PART_EFFORT * 2 * breadth + BULK_EFFORT * _bulk(cargo, block)
    is_at_door = block.corners[1, Z] == cargo.inside[Z] and block.axis == Z
    return EFFORTS["pallets" if is_at_door else "bags"] + PART_EFFORT * breadth


def strength_of(cargo: Cargo, block: Block, axis: int) -> float:
    """Of the strongest build that fits its box."""
    breadth, height = block.extent(X + Z - axis) * cargo.metres, block.extent(Y) * cargo.metres
    if block.role == "filler":
        return STRUT_HOLD * math.ceil(breadth / STRUT_SPACING) * math.ceil(height / STRUT_SPACING)
    if block.role == "net":
        return NET_POINTS * min(NET_POINT_HOLD, cargo.equipment.lashing_point)
    if cargo.equipment.is_freight_container:
        thickness = _batten_thicknesses(block.extent(Z) * cargo.metres)[-1]
        strength = max(1, int(height / TIMBER)) * formulas.batten_hold(thickness, TIMBER, breadth)
        if _way_to_corner_posts(cargo, block) is None:
            strength = min(strength, CORRUGATION_HOLD)
    else:
        strength = min(math.ceil(height / BAR_SPACING), MOST_BARS) * BAR_RATINGS[-1]
    # Its ends bear on the side walls.
    return min(strength, cargo.equipment.side)


def cover_strength(cargo: Cargo, length: float) -> float:
    """Of a net over the top of a stretch of cargo, hooked to each lashing point along it."""
    return (2 + int(length / POINT_SPACING)) * min(NET_POINT_HOLD, cargo.equipment.lashing_point)


def net(force: float) -> Build:
    rating = max(1, math.ceil(force / NET_POINT_HOLD)) * NET_POINT_HOLD
    return Build("brace", "net", (fact("material_nets", count=1, rating=rating),))


def spacers(cargo: Cargo, block: Block, count: int) -> Build:
    kind = "brace" if block.extent(X) > cargo.measure(WIDEST_DUNNAGE) else "dunnage"
    packs = fact("material_packs", count=count, gap=_rounded(cargo, block.extent(X) * cargo.metres))
    return Build(kind, "pallets", (packs,), _bulk(cargo, block))


def build(cargo: Cargo, block: Block, demands: dict[int, Demand]) -> Build:
    """`demands` are by axis: a pocket may be leant on along both."""
    demand, height = demands[block.axis], block.extent(Y) * cargo.metres
    if block.role == "net":
        return net(demand.force)
    if block.role == "fence":
        return _fence(cargo, block, demand)
    thickness, force = block.extent(block.axis) * cargo.metres, max(each.force for each in demands.values())
    # Compared in the job's own measures, in which the checker judges the width of dunnage.
    is_wide = block.extent(block.axis) > cargo.measure(WIDEST_DUNNAGE)
    is_plain = len(demands) == 1 and not is_wide
    if is_plain and thickness < NARROWEST_BAG_GAP:
        return Build("dunnage", "boards", (_packs("material_boards", cargo, thickness, demand),))
    is_light = force <= LIGHT_FORCE and demand.heaviest <= HEAVIEST_ON_LIGHT_FILL
    if demand.heaviest > HEAVIEST_ON_BAGS or not (is_plain or is_light):
        return _shoring(cargo, block, demands)
    if is_plain and not demand.is_at_door and (bags := _bags(cargo, demand, height)):
        return Build("dunnage", "bags", (bags,))
    if is_wide:
        bulk = _bulk(cargo, block)
        return Build("brace", "pallets", (fact("material_light_fill", count=math.ceil(bulk)),), bulk)
    return Build("dunnage", "pallets", (_packs("material_packs", cargo, thickness, demand),))


def _rounded(cargo: Cargo, metres: float) -> float:
    """To the centimetre, so that the list of materials is short."""
    return cargo.shown(round(metres, 2) or metres)


def _packs(code: str, cargo: Cargo, thickness: float, demand: Demand) -> Fact:
    """One for each face, or for each square metre of cartons."""
    count = max(1, round(demand.area)) if demand.has_cartons else demand.faces
    return fact(code, count=count, gap=_rounded(cargo, thickness))


def _facing(demand: Demand) -> tuple[Fact, ...]:
    """Boards that spread the force over cartons, one for each 2 m²."""
    return (fact("material_sheets", count=math.ceil(demand.area / 2)),) if demand.has_cartons else ()


def _bags(cargo: Cargo, demand: Demand, height: float) -> Fact | None:
    """The fewest bags that fit the faces and take the force, at the lowest burst pressure."""
    options = []
    for size in BAG_SIZES:
        short, long = sorted((demand.face_width, height))
        if size[0] > short + BAG_OVERHANG or size[1] > long + BAG_OVERHANG:
            continue
        area = size[0] * size[1]
        fewest = max(math.ceil(demand.area / (FACE_PER_BAG * area)), demand.columns)
        for burst in BURST_BARS:
            if hold := formulas.bag_hold(*size, demand.gap, burst, SINGLE_USE):
                count = max(fewest, math.ceil(demand.bag_force / hold))
                if count <= max(fewest, demand.area / area):
                    options.append((count, burst, -area, size))
    if not options:
        return None
    count, burst, _, (width, length) = min(options)
    return fact(
        "material_bags",
        count=count,
        width=cargo.shown(width),
        length=cargo.shown(length),
        bar=burst,
        psi=math.ceil(burst * PSI_PER_BAR),
    )


def _shoring(cargo: Cargo, block: Block, demands: dict[int, Demand]) -> Build:
    """Struts between two bearers, along each axis on which something leans."""
    side, parts = cargo.shown(TIMBER), []
    for axis, demand in demands.items():
        breadth = block.extent(X + Z - axis) * cargo.metres
        fewest = 1 + math.ceil(breadth / WIDEST_STRUT_SPACING) if demand.has_cartons else 2 * demand.faces
        count, length = max(fewest, math.ceil(demand.force / STRUT_HOLD)), block.extent(axis) * cargo.metres
        parts.append(fact("material_timber", count=count, width=side, height=side, length=_rounded(cargo, length)))
    breadth = block.extent(X + Z - block.axis) * cargo.metres
    lengths = math.ceil(breadth / LONGEST_BEARER)
    measures = {"width": cargo.shown(BATTENS[0]), "height": side, "length": _rounded(cargo, breadth / lengths)}
    bearers = fact("material_bearers", count=2 * lengths, **measures)
    return Build("brace", "shoring", (*parts, bearers, *_facing(demands[block.axis])), _bulk(cargo, block))


def _batten_thicknesses(depth: float) -> list[float]:
    return [thickness for thickness in BATTENS if thickness <= depth + 1e-9] or [depth]


def _fence(cargo: Cargo, block: Block, demand: Demand) -> Build:
    span, height = block.extent(X) * cargo.metres, block.extent(Y) * cargo.metres
    fewest = max(math.ceil(height / CARTON_SPACING), 1 if height < 2 * BAR_SPACING else 2)
    if not cargo.equipment.is_freight_container:
        for rating in BAR_RATINGS:
            count = max(fewest, math.ceil(demand.force / rating))
            if count <= max(fewest, min(height / BAR_SPACING, MOST_BARS)):
                break
        return Build("brace", "bars", (fact("material_bars", count=count, rating=rating), *_facing(demand)))
    for thickness in _batten_thicknesses(block.extent(Z) * cargo.metres):
        count = max(fewest, math.ceil(demand.force / formulas.batten_hold(thickness, TIMBER, span)))
        if count <= max(fewest, height / BATTEN_SPACING):
            break
    measures = {"width": cargo.shown(thickness), "height": cargo.shown(TIMBER), "length": cargo.shown(span)}
    parts = [fact("material_timber", count=count, **measures), *_facing(demand)]
    way = _way_to_corner_posts(cargo, block)
    if demand.force > CORRUGATION_HOLD and way is not None and way >= TIMBER:
        measures |= {"width": cargo.shown(TIMBER), "length": _rounded(cargo, way)}
        parts.append(fact("material_struts", count=2 * math.ceil(demand.force / STRUT_HOLD / 2), **measures))
    return Build("brace", "fence", tuple(parts))


def _way_to_corner_posts(cargo: Cargo, block: Block) -> float | None:
    """From a fence that stands on the floor to the end of the container, if no cargo stands between."""
    (_, bottom, start), (_, _, end) = block.corners.tolist()
    if bottom == 0 and start >= cargo.high[:, Z].max():
        return float(cargo.inside[Z] - end) * cargo.metres
    return start * cargo.metres if bottom == 0 and end <= cargo.low[:, Z].min() else None


def _bulk(cargo: Cargo, block: Block) -> float:
    return math.prod(block.extent(axis) * cargo.metres for axis in (X, Y, Z))
