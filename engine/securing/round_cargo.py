"""What is different about cylinders: staggered ones lean on each other, and lying ones need chocks."""

import math
from collections.abc import Iterator

import numpy as np

from engine.compiled import Ints
from engine.heaps import cluster_labels
from engine.job import X, Y, Z, axis_of
from engine.messages import fact
from engine.securing.cargo import DIRECTIONS, Cargo, Direction, box_of, whole_kilonewtons
from engine.securing.means import Means
from engine.units import from_millionths

# A chock's height, and how far it reaches out beside its cylinder, in diameters.
CHOCK_HEIGHT, CHOCK_REACH = 1 / 4, 1 / 3
CHOCK_HEIGHT_STEP = 0.01  # m
CHOCK_SPACING = 3.0  # m at most, along a cylinder
TIGHT = 1000  # a cylinder with less than this part of its diameter beside it cannot roll
EFFORT, EFFORT_PER_CHOCK = 1.0, 0.02


def meet_staggered(cargo: Cargo, direction: Direction, rays_at: tuple[Ints, Ints], hits: Ints, reach: Ints) -> None:
    """A ray that starts inside a staggered neighbour's box hits that one, as far ahead as their circles meet.

    `rays_at` has where each piece's columns of rays are across the direction, and where its levels are.
    """
    if not cargo.interlocks:
        return
    pairs, (_, axis, sign, _) = cargo.interlocks.staggered, direction
    faces = cargo.high[:, axis] if sign > 0 else -cargo.low[:, axis]
    axes = cargo.interlocks.axes[pairs.first]
    piece, other = pairs.where((faces[pairs.second] > faces[pairs.first]) & (axes != axis))
    aside = X + Y + Z - axis - cargo.interlocks.axes[piece]
    offsets = ((cargo.low + cargo.high)[other] - (cargo.low + cargo.high)[piece]) / 2
    radii = (cargo.size[piece, axis] + cargo.size[other, axis]) / 2
    gaps = sign * offsets[:, axis] - np.sqrt((radii**2 - offsets[np.arange(len(piece)), aside] ** 2).clip(0))
    columns, levels = (
        (cargo.low[other, side, None] <= at[piece]) & (at[piece] < cargo.high[other, side, None])
        for side, at in zip((direction.across, Y), rays_at, strict=True)
    )
    rows, rays = np.nonzero((levels[:, :, None] & columns[:, None, :]).reshape(len(piece), hits.shape[1]))
    nearest_last = np.argsort(-gaps[rows], kind="stable")
    rows, rays = rows[nearest_last], rays[nearest_last]
    hits[piece[rows], rays], reach[piece[rows], rays] = other[rows], gaps[rows].clip(0)


def chock_means(cargo: Cargo) -> Iterator[Means]:
    """One for each layer on the floor that has room to roll. Its box is where one of its rows of chocks shows."""
    if not cargo.job.has_shared_boxes or not cargo.rolls.any():
        return
    lowest = np.flatnonzero(cargo.rolls.any(axis=1) & (cargo.low[:, Y] == 0))
    is_round = [cargo.job.items[item].takes_its_circle for item in cargo.loaded.items[lowest].tolist()]
    axes = np.array([axis_of(size) for size in cargo.size[lowest].tolist()])
    for along in (Z, X):
        if len(pieces := lowest[np.array(is_round, bool) & (axes == along)]):
            yield from _layers_chocked(cargo, pieces, X + Z - along)


def _layers_chocked(cargo: Cargo, pieces: Ints, across: int) -> Iterator[Means]:
    """The cylinders of a layer lie side by side, with less than a diameter between them."""
    low, high, diameters = cargo.low[pieces], cargo.high[pieces], cargo.size[pieces, Y]
    low[:, across] -= diameters - 1
    high[:, Y] = 1
    regions, others = cargo.loaded.tree.reaching_into(low, high)
    is_own = np.isin(others, pieces)
    labels = cluster_labels(len(pieces), regions[is_own], np.searchsorted(pieces, others[is_own]))
    for label in np.unique(labels).tolist():
        layer = pieces[labels == label]
        beside = [
            room
            for piece in layer.tolist()
            for side in (0, 1)
            if (room := _room(cargo, piece, across, side)) is not None
        ]
        if beside:
            yield _means(cargo, layer, across, beside)


def _room(cargo: Cargo, piece: int, across: int, side: int) -> Ints | None:
    """The corners of the free box on the floor on one side of a cylinder, if it could roll that way."""
    diameter, corners = int(cargo.size[piece, Y]), np.array([cargo.low[piece], cargo.high[piece]])
    face, reach = int(corners[side, across]), round(CHOCK_REACH * diameter)
    corners[:, across] = (face, face + reach) if side else (face - reach, face)
    corners[1, Y] = math.ceil(CHOCK_HEIGHT * diameter)
    corners = corners.clip(0, cargo.inside)
    near = cargo.loaded.tree.reaching_into(corners[:1], corners[1:])[1]
    obstacles = [each for each in cargo.obstacles if ((each[0] < corners[1]) & (each[1] > corners[0])).all()]
    for low, high in [*np.stack([cargo.low[near], cargo.high[near]], axis=1), *obstacles]:
        corners[side, across] = min(corners[1, across], low[across]) if side else max(corners[0, across], high[across])
    extents = corners[1] - corners[0]
    return corners if extents[across] > diameter // TIGHT and extents.min() > 0 else None


def _means(cargo: Cargo, layer: Ints, across: int, beside: list[Ints]) -> Means:
    along, directions = X + Z - across, DIRECTIONS[across]
    in_a_row = max(math.ceil(cargo.size[layer, along].max() * cargo.metres / CHOCK_SPACING), 2)
    step = cargo.measure(CHOCK_HEIGHT_STEP)
    height = from_millionths(math.ceil(CHOCK_HEIGHT * cargo.size[layer, Y].max() / step) * step)
    chocks = fact("material_chocks", count=in_a_row * len(beside), height=height)
    low, high = cargo.low[layer].min(axis=0), cargo.high[layer].max(axis=0)
    is_in_stack = cargo.rolls[:, across] & ((cargo.low >= low) & (cargo.high <= high))[:, along]
    is_in_stack &= (cargo.low[:, across] < high[across]) & (cargo.high[:, across] > low[across])
    force = max(float(cargo.pushes[direction][is_in_stack].max(axis=1).sum()) for direction in directions)
    placements = cargo.placements[layer].tolist()
    return Means(
        "brace",
        tuple(placements),
        box_of(max(beside, key=lambda corners: corners[1, across] - corners[0, across])),
        material="chocks",
        after=placements[0],
        until=placements[-1],
        directions=tuple(direction.name for direction in directions),
        force=force,
        fact=fact(
            "securing_chocks", **cargo.naming(layer), each=in_a_row, parts=[chocks], force=whole_kilonewtons(force)
        ),
        materials=(chocks,),
        effort=EFFORT + EFFORT_PER_CHOCK * in_a_row * len(beside),
    )
