"""The searches for orders of a few pieces, which end with a proof of the choice of containers where they can."""

from dataclasses import fields
from functools import cache
from operator import attrgetter
from typing import Any

import numpy as np

from engine.job import Job
from engine.methods.exact.choices import Choices
from engine.methods.method import Turn
from engine.methods.restarts.search import WORK_PER_EFFORT, Carton, Restarts
from engine.placing.finishing import CheckedLoad
from engine.plan import LoadedContainer
from engine.planning.attempts import SUPPORT_LADDER
from engine.planning.context import SearchContext
from engine.planning.incumbent import Incumbent
from engine.planning.strategy import Plans, Strategy, TurnResult
from engine.reading.jobs import parse_job

WORK_AT_LEVEL_0, LAST_LEVEL = 2_000, 6
# After so much work for each piece, more restarts find next to nothing.
MOST_WORK_PER_PIECE = 40_000
MOST_PROOF_WORK = 2_000_000
MOST_REFUSALS, REFUSALS_TO_RAISE_SUPPORT = 10, 2
# All other fields must be as in a job that leaves them out. So a new rule keeps its jobs from `Restarts` unasked.
FIELDS_KEPT_BY_RESTARTS = {
    "Job": {"units", "containers", "items", "rules", "options"},
    "Container": {"id", "name", "size", "tare", "count", "cost", "max_weight", "clearance", "door"},
    "Item": {"id", "name", "size", "quantity", "weight", "may_point_up", "priority", "ref", "color", "consignee"},
    "Rules": {"min_support"},
    "Options": {"time_limit", "seed", "quote", "freight"},
}


def is_plain_order(job: Job) -> bool:
    """Whether it is for cartons, under `auto`, with no rules but rotation, payload and support."""
    others = _other_fields()
    for part in (*job.containers, job, job.rules, job.options, *job.items):
        read, left_out = others[type(part)]
        if read(part) != left_out:
            return False
    return True


@cache
def _other_fields() -> dict[type, tuple["attrgetter[Any]", object]]:
    """For each part of a job, what reads those of its fields, and what they are in a plain order."""
    cube = {"id": "cube", "length": 1, "width": 1, "height": 1}
    job = parse_job({"containers": [cube | {"kind": "carton"}], "items": [cube]})
    others: dict[type, tuple[attrgetter[Any], object]] = {}
    parts: list[Any] = [job, job.containers[0], job.items[0], job.rules, job.options]
    for part in parts:
        read = attrgetter(*({field.name for field in fields(part)} - FIELDS_KEPT_BY_RESTARTS[type(part).__name__]))
        others[type(part)] = read, read(part)
    return others


class CartonPacking(Strategy):
    """Packs a plain order into ever better mixes of cartons, and refutes the mixes that cannot hold it."""

    def __init__(self, context: SearchContext, choices: Choices, weight: float) -> None:
        super().__init__(context, Restarts.name, weight)
        job = context.cargo.job
        # With less than half its base borne, a piece nearly always tips.
        support = max(float(job.rules.min_support), SUPPORT_LADDER[0]) if job.rules.min_support else 0.0
        self._restarts = Restarts(choices, support, job.options.seed, context.budget)
        self._choices, self._refusals, self._work = choices, 0, 0

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        return last is None or not (last.finished or best.plan is None or best.is_settled())

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        work = WORK_AT_LEVEL_0 << min(turn.level, LAST_LEVEL)
        is_whole = best.plan and self._context.bounds.loads_all(best.plan)
        if loads := self.improved(best.plan if is_whole else None, work):
            yield loads
        self._work += work
        is_spent = self._work >= MOST_WORK_PER_PIECE * len(self._choices.items) or self._refusals >= MOST_REFUSALS
        return TurnResult(is_spent or not (loads or is_whole))

    def improved(self, plan: list[CheckedLoad] | None, work: int) -> list[CheckedLoad] | None:
        """A plan with better cartons than a whole one, or a first plan. The emptiest carton is its last."""
        restarts, to_beat = self._restarts, self._choices.price_of(load.space for load in plan) if plan else None
        while self._refusals < MOST_REFUSALS and (cartons := restarts.improve(to_beat, work)):
            loads = list(filter(None, map(self._checked, cartons)))
            if len(loads) == len(cartons):
                return loads if len(loads) == 1 else sorted(loads, key=lambda load: -load.loaded.volume)
            self._refusals += 1
            if self._refusals % REFUSALS_TO_RAISE_SUPPORT == 0:
                restarts.support = min((rung for rung in SUPPORT_LADDER if rung > restarts.support), default=1.0)
        return None

    def _checked(self, carton: Carton) -> CheckedLoad | None:
        """A carton is packed from above, so its pieces go in from the floor up."""
        space, cargo = carton.space, self._context.cargo
        order = np.lexsort((carton.low[:, 0], carton.low[:, 2], carton.low[:, 1]))
        items, low, high = carton.items[order], carton.low[order], carton.high[order]
        offset = (space.container.clearance.walls, 0, 0)
        loaded = LoadedContainer(
            space.container, cargo.index_in_job[items], low * cargo.step + offset, high * cargo.step + offset
        )
        # Another packing is found sooner than a doubt about this one's equilibrium is settled.
        if self._context.checker.container_faults(loaded, seconds=0):
            return None
        counts = np.bincount(items, minlength=len(cargo.items))
        return CheckedLoad(space, cargo.single_grids(items, low, high - low), 0, counts, loaded, self.name)


class Proving(Strategy):
    """Refutes the mixes that are better than the incumbent's. It finds no plans, but lets the other searches end."""

    def __init__(self, context: SearchContext, choices: Choices, weight: float) -> None:
        super().__init__(context, "exact", weight)
        self._choices, self._work = choices, 0

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        if (
            (last and last.finished)
            or not best.plan
            or best.is_settled()
            or not self._context.bounds.loads_all(best.plan)
        ):
            return False
        return self._choices.might_prove(self._choices.price_of(load.space for load in best.plan))

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        budget, price = self._context.budget, self._choices.price_of(load.space for load in best.plan or ())
        for _ in range(1 << min(turn.level, LAST_LEVEL)):
            work = self._choices.prove(price, WORK_AT_LEVEL_0)
            self._work += work
            if not budget.spend(work // WORK_PER_EFFORT) or not self._choices.might_prove(price):
                break
        yield from ()
        return TurnResult(self._work >= MOST_PROOF_WORK)
