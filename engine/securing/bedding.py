"""Beams under pieces that are too heavy for the floor that they stand on."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.checker.context import CheckContext
from engine.checker.floor import floor_loads, heaviest_stretch
from engine.compiled import Floats, Ints
from engine.hold_loads import hold_loads
from engine.job import WEIGHT_SLACK, Box, Floor, Job, Size, X, Y, Z
from engine.messages import fact
from engine.plan import LoadedContainer
from engine.securing.cargo import item_names
from engine.securing.formulas import bedding_section_modulus, weight_in_kilonewtons
from engine.securing.holds import placed
from engine.securing.means import Means
from engine.units import from_millionths

LENGTH_STEP = 0.1  # m
MOST_LENGTHS = 40  # that are tried for one bedding
# The bending stress allowed in kN/cm², and by a beam's side in m its section modulus in cm³: square timber, and HEB.
BEAMS: dict[str, tuple[float, dict[float, float]]] = {
    "timber": (2.4, {side: (100 * side) ** 3 / 6 for side in (0.1, 0.15, 0.2)}),
    "steel": (22.0, {0.1: 90, 0.12: 144, 0.14: 216, 0.16: 311, 0.2: 570, 0.24: 938, 0.3: 1678}),
}
MOST_BEAMS = 4
EFFORT = 2.0
STACKED_EFFORT = 20.0  # times the share of the weight that is stacked on top, where a loader would rather spread it


class _Stretch(NamedTuple):
    pieces: Ints
    start: int
    end: int


def beddings(job: Job, loaded: LoadedContainer) -> tuple[Means, ...]:
    """For the floor pieces that each exceed the floor's limit with what they bear. Neighbours share their beams.

    Where no length is enough, the shortest is given, and the checker then finds the floor overloaded.
    """
    floor = loaded.container.floor
    if floor and loaded.container.decks:
        return tuple(
            placed(each.hold.name, each.hold.corner, each.pieces.tolist(), means)
            for each in hold_loads(loaded)
            for means in beddings(job, each.loaded)
        )
    if floor is None or not len(loaded) or loaded.weights(job).sum() <= floor.max_load:
        return ()
    weights, on_floor = floor_loads(CheckContext(job, loaded)), np.flatnonzero(loaded.low[:, Y] == 0)
    start, end = loaded.low[:, Z], loaded.high[:, Z]
    heavy = np.flatnonzero(weights * np.minimum(1, floor.span / (end - start)) > floor.max_load * WEIGHT_SLACK)
    others = np.setdiff1d(on_floor, heavy)

    def stretch_under(pieces: Ints) -> _Stretch:
        options = list(_stretches(job, loaded, floor, pieces, weights[pieces]))
        for option in options:
            near = others[(start[others] < option.end + floor.span) & (end[others] > option.start - floor.span)]
            starts, ends = np.append(start[near], option.start), np.append(end[near], option.end)
            loads = np.append(weights[near], weights[pieces].sum())
            if heaviest_stretch(starts, ends, loads, floor.span).load <= floor.max_load * WEIGHT_SLACK:
                return option
        return options[0]

    stretches: list[_Stretch] = []
    for piece in heavy[np.argsort(start[heavy], kind="stable")]:
        stretch = stretch_under(np.array([piece]))
        while stretches and stretches[-1].end > stretch.start:
            stretch = stretch_under(np.sort(np.concatenate([stretches.pop().pieces, stretch.pieces])))
        stretches.append(stretch)
    return tuple(_beams(job, loaded, stretch, weights[stretch.pieces]) for stretch in stretches)


def _stretches(job: Job, loaded: LoadedContainer, floor: Floor, pieces: Ints, weights: Floats) -> Iterator[_Stretch]:
    """Shortest first; each length centred under the weight, and then flush with either end of the pieces."""
    inside, step = loaded.container.size.length, max(1, round(LENGTH_STEP / job.units.metres(1)))
    start, end = loaded.low[pieces, Z], loaded.high[pieces, Z]
    first, last, centre = int(start.min()), int(end.max()), float(np.average((start + end) / 2, weights=weights))
    needed = weights.sum() * floor.span / floor.max_load if floor.max_load else inside
    shortest = min(math.ceil(max(last - first, needed) / step) * step, inside)
    stride = step * max(1, (inside - shortest) // (step * MOST_LENGTHS))
    for length in (*range(shortest, inside, stride), inside):
        earliest, latest = max(0, last - length), min(first, inside - length)
        for z in dict.fromkeys((min(max(round(centre - length / 2), earliest), latest), earliest, latest)):
            yield _Stretch(pieces, z, z + length)


def _choose_beams(weight: float, overhang: float, headroom: float) -> tuple[str, int, float]:
    """The material, number and side of the lowest timbers that are strong enough and fit, or else of steel beams."""
    options = [
        (material, max(2, math.ceil(bedding_section_modulus(weight, overhang, stress) / modulus)), side)
        for material, (stress, sections) in BEAMS.items()
        for side, modulus in sections.items()
    ]
    few = [option for option in options if option[1] <= MOST_BEAMS] or options[-1:]
    return next((option for option in few if option[2] <= headroom), min(few, key=lambda option: option[2]))


def _beams(job: Job, loaded: LoadedContainer, stretch: _Stretch, weights: Floats) -> Means:
    container, metres = loaded.container, job.units.metres(1)
    low, high = loaded.low[stretch.pieces], loaded.high[stretch.pieces]
    length, force = stretch.end - stretch.start, weight_in_kilonewtons(weights, job.units)
    spread = weights / weights.sum() * length - (high - low)[:, Z]
    overhang = max(spread.max(), 2 * (low[:, Z].min() - stretch.start), 2 * (stretch.end - high[:, Z].max()))
    bending = float(force.max()), float(overhang * metres)
    headroom = (container.door.height if container.door else container.size.height) - high[:, Y].max()
    headroom = math.inf if container.is_open else headroom
    material, count, section = _choose_beams(*bending, float(headroom * metres))
    first, borne = int(stretch.pieces.min()), 1 - loaded.weights(job)[stretch.pieces].sum() / weights.sum()
    height = max(1, round(section / metres))
    side = from_millionths(height)
    beams = fact(f"material_{material}", count=count, width=side, height=side, length=from_millionths(length))
    left, right = np.clip((low[:, X].min(), high[:, X].max()), 0, container.size.width).tolist()
    return Means(
        "bedding",
        tuple(stretch.pieces.tolist()),
        Box((left, 0, stretch.start), Size(right - left, min(height, container.size.height), length)),
        z=stretch.start,
        length=length,
        material=material,
        after=first - 1,
        until=first - 1,
        force=float(force.sum()),
        fact=fact(
            "securing_bedding",
            beams=beams,
            start=from_millionths(stretch.start),
            end=from_millionths(stretch.end),
            weight=float(weights.sum()),
            count=len(stretch.pieces),
            is_tight=bool(section > headroom * metres),
            items=item_names(job, loaded, stretch.pieces),
        ),
        materials=(beams,),
        effort=EFFORT + STACKED_EFFORT * float(borne),
    )
