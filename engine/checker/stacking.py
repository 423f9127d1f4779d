"""What may be over a piece, or between it and the door."""

from collections.abc import Iterator

import numpy as np

from engine.box_tree import FAR
from engine.checker.survey import Contacts, Survey
from engine.compiled import Floats, Ints, allocating_kernel
from engine.faults import Fault
from engine.job import WEIGHT_SLACK, Y, Z
from engine.units import spell


def no_top(survey: Survey) -> Iterator[Fault]:
    bare = np.flatnonzero(survey.per_piece(lambda item: item.no_top, bool))
    if len(bare):
        low, high = survey.beyond(Y)
        for region, other in zip(*survey.loaded.tree.reaching_into(low[bare], high[bare], most=1), strict=True):
            yield survey.fault("no_top", "{} has {} over it", bare[region], other)


def bearing(survey: Survey) -> Iterator[Fault]:
    if all(item.max_load is None and item.max_layers_above is None for item in survey.kinds):
        return
    borne, layers = _hand_down(survey.contacts, survey.top_down, survey.weights)
    max_load = survey.per_piece(lambda item: np.inf if item.max_load is None else item.max_load, float)
    max_layers = survey.per_piece(
        lambda item: FAR if item.max_layers_above is None else item.max_layers_above, np.int64
    )
    for piece in np.flatnonzero((borne > max_load * WEIGHT_SLACK) | ((max_load == 0) & (layers > 0))):
        weight = survey.job.units.spell_weight(borne[piece])
        yield survey.fault("max_load", f"{{}} bears {weight}; its limit is {spell(max_load[piece])}", piece)
    for piece in np.flatnonzero(layers > max_layers):
        yield survey.fault(
            "max_layers_above", f"{{}} has {layers[piece]} above it; its limit is {max_layers[piece]}", piece
        )


def light_on_heavy(survey: Survey) -> Iterator[Fault]:
    if ratio := survey.job.rules.light_on_heavy:
        upper, lower = survey.contacts.upper, survey.contacts.lower
        for contact in np.flatnonzero(survey.weights[upper] > survey.weights[lower] * ratio * WEIGHT_SLACK):
            yield survey.fault("light_on_heavy", "{} is too heavy to rest on {}", upper[contact], lower[contact])


def stops(survey: Survey) -> Iterator[Fault]:
    if len({item.stop for item in survey.kinds}) == 1:
        return
    stop = survey.per_piece(lambda item: item.stop or FAR, np.int64)
    for axis, where in ((Y, "over it"), (Z, "between it and the door")):
        for piece, later in zip(*survey.loaded.tree.outranking(*survey.beyond(axis), stop, stop), strict=True):
            yield survey.fault("stop", f"{{}} has {{}}, of a later stop, {where}", piece, later)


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
