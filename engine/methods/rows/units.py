"""Turns pieces into the units that rows are made of: single pieces, and layers where there are many by hand."""

import math
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Records
from engine.job import WEIGHT_SLACK, Item, Size
from engine.methods.rows.records import UNIT
from engine.placing.container_space import ContainerSpace

MOST_UNITS = 220
LEAST_PIECES_FOR_LAYERS = 6
LAYERS_WANTED = 60  # more than this, and layers are made deeper
# Of more cargo than fits, the search is offered this many times what the floor or the payload takes.
SURPLUS = 1.3
LEAST_WORTH, WORTH_PER_TIER = 0.25, 3
ANY_NUMBER = 1_000_000


class Stance(NamedTuple):
    """How an item's pieces stand. If they may turn, `size` has them lengthways."""

    size: Size
    may_turn: bool


def units_of(space: ContainerSpace, counts: Ints, tiers: Ints, variant: int, random: np.random.Generator) -> Records:
    """For as many of the pieces as are worth trying. Arrays run over the cargo's items."""
    standing = {item: _stance(space, item, variant, random) for item in np.flatnonzero(counts * space.takes).tolist()}
    if not standing:
        return np.empty(0, UNIT)
    counts = _shortlist(space, standing, counts, tiers, variant, random)
    items = space.cargo.items
    is_in_layers = items["by_hand"] & ~items["floor_only"] & (counts >= LEAST_PIECES_FOR_LAYERS)
    lifted = [stance.size for item, stance in standing.items() if not items["by_hand"][item] and counts[item]]
    # Layers span the container, or half of it, or suit the top of a lifted piece.
    widths = [space.usable[0], space.usable[0] // 2, *(size.length for size in lifted)]
    width = widths[0] if variant % 2 == 0 else widths[1 + random.integers(len(widths) - 1)]
    by_hand = {item: _layer(standing[item], width) for item in standing if is_in_layers[item]}
    deep = max(math.ceil(sum(counts[item] / across for item, (_, across) in by_hand.items()) / LAYERS_WANTED), 1)
    rows = []
    for item, stance in standing.items():
        size, across = by_hand.get(item, (stance.size, 1))
        shapes = _layers(int(counts[item]), across, deep if item in by_hand else 1)
        for (columns, ranks), number in shapes.items():
            is_single = columns * ranks == 1
            unit = _unit(space, item, stance if is_single else Stance(size, False), columns, ranks)
            rows += [unit] * number
    units = np.array(rows, UNIT)
    if len(units) > MOST_UNITS:
        units = units[np.argsort(-tiers[units["item"]], kind="stable")[:MOST_UNITS]]
    rank = np.unique(tiers[units["item"]], return_inverse=True)[1]
    units["worth"] = np.maximum(units["worth"] / units["worth"].mean(), LEAST_WORTH) * (1 + WORTH_PER_TIER * rank)
    return units


def _stance(space: ContainerSpace, item: int, variant: int, random: np.random.Generator) -> Stance:
    """The way up that it was given, or else the lowest; in some variants, any."""
    cargo = space.cargo
    line, ways = cargo.lines[item], cargo.orientations[space.allowed & (cargo.orientations["item"] == item)]
    sizes = [Size(*(extent * cargo.step for extent in way[1:])) for way in ways.tolist()]
    heights = sorted({size.height for size in sizes})
    height = line.size.height if line.size.height in heights else heights[0]
    if variant % 3 == 2:
        height = heights[random.integers(len(heights))]
    sizes = sorted(size for size in sizes if size.height == height)
    return Stance(sizes[0], len(sizes) > 1)


def _shortlist(
    space: ContainerSpace,
    stances: dict[int, Stance],
    counts: Ints,
    tiers: Ints,
    variant: int,
    random: np.random.Generator,
) -> Ints:
    """Tier by tier. The last tier gives the same share of each item, or in some variants whole items."""
    items = np.array(list(stances))
    floor = np.array([_floor_taken(space, item, stance.size) for item, stance in stances.items()])
    weights = space.cargo.weights[items] / space.payload
    chosen, floor_left, payload_left = np.zeros_like(counts), SURPLUS, SURPLUS
    order = random.permutation(len(items)) if variant % 4 == 3 else np.zeros(len(items))
    for key in sorted(set(zip((-tiers[items]).tolist(), order.tolist(), strict=True))):
        among = (-tiers[items] == key[0]) & (order == key[1])
        wanted = counts[items] * among
        share = min(1.0, floor_left / (wanted @ floor), payload_left / (wanted @ weights or 1e-9))
        if share <= 0:
            break
        # Rounding the running total keeps the share even where each item is a single piece.
        taken = np.diff(np.ceil(np.cumsum(wanted) * share - 1e-9), prepend=0).astype(np.int64)
        chosen[items] += taken
        floor_left, payload_left = floor_left - taken @ floor, payload_left - taken @ weights
    return chosen


def _floor_taken(space: ContainerSpace, item: int, size: Size) -> float:
    """One piece's share of the floor, if it is stacked as high as it may be."""
    line = space.cargo.lines[item]
    tiers = 1 if line.floor_only and line.no_top else space.usable[1] // size.height
    if np.count_nonzero(space.cargo.quantities) <= 1:
        tiers = min(tiers, 1 + _layers_carried(space, line, size))
    return size.width * size.length / (space.usable[0] * space.usable[2] * tiers)


def _layer(stance: Stance, width: int) -> tuple[Size, int]:
    """The turn that fills the width best, and how many then stand across."""
    size = stance.size
    turns = [size, Size(size.length, size.height, size.width)] if stance.may_turn else [size]
    best = max(turns, key=lambda turn: width // turn.width * turn.width)
    return best, max(width // best.width, 1)


def _layers(count: int, across: int, deep: int) -> dict[tuple[int, int], int]:
    """How many layers there are of each shape: whole ones, then a shallower one, then part of a row."""
    whole, rest = divmod(count, across * deep)
    shapes = {(across, deep): whole, (across, rest // across): 1, (rest % across, 1): 1}
    return {shape: number for shape, number in shapes.items() if all(shape)}


def _unit(space: ContainerSpace, item: int, stance: Stance, across: int, deep: int) -> tuple[object, ...]:
    line, pieces, rules = space.cargo.lines[item], across * deep, space.cargo.job.rules
    by_hand = line.handling == "hand"
    spare = math.inf if pieces > 1 else _weight_carried(space, line, stance.size)
    layers = _layers_carried(space, line, stance.size) if pieces > 1 else _most_layers(line)
    by_forklift = line.handling == "forklift" and rules.forklift is not None
    return (
        item, *stance.size, across, deep, stance.may_turn, line.weight * pieces, space.cargo.volumes[item] * pieces,
        spare, layers, line.floor_only, by_hand, by_forklift, line.own_kind_only,
        line.max_stack_height or space.usable[1], 0, 0,
    )  # fmt: skip


def _most_layers(line: Item) -> int:
    if line.no_top or line.max_load == 0:
        return 0
    return ANY_NUMBER if line.max_layers_above is None else line.max_layers_above


def _weight_carried(space: ContainerSpace, line: Item, size: Size) -> float:
    strength = space.cargo.job.rules.stack_strength
    if line.max_load is not None:
        return line.max_load
    if strength is None or not line.weight:
        return math.inf
    return strength * line.weight * (space.container.size.height / size.height - 1)


def _layers_carried(space: ContainerSpace, line: Item, size: Size) -> int:
    """Of its own kind."""
    by_weight = _weight_carried(space, line, size) * WEIGHT_SLACK / line.weight if line.weight else math.inf
    return int(min(by_weight, _most_layers(line)))
