"""The searches that take turns at improving a plan."""

from collections.abc import Generator, Iterator
from dataclasses import replace
from enum import Flag, auto

from engine.job import Y, Z
from engine.methods.method import Method, Turn
from engine.methods.packer import Packer
from engine.placing.container_space import Room
from engine.placing.finishing import CheckedLoad
from engine.planning import mixes
from engine.planning.context import SearchContext
from engine.planning.incumbent import Incumbent
from engine.planning.loader import Loader
from engine.planning.pinned_loading import load_pinned
from engine.planning.repacking import Repacking
from engine.planning.strategy import FIRST_REFINEMENT, Plans, Strategy, TurnResult
from engine.planning.tightening import stable_room, steadier, tidier, tighter
from engine.planning.type_choice import complete
from engine.ranking import compact_axis

# With pieces left over, only a load that has room to spare is worth the effort of shortening.
FULLEST_TO_TIGHTEN = 0.7
# Density and tidiness rank after length, so they are sought with a quarter of the effort.
DENSITY_LEVELS_BEHIND = 2
TAIL_CONTAINERS = 3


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
        if context.cargo.job.transport and context.cargo.job.options.compact == "securing":
            duty &= ~Duty.SHORTEN
        self._method, self._duty = method, duty
        self._last_seen: list[CheckedLoad] | None = None
        self._is_for_stable = context.cargo.job.options.compact == "stable"
        if Duty.LOAD not in duty:
            self.first_share = FIRST_REFINEMENT

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        may_improve = last is None or not last.finished
        if Duty.SHORTEN not in self._duty:
            return may_improve and not best.is_settled() and self._should_load(best)
        return may_improve or self._last_seen is not best.plan

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        loader, shortens = self._context.loader(self._method, turn), Duty.SHORTEN in self._duty
        if self._should_load(best):
            plan = self._context.partial_plan(loader)
            if complete(plan, best.cost_to_match()):
                yield plan.loads
        finished = True
        if shortens and (self._is_for_stable or not self._method.shortens) and self._is_worth_tightening(best.plan):
            finished = yield from self._tighten(loader, best.plan or [])
        self._last_seen = best.plan
        return TurnResult(finished and loader.finished, filled_in_order=True, shortened=shortens)

    def _should_load(self, best: Incumbent) -> bool:
        if best.plan is None or (self._method.shortens and Duty.SHORTEN in self._duty):
            return True
        is_needed = Duty.LOAD_IF_PIECES_ARE_LEFT in self._duty and not self._context.bounds.loads_all(best.plan)
        return (Duty.LOAD in self._duty or is_needed) and not best.is_settled()

    def _tighten(self, loader: Loader, plan: list[CheckedLoad]) -> Generator[list[CheckedLoad], None, bool]:
        """Returns whether the search for density is finished."""
        axis = compact_axis(self._context.cargo.job)
        *earlier, last = plan
        # Shortening does not change which method chose the containers.
        name = last.method if earlier or Duty.LOAD not in self._duty else self.name
        within = last.space.room
        if self._is_for_stable:
            for found in steadier(loader, last):
                yield [*earlier, last := replace(found, method=name)]
            within = within.along(Y, 0, stable_room(last).y_end)
        for found in tighter(loader, last, axis, within):
            yield [*earlier, last := replace(found, method=name)]
        within = within.along(axis, 0, Room.around(last.grids)[axis + 3])
        level = max(loader.turn.level - DENSITY_LEVELS_BEHIND, 0)
        quicker = self._context.loader(loader.method, loader.turn._replace(level=level))
        for found in tighter(quicker, last, Z if axis == Y else Y, within):
            yield [*earlier, last := replace(found, method=name)]
        if tidy := tidier(quicker, last):
            yield [*earlier, replace(tidy, method=name)]
        return quicker.finished

    def _is_worth_tightening(self, plan: list[CheckedLoad] | None) -> bool:
        if not plan:
            return False
        cargo, last = self._context.cargo, plan[-1]
        has_room = last.counts @ cargo.volumes < FULLEST_TO_TIGHTEN * last.space.room.volume
        return bool(has_room or (self._context.bounds.loads_all(plan) and not cargo.is_max.any()))


class Packing(Strategy):
    """Has a packer share the pieces out among fewer or cheaper containers."""

    def __init__(self, context: SearchContext, packer: Packer, filler: Method, weight: float, goes_first: bool) -> None:
        super().__init__(context, packer.name, weight)
        self._loader, self._goes_first = context.loader(filler, Turn(1)), goes_first
        self._repacking = Repacking(packer, self._loader, context.finisher, context.bounds)
        self._chooses_types = packer.chooses_types
        self._progress_seen: object = None

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        if best.plan is None:
            return self._goes_first and last is None
        return not best.is_settled() and (last is None or not last.finished or self._progress_seen != best.progress)

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        if self._progress_seen != best.progress:
            self._repacking.start_from(best.plan)
        loads, finished = self._repacking.improve(turn.level, best.plan)
        if loads:
            yield self._context.partial_plan(self._loader, loads).filled_up()
            if not self._chooses_types and len(self._context.bounds.spaces) > 1 and not loads[-1].pins:
                yield from self._with_best_type_for_the_last(loads)
        self._progress_seen = None if best.plan is None else best.progress
        return TurnResult(finished)

    def _with_best_type_for_the_last(self, loads: list[CheckedLoad]) -> Iterator[list[CheckedLoad]]:
        plan = self._context.partial_plan(self._loader, loads[:-1])
        if complete(plan):
            yield plan.loads


class Mixing(Strategy):
    """Chooses among the types by one of the searches in `mixes`: for the whole plan, or for its last containers."""

    def __init__(
        self,
        context: SearchContext,
        name: str,
        search: mixes.Search,
        filler: Method,
        weight: float,
        only_the_tail: bool,
    ) -> None:
        super().__init__(context, name, weight)
        self._search, self._filler, self._only_the_tail = search, filler, only_the_tail
        if only_the_tail:
            self.first_level, self.first_share = 1, FIRST_REFINEMENT

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        if last and last.finished:
            return False
        if best.plan is None:
            return not self._only_the_tail
        has_choice = len(self._context.bounds.spaces) > 1 or len(best.plan) > TAIL_CONTAINERS
        return (has_choice or not self._only_the_tail) and not best.is_settled()

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        context, plan, kept = self._context, best.plan, None
        if plan and self._only_the_tail and not context.cargo.is_max.any():
            kept = plan[: max(len(plan) - TAIL_CONTAINERS, len(context.pinned))]
        root = context.partial_plan(context.loader(self._filler, turn), kept)
        if load_pinned(root):
            for found in self._search(root, plan):
                yield [replace(load, method=self.name) for load in found.filled_up()]
                if context.budget.stopped:
                    break
        return TurnResult(root.loader.finished)
