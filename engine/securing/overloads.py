"""Finds the walls, blocks and lashings that bear more than they can, and lashes further rows to relieve them."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.compiled import Floats
from engine.securing.blocks import Block
from engine.securing.cargo import BRACING, SLIDING, Cargo, Direction
from engine.securing.rays import WALL, Rays
from engine.securing.restraints import Restraints, shares_on
from engine.securing.sizing import strength_of

ROUNDING = 1e-6  # kN
LEAST_PUSH = 0.01  # kN that a piece puts on a wall without strength, even if friction would hold it
MOST_ROWS_LASHED, ROWS_TRIED = 40, 20  # for relief in one direction, and for each of those


class Overload(NamedTuple):
    what: str  # "wall", "block" or "row"
    direction: Direction
    number: int  # of the block or the row
    force: float
    strength: float


def overloads(restraints: Restraints, rays: Rays) -> Iterator[Overload]:
    cargo, direction, forces = restraints.cargo, rays.direction, restraints.forces(rays)
    strength = getattr(cargo.equipment, direction.wall)
    force = float(rays.shares_into(WALL) @ (forces[:, SLIDING] + (0 if strength else LEAST_PUSH)))
    if force > strength + ROUNDING:
        yield Overload("wall", direction, 0, force, strength)
    for number, block in restraints.blocks.items():
        if block.acts_along(direction.axis) and (found := block_overload(cargo, rays, forces, number, block)):
            yield found
    for number, lashing in restraints.lashings(rays).items():
        if lashing.excess > ROUNDING:
            yield Overload("row", direction, number, lashing.force, lashing.force - lashing.excess)


def block_overload(cargo: Cargo, rays: Rays, forces: Floats, number: int, block: Block) -> Overload | None:
    force = float(shares_on(rays, number, block) @ forces[:, BRACING])
    strength = strength_of(cargo, block, rays.direction.axis)
    return Overload("block", rays.direction, number, force, strength) if force > strength + ROUNDING else None


def excess_force(restraints: Restraints, rays: Rays) -> float:
    return sum(overload.force - overload.strength for overload in overloads(restraints, rays))


def relieved(restraints: Restraints, rays: Rays) -> Rays:
    for _ in range(MOST_ROWS_LASHED):
        excess = excess_force(restraints, rays)
        better = _with_another_row(restraints, rays, excess) if excess else None
        if better is None:
            break
        rays = better
    return rays


def _with_another_row(restraints: Restraints, rays: Rays, excess: float) -> Rays | None:
    """One that passes on just enough force, or else the most."""
    forces = (restraints.forces(rays)[:, SLIDING] + LEAST_PUSH) * ~(rays.lashed | rays.loose)
    carried = np.bincount(restraints.row_of + 1, forces, len(restraints.rows) + 1)[1:]
    order = np.lexsort((np.abs(carried - excess), carried < excess))
    for number in order[carried[order] > 0][:ROWS_TRIED].tolist():
        trial = rays.with_lashed(restraints.rows[number].pieces)
        if not restraints.lashings(trial)[number].excess and excess_force(restraints, trial) < excess - ROUNDING:
            return trial
    return None
