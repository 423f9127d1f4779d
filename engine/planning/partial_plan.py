"""A plan in the making: the containers loaded so far, and the pieces that still wait."""

from collections import Counter
from copy import copy
from functools import cached_property

import numpy as np

from engine.compiled import Flags, Floats, Ints
from engine.placing.cargo import WEIGHT_SLACK
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, counts_of, pieces_aboard
from engine.placing.multi_container import Cost
from engine.planning.attempts import Offer
from engine.planning.bounds import loadable_pieces, taken_by_any
from engine.planning.cost import cost_for
from engine.planning.filling_up import filled_up
from engine.planning.hold_loading import left_to_closed
from engine.planning.loader import Loader
from engine.planning.pins import PinnedStart
from engine.planning.staging import ranks


class PartialPlan:
    """The `pinned` containers count as used from the start, and `load_pinned` loads them."""

    def __init__(self, loader: Loader, spaces: list[ContainerSpace], pinned: list[PinnedStart]) -> None:
        self.loader, self.cargo, self.pinned = loader, loader.cargo, pinned
        self.spaces = sorted(spaces, key=lambda space: space.price)
        self.used = Counter(start.space for start in pinned)
        self.waiting = self.cargo.quantities.copy()
        for start in pinned:
            self.waiting -= counts_of(start.grids, len(self.waiting)) * ~self.cargo.is_max
        self.loads: list[CheckedLoad] = []
        self._known: dict[object, CheckedLoad | None] = {}  # shared with its copies

    def add(self, load: CheckedLoad) -> None:
        self.loads.append(load)
        self.used[load.space] += 1
        self.waiting -= load.counts * ~self.cargo.is_max

    def extended_by(self, load: CheckedLoad) -> "PartialPlan":
        """A copy that has one more container."""
        longer = copy(self)
        longer.loads, longer.used, longer.waiting = self.loads.copy(), self.used.copy(), self.waiting.copy()
        longer.add(load)
        return longer

    def options(self, spaces: list[ContainerSpace] | None = None) -> list[CheckedLoad]:
        """A load for each type that could come next, or for each of those given. None once the budget has ended."""
        loadable = self.loadable()
        latest = {load.space: load for load in self.loads if not load.pins}
        options = []
        for space in spaces or self.useful_spaces():
            key = (space, loadable.tobytes(), *(self.used[each] for each in self.spaces if each.container.count))
            if space in latest and (latest[space].counts <= loadable).all():
                self._known[key] = latest[space]
            elif key not in self._known:
                self._known[key] = self.load_one(space, loadable)
            options.append(self._known[key])
        return [] if self.loader.budget.stopped else [load for load in options if load]

    def load_one(self, space: ContainerSpace, waiting: Ints, values: Floats | None = None) -> CheckedLoad | None:
        if space.container.is_open:
            waiting = waiting * ~left_to_closed(self.cargo, list(filter(self.is_available, self.spaces)))
        tiers, is_last_chance = self.urgency(space, waiting)
        offer = Offer(space, self.cargo.none(), waiting, tiers, is_last_chance=is_last_chance, values=values)
        return self.loader.load(offer)

    def filled_up(self) -> list[CheckedLoad]:
        """The loads with the items whose quantity is "max" added."""
        return filled_up(self.loader, self.loads, self.waiting, list(filter(self.is_available, self.spaces)))

    def loadable(self) -> Ints:
        """The waiting pieces that a container which is still to be had might take."""
        return loadable_pieces(self.cargo, self.useful_spaces(), self.waiting)

    def useful_spaces(self) -> list[ContainerSpace]:
        return [space for space in self.spaces if self.is_available(space) and space.takes[self.waiting > 0].any()]

    def is_available(self, space: ContainerSpace, containers: int = 1) -> bool:
        return space.container.count is None or self.used[space] + containers <= space.container.count

    def volume_left_by(self, loads: list[CheckedLoad]) -> float:
        left = self.cargo.quantities - pieces_aboard(self.cargo, loads)
        return float(left * self._is_loadable @ self.cargo.volumes)

    def least_cost(self, following: ContainerSpace | None = None, fill: float = 1) -> Cost:
        """No way of loading all the rest costs less, if it goes on with that type and no load exceeds the fill."""
        rest, used = self.waiting * self._is_loadable @ self.cargo.volumes / fill, self.used
        if following:
            rest, used = rest - following.room.volume * WEIGHT_SLACK, used + Counter([following])
        return cost_for(used, self._obtainable, rest)

    def urgency(self, space: ContainerSpace, waiting: Ints, opening: bool = True) -> tuple[Ints, bool]:
        """Tiers for the waiting items, and whether this is the last container to be had.

        Priorities matter only where containers can run out. Then, too, what fits no other type goes first.
        Elsewhere, pieces of incompatible classes go first, so that they bar other cargo from few containers.
        """
        cargo = self.cargo
        others = [other for other in self.spaces if self.is_available(other, 1 + (opening and other is space))]
        in_unlimited = taken_by_any(cargo, [other for other in others if other.container.count is None])
        if in_unlimited[(waiting > 0) & space.takes].all():
            present = set(cargo.classes[waiting > 0].tolist())
            segregated = [each for each, barred in cargo.incompatible_classes.items() if barred & present]
            return np.isin(cargo.classes, segregated).astype(np.int64), False
        in_other_type = taken_by_any(cargo, [other for other in others if other is not space])
        return ranks(cargo.priorities, ~in_other_type), not taken_by_any(cargo, others)[waiting > 0].any()

    @cached_property
    def _obtainable(self) -> list[ContainerSpace]:
        return [space for space in self.spaces if space.container.count != 0 and space.takes.any()]

    @cached_property
    def _is_loadable(self) -> Flags:
        return loadable_pieces(self.cargo, self._obtainable, self.cargo.quantities) > 0
