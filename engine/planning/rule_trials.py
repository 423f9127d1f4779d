"""Finds out which rule leaves pieces behind or costs a container, by short searches without it.

A rule is named only on the evidence of a better plan that breaks it and keeps all the others.
"""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.errors import JobError
from engine.job import WEIGHT_SLACK, Job
from engine.messages import Fact, fact
from engine.plan import Layout, Unplaced, placed_counts
from engine.planning.leftovers import is_crowded_out, kept_out_by
from engine.planning.liftable_rules import DOCK_RULES, named, rule_behind, rules_in_use, without
from engine.ranking import objective_of
from engine.result import Plan, Progress
from engine.securing.bedding import beddings

TRIAL_EFFORT = 12
# Kept back from a timed search: for each trial so many times what its first plan took, and in all at most this share.
TRIAL_TO_FIRST_PLAN, LEAST_TRIAL_SECONDS, MOST_TIME_SHARE = 3, 0.05, 0.12
MOST_TRIALS_EXPECTED = 5
SPARE_SECONDS = 0.02
# No planner would lift these to save a container.
NEVER_PRICED = ("max_weight", "group", "separate", "segregation", "obstacles")

Report = Callable[[Progress], None]


class Trial(NamedTuple):
    """A better plan, found without some rules."""

    lifted: list[str]
    broken: list[str]  # those of them that it breaks
    containers: int
    left: Counter[int]  # of each item


class _OutOfTimeError(Exception):
    """A trial ended before it had a whole plan, so it shows nothing."""


class RuleTrials:
    """`solve` runs a plain search within a budget. `budget` is the main search's, whose time the trials share."""

    def __init__(
        self,
        job: Job,
        budget: Budget,
        cancelled: Callable[[], bool] | None,
        solve: Callable[[Job, Budget, Report], Plan],
    ) -> None:
        self._job, self._budget, self._solve = job, budget, solve
        self._is_cancelled = cancelled or (lambda: False)
        self._in_use = rules_in_use(job)
        self._first_plan_seconds = 0.0

    def watching(self, on_progress: Report | None) -> Report | None:
        """The callback for the main search. It keeps time back once a plan shows that trials will be needed."""

        def watch(progress: Progress) -> None:
            if progress.plan:
                self._first_plan_seconds = self._first_plan_seconds or progress.seconds
                most = MOST_TIME_SHARE * self._job.options.time_limit
                if (suspects := self._suspects(progress.plan.layout)) and self._first_plan_seconds < most:
                    trials = min(len(suspects) + (len(suspects) > 1), MOST_TRIALS_EXPECTED)
                    self._budget.reserve(min(trials * self._trial_seconds + 2 * SPARE_SECONDS, most))
            if on_progress:
                on_progress(progress)

        return watch if self._in_use else on_progress

    def explained(self, plan: Plan) -> Plan:
        """With the reasons that the trials bear out, or with the rules that cost a container."""
        suspects = self._suspects(plan.layout)
        if not suspects or plan.search.stopped == "cancelled":
            return plan
        try:
            trials = self._helpful(plan.layout, suspects)
        except _OutOfTimeError:
            return plan
        plan = replace(plan, search=replace(plan.search, seconds=self._budget.elapsed))
        if not _has_crowded_out(plan.layout):
            return replace(plan, rule_costs=tuple(_cost_of(trial, plan.layout) for trial in trials))
        alternatives = tuple((label, self._with_reasons(layout, trials)) for label, layout in plan.alternatives)
        return replace(plan, layout=self._with_reasons(plan.layout, trials), alternatives=alternatives)

    def _suspects(self, layout: Layout) -> list[str]:
        if _has_crowded_out(layout):
            return self._in_use
        uses_dock_rules = self._job.transport or any(name in DOCK_RULES for name in self._in_use)
        if uses_dock_rules and self._fewer_might_do(layout):
            return [name for name in self._in_use if name not in NEVER_PRICED]
        return []

    def _fewer_might_do(self, layout: Layout) -> bool:
        """By volume and payload alone."""
        job, fewer = self._job, len(layout.containers) - 1
        if fewer < max(len(job.pinned), 1):
            return False
        counted = zip(job.items, placed_counts(job, layout.containers).tolist(), strict=True)
        cargo = [(item, count) for item, count in counted if item.quantity is not None]
        volume = sum(item.least_volume * count for item, count in cargo)
        weight = sum(item.weight * count for item, count in cargo)
        payload = max(math.inf if each.max_weight is None else each.max_weight for each in job.containers)
        room = max(each.size.volume for each in job.containers)
        return volume <= fewer * room and weight <= fewer * payload * WEIGHT_SLACK

    def _helpful(self, layout: Layout, suspects: list[str]) -> list[Trial]:
        """One trial for each rule that helps by itself, and one for the fewest that help together, as far as needed.

        The first search is without all suspects. Mostly it finds nothing better, and else it narrows them down.
        """
        scout = self._trial(layout, suspects)
        if scout is None:
            return []
        if len(suspects) == 1:
            return [scout]
        trials: list[Trial] = []
        try:
            for name in scout.broken:
                trials += filter(None, [self._trial(layout, [name])])
                if trials and self._explains_all(layout, trials):
                    return trials
            if len(scout.broken) > 1:
                trials += filter(None, [scout if scout.broken == suspects else self._trial(layout, scout.broken)])
            for name in scout.broken:
                if trials and len(trials[-1].lifted) > 2:
                    fewer = [other for other in trials[-1].lifted if other != name]
                    trials[-1] = self._trial(layout, fewer) or trials[-1]
        except _OutOfTimeError:
            return trials or [scout._replace(lifted=scout.broken)]
        return trials

    def _explains_all(self, layout: Layout, trials: list[Trial]) -> bool:
        lines = [line for line in layout.unplaced if is_crowded_out(line)]
        return all(any(_loads_more_of(line, trial) for trial in trials) for line in lines)

    def _trial(self, layout: Layout, rules: list[str]) -> Trial | None:
        job = self._job
        found = self._search(without(job, rules))
        if found is None or not self._is_better(found, layout):
            return None
        types = {container.id: container for container in job.containers}
        containers = [replace(loaded, container=types[loaded.container.id], securing=()) for loaded in found.containers]
        bedded = Layout(tuple(replace(each, securing=beddings(job, each)) for each in containers), found.unplaced)
        broken = set(map(rule_behind, Checker(job).faults(bedded)))
        # A better plan that keeps the rules shows only that the main search was unlucky.
        if not broken.intersection(rules):
            return None
        left = Counter({line.item: line.quantity for line in found.unplaced})
        return Trial(rules, [name for name in rules if name in broken], len(containers), left)

    def _search(self, job: Job) -> Layout | None:
        left = self._budget.seconds_left
        seconds = job.options.time_limit if left is None else left - SPARE_SECONDS
        if left is not None and seconds < self._first_plan_seconds:
            raise _OutOfTimeError
        effort, has_plan = min(self._budget.effort // 4 + 1, TRIAL_EFFORT), False

        def note(progress: Progress) -> None:
            nonlocal has_plan
            has_plan |= progress.plan is not None
            self._budget.spend()  # Keeps the main search's progress reports coming.

        def has_had_its_share() -> bool:
            return left is not None and has_plan and (budget.effort >= effort or budget.elapsed >= self._trial_seconds)

        budget = Budget(seconds, effort if left is None else None, lambda: self._is_cancelled() or has_had_its_share())
        options = replace(job.options, method="auto", compact="length", time_limit=seconds)
        try:
            layout = self._solve(replace(job, options=options), budget, note).layout
        except JobError:
            return None
        if any(line.cause == "time" for line in layout.unplaced):
            raise _OutOfTimeError
        return layout

    @property
    def _trial_seconds(self) -> float:
        return max(TRIAL_TO_FIRST_PLAN * self._first_plan_seconds, LEAST_TRIAL_SECONDS)

    def _is_better(self, found: Layout, layout: Layout) -> bool:
        theirs, ours = (objective_of(self._job, each.containers) for each in (found, layout))
        if _has_crowded_out(layout):
            return theirs.volume_by_priority > ours.volume_by_priority
        loads_as_much = theirs.volume_by_priority >= ours.volume_by_priority
        return loads_as_much and theirs.containers_saved > ours.containers_saved and theirs.saving >= ours.saving

    def _with_reasons(self, layout: Layout, trials: list[Trial]) -> Layout:
        def explained(line: Unplaced) -> Unplaced:
            rules = next((trial.lifted for trial in trials if _loads_more_of(line, trial)), [])
            if not rules and line.fact and line.fact["code"] == "reason_limits":
                return line  # A container stands empty, so room is not what is lacking.
            cause, why = kept_out_by(self._job, self._job.items[line.item], rules, trials[-1].lifted if trials else [])
            return line._replace(cause=cause, fact=why)

        return Layout(
            layout.containers, tuple(explained(each) if is_crowded_out(each) else each for each in layout.unplaced)
        )


def _has_crowded_out(layout: Layout) -> bool:
    return any(map(is_crowded_out, layout.unplaced))


def _loads_more_of(line: Unplaced, trial: Trial) -> bool:
    return trial.left[line.item] < line.quantity


def _cost_of(trial: Trial, layout: Layout) -> Fact:
    counts = {"containers": trial.containers, "used": len(layout.containers)}
    return fact("rule_cost", rules=trial.lifted, names=named(trial.lifted), **counts)
