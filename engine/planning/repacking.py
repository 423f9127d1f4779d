"""Hands a plan's cargo to a packer, and makes a plan of the loads that come back."""

import math
from collections import Counter
from functools import partial
from typing import NamedTuple

import numpy as np

from engine.checker.interlocks import interlocks_of
from engine.compiled import Ints
from engine.methods.packer import Packer
from engine.placing.bins import Packed
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, Finisher, counts_of, pieces_aboard
from engine.placing.loading_order import pieces_in_order
from engine.placing.multi_container import MultiContainerProblem
from engine.planning.attempts import SUPPORT_LADDER, Offer
from engine.planning.bounds import Bounds, taken_by_any
from engine.planning.loader import Loader
from engine.planning.staging import stagings

# A packer handles pieces one by one. Of a larger plan it gets the emptiest containers.
MOST_PIECES = 3_000
MOST_PIECES_IN_A_SMALL_ORDER = 16
MOST_TYPES = 12
MOST_REFUSALS = 6


class Repacked(NamedTuple):
    # A better plan, as yet without the items whose quantity is "max". The emptiest container is its last.
    plan: list[CheckedLoad] | None
    finished: bool


class Repacking:
    def __init__(self, packer: Packer, loader: Loader, finisher: Finisher, bounds: Bounds) -> None:
        self._packer, self._loader, self._finisher, self._bounds = packer, loader, finisher, bounds
        self._cargo, self._budget = loader.cargo, loader.budget
        self._support, self._refusals = float(loader.cargo.job.rules.min_support), 0
        self._problem: MultiContainerProblem | None = None
        self._kept: list[CheckedLoad] = []  # the containers that the packer does not get
        self._finished: dict[tuple[ContainerSpace, bytes], CheckedLoad] = {}

    def start_from(self, plan: list[CheckedLoad] | None) -> None:
        """For a plan that is not the packer's own."""
        cargo, plan = self._cargo, plan or []
        fixed = [load for load in plan if not _may_be_repacked(load)]
        loose = sorted((load for load in plan if load not in fixed), key=lambda load: load.loaded.volume)
        pieces = np.cumsum([load.counts @ ~cargo.is_max for load in loose])
        handed = loose[: np.searchsorted(pieces, MOST_PIECES, side="right")]
        self._kept = fixed + loose[len(handed) :][::-1]
        quantities = np.maximum(self._bounds.loadable - pieces_aboard(cargo, self._kept), 0)
        self._problem = self._problem_of(quantities, handed)
        if self._problem and plan:
            types = np.array([self._problem.spaces.index(load.space) for load in handed], np.int64)
            if self._bounds.loads_all(plan):
                self._problem.price_to_beat = self._problem.price_of(types)
            if not cargo.is_max.any():
                self._problem.start = [_in_single_pieces(*pair) for pair in zip(types.tolist(), handed, strict=True)]

    def improve(self, level: int, plan: list[CheckedLoad] | None) -> Repacked:
        if self._problem is None:
            return Repacked(None, True)
        packed, finished = self._packer.pack(self._problem, level, partial(self._is_enough, plan is None))
        finished |= self._refusals >= MOST_REFUSALS
        if packed is None:
            return Repacked(None, finished)
        began = self._budget.elapsed
        loads = self._finish(self._problem, packed)
        if loads is None:
            self._refusals += 1
            if self._support:
                self._support = min((rung for rung in SUPPORT_LADDER if rung > self._support), default=1.0)
            self.start_from(plan)
            return Repacked(None, self._problem is None or self._refusals >= MOST_REFUSALS)
        self._budget.reserve(1.3 * (self._budget.elapsed - began))
        return Repacked(self._kept + sorted(loads, key=lambda load: -load.loaded.volume), finished)

    def _is_enough(self, is_first: bool, packed: list[Packed]) -> bool:
        """A first plan is wanted at once, unless a whole turn takes less time than finishing it."""
        if is_first and self._bounds.loadable.sum() > MOST_PIECES_IN_A_SMALL_ORDER:
            return True
        return len(self._bounds.spaces) == 1 and self._bounds.is_fewest(len(self._kept) + len(packed))

    def _problem_of(self, quantities: Ints, handed: list[CheckedLoad]) -> MultiContainerProblem | None:
        """None if there is too much for a packer, or more than the containers can hold."""
        cargo, used = self._cargo, Counter(load.space for load in self._kept)
        spare = {space: (space.container.count or math.inf) - used[space] for space in self._bounds.spaces}
        spaces = _most_promising(
            [space for space in spare if spare[space] and space.container.is_plain_box],
            quantities,
            {each.space for each in handed},
        )
        pieces = int(quantities.sum())
        available = np.array([min(spare[space], pieces) for space in spaces], np.int64)
        if not 0 < pieces <= MOST_PIECES or not taken_by_any(cargo, spaces)[quantities > 0].all():
            return None
        has_room = quantities @ cargo.volumes <= available @ [space.room.volume for space in spaces]
        if not has_room or quantities @ cargo.weights > available @ [space.payload for space in spaces]:
            return None
        stages = stagings(cargo, np.arange(len(quantities)), quantities, cargo.none(), True, None, spaces[0])[-1]
        most_containers = min(pieces, int(available.sum()), 2 * len(handed) + 4 if handed else pieces)
        return MultiContainerProblem(spaces, available, quantities, stages, self._support, most_containers)

    def _finish(self, problem: MultiContainerProblem, packed: list[Packed]) -> list[CheckedLoad] | None:
        """A load that the checker refuses gets a second chance with the loader, which can build it more cautiously."""
        known, self._finished, loads = self._finished, {}, []
        for number, grids in packed:
            single, none = problem.problems[number], self._cargo.none()
            key = (
                single.space,
                np.column_stack([grids[name] for name in ("item", "x", "y", "z", "x_end", "y_end")]).tobytes(),
            )
            load = known.get(key) or self._finisher.finish(single, grids, 0, self._packer.name)
            if not isinstance(load, CheckedLoad):
                rebuilt = self._loader.attempt(Offer(single.space, counts_of(grids, len(none)), none, none))
                if rebuilt is None:
                    return None
                load = rebuilt
            known[key] = self._finished[key] = load
            loads.append(load)
        return loads


def _may_be_repacked(load: CheckedLoad) -> bool:
    """A packer moves plain boxes in plain boxes, so it would take a nest or a pattern apart."""
    space = load.space
    return not load.pins and space.container.is_plain_box and not interlocks_of(space.cargo.job, load.loaded)


def _most_promising(
    spaces: list[ContainerSpace], quantities: Ints, in_use: set[ContainerSpace]
) -> list[ContainerSpace]:
    """Those in use, then those that take the most kinds, are nearest the cargo's volume and cost least."""
    useful = [space for space in spaces if space in in_use or space.takes[quantities > 0].any()]
    if len(useful) <= MOST_TYPES:
        return useful
    volume = quantities @ useful[0].cargo.volumes / max(len(in_use), 1)

    def promise(space: ContainerSpace) -> tuple[object, ...]:
        misfits = (~space.takes[quantities > 0]).sum()
        return space not in in_use, misfits, abs(math.log(space.room.volume * 0.7 / volume)), space.container.cost or 0

    return sorted(useful, key=promise)[: max(MOST_TYPES, len(in_use))]


def _in_single_pieces(number: int, load: CheckedLoad) -> Packed:
    cargo = load.space.cargo
    items, low, high = pieces_in_order(load.grids, cargo.items["stop"][load.grids["item"]])
    return Packed(number, cargo.single_grids(items, low, high - low))
