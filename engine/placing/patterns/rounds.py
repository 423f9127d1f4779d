"""Lays cylinders of one size out in bundles: on end in staggered rows, or lying in each other's grooves."""

from collections.abc import Callable, Iterator
from itertools import islice

import numpy as np

from engine.checker.interlocks import has_walls_across
from engine.compiled import Ints
from engine.job import Size, X, Y, Z, axis_of
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.patterns import circles
from engine.placing.patterns.bundle import Bundle
from engine.placing.patterns.nests import tiers_in

# Of each number of tiers, so many patterns are tried, and so many in all are put to the rules.
PATTERNS_PER_HEIGHT, MOST_TRIED = 3, 10


def round_bundles(
    space: ContainerSpace, room: Room, pieces: Ints, is_low: bool, keeps_rules: Callable[[Bundle], bool]
) -> list[Bundle]:
    """For as many of the first `pieces`, which are items of one size, as a pattern takes. None if none gains anything.

    With `is_low` they take the fewest tiers that hold them all, and otherwise the shortest stretch of the room.
    """
    cargo = space.cargo
    ways = cargo.orientations[space.allowed & space.fitting(room) & (cargo.orientations["item"] == pieces[0])]
    sizes = sorted((Size(*way[1:]) for way in ways.tolist()), key=lambda size: (Y, Z, X).index(axis_of(size)))
    choices = [
        bundles
        for size in sizes
        for bundles in (_on_end if axis_of(size) == Y else _lying)(space, room, pieces, size, is_low)
    ]
    choices.sort(key=lambda bundles: -sum(len(bundle.items) for bundle in bundles))
    return next((bundles for bundles in choices[:MOST_TRIED] if all(map(keeps_rules, bundles))), [])


def _heights_to_try(most: int) -> list[int]:
    """Weight is not shared evenly in a pattern, so the rules may allow fewer tiers than in a column."""
    return sorted({most, most - 1, most * 3 // 4, most // 2, 1} & set(range(1, most + 1)), reverse=True)


def _on_end(space: ContainerSpace, room: Room, pieces: Ints, size: Size, is_low: bool) -> Iterator[list[Bundle]]:
    cargo, diameter, width, length = space.cargo, size.width, room.span(X), room.span(Z)
    rise = cargo.lines[pieces[0]].rise // cargo.step
    most = min(tiers_in(space, item, size.height, rise, room.span(Y)) for item in np.unique(pieces).tolist())
    if is_low and most:
        fullest = next(circles.on_end(diameter, width, length, len(pieces)), ())
        most = min(most, -(-len(pieces) // max(len(fullest), (width // diameter) * (length // diameter))))
    for tiers in _heights_to_try(most):
        for floor in islice(circles.on_end(diameter, width, length, -(-len(pieces) // tiers)), PATTERNS_PER_HEIGHT):
            count = min(len(pieces), len(floor) * tiers)
            column, tier = np.divmod(np.arange(count), tiers)
            if space.checks_centre and np.ptp(cargo.weights[pieces[:count]]):
                column = _from_both_ends(count // tiers, len(floor))[column]
            yield [Bundle(pieces[:count], np.column_stack([floor[column, 0], tier * rise, floor[column, 1]]), size)]


def _from_both_ends(full: int, columns: int) -> Ints:
    """The places of the columns in turn, so that the heavier items balance. One that is not full stays last."""
    turns = np.arange(full)
    return np.concatenate([np.where(turns % 2, full - 1 - turns // 2, turns // 2), np.arange(full, columns)])


def _lying(space: ContainerSpace, room: Room, pieces: Ints, size: Size, is_low: bool) -> Iterator[list[Bundle]]:
    """A bundle for each stack. Stacks follow each other end to end."""
    container, along, diameter = space.container, axis_of(size), size.height
    across = X + Z - along
    span, height, places = room.span(across), room.span(Y), room.span(along) // size[along]
    reaches_walls = container.size.width - span * space.cargo.step < space.cargo.step
    leans = across == X and reaches_walls and has_walls_across(container, X)
    # The rise of the flattest grooves. Steeper ones are cut off by the height.
    most = min(tiers_in(space, item, diameter, diameter // 2, height) for item in np.unique(pieces).tolist())
    height = min(height, (space.cargo.lines[pieces[0]].max_stack_height or container.size.height) // space.cargo.step)
    if space.cargo.job.rules.forklift and space.cargo.items["by_forklift"][pieces[0]]:
        height = min(height, (container.size.height - space.cargo.job.rules.forklift.lift) // space.cargo.step)
    height = max(height, diameter)
    for tiers in _heights_to_try(most):
        fullest = circles.pyramid(diameter, span, height, tiers, len(pieces))
        walled = list(circles.between_walls(diameter, span, height, tiers)) if leans else []
        for section in (*walled, fullest):
            # Stacks across the container stand side by side, which keeps the load short and in the middle.
            stacks = min(places, len(pieces) if is_low or along == X else -(-len(pieces) // len(section)))
            if is_low and along == Z:
                stacks = min(stacks, max(len(pieces) // (span // diameter), -(-len(pieces) // len(section))))
            bundles = []
            for items in np.array_split(pieces[: stacks * len(section)], stacks):
                corners = circles.pyramid(diameter, span, height, tiers, len(items)) if section is fullest else section
                low = np.zeros((len(items), 3), np.int64)
                low[:, [across, Y]] = circles.lowest(corners, len(items))
                bundles.append(Bundle(items, low, size))
            if not any(bundle.is_column for bundle in bundles):
                yield bundles
