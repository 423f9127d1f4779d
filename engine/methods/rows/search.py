"""Anneals the rows of one container, and gives the best valid load as single pieces."""

import math
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Records, new_record
from engine.job import X, Z
from engine.methods.rows.annealing import STATE, Genes, anneal
from engine.methods.rows.problem import row_problem
from engine.methods.rows.records import GENE, NEW_ROW, ON_TOP, Decoded, RowProblem
from engine.methods.rows.units import units_of
from engine.placing.container_space import ContainerSpace

LAST_LEVEL = 12
PATTERNS_AT_LEVEL_0, STEPS_PER_UNIT_AT_LEVEL_0 = 60, 40
# Beyond this, a further level is another run of the same length.
LONGEST_RUN_LEVEL = 6
LEAST_UNITS = 16  # a run for fewer is no shorter
# A run that starts with every unit loaded needs only to tidy up.
WARM, HOT, COLD = 0.5, 4.0, 0.01
LEAST_STRICTNESS, MOST_STRICTNESS = 0.3, 30.0
UNITS_DECODED_PER_SLICE, UNITS_DECODED_PER_EFFORT = 30_000, 3_000
LEAST_SLICES = 16


class Pieces(NamedTuple):
    """With the cargo's items, and corners in millionths from the container's own corner."""

    items: Ints
    low: Ints
    high: Ints


NO_PIECES = Pieces(np.empty(0, np.int64), np.empty((0, 3), np.int64), np.empty((0, 3), np.int64))


class Rows:
    name = "rows"

    def __init__(self, random: np.random.Generator) -> None:
        self._random = random

    def arrange(
        self, space: ContainerSpace, counts: Ints, tiers: Ints, fixed: Pieces, level: int, budget: Budget
    ) -> Pieces | None:
        """As many of the pieces as go in behind the fixed ones, the higher tiers first."""
        units = units_of(space, counts, tiers, level, self._random)
        if not len(units):
            return None
        problem, decoded = row_problem(space, units, fixed)
        first = self._first_sequence(units, tiers, level)
        genes = Genes(first, first.copy(), first.copy())
        state = new_record(STATE, rng_state=self._random.integers(1, 2**62), best_lost=math.inf, strictness=1.0)
        state["best_estimate"] = math.inf
        anneal(problem, genes, decoded, state, PATTERNS_AT_LEVEL_0 * (1 + level), True)
        steps = STEPS_PER_UNIT_AT_LEVEL_0 * max(len(units), LEAST_UNITS) << min(level, LONGEST_RUN_LEVEL)
        slices = max(steps * len(units) // UNITS_DECODED_PER_SLICE, LEAST_SLICES)
        is_crowded = state["best_lost"] > 0 or space.cargo.job.options.compact == "length"
        hottest, spent = HOT if is_crowded and level % 3 != 1 else WARM, 0
        for number, share in enumerate(np.linspace(0, 1, slices).tolist(), 1):
            state["temperature"] = hottest * (COLD / hottest) ** share
            state["strictness"] = LEAST_STRICTNESS * (MOST_STRICTNESS / LEAST_STRICTNESS) ** share
            anneal(problem, genes, decoded, state, steps // slices, False)
            effort = math.ceil(steps * len(units) / UNITS_DECODED_PER_EFFORT * number / slices)
            may_go_on, spent = budget.spend(effort - spent), effort
            if not may_go_on:
                break
        if state["best_lost"] == math.inf:
            return None
        anneal(problem, Genes(genes.best, genes.trial, genes.current), decoded, state, 0, False)
        return _pieces(problem, genes.best, decoded)

    def _first_sequence(self, units: Records, tiers: Ints, level: int) -> Records:
        """The last stop first, zone by zone; lifted before hand pieces, and of like footprints the heavy first."""
        areas = units["width"] * units["across"] * (units["length"] * units["deep"]).astype(float)
        zones = self._random.permutation(units["zone"].max() + 1)[units["zone"]]
        likeness = (-units["weight"], -areas) if level % 2 == 0 else (-areas, -units["height"])
        keys = (units["item"], *likeness, units["item"] * units["by_hand"], units["by_hand"], zones)
        genes = np.zeros(len(units), GENE)
        genes["unit"] = np.lexsort((*keys, -tiers[units["item"]], -units["stop"]))
        genes["link"], genes["from_left"] = ON_TOP, 1
        genes["link"][0] = NEW_ROW
        return genes


def _pieces(problem: RowProblem, genes: Records, decoded: Decoded) -> Pieces | None:
    places, units = (
        decoded.places[decoded.places["is_loaded"]],
        problem.units[genes["unit"][decoded.places["is_loaded"]]],
    )
    if not len(places):
        return None
    counts = units["across"] * units["deep"]
    places, units = np.repeat(places, counts), np.repeat(units, counts)
    rank, column = np.divmod(np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts), units["across"])
    size = np.column_stack([places["width"] // units["across"], units["height"], places["length"] // units["deep"]])
    low = np.column_stack([places["x"] + column * size[:, X], places["y"], places["z"] + rank * size[:, Z]])
    return Pieces(np.ascontiguousarray(units["item"]), low, low + size)
