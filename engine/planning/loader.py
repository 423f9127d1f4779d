"""Chooses what goes into one container: priorities first, groups whole, incompatible classes apart."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Records
from engine.methods.method import Method, Turn
from engine.placing.finishing import CheckedLoad, counts_of
from engine.planning.attempts import Attempts, Offer
from engine.planning.hold_loading import HoldLoading
from engine.planning.staging import ranks

# Lots that do not fit on top of the load get a whole new load built around them, but only the first few.
MOST_REBUILDS = 4
MOST_MISSES = 30


class Lot(NamedTuple):
    """A group, which travels whole; or the ungrouped pieces of one tier and class, which may be divided."""

    items: Ints
    is_group: bool


class Loader:
    """Loads containers with one method at one level, for one turn of a search."""

    def __init__(self, attempts: Attempts, holds: HoldLoading, budget: Budget, method: Method, turn: Turn) -> None:
        self.cargo, self.budget, self.method, self.turn = attempts.cargo, budget, method, turn
        self.finished = True  # until an attempt might do better at a higher level
        self._attempts, self._holds = attempts, holds

    def attempt(self, offer: Offer) -> CheckedLoad | None:
        if offer.space.container.is_plain_box:
            return self._load_box(self._attempts, offer)
        return self._holds.load(offer, self._load_box)

    def _load_box(self, attempts: Attempts, offer: Offer) -> CheckedLoad | None:
        """For a plain container, or for one hold with the attempts of its own cargo."""
        load, finished = attempts.make(offer, self.method, self.turn)
        self.finished &= finished
        return load

    def load(self, offer: Offer) -> CheckedLoad | None:
        """All the required pieces, and as many of the optional ones as may go with them."""
        aboard = offer.required + counts_of(offer.start, len(offer.required))
        lots = self._lots(offer, aboard)
        while True:
            chosen = self._compatible(lots, aboard, offer.optional)
            checked_load = self._load_lots(replace(offer, optional=self._pieces(chosen, offer.optional)), chosen)
            if checked_load or len(chosen) == len(lots) or not chosen:
                return checked_load
            lots = [lot for lot in lots if not any(lot is taken for taken in chosen)]

    def top_up(
        self, checked_load: CheckedLoad, extra: Ints, is_group: bool = False, rebuild: bool = True
    ) -> CheckedLoad:
        """Adds pieces to a load, which may be built anew for it but loses none of its own."""
        none, best = self.cargo.none(), checked_load
        required, optional = (extra, none) if is_group else (none, extra)
        pins = checked_load.grids[: checked_load.pins]
        offer = Offer(
            checked_load.space, required, optional, self.cargo.priorities, _low_first(checked_load), checked_load.pins
        )
        offers = [offer]
        if rebuild:
            own = checked_load.counts - counts_of(pins, len(none))
            shares = (1,) if is_group else (1, 0.5, 0.25)
            room_for = self._share_with_room(checked_load, extra)
            offers += [
                replace(
                    offer,
                    required=own + required,
                    optional=np.ceil(optional * room_for * share).astype(np.int64),
                    start=pins,
                )
                for share in shares
            ]
        for number, each in enumerate(offers):
            found = self.attempt(each)
            if found and found.loaded.volume > best.loaded.volume:
                best = found
            if found and (number or (best.counts == checked_load.counts + extra).all()):
                break
        return best

    def _load_lots(self, offer: Offer, lots: list[Lot]) -> CheckedLoad | None:
        cargo, offered = self.cargo, offer.optional > 0
        has_groups = any(lot.is_group for lot in lots)
        # A method loads stop by stop, so with several stops it cannot also take the tiers in turn.
        stops = cargo.items["stop"][offered | (offer.required > 0)]
        tiers_clash = offered.any() and np.ptp(stops) and (np.ptp(offer.tiers[offered]) or offer.required.any())
        if not has_groups and not tiers_clash:
            return self.attempt(offer)
        best, count = self._longest_run(offer, lots)
        rebuilds = misses = 0
        for lot in lots[count:]:
            extra = self._pieces([lot], offer.optional)
            if self.budget.stopped or misses == MOST_MISSES:
                break
            if best is None:
                if offer.required.any():
                    break
                best = self.attempt(replace(offer, required=extra * lot.is_group, optional=extra * (not lot.is_group)))
            elif not lot.is_group or offer.space.might_take(best.counts + extra):
                grown = self.top_up(best, extra, lot.is_group, rebuild=rebuilds < MOST_REBUILDS)
                best, rebuilds, misses = grown, rebuilds + 1, misses + (grown is best)
        return best

    def _longest_run(self, offer: Offer, lots: list[Lot]) -> tuple[CheckedLoad | None, int]:
        """Bisects for the most lots from the first on that go in whole."""
        aboard = counts_of(offer.start, len(offer.required))
        best, fitting, too_many = None, -1, len(lots) + 1
        trial = len(lots)
        while too_many - fitting > 1:
            required = offer.required + self._pieces(lots[:trial], offer.optional)
            whole = replace(offer, required=required, optional=self.cargo.none())
            found = self.attempt(whole) if offer.space.might_take(required + aboard) else None
            best, fitting, too_many = (found, trial, too_many) if found else (best, fitting, trial)
            trial = (fitting + too_many + 1) // 2 if too_many > 1 else 0
        return best, max(fitting, 0)

    def _lots(self, offer: Offer, aboard: Ints) -> list[Lot]:
        """By tier; within one, groups before loose pieces, which can fill up around them; the largest first."""
        cargo, space = self.cargo, offer.space
        waiting = np.flatnonzero((offer.optional > 0) & (space.takes | (cargo.groups > 0)))
        if not len(waiting):
            return []
        groups = cargo.groups[waiting]
        lot_of = ranks(
            groups,
            offer.tiers[waiting] * (groups == 0),
            cargo.classes[waiting] * (groups == 0) * bool(cargo.incompatible_classes),
        )
        order = np.argsort(lot_of, kind="stable")
        lots = [
            Lot(items, bool(cargo.groups[items[0]]))
            for items in np.split(waiting[order], np.cumsum(np.bincount(lot_of))[:-1])
        ]
        lots = [
            lot for lot in lots if not lot.is_group or space.might_take(aboard + self._pieces([lot], offer.optional))
        ]
        volumes = offer.optional * cargo.volumes
        return sorted(
            lots, key=lambda lot: (-offer.tiers[lot.items].max(), not lot.is_group, -volumes[lot.items].sum())
        )

    def _compatible(self, lots: list[Lot], aboard: Ints, quantities: Ints) -> list[Lot]:
        if not self.cargo.incompatible_classes:
            return lots
        chosen = []
        for lot in lots:
            if self.cargo.may_share(together := aboard + self._pieces([lot], quantities)):
                chosen.append(lot)
                aboard = together
        return chosen

    def _pieces(self, lots: list[Lot], quantities: Ints) -> Ints:
        pieces = self.cargo.none()
        for lot in lots:
            pieces[lot.items] = quantities[lot.items]
        return pieces

    def _share_with_room(self, checked_load: CheckedLoad, extra: Ints) -> float:
        """How much of the extra to offer. Pieces of a later stop are loaded first, and must not crowd out the rest."""
        cargo, space = self.cargo, checked_load.space
        if np.ptp(cargo.items["stop"][checked_load.counts + extra > 0]) == 0:
            return 1.0
        by_volume = (space.room.volume - checked_load.counts @ cargo.volumes) / (extra @ cargo.volumes)
        weight = extra @ cargo.weights
        return float(
            max(min(by_volume, (space.payload - checked_load.counts @ cargo.weights) / weight if weight else 1, 1), 0)
        )


def _low_first(checked_load: CheckedLoad) -> Records:
    """Compaction may have put a grid on one that came after it."""
    loose = checked_load.pins + np.argsort(checked_load.grids["y"][checked_load.pins :], kind="stable")
    grids: Records = checked_load.grids[np.concatenate([np.arange(checked_load.pins), loose])]
    return grids
