"""The search for a whole plan: the job's contenders take turns until the budget ends or nothing is left to gain."""

from collections.abc import Iterator

from engine.methods.beam.search import Beam
from engine.placing.finishing import CheckedLoad
from engine.planning.context import SearchContext
from engine.planning.portfolio import strategies
from engine.planning.reinsertion import reinsert_unplaced
from engine.planning.strategies import Duty, Loading, Strategy

# Once the containers and the length are proven best, only density is left to seek, and not for long.
LAST_LEVEL_FOR_DENSITY = 5
# Once there are provably no fewer containers, the last one is shortened up to this level.
LAST_LEVEL_AT_THE_BOUND = 2
BRISK_SECONDS_PER_PIECE = 0.002


class Scheduler:
    def __init__(self, context: SearchContext, brisk: bool) -> None:
        self._context, self._budget, self._brisk = context, context.budget, brisk
        self.strategies = strategies(context)
        self._greedy = context.loader(Beam(), 0)
        self._turns_since_settled = 0
        self.stopped: str | None = None

    def candidates(self) -> Iterator[list[CheckedLoad]]:
        """Plans whose containers have each passed the checker. Not every one is better than those before."""
        context, budget = self._context, self._budget
        while not self.stopped:
            strategy = self._next()
            if strategy is None:
                self.stopped = "bound" if context.is_settled() and len(context.plan or ()) > 1 else "exhausted"
                return
            budget.trace, began = {"method": strategy.name}, budget.share
            budget.spend(context.plan is not None)
            for plan in strategy.turn():
                # More of a high priority must not win for a plan that the budget has cut short.
                if budget.stopped and context.plan and _volume(plan) < _volume(context.plan):
                    continue
                objective = context.objective
                yield self._considered(plan)
                # Shortening a load, too, can free room for what it left behind.
                if (
                    context.plan is plan
                    and not context.is_settled()
                    and (context.objective != objective or not context.bounds.loads_all(plan))
                ):
                    yield from map(self._considered, reinsert_unplaced(context, self._greedy, plan))
            strategy.last_turn = budget.share - began
            strategy.spent += strategy.last_turn
            strategy.level += 1
            self.stopped = self._proof(strategy) or (
                budget.stopped if context.plan is not None or isinstance(strategy, Loading) else None
            )

    def _considered(self, plan: list[CheckedLoad]) -> list[CheckedLoad]:
        context = self._context
        context.consider(plan)
        if self._brisk and context.bounds.loads_all(plan) and not context.cargo.is_max.any():
            self._budget.end_by(BRISK_SECONDS_PER_PIECE * context.bounds.loadable.sum())
        return plan

    def _next(self) -> Strategy | None:
        """The one furthest behind its share, if its next turn takes twice its last."""
        due = [strategy for strategy in self.strategies if strategy.is_due()]
        self._budget.is_unshared = len(due) == 1
        entered = [strategy for strategy in due if strategy.entry <= self._budget.effort] or due[:1]
        return min(entered, key=lambda each: (each.spent + 2 * each.last_turn) / each.weight, default=None)

    def _proof(self, strategy: Strategy) -> str | None:
        context, plan = self._context, self._context.plan
        if plan is None or not context.is_settled():
            return None
        if not plan:
            return "optimal"
        if len(plan) > 1:
            self._turns_since_settled += isinstance(strategy, Loading) and Duty.SHORTEN in strategy.duty
            return "bound" if self._turns_since_settled > LAST_LEVEL_AT_THE_BOUND else None
        last = plan[-1]
        is_solid = last.loaded.volume >= last.loaded.extent.prod(dtype=float) * (1 - 1e-12)
        has_tried = isinstance(strategy, Loading) and strategy.level > LAST_LEVEL_FOR_DENSITY
        return "optimal" if (is_solid or has_tried) and context.bounds.settles_length(last) else None


def _volume(plan: list[CheckedLoad]) -> float:
    return sum(checked_load.loaded.volume for checked_load in plan)
