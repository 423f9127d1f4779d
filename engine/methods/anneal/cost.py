"""The four-term cost that the annealing minimises."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Records
from engine.placing.container_space import Room
from engine.placing.records import LoadState, pieces_in
from engine.placing.rules.centre import value_of
from engine.placing.single_container import SingleContainerProblem
from engine.ranking import compact_axis

UNFIT_WEIGHT = 10
LOG_EXTENT_WEIGHT = 0.05
EXTENT_WEIGHT = 5
BLANK_SPACE_WEIGHT = 5


class Packing(NamedTuple):
    grids: Records
    cost: float
    rank: tuple[float, int, float]  # as plans are ranked: worth, shortness, density


def evaluate(problem: SingleContainerProblem, load_state: LoadState) -> Packing:
    grids = load_state.placed_grids()
    if not len(grids):
        return Packing(grids, np.inf, (0, 0, 0))
    axis, value = compact_axis(problem.space.cargo.job), value_of(problem.rules, load_state)
    whole = problem.worth @ problem.quantities + problem.worth[problem.start["item"]] @ pieces_in(problem.start)
    # In units of the least precious volume, so that a piece of a higher tier left out costs far more.
    unfit = max(whole - value, 0) / (problem.worth / problem.volumes).min() / problem.room.volume
    ends, span = grids[f"{'xyz'[axis]}_end"], problem.room[axis + 3]
    taken = Room.around(grids)
    density = float(problem.volumes[grids["item"]] @ pieces_in(grids)) / taken.volume
    cost = (
        UNFIT_WEIGHT * unfit
        + LOG_EXTENT_WEIGHT * np.log1p(ends).mean() / np.log1p(span)
        + EXTENT_WEIGHT * taken[axis + 3] / span
        + BLANK_SPACE_WEIGHT * (1 - density)
    )
    # Any packing that leaves a piece out costs more than any that does not.
    if load_state.tally["pieces"] < problem.pieces:
        cost += EXTENT_WEIGHT * (1 - taken[axis + 3] / span) + BLANK_SPACE_WEIGHT
    return Packing(grids, float(cost), (float(f"{value:.12g}"), -taken.span(axis), density))
