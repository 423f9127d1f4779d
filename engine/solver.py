"""The one way in: runs the search, keeps the best plan, and lets none out that has not passed the checker."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.checker.interlocks import shared_volume
from engine.job import Job
from engine.methods.beam.search import Beam
from engine.methods.method import Turn
from engine.placing.cargo import Cargo
from engine.placing.finishing import CheckedLoad, to_container
from engine.plan import Layout
from engine.planning.alternatives import MOST_PIECES, Alternatives, Candidate
from engine.planning.context import SearchContext
from engine.planning.even_weights import with_even_weights
from engine.planning.leftovers import Leftovers
from engine.planning.pins import no_plan_around
from engine.planning.portfolio import strategies_for
from engine.planning.repacking import MOST_PIECES_IN_A_SMALL_ORDER
from engine.planning.scheduler import Scheduler
from engine.planning.small_orders import CartonPacking
from engine.planning.strategy import Strategy
from engine.ranking import Rank
from engine.result import Bound, Plan, Progress, Search

# Kept back from the time limit for the last plan and its alternatives, until measured finishing times say more.
RESERVE_SECONDS = 0.01
RESERVE_SECONDS_PER_PIECE = 5e-6
RESERVE_SECONDS_PER_ITEM = 2e-5
# A brisk search for a plain order that has no proof after so much work gives its best plan.
BRISK_WORK_PER_PIECE = 500


class Solver:
    def __init__(
        self, job: Job, budget: Budget, on_progress: Callable[[Progress], None] | None, brisk: bool = False
    ) -> None:
        self._job, self._budget, self._on_progress = job, budget, on_progress
        self._brisk = brisk
        self._checker, cargo = Checker(job), Cargo(job)
        self._context = SearchContext(cargo, self._checker, budget)
        self._cargo, self._leftovers = cargo, Leftovers(cargo, self._context.spaces)
        self._alternatives = Alternatives(job)
        self._best: Candidate | None = None
        budget.reserve(
            RESERVE_SECONDS
            + RESERVE_SECONDS_PER_PIECE * cargo.quantities.sum()
            + RESERVE_SECONDS_PER_ITEM * len(job.items)
        )

    @cached_property
    def strategies(self) -> list[Strategy]:
        return strategies_for(self._context)

    def pack_order(self) -> Plan | None:
        """A brisk plan of a plain order, by `restarts` alone. None if the other searches are needed."""
        bounds = self._context.bounds
        if (choices := bounds.choices) is None:
            return None
        pieces = len(choices.items)
        loads = CartonPacking(self._context, choices, 1).improved(None, BRISK_WORK_PER_PIECE * pieces)
        if loads is None or not ((is_proved := bounds.is_best_mix(loads)) or pieces <= MOST_PIECES_IN_A_SMALL_ORDER):
            return None
        self._best = self._checked(loads)
        self._show(self._best)
        return self._plan(self._best, "bound" if is_proved else self._budget.stopped or "effort")

    def run(self) -> Plan:
        self._budget.on_heartbeat = lambda: self._report(None)
        try:
            return self._search()
        finally:
            # The callback closes a reference cycle, which would keep the search's arrays until a full collection.
            self._budget.on_heartbeat = lambda: None

    def _search(self) -> Plan:
        scheduler = Scheduler(self._context, self.strategies, self._brisk)
        for loads in scheduler.candidates():
            candidate = self._checked(loads, scheduler.completed_after)
            self._alternatives.keep(candidate)
            if self._best is None or candidate.rank.beats(self._best.rank):
                self._best = candidate
                self._show(candidate)
        if self._best is None:
            raise no_plan_around(self._cargo, self._context.pinned)
        # For a trip, the search itself has seen to both.
        if not self._brisk and not self._job.transport:
            self._offer_centred(self._best)
            self._offer_even_weights(self._best)
        alternatives = self._alternatives.to(self._best, for_variety=self._job.options.method == "multistart")
        return replace(self._plan(self._best, scheduler.stopped), label="fullest", alternatives=tuple(alternatives))

    def _checked(self, loads: list[CheckedLoad], completed_after: str | None = None) -> Candidate:
        # Only a first plan, or its completion after the search has stopped, is shown though cut short.
        cut_short = completed_after or (None if self._best else self._budget.stopped)
        layout = Layout(tuple(load.loaded for load in loads), self._leftovers.of(loads, cut_short))
        if faults := self._checker.faults(layout):
            raise RuntimeError(f"the engine made an invalid plan, which is a bug: {faults[0]}")
        return Candidate(loads, layout, Rank(self._job, layout.containers))

    def _offer_centred(self, best: Candidate) -> None:
        """The best plan with each load moved to the middle is a likely alternative."""
        if not self._cargo.weights.any() or sum(map(len, best.layout.containers)) > MOST_PIECES:
            return
        centred = {}
        for load in dict.fromkeys(best.loads):
            if self._budget.seconds_left == 0:
                return
            is_plain = load.space.container.is_plain_box
            loaded = to_container(load.space, load.grids, load.pins, centred=True) if is_plain else load.loaded
            centred[load] = load if self._context.finisher.faults(loaded) else replace(load, loaded=loaded)
        self._alternatives.keep(self._checked([centred[load] for load in best.loads]))

    def _offer_even_weights(self, best: Candidate) -> None:
        loader = self._context.loader(Beam(), Turn(1))
        if even := with_even_weights(best.loads, [loader]):
            self._alternatives.keep(self._checked(even))

    def _plan(self, candidate: Candidate, stopped: str | None) -> Plan:
        methods = [load.method for load in candidate.loads if load.method]
        method = methods[-1] if methods else self._job.options.method
        bounds, loads = self._context.bounds, candidate.loads
        is_proved = self._job.is_boxes_in_boxes and bounds.settles_containers(loads)
        is_reached = bool(loads) and bounds.loads_all(loads) and bounds.is_fewest(len(loads))
        bound = Bound(bounds.fewest_containers, is_reached, bounds.least_cost())
        search = Search(method, self._budget.elapsed, self._budget.effort, bound, stopped, is_proved)
        return Plan(self._job, candidate.layout, search)

    def _show(self, candidate: Candidate) -> None:
        if self._on_progress:
            self._report(self._plan(candidate, None))

    def _report(self, plan: Plan | None) -> None:
        if self._on_progress:
            containers = self._best.layout.containers if self._best else ()
            capacity = sum(loaded.container.volume for loaded in containers)
            volume = sum(loaded.volume_inside - shared_volume(self._job, loaded) for loaded in containers)
            fill = round(volume / capacity, 6) if capacity else 0.0
            self._on_progress(
                Progress(self._budget.elapsed, self._budget.share, plan, self._budget.trace | {"fill": fill})
            )
