"""Hands a plan's cargo to a packer, and makes a plan of the loads that come back."""

import math
from collections import Counter
from functools import partial

import numpy as np

from engine.compiled import Ints
from engine.methods.packer import Packer
from engine.placing.consignment import Consignment
from engine.placing.finishing import Finisher, Stowage, counts_of, pieces_aboard
from engine.placing.fleet import Packed
from engine.placing.hold import Hold
from engine.placing.loading_order import pieces_in_order
from engine.planning.attempts import SUPPORT_LADDER, Offer
from engine.planning.bounds import Bounds, taken_by_any
from engine.planning.loader import Loader
from engine.planning.staging import stagings

# A packer handles pieces one by one. Of a larger plan it gets the emptiest containers.
MOST_PIECES = 3_000
MOST_PIECES_IN_A_SMALL_ORDER = 16
MOST_TYPES = 12
MOST_REFUSALS = 6


class Repacking:
    def __init__(self, packer: Packer, loader: Loader, finisher: Finisher, bounds: Bounds) -> None:
        self._packer, self._loader, self._finisher, self._bounds = packer, loader, finisher, bounds
        self._cargo, self._budget = loader.cargo, loader.budget
        self._support, self._refusals = float(loader.cargo.job.rules.min_support), 0
        self._consignment: Consignment | None = None
        self._kept: list[Stowage] = []  # the containers that the packer does not get
        self._finished: dict[tuple[Hold, bytes], Stowage] = {}

    @property
    def has_more(self) -> bool:
        return self._consignment is not None and self._packer.has_more and self._refusals < MOST_REFUSALS

    def start_from(self, plan: list[Stowage] | None) -> None:
        """For a plan that is not the packer's own."""
        cargo, plan = self._cargo, plan or []
        loose = sorted((stowage for stowage in plan if not stowage.pins), key=lambda stowage: stowage.loaded.volume)
        pieces = np.cumsum([stowage.counts @ ~cargo.is_max for stowage in loose])
        handed = loose[: np.searchsorted(pieces, MOST_PIECES, side="right")]
        self._kept = [stowage for stowage in plan if stowage.pins] + loose[len(handed) :][::-1]
        quantities = np.maximum(self._bounds.loadable - pieces_aboard(cargo, self._kept), 0)
        self._consignment, self._packer.has_more = self._consign(quantities, handed), True
        if self._consignment and plan:
            types = np.array([self._consignment.holds.index(stowage.hold) for stowage in handed], np.int64)
            if self._bounds.loads_all(plan):
                self._consignment.price_to_beat = self._consignment.price_of(types)
            if not cargo.is_max.any():
                self._consignment.start = [
                    _in_single_pieces(*pair) for pair in zip(types.tolist(), handed, strict=True)
                ]

    def improve(self, level: int, plan: list[Stowage] | None) -> list[Stowage] | None:
        """A better plan, as yet without the items whose quantity is "max". The emptiest container is its last."""
        if self._consignment is None:
            return None
        loads = self._packer.pack(self._consignment, level, partial(self._is_enough, plan is None))
        if loads is None:
            return None
        began = self._budget.elapsed
        stowages = self._finish(self._consignment, loads)
        if stowages is None:
            self._refusals += 1
            if self._support:
                self._support = min((rung for rung in SUPPORT_LADDER if rung > self._support), default=1.0)
            self.start_from(plan)
            return None
        self._budget.reserve(1.3 * (self._budget.elapsed - began))
        return self._kept + sorted(stowages, key=lambda stowage: -stowage.loaded.volume)

    def _is_enough(self, is_first: bool, loads: list[Packed]) -> bool:
        """A first plan is wanted at once, unless a whole turn takes less time than finishing it."""
        if is_first and self._bounds.loadable.sum() > MOST_PIECES_IN_A_SMALL_ORDER:
            return True
        return len(self._bounds.holds) == 1 and self._bounds.is_fewest(len(self._kept) + len(loads))

    def _consign(self, quantities: Ints, handed: list[Stowage]) -> Consignment | None:
        """None if there is too much for a packer, or more than the containers can hold."""
        cargo, used = self._cargo, Counter(stowage.hold for stowage in self._kept)
        spare = {hold: (hold.container.count or math.inf) - used[hold] for hold in self._bounds.holds}
        holds = _most_promising([hold for hold in spare if spare[hold]], quantities, {each.hold for each in handed})
        pieces = int(quantities.sum())
        available = np.array([min(spare[hold], pieces) for hold in holds], np.int64)
        if not 0 < pieces <= MOST_PIECES or not taken_by_any(cargo, holds)[quantities > 0].all():
            return None
        has_room = quantities @ cargo.volumes <= available @ [hold.room.volume for hold in holds]
        if not has_room or quantities @ cargo.weights > available @ [hold.payload for hold in holds]:
            return None
        stages = stagings(cargo, np.arange(len(quantities)), quantities, cargo.none(), True, None)[-1]
        most_containers = min(pieces, int(available.sum()), 2 * len(handed) + 4 if handed else pieces)
        return Consignment(holds, available, quantities, stages, self._support, most_containers)

    def _finish(self, consignment: Consignment, loads: list[Packed]) -> list[Stowage] | None:
        """A load that the gate refuses gets a second chance with the loader, which can build it more cautiously."""
        known, self._finished, stowages = self._finished, {}, []
        for number, grids in loads:
            task, none = consignment.tasks[number], self._cargo.none()
            key = (
                task.hold,
                np.column_stack([grids[name] for name in ("item", "x", "y", "z", "x_end", "y_end")]).tobytes(),
            )
            stowage = known.get(key) or self._finisher.finish(task, grids, 0, self._packer.name)
            if not isinstance(stowage, Stowage):
                rebuilt = self._loader.attempt(Offer(task.hold, counts_of(grids, len(none)), none, none))
                if rebuilt is None:
                    return None
                stowage = rebuilt
            known[key] = self._finished[key] = stowage
            stowages.append(stowage)
        return stowages


def _most_promising(holds: list[Hold], quantities: Ints, in_use: set[Hold]) -> list[Hold]:
    """Those in use, then those that take the most kinds, are nearest the cargo's volume and cost least."""
    useful = [hold for hold in holds if hold in in_use or hold.takes[quantities > 0].any()]
    if len(useful) <= MOST_TYPES:
        return useful
    volume = quantities @ useful[0].cargo.volumes / max(len(in_use), 1)

    def promise(hold: Hold) -> tuple[object, ...]:
        misfits = (~hold.takes[quantities > 0]).sum()
        return hold not in in_use, misfits, abs(math.log(hold.room.volume * 0.7 / volume)), hold.container.cost or 0

    return sorted(useful, key=promise)[: max(MOST_TYPES, len(in_use))]


def _in_single_pieces(number: int, stowage: Stowage) -> Packed:
    cargo = stowage.hold.cargo
    items, low, high = pieces_in_order(stowage.grids, cargo.items["stop"][stowage.grids["item"]])
    return Packed(number, cargo.single_grids(items, low, high - low))
