"""The search for a whole plan: the job's contenders take turns until the budget ends or nothing is left to gain."""

from collections.abc import Iterator

from engine.methods.beam.search import Beam
from engine.placing.finishing import Stowage
from engine.planning.contenders import Contender, Duty, Loading
from engine.planning.portfolio import contenders
from engine.planning.stragglers import with_stragglers
from engine.planning.yard import Yard

# Once the containers and the length are proven best, only density is left to seek, and not for long.
LAST_LEVEL_FOR_DENSITY = 5
# Once there are provably no fewer containers, the last one is shortened up to this level.
LAST_LEVEL_AT_THE_BOUND = 2
BRISK_SECONDS_PER_PIECE = 0.002


class Rounds:
    def __init__(self, yard: Yard, brisk: bool) -> None:
        self._yard, self._budget, self._brisk = yard, yard.budget, brisk
        self.contenders = contenders(yard)
        self._greedy = yard.loader(Beam(), 0)
        self._turns_since_settled = 0
        self.stopped: str | None = None

    def candidates(self) -> Iterator[list[Stowage]]:
        """Plans whose containers have each passed the gate. Not every one is better than those before."""
        yard, budget = self._yard, self._budget
        while not self.stopped:
            contender = self._next()
            if contender is None:
                self.stopped = "bound" if yard.is_settled() and len(yard.plan or ()) > 1 else "exhausted"
                return
            budget.trace, began = {"method": contender.name}, budget.share
            budget.spend(yard.plan is not None)
            for plan in contender.turn():
                # More of a high priority must not win for a plan that the budget has cut short.
                if budget.stopped and yard.plan and _volume(plan) < _volume(yard.plan):
                    continue
                haul = yard.haul
                yield self._considered(plan)
                # Shortening a load, too, can free room for what it left behind.
                if (
                    yard.plan is plan
                    and not yard.is_settled()
                    and (yard.haul != haul or not yard.bounds.loads_all(plan))
                ):
                    yield from map(self._considered, with_stragglers(yard, self._greedy, plan))
            contender.last_turn = budget.share - began
            contender.spent += contender.last_turn
            contender.level += 1
            self.stopped = self._proof(contender) or (
                budget.stopped if yard.plan is not None or isinstance(contender, Loading) else None
            )

    def _considered(self, plan: list[Stowage]) -> list[Stowage]:
        yard = self._yard
        yard.consider(plan)
        if self._brisk and yard.bounds.loads_all(plan) and not yard.cargo.is_max.any():
            self._budget.end_by(BRISK_SECONDS_PER_PIECE * yard.bounds.loadable.sum())
        return plan

    def _next(self) -> Contender | None:
        """The one furthest behind its share, if its next turn takes twice its last."""
        due = [contender for contender in self.contenders if contender.is_due()]
        self._budget.is_unshared = len(due) == 1
        entered = [contender for contender in due if contender.entry <= self._budget.effort] or due[:1]
        return min(entered, key=lambda each: (each.spent + 2 * each.last_turn) / each.weight, default=None)

    def _proof(self, contender: Contender) -> str | None:
        yard, plan = self._yard, self._yard.plan
        if plan is None or not yard.is_settled():
            return None
        if not plan:
            return "optimal"
        if len(plan) > 1:
            self._turns_since_settled += isinstance(contender, Loading) and Duty.SHORTEN in contender.duty
            return "bound" if self._turns_since_settled > LAST_LEVEL_AT_THE_BOUND else None
        last = plan[-1]
        is_solid = last.loaded.volume >= last.loaded.extent.prod(dtype=float) * (1 - 1e-12)
        has_tried = isinstance(contender, Loading) and contender.level > LAST_LEVEL_FOR_DENSITY
        return "optimal" if (is_solid or has_tried) and yard.bounds.settles_length(last) else None


def _volume(plan: list[Stowage]) -> float:
    return sum(stowage.loaded.volume for stowage in plan)
