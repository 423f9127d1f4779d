"""Loads a container row by row, and has the beam add what the rows leave out."""

from dataclasses import replace

import numpy as np

from engine.methods.method import Method, Turn
from engine.methods.rows.search import Pieces, Rows
from engine.placing.finishing import CheckedLoad, counts_of
from engine.placing.loading_order import corners_of
from engine.placing.records import in_millionths
from engine.planning.attempts import Attempts, Offer
from engine.planning.context import SearchContext
from engine.planning.loader import Loader

# The beam only fills gaps here, which a narrow one does nearly as well.
BEAM_LEVELS_BEHIND = 4


class RowLoader(Loader):
    def __init__(self, context: SearchContext, rows: Rows, beam: Method, level: int) -> None:
        super().__init__(
            context.attempts, context.holds, context.budget, beam, Turn(max(level - BEAM_LEVELS_BEHIND, 0))
        )
        self._rows, self._level = rows, level

    def _load_box(self, attempts: Attempts, offer: Offer) -> CheckedLoad | None:
        offered = offer.required + offer.optional
        # Rows begin behind pins, but cannot build on a load or leave gaps around pieces.
        if len(offer.start) > offer.pins or attempts.cargo.items["gap"][offered > 0].any():
            return super()._load_box(attempts, offer)
        load = None if self.budget.stopped else self._in_rows(attempts, offer)
        if load is None:
            return None
        added = load.counts - counts_of(offer.start, len(offered))
        missing = np.maximum(offer.required - added, 0)
        rest = replace(
            offer, required=missing, optional=offered - added - missing, start=load.grids, pins=len(load.grids)
        )
        by_hand = attempts.cargo.items["by_hand"]
        if (
            (offered - added)[by_hand].any()
            and not missing[~by_hand].any()
            and (fuller := super()._load_box(attempts, rest))
        ):
            return replace(fuller, pins=offer.pins, method=self._rows.name)
        return None if missing.any() else load

    def _in_rows(self, attempts: Attempts, offer: Offer) -> CheckedLoad | None:
        space, pins = offer.space, offer.start
        low, high = corners_of(in_millionths(pins, attempts.cargo.step))
        offset = (space.container.clearance.walls, 0, 0)
        pinned = Pieces(np.ascontiguousarray(pins["item"]), low + offset, high + offset)
        tiers = np.where(offer.required > 0, offer.tiers.max() + 1, offer.tiers)
        added = self._rows.arrange(space, offer.required + offer.optional, tiers, pinned, self._level, self.budget)
        if added is None:
            return None
        items, low, high = map(np.concatenate, zip(pinned, added, strict=True))
        is_aboard = bool(pins["is_aboard"].any())
        load = attempts.finisher.finish_as_placed(space, items, low, high, self._rows.name, len(pins), is_aboard)
        return load if isinstance(load, CheckedLoad) else None
