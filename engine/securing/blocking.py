"""Turns the chosen blocks into instructions: dunnage and braces."""

from typing import Any, NamedTuple

import numpy as np

from engine.compiled import Floats, Ints
from engine.job import X, Y, Z
from engine.messages import fact
from engine.securing import sizing
from engine.securing.blocks import HEAVIEST_UNDER_A_COVER, Block
from engine.securing.cargo import BRACING, YIELDING, Cargo, Direction, box_of, whole_kilonewtons
from engine.securing.means import Means
from engine.securing.rays import WALL, Rays
from engine.securing.restraints import Restraints, shares_on
from engine.securing.sizing import Build, Demand
from engine.units import from_millionths

NET_THICKNESS = 0.02  # m


class _Side(NamedTuple):
    """The pieces that lean on a block from one side."""

    rays: Rays
    pieces: Ints
    shares: Floats
    forces: Floats


def block_means(restraints: Restraints, forces: dict[Direction, Floats], number: int) -> Means | None:
    """None if nothing leans on the block."""
    cargo, block, sides = restraints.cargo, restraints.blocks[number], []
    for axis, pair in restraints.pairs.items():
        for rays in pair if block.acts_along(axis) else ():
            shares = shares_on(rays, number, block)
            if len(pieces := np.flatnonzero(shares)):
                sides.append(_Side(rays, pieces, shares[pieces], forces[rays.direction][pieces] * shares[pieces, None]))
    if not sides:
        return None
    pieces = np.unique(np.concatenate([side.pieces for side in sides]))
    axes = sorted({side.rays.direction.axis for side in sides})
    block = block._replace(axis=block.axis if block.axis in axes else axes[0])
    on_axis = {axis: [side for side in sides if side.rays.direction.axis == axis] for axis in axes}
    demands = {axis: _demand(cargo, block, each) for axis, each in on_axis.items()}
    block = _fitted(cargo, block, pieces, demands[block.axis].force)
    built, force = sizing.build(cargo, block, demands), max(demand.force for demand in demands.values())
    after, until = _steps(cargo, block, on_axis[block.axis])
    directions = [side.rays.direction.name for side in on_axis[block.axis]]
    params = place_params(cargo, block) | {"parts": list(built.parts), "force": whole_kilonewtons(force)}
    params["direction"] = directions[0] if len(directions) == 1 else "both"
    instruction = fact(f"securing_{built.material}", **params, growing=until > after and cargo.is_being_loaded)
    return Means(
        built.kind,
        tuple(cargo.placements[pieces].tolist()),
        box_of(block.corners),
        material=built.material,
        after=after,
        until=until,
        directions=tuple(side.rays.direction.name for side in sides),
        force=force,
        fact=instruction,
        materials=built.parts,
        effort=built.effort,
    )


def cover_net(cargo: Cargo, pieces: Ints, force: float) -> Means | None:
    """A net over light pieces, in place of side walls that hold nothing. None if it would not hold them or not fit."""
    start, end = max(cargo.low[pieces, Z].min(), 0), min(cargo.high[pieces, Z].max(), cargo.inside[Z])
    top = cargo.high[(cargo.low[:, Z] < end) & (cargo.high[:, Z] > start), Y].max(initial=0)
    corners = np.array(
        [(0, top, start), (cargo.inside[X], min(top + cargo.measure(NET_THICKNESS), cargo.inside[Y]), end)]
    )
    is_strong_enough = force <= sizing.cover_strength(cargo, (end - start) * cargo.metres)
    if not is_strong_enough or not 0 < top < cargo.inside[Y] or cargo.weights[pieces].max() > HEAVIEST_UNDER_A_COVER:
        return None
    built: Build = sizing.net(force)
    placements = cargo.placements[pieces].tolist()
    return Means(
        built.kind,
        tuple(placements),
        box_of(corners),
        material=built.material,
        after=placements[-1],
        until=placements[-1],
        directions=("left", "right"),
        force=force,
        fact=fact("securing_cover", **cargo.naming(pieces), parts=list(built.parts), force=whole_kilonewtons(force)),
        materials=built.parts,
        effort=built.effort,
    )


def _demand(cargo: Cargo, block: Block, sides: list[_Side]) -> Demand:
    axis, across = sides[0].rays.direction.axis, sides[0].rays.direction.across
    areas = [
        cargo.face_heights[side.pieces] * cargo.metres**2 * cargo.size[side.pieces, across] * side.shares
        for side in sides
    ]
    pieces, smaller = np.concatenate([side.pieces for side in sides]), int(np.argmin([area.sum() for area in areas]))
    has_cartons, area = bool(cargo.by_hand[pieces].any()), float(areas[smaller].sum())
    pressure = max(float((side.forces[:, YIELDING] / each).max()) for side, each in zip(sides, areas, strict=True))
    left_open = max(int(side.rays.void[side.pieces].min(axis=1).max()) for side in sides)
    lifted = sides[smaller].pieces[~cargo.by_hand[sides[smaller].pieces]]
    at_door = [side for side in sides if side.rays.direction.wall == "rear"]
    return Demand(
        force=max(float(side.forces[:, BRACING].sum()) for side in sides),
        bag_force=pressure * area,
        area=area,
        faces=max(1, round(float(sides[smaller].shares.sum()))),
        columns=max(1, len(np.unique(cargo.low[lifted, across]))),
        face_width=(block.extent(across) if has_cartons else int(cargo.size[pieces, across].min())) * cargo.metres,
        gap=(block.extent(axis) + left_open) * cargo.metres,
        heaviest=float(cargo.weights[pieces].max()),
        has_cartons=has_cartons,
        is_at_door=any((side.rays.hits[side.pieces] == WALL).any() for side in at_door),
    )


def _fitted(cargo: Cargo, block: Block, pieces: Ints, force: float) -> Block:
    """A fence or a net is cut down to the pieces that lean on it, unless a fence needs the height for its strength."""
    if block.role == "filler":
        return block
    corners = block.corners.copy()
    for axis in (Y,) if block.role == "fence" else (Y, X + Z - block.axis):
        corners[0, axis] = max(corners[0, axis], cargo.low[pieces, axis].min())
        corners[1, axis] = min(corners[1, axis], cargo.high[pieces, axis].max())
    fitted = block._replace(corners=corners)
    return fitted if sizing.strength_of(cargo, fitted, block.axis) >= force else block


def _steps(cargo: Cargo, block: Block, sides: list[_Side]) -> tuple[int, int]:
    """A block across the container goes in before the cargo on its door side, and one along it grows row by row."""
    if block.axis == X:
        pieces = np.concatenate([side.pieces for side in sides])
        beside_first = pieces[cargo.low[pieces, Z] < cargo.high[pieces.min(), Z]]
        return int(cargo.placements[beside_first.max()]), int(cargo.placements[pieces.max()])
    by_name = {side.rays.direction.name: cargo.placements[side.pieces] for side in sides}
    ahead = int(by_name["backward"].max()) if "backward" in by_name else -1
    after = int(by_name["forward"].min()) - 1 if "forward" in by_name else ahead
    return (ahead, ahead) if 0 <= ahead <= after else (after, max(after, ahead))


def place_params(cargo: Cargo, block: Block) -> dict[str, Any]:
    (left, bottom, start), (right, top, end) = block.corners.tolist()
    walls = {"left": left == 0, "right": right == cargo.inside[X]}
    if block.axis == Z:
        walls = {"front": start == 0, "door": end == cargo.inside[Z]}
    place = next((wall for wall, touches in walls.items() if touches), "along" if block.axis == X else "across")
    measures = {"start": start, "end": end, "left": left, "right": right, "bottom": bottom, "top": top}
    return {
        name: from_millionths(measure) for name, measure in (measures | {"gap": block.extent(block.axis)}).items()
    } | {
        "place": place,
        "raised": bottom > 0,
        "crosswise": block.axis == Z,
    }
