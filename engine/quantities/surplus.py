"""Takes the pieces out of a plan that make up no whole lot."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from engine.checker.context import CheckContext
from engine.compiled import Flags, Ints
from engine.demands import Demand, least_counts, set_lots
from engine.job import Job, Y
from engine.plan import LoadedContainer, placed_counts
from engine.securing.bedding import beddings

# Each round takes pieces out from under other cargo, which may break further lots.
MOST_ROUNDS = 8


def whole_counts(job: Job, demands: list[Demand], counts: Counter[int]) -> Counter[int]:
    """The most of these pieces that are whole lots, and leave no group partly behind."""
    whole, least = counts.copy(), least_counts(job, demands)
    while True:
        for demand in demands:
            set_lots(whole, demand, demand.lots_in(whole))
        short = {job.items[index].group for index in least if whole[index] < least[index]} - {None}
        if not (split := [index for index in least if whole[index] and job.items[index].group in short]):
            return whole
        for index in split:
            whole[index] = 0


def without_surplus(
    job: Job, containers: tuple[LoadedContainer, ...], whole: Callable[[Counter[int]], Counter[int]]
) -> tuple[LoadedContainer, ...] | None:
    """For loose cargo. What remains is supported as before, but has yet to be checked. None if pins are in the way."""
    stacks: dict[int, _Stacks] = {}
    counts = placed_counts(job, containers)
    for is_digging in (False, *[True] * MOST_ROUNDS):
        wanted = whole(Counter(dict(enumerate(counts.tolist()))))
        surplus: Ints = counts - np.array([wanted[index] for index in range(len(counts))], np.int64)
        if not surplus.any():
            left = (stacks[at].remainder() if at in stacks else loaded for at, loaded in enumerate(containers))
            return tuple(filter(len, left))
        for number, loaded in reversed(list(enumerate(containers))):
            if (surplus[loaded.kinds[0]] > 0).any():
                if number not in stacks:
                    stacks[number] = _Stacks(job, loaded, number)
                taken = stacks[number].take(surplus, is_digging)
                counts, surplus = counts - taken, surplus - taken
    return None


class _Stacks:
    """One container's pieces, of which some are taken out."""

    def __init__(self, job: Job, loaded: LoadedContainer, number: int) -> None:
        self._job, self._loaded = job, loaded
        contacts = CheckContext(job, loaded).contacts
        self._upper, self._lower = contacts.upper, contacts.lower
        self._stays = np.ones(len(loaded), bool)
        pins = {pin.box.corner for pin in job.pinned[number].placements} if number < len(job.pinned) else set()
        self._is_fixed = np.zeros(len(loaded), bool)
        if pins:
            is_pin = np.array([tuple(corner) in pins for corner in loaded.low.tolist()])
            self._is_fixed = _reached(is_pin, self._upper, self._lower)

    def take(self, surplus: Ints, is_digging: bool) -> Ints:
        """Takes what carries nothing, the last loaded first. With `is_digging`, the highest and all on them."""
        items, taken = self._loaded.items, np.zeros_like(surplus)
        while True:
            may_go = self._stays & ~self._is_fixed & ((surplus - taken)[items] > 0)
            if not is_digging:
                may_go[self._lower[self._stays[self._upper]]] = False
            if not len(candidates := np.flatnonzero(may_go)[::-1]):
                return taken
            if is_digging:
                candidates = candidates[np.argsort(-self._loaded.low[candidates, Y], kind="stable")]
            going = np.zeros(len(items), bool)
            for item in np.unique(items[candidates]):
                going[candidates[items[candidates] == item][: surplus[item] - taken[item]]] = True
            going = _reached(going, self._lower, self._upper) & self._stays
            self._stays &= ~going
            taken += np.bincount(items[going], minlength=len(taken))

    def remainder(self) -> LoadedContainer:
        loaded = self._loaded.part(np.flatnonzero(self._stays), self._loaded.container)
        return replace(loaded, securing=beddings(self._job, loaded)) if len(loaded) else loaded


def _reached(pieces: Flags, starts: Ints, ends: Ints) -> Flags:
    """These pieces, and all that chains of contacts lead to from them."""
    reached = pieces.copy()
    while len(further := ends[reached[starts] & ~reached[ends]]):
        reached[further] = True
    return reached
