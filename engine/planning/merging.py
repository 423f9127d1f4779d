"""Saves a container of a few large pieces by moving them into others, which may change their type for it.

It stands in for the exchange where containers are not plain boxes, as with project cargo on flat racks.
"""

import operator
from collections import Counter
from collections.abc import Callable

import numpy as np

from engine.compiled import Ints
from engine.methods.method import Turn
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad
from engine.planning.attempts import Offer
from engine.planning.context import SearchContext
from engine.planning.cost import cost_for
from engine.planning.incumbent import Incumbent
from engine.planning.loader import Loader
from engine.planning.strategy import Plans, Strategy, TurnResult

MOST_PIECES = 12  # in a container that gives or takes
MOST_CONTAINERS = 40  # the emptiest
LAST_LEVEL = 2


class Merging(Strategy):
    def __init__(self, context: SearchContext, name: str, loader_at: Callable[[int], Loader], weight: float) -> None:
        super().__init__(context, name, weight)
        self._loader_at = loader_at
        self._spaces = sorted(context.bounds.spaces, key=lambda space: space.price)
        self._known: dict[tuple[ContainerSpace, bytes, int], CheckedLoad | None] = {}
        self._objective_seen: object = None

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        may_improve = last is None or not last.finished or best.objective != self._objective_seen
        return len(best.plan or ()) > 1 and may_improve and not best.is_settled()

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        plan, level = best.plan or [], min(turn.level, LAST_LEVEL)
        while fewer := next(filter(None, (self._without(giver, plan, level) for giver in _small(plan))), None):
            yield (plan := fewer)
        self._objective_seen = best.objective
        return TurnResult(finished=turn.level >= LAST_LEVEL)

    def _without(self, giver: int, plan: list[CheckedLoad], level: int) -> list[CheckedLoad] | None:
        """The giver's items move one by one, the largest first, and a group's together. None unless that pays."""
        cargo, left = self._context.cargo, plan[giver].counts.copy()
        rest = plan[:giver] + plan[giver + 1 :]
        while left.any():
            item = np.flatnonzero(left)[0]
            lot = left * (cargo.groups == cargo.groups[item] if cargo.groups[item] else np.arange(len(left)) == item)
            if not self._move(lot, rest, level):
                return None
            left -= lot
        before, after = (cost_for(Counter(load.space for load in each)) for each in (plan, rest))
        return rest if after < before else None

    def _move(self, lot: Ints, plan: list[CheckedLoad], level: int) -> bool:
        """Into the container that takes it for the least rise in price. Changes the plan."""
        used, cargo = Counter(load.space for load in plan), self._context.cargo
        options = [
            (tuple(map(operator.sub, space.price, plan[taker].space.price)), taker, space)
            for taker in _small(plan)
            if cargo.may_share(plan[taker].counts + lot)
            for space in self._spaces
            if space is plan[taker].space or used[space] != space.container.count
            if space.might_take(plan[taker].counts + lot)
        ]
        for _, taker, space in sorted(options, key=lambda option: option[0]):
            if self._context.budget.stopped:
                break
            if load := self._loaded(space, plan[taker].counts + lot, level):
                plan[taker] = load
                return True
        return False

    def _loaded(self, space: ContainerSpace, counts: Ints, level: int) -> CheckedLoad | None:
        key, none = (space, counts.tobytes(), level), self._context.cargo.none()
        if key not in self._known:
            self._known[key] = self._loader_at(level).attempt(Offer(space, counts, none, none))
        return self._known[key]


def _small(plan: list[CheckedLoad]) -> list[int]:
    """The places of the containers that have few pieces and no pins, the emptiest first."""
    places = [number for number, load in enumerate(plan) if not load.pins and len(load.loaded) <= MOST_PIECES]
    return sorted(places, key=lambda number: plan[number].loaded.volume)[:MOST_CONTAINERS]
