"""Runs the three-stage construction many times, and keeps the best loads."""

import math

import numpy as np

from engine.budget import Budget
from engine.compiled import Floats, Ints, Record, Records, new_record
from engine.methods.method import NO_FILLING, Filling, Turn
from engine.methods.multistart.construction import BASE, LAST, NEAREST, STACKING, STAGE, Queue, construct
from engine.methods.multistart.points import activate_points, open_points
from engine.methods.multistart.sorting import best_turns, sorted_pieces
from engine.placing.origins import Placer
from engine.placing.records import LoadState, pieces_in
from engine.placing.rules.admission import start_with
from engine.placing.rules.centre import value_of
from engine.placing.single_container import SingleContainerProblem

SECTIONS = 4
# Until the last stage, no section along the length takes more than this many times its share of the payload.
SECTION_ALLOWANCE = 1.25
# Of equally full loads, one whose centre of gravity is within this share of the middle is preferred.
CENTRED = 0.2
LOADS_KEPT = 4
LAST_LEVEL = 18
STARTS_PER_PIECE_SQUARED = 4  # more starts than this find nothing new


class Multistart:
    name = "multistart"
    shortens = False

    def __init__(self, random: np.random.Generator) -> None:
        self._random = random

    def fill(self, problem: SingleContainerProblem, turn: Turn, budget: Budget) -> Filling:
        level, load_state = turn.level, problem.new_load_state()
        if load_state is None or not len(problem.orientations):
            return NO_FILLING
        builder = Builder(problem, load_state, self._random, budget)
        loads: list[tuple[tuple[float, bool], Records]] = []
        finished = True
        for _ in range(2**level):
            builder.build()
            value, grids = value_of(problem.rules, load_state), load_state.placed_grids()
            loads.append(((float(f"{value:.12g}"), _is_centred(problem, grids)), grids))
            loads = sorted(loads, key=lambda load: load[0], reverse=True)[:LOADS_KEPT]
            if not budget.spend(1) or (
                load_state.tally["pieces"] == problem.pieces and value == load_state.tally["worth"]
            ):
                break
        else:
            finished = level >= LAST_LEVEL or 2**level >= STARTS_PER_PIECE_SQUARED * problem.pieces**2
        return Filling([grids for _, grids in loads], finished)


class Builder:
    def __init__(
        self, problem: SingleContainerProblem, load_state: LoadState, random: np.random.Generator, budget: Budget
    ) -> None:
        self._problem, self._random, self._budget = problem, random, budget
        ways = problem.orientations
        self._placer = Placer.of(
            problem, load_state, ways[np.lexsort((ways["width"] * ways["length"].astype(float), ways["item"]))]
        )
        self._ways = np.diff(self._placer.first_way)
        self._best_turns = best_turns(problem, self._placer.first_way)
        self._drops = _drops_of(problem)

    def build(self) -> None:
        """A base on the floor, then two stages on it; tier by tier, so that none crowds out a higher one."""
        problem, placer = self._problem, self._placer
        start_with(problem.rules, placer.load_state, problem.start)
        open_points(problem.rules, placer)
        placed_of_drop, section_weights = np.zeros(self._drops.max() + 1, np.int64), np.zeros(SECTIONS)
        for tier in np.unique(problem.tiers)[::-1]:
            left = problem.quantities * (problem.tiers == tier) * (self._ways > 0)
            for number in (BASE, STACKING, LAST):
                if not left.any() or self._budget.stopped:
                    break
                items = sorted_pieces(problem, left, number == BASE, self._random)
                random_turns = self._random.integers(np.maximum(self._ways, 1))[items]
                queue = Queue(
                    items, self._best_turns[items], random_turns, np.zeros(len(items), bool), self._drops,
                    self._floor_areas(left), placed_of_drop, section_weights, np.zeros((NEAREST + 1, 2)),
                )  # fmt: skip
                if number == LAST:
                    activate_points(placer)
                stage, placer.progress["next_piece"] = self._stage(number, left), 0
                while not construct(problem.rules, placer, queue, stage) and self._budget.spend():
                    pass
                left = left - np.bincount(items[queue.placed], minlength=len(left))

    def _stage(self, number: int, left: Ints) -> Record:
        """Fitness weights are drawn anew for each stage. In the base, neighbours of the same stop count most."""
        least, second, third, most = np.sort(self._random.dirichlet(np.ones(4)))
        shares = (third, second, most, 0.0) if number == BASE else (most, least, third, second)
        return new_record(
            STAGE,
            number=number,
            **dict(zip(("front", "heaviness", "same_stop", "area_match"), np.divide(shares, sum(shares)), strict=True)),
            heaviest=self._problem.rules.items["weight"][left > 0].max() or 1.0,
            section_limit=math.inf if number == LAST else self._problem.payload * SECTION_ALLOWANCE / SECTIONS,
            stops=self._drops.max() + 1,
            noise=self._random.integers(2**62),
        )

    def _floor_areas(self, left: Ints) -> Floats:
        """Each drop's part of the floor, by its share of all pieces and of the heavier ones.

        Drops loaded early get a little less, since the floor that they waste comes out of the last one's part.
        """
        problem, drops = self._problem, self._drops.max() + 1
        weights = problem.rules.items["weight"]
        heavier = left * (weights >= 0.5 * np.average(weights, weights=left))
        shares = sum(np.bincount(self._drops, counts, drops) / counts.sum() for counts in (left, heavier)) / 2
        if problem.rules.limits["checks_zones"]:
            # A zone cannot spill over onto the next, so it needs floor for its volume.
            shares = np.bincount(self._drops, left * problem.volumes, drops) / (left @ problem.volumes)
        discounts = np.append(np.maximum(1 - np.arange(drops, 1, -1) / 100, 0.5), 1)
        areas: Floats = shares * discounts * problem.room.span(0) * problem.room.span(2)
        return areas


def _drops_of(problem: SingleContainerProblem) -> Ints:
    """For each item, the place of its stop from the front wall. With zones, each zone counts as a stop."""
    items = problem.rules.items
    keys = items["zone"] if problem.rules.limits["checks_zones"] else -items["stop"]
    drops: Ints = np.unique(keys, return_inverse=True)[1]
    return drops


def _is_centred(problem: SingleContainerProblem, grids: Records) -> bool:
    weights = problem.rules.items["weight"][grids["item"]] * pieces_in(grids)
    return not weights.any() or all(
        abs(np.average(grids[axis] + grids[f"{axis}_end"], weights=weights) / 2 / problem.rules.centre[extent] - 0.5)
        <= CENTRED
        for axis, extent in (("x", "width"), ("z", "length"))
    )
