"""The searches that take turns at improving a plan. Each turn is one level higher, and takes about twice the effort."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from enum import Flag, auto

from engine.job import Y, Z
from engine.methods.packer import Packer
from engine.placing.container_space import Room
from engine.placing.finishing import CheckedLoad
from engine.placing.single_container import Method
from engine.planning import mixes
from engine.planning.context import SearchContext
from engine.planning.loader import Loader
from engine.planning.repacking import Repacking
from engine.planning.tightening import stable_room, steadier, tidier, tighter
from engine.ranking import compact_axis

# With pieces left over, only a load that has room to spare is worth the effort of shortening.
FULLEST_TO_TIGHTEN = 0.7
# Density and tidiness rank after length, so they are sought with a quarter of the effort.
DENSITY_LEVELS_BEHIND = 2
TAIL_CONTAINERS = 3
# A guess at a first turn's share of the budget. It makes the searches that refine a plan wait for a good one.
FIRST_REFINEMENT = 0.04

Plans = Iterator[list[CheckedLoad]]


class Strategy(ABC):
    """Gets a share of the budget in proportion to its weight, once the search has spent `entry` effort."""

    def __init__(self, context: SearchContext, name: str, weight: float) -> None:
        self._context, self.name, self.weight = context, name, weight
        self.level = self.entry = 0
        self.spent = self.last_turn = 0.0  # shares of the budget

    @abstractmethod
    def is_due(self) -> bool:
        """Whether another turn might improve the yard's plan."""

    @abstractmethod
    def turn(self) -> Plans:
        """Plans whose containers have each passed the checker. Not every one is better than those before."""


class Duty(Flag):
    LOAD = auto()
    LOAD_IF_PIECES_ARE_LEFT = auto()
    SHORTEN = auto()
    ALL = LOAD | SHORTEN
    RESERVE = LOAD_IF_PIECES_ARE_LEFT | SHORTEN


class Loading(Strategy):
    """Loads container after container with a method, and then shortens the last."""

    def __init__(self, context: SearchContext, method: Method, weight: float, duty: Duty = Duty.ALL) -> None:
        super().__init__(context, method.name, weight)
        self._method, self.duty = method, duty
        self._has_more, self._known = True, context.plan
        self._is_for_stable = context.cargo.job.options.compact == "stable"
        if Duty.LOAD not in duty:
            self.last_turn = FIRST_REFINEMENT

    def is_due(self) -> bool:
        if Duty.SHORTEN not in self.duty:
            return self._has_more and not self._context.is_settled()
        return self._has_more or self._known is not self._context.plan

    def turn(self) -> Plans:
        context, method = self._context, self._method
        method.has_more = False
        loader = context.loader(method, self.level)
        if self._should_load():
            shipment = context.shipment(loader)
            if shipment.load(context.cost_to_match()):
                yield shipment.checked_loads
        context.budget.is_first_try = False
        if Duty.SHORTEN in self.duty and (self._is_for_stable or not method.shortens):
            yield from self._tighten(loader)
        self._has_more, self._known = method.has_more, context.plan

    def _should_load(self) -> bool:
        context = self._context
        if context.plan is None or self._method.shortens:
            return True
        is_needed = Duty.LOAD_IF_PIECES_ARE_LEFT in self.duty and not context.bounds.loads_all(context.plan)
        return (Duty.LOAD in self.duty or is_needed) and not context.is_settled()

    def _tighten(self, loader: Loader) -> Plans:
        context = self._context
        if not context.plan or not self._is_worth_tightening(context.plan):
            return
        axis = compact_axis(context.cargo.job)
        *earlier, last = context.plan
        # Shortening does not change which method chose the containers.
        name = last.method if earlier or Duty.LOAD not in self.duty else self.name
        within = last.space.room
        if self._is_for_stable:
            for found in steadier(loader, last):
                yield [*earlier, last := replace(found, method=name)]
            within = within.along(Y, 0, stable_room(last).y_end)
        for found in tighter(loader, last, axis, within):
            yield [*earlier, last := replace(found, method=name)]
        within = within.along(axis, 0, Room.around(last.grids)[axis + 3])
        lighter = context.loader(loader.method, max(loader.level - DENSITY_LEVELS_BEHIND, 0))
        for found in tighter(lighter, last, Z if axis == Y else Y, within):
            yield [*earlier, last := replace(found, method=name)]
        if tidy := tidier(lighter, last):
            yield [*earlier, replace(tidy, method=name)]

    def _is_worth_tightening(self, plan: list[CheckedLoad]) -> bool:
        cargo, last = self._context.cargo, plan[-1]
        has_room = last.counts @ cargo.volumes < FULLEST_TO_TIGHTEN * last.space.room.volume
        return bool(has_room or (self._context.bounds.loads_all(plan) and not cargo.is_max.any()))


class Packing(Strategy):
    """Has a packer share the pieces out among fewer or cheaper containers."""

    def __init__(self, context: SearchContext, packer: Packer, filler: Method, weight: float, goes_first: bool) -> None:
        super().__init__(context, packer.name, weight)
        self._loader, self._goes_first = context.loader(filler, 1), goes_first
        self._repacking = Repacking(packer, self._loader, context.finisher, context.bounds)
        self._progress: object = "unseen"

    def is_due(self) -> bool:
        context = self._context
        if context.plan is None:
            return self._goes_first and self.level == 0
        return not context.is_settled() and (self._progress != context.progress or self._repacking.has_more)

    def turn(self) -> Plans:
        context = self._context
        if self._progress != context.progress:
            self._repacking.start_from(context.plan)
        if checked_loads := self._repacking.improve(self.level, context.plan):
            yield context.shipment(self._loader, checked_loads).filled_up()
            context.budget.is_first_try = False
            if self.name != "exchange" and len(context.bounds.spaces) > 1 and not checked_loads[-1].pins:
                yield from self._with_best_type_for_the_last(checked_loads)
        self._progress = context.progress if context.plan is not None else "unseen"

    def _with_best_type_for_the_last(self, checked_loads: list[CheckedLoad]) -> Plans:
        shipment = self._context.shipment(self._loader, checked_loads[:-1])
        if shipment.load():
            yield shipment.checked_loads


class Mixing(Strategy):
    """Chooses among the types by one of the searches in `mixes`: for the whole plan, or for its last containers."""

    def __init__(
        self, context: SearchContext, name: str, filler: Method, weight: float, only_the_tail: bool = False
    ) -> None:
        super().__init__(context, name, weight)
        self._filler, self._only_the_tail, self._has_more = filler, only_the_tail, True
        if only_the_tail:
            self.level, self.last_turn = 1, FIRST_REFINEMENT

    def is_due(self) -> bool:
        context = self._context
        if context.plan is None:
            return self._has_more and not self._only_the_tail
        has_choice = len(context.bounds.spaces) > 1 or len(context.plan) > TAIL_CONTAINERS or not self._only_the_tail
        return self._has_more and has_choice and not context.is_settled()

    def turn(self) -> Plans:
        context, plan = self._context, self._context.plan
        self._filler.has_more = False
        kept = None
        if plan and self._only_the_tail and not context.cargo.is_max.any():
            kept = plan[: max(len(plan) - TAIL_CONTAINERS, len(context.pinned))]
        root = context.shipment(context.loader(self._filler, self.level), kept)
        if root.load_pinned():
            search = mixes.hopeful_tree if self._only_the_tail else mixes.SEARCHES[self.name]
            for shipment in search(root, plan):
                yield [replace(checked_load, method=self.name) for checked_load in shipment.filled_up()]
                context.budget.is_first_try = False
                if context.budget.stopped:
                    break
        self._has_more = self._filler.has_more
