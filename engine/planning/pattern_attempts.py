"""Fills a container from cargo that nests or is round: with bundles in a few styles, and as plain boxes."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from engine.budget import Budget
from engine.compiled import Floats
from engine.job import Y, axis_of
from engine.methods.method import Method, Turn
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, Finisher, counts_of
from engine.placing.patterns.bundle import Bundle
from engine.planning.attempts import Attempt, Attempts, Offer
from engine.planning.bundled_search import BundledSearch
from engine.planning.bundling import Style, bundles_for
from engine.planning.staging import ranks, worth_by_tier

FILLS = (0.85, 0.95, 0.7, 1.0, 0.8, 0.9, 0.6)  # by level
# The rules that a bundle can break by itself, wherever it stands.
RULES_WITHIN = {
    *("overlap", "min_support", "equilibrium", "order", "floor", "bedding", "floor_only", "no_top", "max_load"),
    *("max_layers_above", "stack_strength", "light_on_heavy", "own_kind_only", "max_stack_height"),
    *("reach", "forklift"),
}
MOST_REMEMBERED = 16
MOST_TOP_UPS, MOST_PIECES_TO_BUILD_ON = 3, 3_000


def attempts_for(cargo: Cargo, finisher: Finisher, budget: Budget) -> Attempts:
    return (PatternAttempts if cargo.shares_its_box.any() else Attempts)(cargo, finisher, budget)


class PatternAttempts(Attempts):
    def __init__(self, cargo: Cargo, finisher: Finisher, budget: Budget) -> None:
        super().__init__(cargo, finisher, budget)
        self._searches: dict[object, BundledSearch] = {}
        self._verdicts: dict[object, bool] = {}

    def make(self, offer: Offer, method: Method, turn: Turn) -> Attempt:
        """The first way that loads all that is offered, or else the one that loads most."""
        pins = offer.pins
        if self.cargo.shares_its_box[offer.start["item"]].any():
            # Compaction and trimming know only boxes, and would pull a pattern apart.
            offer = replace(offer, pins=len(offer.start))
        everything = offer.required + offer.optional + counts_of(offer.start, len(offer.required))
        best, finished, worth = None, True, self._worth(offer)
        for way in self._ways(offer, method, turn):
            load, is_exhausted = way()
            finished &= is_exhausted
            if load and (best is None or load.counts @ worth > best.counts @ worth):
                best = load
            if best and (best.counts == everything).all():
                break
        return Attempt(best and replace(best, pins=pins), finished)

    def _worth(self, offer: Offer) -> Floats:
        tiers = ranks(offer.required > 0, offer.tiers * (offer.required == 0))
        return worth_by_tier(self._plain_worth(offer, offer.required + offer.optional), tiers)

    def _ways(self, offer: Offer, method: Method, turn: Turn) -> Iterator[Callable[[], Attempt]]:
        """Straight rows are the easier to build, so cylinders on end are staggered only where those leave some out."""
        cargo, offered = self.cargo, offer.required + offer.optional > 0
        if not cargo.shares_its_box[offered].any():
            yield partial(super().make, offer, method, turn)
            return
        turn = turn._replace(is_alone=False)
        plain = partial(super().make, offer, method, turn)
        is_plain_first = not self._needs_a_pattern(offer.space, offered)
        if is_plain_first:
            yield plain
        is_alone = cargo.shares_its_box[offered].all()
        is_low_first = cargo.job.options.compact == "height" or (is_alone and cargo.job.options.compact != "length")
        tried = set()
        for is_low in (is_low_first, not is_low_first):
            if self._budget.stopped:
                return
            bundles = bundles_for(offer, Style(bool(is_low), FILLS[turn.level % len(FILLS)]), self._keeps_rules)
            if bundles and (key := tuple(bundle.key for bundle in bundles)) not in tried:
                tried.add(key)
                yield partial(self._bundled, offer, bundles, method, turn)
        if not is_plain_first:
            yield plain

    def _needs_a_pattern(self, space: ContainerSpace, offered: np.ndarray) -> bool:
        """Whether an item nests, or is round and cannot stand on end."""
        cargo = self.cargo
        for item in np.flatnonzero(offered & cargo.shares_its_box & space.takes).tolist():
            ways = cargo.orientations[space.allowed & (cargo.orientations["item"] == item)].tolist()
            if cargo.lines[item].nesting or all(axis_of(way[1:]) != Y for way in ways):
                return True
        return False

    def _bundled(self, offer: Offer, bundles: list[Bundle], method: Method, turn: Turn) -> Attempt:
        kinds = np.flatnonzero(offer.required + offer.optional + counts_of(offer.start, len(offer.required)))
        key = offer.space, kinds.tobytes(), *(bundle.key for bundle in bundles)
        if key not in self._searches:
            if len(self._searches) == MOST_REMEMBERED:
                del self._searches[next(iter(self._searches))]
            self._searches[key] = BundledSearch(offer.space, kinds, bundles, self.finisher, self._budget)
        search, none = self._searches[key], self.cargo.none()
        has_free_tops = not all(bundle.is_column for bundle in bundles)
        load, finished = search.make(replace(offer, pins=len(offer.start)), method, turn)
        if load is None and has_free_tops:
            # The required pieces that find no room beside the bundles may yet find it on them.
            bundled = sum((bundle.counts(len(none)) for bundle in bundles), none)
            first = np.minimum(offer.required, bundled)
            if (first < offer.required).any() and first.any():
                eased = replace(offer, required=first, optional=offer.optional + offer.required - first)
                tiers = np.where(offer.required > 0, offer.tiers.max() + 1, offer.tiers)
                load = search.make(replace(eased, tiers=tiers, pins=len(offer.start)), method, turn).load
        return Attempt(self._topped_up(offer, load, method, turn) if load and has_free_tops else load, finished)

    def _topped_up(self, offer: Offer, load: CheckedLoad, method: Method, turn: Turn) -> CheckedLoad | None:
        """With what is left put on the cylinders and beside their ragged ends. None if a required piece is not."""
        aboard, none = counts_of(offer.start, len(load.counts)), self.cargo.none()
        is_wanted = (load.counts == aboard) | ~self.cargo.shares_its_box
        tiers = np.where(offer.required > 0, offer.tiers.max() + 1, offer.tiers)
        # A round may lose the pieces that would hang over a notch, for which the next finds other places.
        for _ in range(MOST_TOP_UPS):
            added = load.counts - aboard
            left = np.maximum(offer.required + offer.optional * is_wanted - added, 0)
            if not left.any() or len(load.grids) > MOST_PIECES_TO_BUILD_ON:
                break
            start = load.grids[np.argsort(load.grids["y"], kind="stable")]
            rest = replace(offer, required=none, optional=left, tiers=tiers, start=start, pins=len(start))
            if (fuller := super().make(rest, method, turn).load) is None:
                break
            load = replace(fuller, grids=np.concatenate([load.grids, fuller.grids[len(start) :]], dtype=start.dtype))
        return load if (load.counts - aboard >= offer.required).all() else None

    def _keeps_rules(self, space: ContainerSpace, bundle: Bundle) -> bool:
        """Whether it does when it stands alone at the front wall."""
        key = space, hash(bundle.key)
        if key not in self._verdicts:
            corner = np.array([space.container.clearance.walls, 0, 0])
            pieces = bundle.pieces_at(corner, corner + np.array(bundle.outline) * space.cargo.step, space.cargo.step)
            outcome = self.finisher.finish_as_placed(space, *pieces, "")
            self._verdicts[key] = isinstance(outcome, CheckedLoad) or not any(
                fault.rule in RULES_WITHIN for fault in outcome
            )
        return self._verdicts[key]
