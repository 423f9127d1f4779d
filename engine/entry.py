"""The engine's public functions. They import the compiled parts late, so that parsing a job needs no Numba."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from engine.budget import Budget
from engine.faults import Fault
from engine.job import Job
from engine.kernel_cache import compiling, is_compiled
from engine.result import Plan, Progress


def solve(
    job: Job,
    *,
    on_progress: Callable[[Progress], None] | None = None,
    cancelled: Callable[[], bool] | None = None,
    threads: int = 1,
    effort: int | None = None,
    brisk: bool = False,
) -> Plan:
    """The best plan found within the job's time limit, or until `cancelled()` is true.

    `on_progress` is called with each better plan, and about ten times a second. With `effort`, the search ends after
    that many trial loads instead of by the clock, and equal jobs give equal plans. With `brisk`, a timed search that
    has loaded every piece ends within 2 ms a piece of its start. `threads` is how many the search uses; the plan
    for a given effort does not depend on it. Raises `JobError` if the job's pinned pieces allow no valid plan.
    """
    if threads < 1 or (effort is not None and effort < 1):
        raise ValueError("threads and effort must be at least 1")
    if job.options.by_order:
        return _solve_by_order(job, on_progress, cancelled, threads, effort, brisk)
    # These take many searches on one clock, which must not count the loading of their kernels.
    if job.has_pallets or job.has_demands:
        warm_up()
    elif not is_compiled():
        from engine.warmup import begin_compiling

        begin_compiling()
    if not job.has_demands:
        return _solve_fixed(job, on_progress, cancelled, effort, brisk, True, threads)
    from engine.quantities.solving import solve_with_demands

    budget = Budget(job.options.time_limit, effort, cancelled, threads)
    return solve_with_demands(job, budget, effort, partial(_solve_fixed, threads=threads), on_progress, brisk)


def _solve_fixed(
    job: Job,
    on_progress: Callable[[Progress], None] | None,
    cancelled: Callable[[], bool] | None,
    effort: int | None,
    brisk: bool,
    explains: bool,
    threads: int,
) -> Plan:
    """For a job without ranges, multiples and sets."""

    def solve_plain(
        job: Job,
        on_progress: Callable[[Progress], None] | None,
        cancelled: Callable[[], bool] | None,
        explains: bool = explains,
    ) -> Plan:
        return _search(job, on_progress, cancelled, threads, effort, brisk, explains)

    if not job.has_pallets:
        return solve_plain(job, on_progress, cancelled)
    from engine.pallets.solving import solve_with_pallets

    budget = Budget(job.options.time_limit, effort, cancelled, threads)
    return solve_with_pallets(job, budget, solve_plain, on_progress, cancelled, brisk)


def _solve_by_order(
    job: Job,
    on_progress: Callable[[Progress], None] | None,
    cancelled: Callable[[], bool] | None,
    threads: int,
    effort: int | None,
    brisk: bool,
) -> Plan:
    from engine.orders.solving import OrderSolver

    def solve_one(order: Job, is_brisk: bool) -> Plan:
        return solve(order, cancelled=cancelled, threads=1 if is_brisk else threads, effort=effort, brisk=is_brisk)

    # The orders share one clock, which must not count the loading of kernels.
    warm_up()
    return OrderSolver(job, Budget(job.most_seconds, effort, cancelled), solve_one, on_progress, brisk).run()


def _search(
    job: Job,
    on_progress: Callable[[Progress], None] | None,
    cancelled: Callable[[], bool] | None,
    threads: int,
    effort: int | None,
    brisk: bool,
    explains: bool,
) -> Plan:
    from engine.planning.rule_trials import RuleTrials
    from engine.planning.small_orders import is_plain_order
    from engine.solver import Solver
    from engine.warmup import warm_up_search

    budget = Budget(job.options.time_limit, effort, cancelled, threads)
    if brisk and effort is None and is_plain_order(job):
        with budget.paused():
            warm_up_search("restarts")
        if plan := Solver(job, budget, on_progress, brisk).pack_order():
            return plan
    has_order_rules = job.rules.reach is not None or job.rules.forklift or any(pins.aboard for pins in job.pinned)
    with budget.paused():
        warm_up_search("beam")
        # Its jobs also run the kernels of the dock's rules and of the securing plan.
        if job.transport or has_order_rules:
            warm_up_search("rows")
    trials = RuleTrials(job, budget, cancelled, lambda *arguments: Solver(*arguments).run())
    solver = Solver(job, budget, trials.watching(on_progress) if explains else on_progress, brisk)
    with budget.paused():
        for strategy in solver.strategies:
            warm_up_search(strategy.name)
    plan = solver.run()
    return trials.explained(plan) if explains else plan


def check_plan(job: Job, plan: object) -> list[Fault]:
    """The rules that a decoded JSON plan breaks; none if it is valid. Raises `JobError` if it cannot be read."""
    from engine.review import faults_as_given

    return faults_as_given(job, plan)


def describe_plan(job: Job, plan: object) -> dict[str, Any]:
    """A decoded plan, valid or not, with its verdict, summaries, warnings and securing worked out afresh."""
    from engine.review import reviewed

    return reviewed(job, plan, job.pinned)[0]


def warm_up_for_a_batch(first: Job | None) -> None:
    """As `warm_up`. But a batch of plain orders needs a few kernels only, and any other job loads its own."""
    from engine.planning.small_orders import is_plain_order
    from engine.warmup import warm_up_search

    if first and is_plain_order(first) and is_compiled():
        warm_up_search("restarts")
    else:
        warm_up()


@cache
def warm_up() -> None:
    """Compiles the kernels, or loads them from the cache, so that no solve waits for those that it needs."""
    from engine.warmup import begin_compiling, warm_up_all

    if is_compiled():
        warm_up_all()
    else:
        with compiling():
            begin_compiling()
            warm_up_all()
