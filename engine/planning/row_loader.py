"""Loads a container row by row, and has the beam add what the rows leave out."""

from dataclasses import replace

import numpy as np

from engine.methods.method import Method, Turn
from engine.methods.rows.search import NO_PIECES, Pieces, Rows
from engine.placing.finishing import CheckedLoad, counts_of, to_container
from engine.plan import LoadedContainer
from engine.planning.attempts import Offer
from engine.planning.context import SearchContext
from engine.planning.loader import Loader
from engine.securing.bedding import beddings

# The beam only fills gaps here, which a narrow one does nearly as well.
BEAM_LEVELS_BEHIND = 4


class RowLoader(Loader):
    def __init__(self, context: SearchContext, rows: Rows, beam: Method, level: int) -> None:
        super().__init__(
            context.cargo, context.attempts, context.budget, beam, Turn(max(level - BEAM_LEVELS_BEHIND, 0))
        )
        self._rows, self._level, self._finisher = rows, level, context.finisher

    def attempt(self, offer: Offer) -> CheckedLoad | None:
        offered = offer.required + offer.optional
        # Rows begin behind pins, but cannot build on a load or leave gaps around pieces.
        if len(offer.start) > offer.pins or self.cargo.items["gap"][offered > 0].any():
            return super().attempt(offer)
        load = None if self.budget.stopped else self._in_rows(offer)
        if load is None:
            return None
        added = load.counts - counts_of(offer.start, len(offered))
        missing = np.maximum(offer.required - added, 0)
        rest = replace(offer, required=missing, optional=offered - added - missing, start=load.grids)
        by_hand = np.array([line.handling == "hand" for line in self.cargo.lines])
        if (offered - added)[by_hand].any() and not missing[~by_hand].any() and (fuller := super().attempt(rest)):
            return replace(fuller, method=self._rows.name)
        return None if missing.any() else load

    def _in_rows(self, offer: Offer) -> CheckedLoad | None:
        cargo, space, pinned = self.cargo, offer.space, NO_PIECES
        if offer.pins:
            alone = to_container(space, offer.start, offer.pins)
            pinned = Pieces(np.argsort(cargo.index_in_job)[alone.items], alone.low, alone.high)
        tiers = np.where(offer.required > 0, offer.tiers.max() + 1, offer.tiers)
        added = self._rows.arrange(space, offer.required + offer.optional, tiers, pinned, self._level, self.budget)
        if added is None:
            return None
        items, low, high = map(np.concatenate, zip(pinned, added, strict=True))
        loaded = LoadedContainer(space.container, cargo.index_in_job[items], low, high)
        loaded = replace(loaded, securing=beddings(cargo.job, loaded))
        if self._finisher.faults(loaded):
            return None
        # Rounding down to whole steps keeps the pieces apart and on their supports, for a method to build on.
        corners = (added.low - (space.container.clearance.walls, 0, 0)) // cargo.step
        grids = cargo.single_grids(added.items, corners, (added.high - added.low) // cargo.step)
        grids = np.concatenate([offer.start, grids]).astype(grids.dtype)
        return CheckedLoad(space, grids, offer.pins, counts_of(grids, len(cargo.items)), loaded, self._rows.name)
