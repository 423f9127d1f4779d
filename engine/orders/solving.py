"""Plans a job's orders one after another, and joins their plans into one."""

import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.job import Container, Job
from engine.messages import fact
from engine.orders.stock import stock_choices
from engine.plan import Layout, LoadedContainer, Unplaced
from engine.result import Bound, Plan, Progress, Search

# Most orders for cartons end long before their share of the time, so a hard one may take this many shares.
SHARES_OF_A_BRISK_ORDER = 10
LEAST_SECONDS = 0.02
# Writing out the plans of many orders is slow, so those made so far are shown only this often.
SECONDS_BETWEEN_PLANS = 4.0

Solve = Callable[[Job, bool], Plan]
"""Takes the job of one order, and whether its search is brisk."""


class OrderSolver:
    """`budget` is that of all orders together."""

    def __init__(
        self, job: Job, budget: Budget, solve: Solve, on_progress: Callable[[Progress], None] | None, brisk: bool
    ) -> None:
        self._job, self._budget, self._solve, self._on_progress = job, budget, solve, on_progress
        self._brisk = brisk or all(container.kind == "carton" for container in job.containers)
        self._checker = Checker(job)
        self._held = dict(job.held_orders)
        self._orders = [order for order in job.orders if order not in self._held]
        self._plans: dict[str, Plan] = {}
        self._loads: list[LoadedContainer] = []
        self._used: Counter[str] = Counter()
        self._searches = 0
        # For the stock, each order is packed in each type alone, and about as often again in the likely choices.
        self._searches_expected = len(self._orders) * (1 + 2 * len(job.containers) * job.options.stock)
        self._shown_at = time.perf_counter()

    def run(self) -> Plan:
        for order in self._orders:
            if (plan := self._search(order, self._types_left())) is None:
                break
            self._keep(order, plan)
        if not self._job.options.stock or self._budget.is_cancelled():
            return self._joined(has_ended=True)
        known = {order: None if self._has_counts else self._plans[order] for order in self._orders}
        choices = stock_choices(self._job, known, self._search, lambda: self._budget.seconds_left == 0)
        return replace(self._joined(has_ended=True), stock=choices)

    @property
    def _has_counts(self) -> bool:
        return any(container.count is not None for container in self._job.containers)

    def _types_left(self) -> list[Container]:
        """A type's `count` is for all orders together, and goes to the first that want it."""
        return [
            each if each.count is None else replace(each, count=each.count - self._used[each.id])
            for each in self._job.containers
        ]

    def _search(self, order: str, types: Sequence[Container]) -> Plan | None:
        """None once the run is cancelled."""
        job = self._job
        if self._searches:
            self._report()
        if self._budget.is_cancelled():
            return None
        alone = replace(
            job,
            containers=tuple(types),
            items=tuple(replace(job.items[index], order=None) for index in job.orders[order]),
            options=replace(job.options, time_limit=self._seconds(), by_order=False, stock=False),
            held_orders=(),
        )
        plan = self._solve(alone, self._brisk)
        self._searches += 1
        self._budget.spend(plan.search.effort)
        return None if self._budget.is_cancelled() else plan

    def _seconds(self) -> float:
        left = self._budget.seconds_left
        if left is None:
            return self._job.options.time_limit
        share = left / max(self._searches_expected - self._searches, 1)
        if self._brisk:
            share = max(share, min(SHARES_OF_A_BRISK_ORDER * share, left / 2))
        return max(share, LEAST_SECONDS)

    def _keep(self, order: str, plan: Plan) -> None:
        types, indexes = {each.id: each for each in self._job.containers}, np.array(self._job.orders[order])
        self._plans[order] = plan
        for loaded in plan.layout.containers:
            self._used[loaded.container.id] += 1
            self._loads.append(replace(loaded, container=types[loaded.container.id], items=indexes[loaded.items]))

    def _report(self) -> None:
        if not self._on_progress:
            return
        plan, is_planning = None, len(self._plans) < len(self._orders)
        if is_planning and time.perf_counter() - self._shown_at > SECONDS_BETWEEN_PLANS:
            plan, self._shown_at = self._joined(has_ended=False), time.perf_counter()
        trace: dict[str, object] = {"orders": len(self._orders), "orders_planned": len(self._plans)}
        self._on_progress(Progress(self._budget.elapsed, min(self._searches / self._searches_expected, 1), plan, trace))

    def _joined(self, *, has_ended: bool) -> Plan:
        layout = Layout(tuple(self._loads), tuple(sorted(self._unplaced(has_ended), key=lambda line: line.item)))
        if faults := self._checker.faults(layout):
            raise RuntimeError(f"the plans of the orders are invalid together, which is a bug: {faults[0]}")
        return Plan(self._job, layout, self._record(has_ended))

    def _unplaced(self, has_ended: bool) -> Iterator[Unplaced]:
        for order, indexes in self._job.orders.items():
            if order in self._plans:
                yield from (line._replace(item=indexes[line.item]) for line in self._plans[order].layout.unplaced)
                continue
            if order in self._held:
                cause, why = "held", fact("reason_order_held", reason=self._held[order])
            else:
                cause, why = "time", fact("reason_order_not_reached" if has_ended else "reason_order_waits")
            for index in indexes:
                if quantity := self._job.items[index].quantity:
                    yield Unplaced(index, quantity, cause, fact=why)

    def _record(self, has_ended: bool) -> Search:
        """The orders' bounds and proofs add up, unless they compete for containers or some have no plan."""
        searches = [plan.search for plan in self._plans.values()]
        adds_up = len(searches) == len(self._job.orders) and not self._has_counts
        costs = [search.bound.cost for search in searches if search.bound.cost is not None]
        bound = Bound(
            sum(search.bound.containers for search in searches) if not self._has_counts else 0,
            adds_up and all(search.bound.reached for search in searches),
            round(sum(costs), 6) if adds_up and costs else None,
        )
        proved = adds_up and all(search.proved for search in searches)
        endings = {search.stopped for search in searches} | {"cancelled" if self._budget.is_cancelled() else None}
        stopped = next((each for each in ("cancelled", "time", "effort", "exhausted") if each in endings), "bound")
        methods = Counter(search.method for search in searches)
        method = methods.most_common(1)[0][0] if methods else self._job.options.method
        return Search(method, self._budget.elapsed, self._budget.effort, bound, stopped if has_ended else None, proved)
