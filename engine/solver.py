"""The one way in: runs the search, keeps the best plan, and lets none out that has not passed the gate."""

from collections.abc import Callable
from dataclasses import replace

from engine.budget import Budget
from engine.checker.gate import Gate
from engine.job import Job
from engine.placing.cargo import Cargo
from engine.placing.finishing import Stowage, to_container
from engine.plan import Layout
from engine.planning.alternatives import MOST_PIECES, Alternatives, Candidate
from engine.planning.leftovers import Leftovers
from engine.planning.pins import no_plan_around
from engine.planning.rounds import Rounds
from engine.planning.yard import Yard
from engine.ranking import Standing
from engine.result import Bound, Plan, Progress, Search

# Kept back from the time limit for the last plan and its alternatives, until measured finishing times say more.
RESERVE_SECONDS = 0.01
RESERVE_SECONDS_PER_PIECE = 5e-6
RESERVE_SECONDS_PER_ITEM = 2e-5


class Solver:
    def __init__(
        self, job: Job, budget: Budget, on_progress: Callable[[Progress], None] | None, brisk: bool = False
    ) -> None:
        self._job, self._budget, self._on_progress = job, budget, on_progress
        self._brisk = brisk
        self._gate, cargo = Gate(job), Cargo(job)
        self._yard = Yard(cargo, self._gate, budget)
        self._rounds = Rounds(self._yard, brisk)
        self._cargo, self._leftovers = cargo, Leftovers(cargo, self._yard.holds)
        self._alternatives = Alternatives(job)
        self._best: Candidate | None = None
        budget.on_heartbeat = lambda: self._report(None)
        budget.reserve(
            RESERVE_SECONDS
            + RESERVE_SECONDS_PER_PIECE * cargo.quantities.sum()
            + RESERVE_SECONDS_PER_ITEM * len(job.items)
        )

    @property
    def searches(self) -> list[str]:
        return [contender.name for contender in self._rounds.contenders]

    def run(self) -> Plan:
        for stowages in self._rounds.candidates():
            candidate = self._through_the_gate(stowages)
            self._alternatives.keep(candidate)
            if self._best is None or candidate.standing.beats(self._best.standing):
                self._best = candidate
                self._report(self._plan(candidate, None))
        if self._best is None:
            raise no_plan_around(self._cargo, self._yard.pinned)
        if not self._brisk:
            self._offer_centred(self._best)
        alternatives = self._alternatives.to(self._best, for_variety=self._job.options.method == "multistart")
        return replace(self._plan(self._best, self._rounds.stopped), label="fullest", alternatives=tuple(alternatives))

    def _through_the_gate(self, stowages: list[Stowage]) -> Candidate:
        # Only a first plan is shown though cut short; a later one wins only by loading more than a whole one.
        cut_short = None if self._best else self._budget.stopped
        layout = Layout(tuple(stowage.loaded for stowage in stowages), self._leftovers.of(stowages, cut_short))
        if faults := self._gate.faults(layout):
            raise RuntimeError(f"the engine made an invalid plan, which is a bug: {faults[0]}")
        return Candidate(stowages, layout, Standing(self._job, layout.containers))

    def _offer_centred(self, best: Candidate) -> None:
        """The best plan with each load moved to the middle is a likely alternative."""
        if not self._cargo.weights.any() or sum(map(len, best.layout.containers)) > MOST_PIECES:
            return
        centred = {}
        for stowage in dict.fromkeys(best.stowages):
            if self._budget.seconds_left == 0:
                return
            loaded = to_container(stowage.hold, stowage.grids, stowage.pins, centred=True)
            centred[stowage] = stowage if self._yard.finisher.faults(loaded) else replace(stowage, loaded=loaded)
        self._alternatives.keep(self._through_the_gate([centred[stowage] for stowage in best.stowages]))

    def _plan(self, candidate: Candidate, stopped: str | None) -> Plan:
        methods = [stowage.method for stowage in candidate.stowages if stowage.method]
        method = methods[-1] if methods else self._job.options.method
        bounds, stowages = self._yard.bounds, candidate.stowages
        is_reached = bool(stowages) and bounds.loads_all(stowages) and bounds.is_fewest(len(stowages))
        bound = Bound(bounds.fewest_containers, is_reached, bounds.least_cost())
        search = Search(method, self._budget.elapsed, self._budget.effort, bound, stopped)
        return Plan(self._job, candidate.layout, search)

    def _report(self, plan: Plan | None) -> None:
        if self._on_progress:
            containers = self._best.layout.containers if self._best else ()
            capacity = sum(loaded.container.size.volume for loaded in containers)
            fill = round(sum(loaded.volume for loaded in containers) / capacity, 6) if capacity else 0.0
            self._on_progress(
                Progress(self._budget.elapsed, self._budget.share, plan, self._budget.trace | {"fill": fill})
            )
