"""Fills one container with bundles and loose pieces, all of them plain boxes to the method that places them."""

from dataclasses import replace
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from engine.budget import Budget
from engine.compiled import Flags, Ints, Records
from engine.faults import Fault
from engine.methods.method import Method, Turn
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, Finisher, to_container
from engine.placing.loading_order import corners_of, rows_of, split_across
from engine.placing.patterns.bundle import Bundle
from engine.placing.records import in_millionths
from engine.plan import LoadedContainer
from engine.planning.attempts import Attempt, Attempts, Offer

CURED_BY_SLIDING = {"balance", "axles", "legs"}


class _BundleSpace(ContainerSpace):
    """A bundle is built inside the container, from pieces that are known to get in."""

    def __init__(self, cargo: Cargo, real: ContainerSpace, is_bundle: Flags) -> None:
        super().__init__(cargo, real.container)
        self._is_bundle = is_bundle

    @cached_property
    def allowed(self) -> Flags:
        is_bundle = self._is_bundle[self.cargo.orientations["item"]]
        return np.where(is_bundle, self.fitting(self.room), ContainerSpace(self.cargo, self.container).allowed)


class BundledSearch(Finisher):
    """Has a cargo of its own: the `kinds` of the real one, and then the bundles.

    As that cargo's finisher, it takes each load apart into the real pieces, and has those judged.
    """

    def __init__(
        self, real: ContainerSpace, kinds: Ints, bundles: list[Bundle], finisher: Finisher, budget: Budget
    ) -> None:
        self._real, self._kinds, self._bundles, self._real_finisher, self._budget = (
            real,
            kinds,
            bundles,
            finisher,
            budget,
        )
        cargo, heaviest = real.cargo, float(real.cargo.weights[kinds].max())
        items = [replace(cargo.lines[kind], shape="box", nesting=0) for kind in kinds.tolist()]
        items += [
            bundle.as_item(cargo, real.container, f"\0{number}", heaviest) for number, bundle in enumerate(bundles)
        ]
        self._cargo = Cargo(replace(cargo.job, items=tuple(items), pinned=()), cargo.step)
        self._origins = np.concatenate([kinds, [bundle.items[0] for bundle in bundles]])[self._cargo.index_in_job]
        for name in ("zone", "stop"):
            self._cargo.items[name] = cargo.items[name][self._origins]
        self._space = _BundleSpace(self._cargo, real, self._cargo.index_in_job >= len(kinds))
        self._attempts = Attempts(self._cargo, self, budget)
        self._real_loads: WeakKeyDictionary[LoadedContainer, CheckedLoad] = WeakKeyDictionary()
        self._start: Records = np.empty(0)

    def make(self, offer: Offer, method: Method, turn: Turn) -> Attempt:
        """For an offer whose whole start stays where it is. A bundle is required if one of its pieces is."""
        required, optional, copies = offer.required, offer.optional, []
        for bundle in self._bundles:
            each = bundle.counts(len(required)) // bundle.copies
            needed = min(int((-(-required[each > 0] // each[each > 0])).max()), bundle.copies)
            beyond = np.maximum(each * bundle.copies - required, 0)
            required, optional = np.maximum(required - each * bundle.copies, 0), optional - beyond
            copies.append((needed, bundle.copies - needed))
        own_required, own_optional = (
            np.concatenate([loose[self._kinds], bundled])[self._cargo.index_in_job]
            for loose, bundled in zip((required, optional), np.transpose(copies), strict=True)
        )
        self._start, start = offer.start, offer.start.copy()
        start["item"] = self._cargo.index_in_cargo[np.searchsorted(self._kinds, start["item"])]
        own = replace(
            offer,
            space=self._space,
            required=own_required,
            optional=own_optional,
            tiers=offer.tiers[self._origins],
            start=start,
        )
        load, finished = self._attempts.make(own, method, turn)
        return Attempt(load and replace(self._real_loads[load.loaded], method=method.name), finished)

    def faults(self, loaded: LoadedContainer) -> list[Fault]:
        space, finisher = self._real, self._real_finisher
        items, low, high, pins = self._pieces_of(loaded)
        load = finisher.finish_as_placed(space, items, low, high, "", pins, bool(self._start["is_aboard"].any()))
        # The search takes a bundle's centre of gravity to be in its middle, which a ragged end moves a little.
        if isinstance(load, list) and not pins and {fault.rule for fault in load} <= CURED_BY_SLIDING:
            corners, step = low - (space.container.clearance.walls, 0, 0), space.cargo.step
            slid = to_container(
                space, space.cargo.single_grids(items, corners // step, (high - low) // step), 0, in_one_piece=True
            )
            again = finisher.finish_as_placed(space, space.cargo.index_in_cargo[slid.items], slid.low, slid.high, "")
            load = again if isinstance(again, CheckedLoad) else load
        if isinstance(load, list):
            return load
        self._real_loads[loaded] = load
        return []

    def _pieces_of(self, loaded: LoadedContainer) -> tuple[Ints, Ints, Ints, int]:
        """The real items, near corners and far corners, and how many of the first are the start's."""
        step, first_bundle = self._cargo.step, len(self._kinds)
        starts = corners_of(split_across(rows_of(in_millionths(self._start, step))[0])[0])[0]
        taken = set(map(tuple, (starts + np.array([loaded.container.clearance.walls, 0, 0])).tolist()))
        is_loose = loaded.items < first_bundle
        is_added = np.array([tuple(corner) not in taken for corner in loaded.low.tolist()])
        loose = np.flatnonzero(is_loose)[np.argsort(is_added[is_loose], kind="stable")]
        parts = [(self._kinds[loaded.items[loose]], loaded.low[loose], loaded.high[loose])]
        for row in np.flatnonzero(~is_loose).tolist():
            parts.append(
                self._bundles[loaded.items[row] - first_bundle].pieces_at(loaded.low[row], loaded.high[row], step)
            )
        items, low, high = map(np.concatenate, zip(*parts, strict=True))
        return items, low, high, len(starts)
