"""What may be over a piece, or between it and the door."""

from collections.abc import Iterator

import numpy as np

from engine.box_tree import FAR
from engine.checker.context import CheckContext, Contacts
from engine.compiled import Floats, Ints, allocating_kernel
from engine.faults import Fault
from engine.job import WEIGHT_SLACK, Y, Z
from engine.units import spell


def no_top(context: CheckContext) -> Iterator[Fault]:
    bare = np.flatnonzero(context.per_piece(lambda item: item.no_top, bool))
    if len(bare):
        low, high = context.beyond(Y)
        for region, other in zip(*context.loaded.tree.reaching_into(low[bare], high[bare], most=1), strict=True):
            yield context.fault("no_top", "{} has {} over it", bare[region], other)


def bearing(context: CheckContext) -> Iterator[Fault]:
    if all(item.max_load is None and item.max_layers_above is None for item in context.kinds):
        return
    borne, layers = _hand_down(context.contacts, context.top_down, context.weights)
    max_load = context.per_piece(lambda item: np.inf if item.max_load is None else item.max_load, float)
    max_layers = context.per_piece(
        lambda item: FAR if item.max_layers_above is None else item.max_layers_above, np.int64
    )
    for piece in np.flatnonzero((borne > max_load * WEIGHT_SLACK) | ((max_load == 0) & (layers > 0))):
        weight = context.job.units.spell_weight(borne[piece])
        yield context.fault("max_load", f"{{}} bears {weight}; its limit is {spell(max_load[piece])}", piece)
    for piece in np.flatnonzero(layers > max_layers):
        yield context.fault(
            "max_layers_above", f"{{}} has {layers[piece]} above it; its limit is {max_layers[piece]}", piece
        )


def light_on_heavy(context: CheckContext) -> Iterator[Fault]:
    if ratio := context.job.rules.light_on_heavy:
        upper, lower = context.contacts.upper, context.contacts.lower
        for contact in np.flatnonzero(context.weights[upper] > context.weights[lower] * ratio * WEIGHT_SLACK):
            yield context.fault("light_on_heavy", "{} is too heavy to rest on {}", upper[contact], lower[contact])


def stops(context: CheckContext) -> Iterator[Fault]:
    if len({item.stop for item in context.kinds}) == 1:
        return
    stop = context.per_piece(lambda item: item.stop or FAR, np.int64)
    for axis, where in ((Y, "over it"), (Z, "between it and the door")):
        for piece, later in zip(*context.loaded.tree.outranking(*context.beyond(axis), stop, stop), strict=True):
            yield context.fault("stop", f"{{}} has {{}}, of a later stop, {where}", piece, later)


@allocating_kernel
def _hand_down(contacts: Contacts, top_down: Ints, weights: Floats) -> tuple[Floats, Ints]:
    """The weight that each piece bears, and the longest chain of pieces on it."""
    borne, layers = np.zeros(len(weights)), np.zeros(len(weights), np.int64)
    areas = np.zeros(len(contacts.upper))
    for piece in top_down:
        resting = 0.0
        for contact in range(contacts.first_of[piece], contacts.first_of[piece + 1]):
            low, high = contacts.low[contact], contacts.high[contact]
            areas[contact] = float(high[0] - low[0]) * (high[2] - low[2])
            resting += areas[contact]
        for contact in range(contacts.first_of[piece], contacts.first_of[piece + 1]):
            lower = contacts.lower[contact]
            borne[lower] += (borne[piece] + weights[piece]) * areas[contact] / resting
            layers[lower] = max(layers[lower], layers[piece] + 1)
    return borne, layers
