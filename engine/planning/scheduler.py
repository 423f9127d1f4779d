"""The search for a whole plan: the job's strategies take turns until the budget ends or nothing is left to gain."""

from collections.abc import Iterator
from dataclasses import dataclass

from engine.methods.beam.search import Beam
from engine.methods.method import Turn
from engine.methods.towers.search import Towers
from engine.placing.finishing import CheckedLoad
from engine.planning.context import SearchContext
from engine.planning.incumbent import Incumbent
from engine.planning.reinsertion import reinsert_unplaced
from engine.planning.strategy import Plans, Strategy, TurnResult
from engine.planning.type_choice import complete

# Once the containers and the length are proven best, only density is left to seek, and not for long.
LAST_LEVEL_FOR_DENSITY = 5
# Once there are provably no fewer containers, the last one is shortened for this many turns.
TURNS_AT_THE_BOUND = 3
BRISK_SECONDS_PER_PIECE = 0.002
# A whole plan is worth this much more than the time limit.
OVERRUN_SECONDS = 0.5


@dataclass
class Account:
    """What one strategy has had so far. Shares are of the whole budget."""

    strategy: Strategy
    level: int
    last_share: float
    spent: float = 0.0
    last_result: TurnResult | None = None

    @property
    def weighted_share_after_next_turn(self) -> float:
        return (self.spent + 2 * self.last_share) / self.strategy.weight


class Scheduler:
    def __init__(self, context: SearchContext, strategies: list[Strategy], brisk: bool) -> None:
        self._context, self._budget, self._brisk = context, context.budget, brisk
        self._accounts = [Account(each, each.first_level, each.first_share) for each in strategies]
        self._best = Incumbent(context.cargo, context.bounds)
        self._greedy = context.loader(Beam(), Turn(0))
        self._turns_at_the_bound = 0
        self.stopped: str | None = None
        self.completed_after: str | None = None  # why the search stopped, once towers complete its first plan

    def candidates(self) -> Iterator[list[CheckedLoad]]:
        """Plans whose containers have each passed the checker. Not every one is better than those before."""
        best, budget, has_whole_turn = self._best, self._budget, False
        while not self.stopped:
            due = [account for account in self._accounts if account.strategy.is_due(best, account.last_result)]
            if not due:
                self.stopped = (
                    "bound" if best.is_settled() and self._ends_at_the_bound(best.plan or []) else "exhausted"
                )
                return
            entered = [account for account in due if account.strategy.entry <= budget.effort] or due[:1]
            account = min(entered, key=lambda each: each.weighted_share_after_next_turn)
            turn = Turn(account.level, is_alone=len(due) == 1)
            budget.trace, began = {"method": account.strategy.name}, budget.share
            budget.spend(best.plan is not None)
            result = account.last_result = yield from self._follow(account.strategy.take_turn(turn, best))
            account.last_share = budget.share - began
            account.spent += account.last_share
            account.level += 1
            # Without a plan the search goes on, even past its budget, until the surest strategy has had a turn.
            may_end = best.plan is not None or result.filled_in_order
            if may_end:
                budget.enforce_effort_limit()
            has_whole_turn |= best.plan is not None and not budget.stopped
            self.stopped = self._proof(turn, result) or (budget.stopped if may_end else None)
        if self.stopped == "time" and not has_whole_turn:
            yield from self._completed_in_towers()

    def _completed_in_towers(self) -> Iterator[list[CheckedLoad]]:
        """Where time ran out during the first plan, the quickest method loads its last container and the rest."""
        context, plan = self._context, self._best.plan or []
        if context.bounds.loads_all(plan) and plan:
            return
        self._budget.extend(OVERRUN_SECONDS)
        kept = plan[:-1] if len(plan) > len(context.pinned) else None
        rest = context.partial_plan(context.loader(Towers(), Turn(0)), kept)
        if complete(rest) and _volume(rest.loads) > _volume(plan):
            self.completed_after = self.stopped
            yield self._considered(rest.loads)

    def _follow(self, plans: Plans) -> Plans:
        """Passes a turn's plans and result on, and after a new incumbent those plans that add what it left behind."""
        best, budget, bounds = self._best, self._budget, self._context.bounds
        while True:
            try:
                plan = next(plans)
            except StopIteration as end:
                result: TurnResult = end.value
                return result
            # More of a high priority must not win for a plan that the budget has cut short.
            if budget.stopped and best.plan and _volume(plan) < _volume(best.plan):
                continue
            objective = best.objective
            yield self._considered(plan)
            # Shortening a load, too, can free room for what it left behind.
            if (
                best.plan is plan
                and not best.is_settled()
                and (best.objective != objective or not bounds.loads_all(plan))
            ):
                yield from map(self._considered, reinsert_unplaced(self._context, self._greedy, plan))
            budget.enforce_effort_limit()

    def _considered(self, plan: list[CheckedLoad]) -> list[CheckedLoad]:
        bounds = self._context.bounds
        self._best.consider(plan)
        if self._brisk and bounds.loads_all(plan) and not self._context.cargo.is_max.any():
            self._budget.end_by(BRISK_SECONDS_PER_PIECE * bounds.loadable.sum())
        return plan

    def _proof(self, turn: Turn, result: TurnResult) -> str | None:
        plan = self._best.plan
        if plan is None or not self._best.is_settled():
            return None
        if not plan:
            return "optimal"
        # Nothing proves that a load needs the least securing.
        if self._context.cargo.job.transport:
            return None
        self._turns_at_the_bound += result.shortened
        has_shortened = self._turns_at_the_bound >= TURNS_AT_THE_BOUND
        if len(plan) > 1:
            return "bound" if has_shortened else None
        last, ends = plan[-1], (has_shortened or self._brisk) and self._ends_at_the_bound(plan)
        is_solid = last.loaded.volume >= last.loaded.extent.prod(dtype=float) * (1 - 1e-12)
        has_tried = result.filled_in_order and turn.level >= LAST_LEVEL_FOR_DENSITY
        if (is_solid or has_tried or ends) and self._context.bounds.settles_length(last):
            return "optimal"
        return "bound" if ends else None

    def _ends_at_the_bound(self, plan: list[CheckedLoad]) -> bool:
        """A single container's load is shortened for as long as there is time, unless it is a small order's carton."""
        if len(plan) != 1:
            return len(plan) > 1
        is_carton = plan[0].space.container.kind == "carton" and self._context.cargo.job.options.compact == "length"
        return is_carton and self._context.bounds.choices is not None


def _volume(plan: list[CheckedLoad]) -> float:
    return sum(load.loaded.volume for load in plan)
