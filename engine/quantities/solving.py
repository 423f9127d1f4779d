"""Solves a job with ranges, multiples or sets.

The least quantities are planned first, and decide the containers. The room that is left then goes to further lots,
tier by tier. What time remains goes to the shape of the load.
"""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from itertools import groupby

from engine.budget import Budget
from engine.demands import Demand, demands_of, least_counts, set_lots
from engine.errors import JobError
from engine.job import Container, Job
from engine.messages import fact, some_of
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.plan import fill_of
from engine.planning.bounds import taken_by_any
from engine.planning.pins import problem
from engine.quantities.best import Best
from engine.quantities.growing import Growing
from engine.quantities.runner import QUICK, Outcome, Report, Runner, Solve
from engine.quantities.trials import Trial
from engine.result import Bound, Plan, Progress, Search

# Of the budget: for the least quantities; for those if they cannot all fit; and for a load whose shape matters.
LEAST_SHARE, HOPELESS_SHARE, SHAPE_SHARE = 0.4, 0.15, 0.15
# Of what is left, for each tier but the last.
TIER_SHARE = 0.7
FULLEST_TO_SHAPE = 0.7


def solve_with_demands(
    job: Job, budget: Budget, effort: int | None, solve: Solve, on_progress: Report | None, brisk: bool
) -> Plan:
    return _Search(job, budget, effort, solve, on_progress).run(brisk)


class _Search:
    def __init__(self, job: Job, budget: Budget, effort: int | None, solve: Solve, on_progress: Report | None) -> None:
        self._job, self._budget, self._on_progress = job, budget, on_progress
        self._demands = demands_of(job)
        self._best = Best(job, self._demands, budget)
        self._runner = Runner(job, budget, effort, solve, self._best)
        self._runner.on_progress = self._report
        self._types = [each for each in job.containers if each.count != 0]
        self._least = least_counts(job, self._demands)
        for demand in self._demands:
            # Pinned pieces need the rest of their lots.
            set_lots(self._least, demand, max(demand.least, demand.lots_for(job.pinned_pieces)))
        self._of_the_least = Search(job.options.method, 0, 0, Bound(0, False, None), None)
        self._is_proved = False

    def run(self, brisk: bool) -> Plan:
        best, runner = self._best, self._runner
        self._load_the_least()
        self._budget.enforce_effort_limit()
        if best.plan is None and runner.refusal is None:
            raise self._refusal()
        short = [demand for demand in self._demands if demand.lots_in(best.counts) < demand.lots_in(self._least)]
        counts = ((each, each.count or self._least.total()) for each in self._types)
        self._grow(short, list(counts), is_required=True)
        self._is_proved = self._fill_up() and self._of_the_least.proved and not short and not self._job.has_pallets
        stopped = None
        if best.containers and runner.share_left:
            is_least = best.counts == self._least
            trial = self._exactly(best.counts, None if is_least else self._in_use())
            outcome = runner.run(trial, 1, lambda plan: False, brisk=brisk, explains=is_least)
            if outcome.search and is_least and best.counts == self._least:
                self._of_the_least = outcome.search
                self._is_proved |= outcome.search.proved and self._is_all_fixed
            if outcome.is_final:
                stopped = outcome.search.stopped if outcome.search and self._is_proved else "exhausted"
        elif runner.share_left:
            stopped = "exhausted"
        return self._plan(stopped or self._budget.stopped or ("time" if self._budget.seconds_left else "effort"))

    @property
    def _is_all_fixed(self) -> bool:
        return all(demand.most == demand.lots_in(self._least) for demand in self._demands)

    def _load_the_least(self) -> None:
        """Unless pins stand in the way, this ends with a plan in whole lots, which may be empty."""
        best, counts = self._best, self._least

        def is_enough(plan: Plan) -> bool:
            has_no_choice = len(plan.layout.containers) == len(self._types) == 1
            return not plan.layout.unplaced and (plan.search.proved or has_no_choice or self._is_all_fixed)

        share = HOPELESS_SHARE if self._is_too_much(counts) else LEAST_SHARE
        outcome = self._runner.run(self._exactly(counts), share, is_enough, brisk=False, explains=True)
        if outcome.search is None:
            if any(each.code != "pin_fault_uncured" for each in self._refusal().problems):
                raise self._refusal()
            # Further lots may yet bring the pins into balance.
            best.counts = counts
            return
        self._of_the_least = outcome.search
        # Taking pieces out can leave containers half empty or off balance, so what remains is planned again.
        while (fewer := self._fewer(counts, outcome)) != counts:
            if best.plan and not self._runner.share_left:
                break
            outcome = self._runner.run(self._exactly(counts := fewer), QUICK)
            if best.plan:
                break

    def _is_too_much(self, counts: Counter[int]) -> bool:
        """For the volume of all the containers that can be had."""
        volume = sum(self._job.items[index].least_volume * count for index, count in counts.items())
        return volume > sum(each.outline.volume * (each.count or math.inf) for each in self._types)

    def _refusal(self) -> JobError:
        """For a search that found no plan in whole lots with the pins in it."""
        pinned = [each for each in self._demands if any(map(self._job.pinned_pieces.get, each.pieces))]
        names = [self._job.items[index].name for demand in pinned for index in demand.pieces]
        found = fact("pins_lots_rest", items=some_of(names)) if names else fact("pins_no_plan")
        return self._runner.refusal or JobError([problem(self._job, "pinned", found)])

    def _fewer(self, counts: Counter[int], outcome: Outcome) -> Counter[int]:
        """The whole lots that went in, and never fewer than the pins need. Other cargo is offered as before."""
        whole, fewer = self._best.whole(outcome.counts), counts.copy()
        for demand in self._demands:
            set_lots(fewer, demand, max(demand.lots_in(whole), demand.lots_for(self._job.pinned_pieces)))
        if fewer == counts and self._best.plan is None:
            # Only other cargo can still make way.
            fewer = Counter({at: counts[at] if self._job.items[at].is_demand else whole[at] for at in counts})
        return self._best.whole(fewer) | self._job.pinned_pieces & counts

    def _fill_up(self) -> bool:
        """Returns whether no plan with containers as good could take more."""
        best = self._best
        demands = [
            demand
            for demand in self._demands
            if demand.lots_in(self._least) <= demand.lots_in(best.counts) != demand.most
        ]
        if self._in_use():
            types = {each.id: each for each in self._types}
            is_full = self._grow(demands, [(types[key], count) for key, count in self._in_use().items()])
        else:
            # As for "max": one container, the cheapest and then the smallest that takes anything.
            is_full = False
            for container in sorted(self._types, key=lambda each: (each.cost or 0, each.size.volume)):
                if self._takeable(demands, [container]):
                    is_full = self._grow(demands, [(container, 1)])
                    if best.containers or self._budget.stopped:
                        break
        is_at_most = all(demand.lots_in(best.counts) == demand.most for demand in self._demands)
        if len(self._types) > 1:
            return is_at_most and self._least.total() > 0
        return is_at_most or (is_full and len({each.tier for each in demands}) == 1)

    def _grow(self, demands: list[Demand], types: list[tuple[Container, int]], is_required: bool = False) -> bool:
        """Returns whether every tier has all that these containers can take."""
        job, best, runner = self._job, self._best, self._runner
        demands = self._takeable(demands, [container for container, _ in types])
        key: Callable[[Demand], object] = (lambda each: each.priority) if is_required else (lambda each: each.tier)
        tiers = [list(tier) for _, tier in groupby(sorted(demands, key=lambda each: each.tier, reverse=True), key)]
        is_complete = True
        for tier in tiers:
            if best.containers and not runner.share_left and (is_required or tier is not tiers[0]):
                return False
            growing = Growing(job, tier, self._least, types, is_required, best, runner, self._budget)
            is_last = tier is tiers[-1] and (not is_required or self._is_all_fixed)
            growing.run(runner.share_left * (1 if is_last else TIER_SHARE), self._share_for_the_shape)
            is_complete &= growing.is_complete
        return is_complete

    def _takeable(self, demands: list[Demand], containers: list[Container]) -> list[Demand]:
        """Those of which every item fits one of these types, when that is empty."""
        if not demands:
            return []
        cargo = self._cargo
        is_taken = taken_by_any(cargo, [ContainerSpace(cargo, each) for each in containers])[cargo.index_in_cargo]
        return [demand for demand in demands if is_taken[list(demand.pieces)].all()]

    @cached_property
    def _cargo(self) -> Cargo:
        return Cargo(self._job)

    def _share_for_the_shape(self) -> float:
        containers = self._best.containers
        matters = self._job.transport or (containers and fill_of(containers[-1:]) < FULLEST_TO_SHAPE)
        return SHAPE_SHARE if matters else 0.0

    def _in_use(self) -> Counter[str]:
        return Counter(loaded.container.id for loaded in self._best.containers or self._job.pinned)

    def _exactly(self, counts: Counter[int], available: Counter[str] | None = None) -> Trial:
        offered = [(index, counts[index], (item.priority,)) for index, item in enumerate(self._job.items)]
        return Trial(self._job, offered, available)

    def _plan(self, stopped: str | None) -> Plan:
        plan, budget, bound = self._best.plan, self._budget, self._of_the_least.bound
        if plan is None:
            raise self._refusal()
        is_reached = bound.reached and not plan.layout.unplaced and len(plan.layout.containers) <= bound.containers
        bound = replace(bound, reached=is_reached)
        return replace(
            plan, search=Search(plan.search.method, budget.elapsed, budget.effort, bound, stopped, self._is_proved)
        )

    def _report(self, is_better: bool, trace: dict[str, object]) -> None:
        if self._on_progress:
            budget, containers = self._budget, self._best.containers
            # An empty plan is only where the search starts from.
            plan = self._plan(None) if is_better and containers else None
            self._on_progress(Progress(budget.elapsed, budget.share, plan, trace | {"fill": fill_of(containers)}))
