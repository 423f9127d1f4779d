"""Adds the items whose quantity is "max" to the containers that the other items need."""

import numpy as np

from engine import limits
from engine.compiled import Ints
from engine.job import most_that_fit
from engine.placing.finishing import Stowage, pieces_aboard
from engine.placing.hold import Hold
from engine.planning.attempts import Offer
from engine.planning.loader import Loader


def filled_up(loader: Loader, stowages: list[Stowage], waiting: Ints, spare_holds: list[Hold]) -> list[Stowage]:
    """If the other items need no container, the first of the `spare_holds` that takes something is opened."""
    cargo, stowages = loader.cargo, stowages.copy()
    if not cargo.is_max.any():
        return stowages
    counted = waiting + pieces_aboard(cargo, stowages)
    for number, stowage in enumerate(stowages):
        if (extra := most_of_each(stowage.hold, stowage.counts, counted)).any():
            stowages[number] = loader.top_up(stowage, extra)
            counted = counted + stowages[number].counts - stowage.counts
    for hold in spare_holds:
        if not stowages:
            offer = Offer(hold, cargo.none(), most_of_each(hold, cargo.none(), counted), cargo.priorities)
            stowages += filter(None, [loader.attempt(offer)])
    return stowages


def most_of_each(hold: Hold, aboard: Ints, counted: Ints) -> Ints:
    """`counted` has the pieces in all containers, and those that wait."""
    cargo, extra = hold.cargo, hold.cargo.none()
    elsewhere = set(cargo.groups[counted > aboard].tolist()) - {0}
    candidates = np.flatnonzero(cargo.is_max & hold.takes)
    for item in candidates[np.argsort(-cargo.priorities[candidates], kind="stable")]:
        if cargo.groups[item] not in elsewhere:
            extra[item] = min(most_that_fit(cargo.lines[item], hold.container), max(limits.PIECES - counted.sum(), 0))
            extra[item] *= cargo.may_share(aboard + extra)
    return extra
