"""Runs trials on one budget, and reports on them as on one search."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple, Protocol

from engine.budget import Budget
from engine.errors import JobError
from engine.job import Job
from engine.plan import pieces_loaded
from engine.quantities.best import Best
from engine.quantities.trials import Trial
from engine.result import Plan, Progress, Search

Report = Callable[[Progress], None]

QUICK = 0.0  # as a share of the budget: a trial that ends with its first plans
QUICK_EFFORT = 1
# A timed trial gets at least so many times what a first plan has taken.
LEAST_TIME_TO_FIRST_PLAN = 2
LEAST_SECONDS = 0.03
RESERVE_SHARE = 0.025
# Times the limit: how long a search may take that would otherwise load nothing but the least quantities.
LONGEST_OVERTIME = 1.5


class Solve(Protocol):
    """Solves a job without ranges, multiples and sets."""

    def __call__(
        self,
        job: Job,
        on_progress: Report | None,
        cancelled: Callable[[], bool] | None,
        effort: int | None,
        brisk: bool,
        explains: bool,
    ) -> Plan: ...


class Outcome(NamedTuple):
    search: Search | None  # None: it found no valid plan with the pins in it
    counts: Counter[int]  # that it loads, whole lots or not
    is_better: bool

    @property
    def is_final(self) -> bool:
        """Whether more time would have found nothing more."""
        return self.search is None or self.search.stopped in ("optimal", "bound", "exhausted")


class Runner:
    def __init__(self, job: Job, budget: Budget, effort: int | None, solve: Solve, best: Best) -> None:
        self._job, self._budget, self._effort, self._solve, self._best = job, budget, effort, solve, best
        self._first_plan_seconds = 0.0
        self._trials = 0
        self.refusal: JobError | None = None  # of the first trial that found no plan around the pins
        self.on_progress: Callable[[bool, dict[str, object]], None] = lambda is_better, trace: None

    @property
    def share_left(self) -> float:
        """Of the budget, for trials. 0 once another could not end in time."""
        budget = self._budget
        if budget.stopped:
            return 0.0
        if (seconds := budget.seconds_left) is None:
            return 1 - budget.share
        usable = seconds - RESERVE_SHARE * self._job.options.time_limit - self._first_plan_seconds
        return usable / self._job.options.time_limit if usable > self._least_seconds else 0.0

    @property
    def may_run_over(self) -> bool:
        budget = self._budget
        is_late = budget.seconds_left is not None and budget.elapsed > LONGEST_OVERTIME * self._job.options.time_limit
        return budget.stopped != "cancelled" and not is_late

    @property
    def _least_seconds(self) -> float:
        return max(LEAST_TIME_TO_FIRST_PLAN * self._first_plan_seconds, LEAST_SECONDS)

    def run(
        self,
        trial: Trial,
        share: float,
        is_enough: Callable[[Plan], bool] = lambda plan: not plan.layout.unplaced,
        *,
        brisk: bool = True,
        explains: bool = False,
        runs_over: bool = False,
    ) -> Outcome:
        """Until a plan is enough, or this share of the budget is spent."""
        budget, best, options = self._budget, self._best, self._job.options
        share = min(share, self.share_left)
        has_plan = is_done = is_better = False

        def watch(progress: Progress) -> None:
            nonlocal has_plan, is_done, is_better
            is_new = False
            if plan := progress.plan:
                if not has_plan:
                    self._first_plan_seconds = progress.seconds
                has_plan, is_done = True, is_done or is_enough(plan)
                is_new = not plan.layout.unplaced and best.consider(trial, plan, is_final=False)
            is_better |= is_new
            self.on_progress(is_new, progress.trace)

        def is_cancelled() -> bool:
            # A job without any plan yet gets its first, even when the budget is spent.
            is_needed = (not best.containers and budget.stopped != "cancelled") or (runs_over and self.may_run_over)
            return is_done or (budget.stopped is not None and (has_plan or not is_needed))

        effort = None if self._effort is None else max(round(share * self._effort), QUICK_EFFORT)
        seconds = max(share * options.time_limit, self._least_seconds)
        if share == QUICK:
            effort = QUICK_EFFORT
        seed = (options.seed + self._trials) % 2**63
        self._trials += 1
        job = replace(trial.job, options=replace(trial.job.options, time_limit=seconds, seed=seed))
        try:
            found = self._solve(job, watch, is_cancelled, effort, brisk, explains)
        except JobError as error:
            self.refusal = self.refusal or error
            budget.spend(1)
            return Outcome(None, Counter(), False)
        budget.spend(max(found.search.effort, 1))
        best.note_reasons(trial, found)
        if best.consider(trial, found):
            is_better = True
            self.on_progress(True, {"method": found.search.method})
        counts = pieces_loaded(found.job if self._job.has_pallets else self._job, trial.containers_of(found.layout))
        return Outcome(found.search, counts, is_better)
