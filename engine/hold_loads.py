"""A loaded container taken apart into the loads of its holds."""

from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from engine.compiled import Ints
from engine.holds import Hold, deck_holds, wing_holds
from engine.job import X, Y
from engine.plan import LoadedContainer


class HoldLoad(NamedTuple):
    """`pieces` are the placements of the whole container that `loaded` has, measured from the hold's corner."""

    number: int
    hold: Hold
    pieces: Ints
    loaded: LoadedContainer


_known: WeakKeyDictionary[LoadedContainer, list[HoldLoad]] = WeakKeyDictionary()


def hold_loads(loaded: LoadedContainer) -> list[HoldLoad]:
    """For each hold that has cargo. There are none unless the container has decks, or a piece stands in a wing."""
    container = loaded.container
    if not container.decks and not container.slopes:
        return []
    if loaded not in _known:
        holds = deck_holds(container) or (wing_holds(container) if wings_in_use(loaded) else ())
        numbers = nearest_holds(holds, loaded.low, loaded.high) if holds else np.empty(0)
        _known[loaded] = [
            HoldLoad(number, hold, pieces, _load_of(hold, loaded, pieces))
            for number, hold in enumerate(holds)
            if len(pieces := np.flatnonzero(numbers == number))
        ]
    return _known[loaded]


def wings_in_use(loaded: LoadedContainer) -> list[Hold]:
    """Those in which a piece stands on the filler."""
    low, high = loaded.low, loaded.high
    return [
        wing
        for wing in wing_holds(loaded.container)[1:]
        if (
            (low[:, Y] == wing.corner[Y])
            & (low[:, X] >= wing.corner[X])
            & (high[:, X] <= wing.corner[X] + wing.container.size.width)
        ).any()
    ]


def nearest_holds(holds: tuple[Hold, ...], low: Ints, high: Ints) -> Ints:
    """For each piece, the hold that has the middle of its base, or else the nearest."""
    bases = (low + high) // 2
    bases[:, Y] = low[:, Y]
    starts = np.array([hold.corner for hold in holds])
    ends = starts + [hold.container.size for hold in holds] - 1
    distances = np.maximum(starts - bases[:, None], bases[:, None] - ends).clip(0).sum(axis=2)
    numbers: Ints = distances.argmin(axis=1)
    return numbers


def _load_of(hold: Hold, loaded: LoadedContainer, pieces: Ints) -> LoadedContainer:
    """Of the means of securing it keeps the beddings, which the floor's limit depends on."""
    places = np.full(len(loaded), -1)
    places[pieces] = np.arange(len(pieces))
    x, y, z = hold.corner
    beddings = tuple(
        means.moved((-x, -y, -z), places.tolist())
        for means in loaded.securing
        if means.kind == "bedding" and means.pieces and (places[list(means.pieces)] >= 0).all()
    )
    return replace(loaded.part(pieces, hold.container, hold.corner), securing=beddings)
