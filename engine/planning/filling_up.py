"""Adds the items whose quantity is "max" to the containers that the other items need."""

import numpy as np

from engine import limits
from engine.compiled import Ints
from engine.job import most_that_fit
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, pieces_aboard
from engine.planning.attempts import Offer
from engine.planning.loader import Loader


def filled_up(
    loader: Loader, loads: list[CheckedLoad], waiting: Ints, spare_spaces: list[ContainerSpace]
) -> list[CheckedLoad]:
    """If the other items need no container, the first of the `spare_spaces` that takes something is opened."""
    cargo, loads = loader.cargo, loads.copy()
    if not cargo.is_max.any():
        return loads
    counted = waiting + pieces_aboard(cargo, loads)
    for number, load in enumerate(loads):
        if (extra := most_of_each(load.space, load.counts, counted)).any():
            loads[number] = loader.top_up(load, extra)
            counted = counted + loads[number].counts - load.counts
    for space in spare_spaces:
        if not loads:
            offer = Offer(space, cargo.none(), most_of_each(space, cargo.none(), counted), cargo.priorities)
            loads += filter(None, [loader.attempt(offer)])
    return loads


def most_of_each(space: ContainerSpace, aboard: Ints, counted: Ints) -> Ints:
    """`counted` has the pieces in all containers, and those that wait."""
    cargo, extra = space.cargo, space.cargo.none()
    elsewhere = set(cargo.groups[counted > aboard].tolist()) - {0}
    candidates = np.flatnonzero(cargo.is_max & space.takes)
    for item in candidates[np.argsort(-cargo.priorities[candidates], kind="stable")]:
        if cargo.groups[item] not in elsewhere:
            extra[item] = min(most_that_fit(cargo.lines[item], space.container), max(limits.PIECES - counted.sum(), 0))
            extra[item] *= cargo.may_share(aboard + extra)
    return extra
