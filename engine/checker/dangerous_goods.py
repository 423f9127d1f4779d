"""Dangerous goods: which may share a container, and that they can be reached from the door."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from engine.checker.context import CheckContext
from engine.checker.openings import has_another_way_out
from engine.faults import Fault
from engine.hazards import Hazard
from engine.job import KINDS_WITHOUT_DOOR, Y, Z


def segregation(context: CheckContext) -> Iterator[Fault]:
    kinds: dict[Hazard, int] = {}
    for kind, item in enumerate(context.kinds):
        if item.hazard:
            kinds.setdefault(item.hazard.for_segregation(), kind)
    for one, other in combinations(kinds, 2):
        if one.conflicts_with(other):
            pieces = (np.argmax(context.kind_of_piece == kinds[each]) for each in (one, other))
            yield context.fault("segregation", "fault_segregation", *pieces, first=one.label, second=other.label)


def access(context: CheckContext) -> Iterator[Fault]:
    """Ordinary cargo of another stop is left to the rule of the stops."""
    if context.container.kind in KINDS_WITHOUT_DOOR or not any(item.hazard for item in context.kinds):
        return
    is_dangerous = context.per_piece(lambda item: item.hazard is not None, bool)
    ranks = 2 * np.unique(context.stops, return_inverse=True)[1] + ~is_dangerous
    dangerous = np.flatnonzero(is_dangerous)
    for axis, code in ((Y, "fault_hazard_over"), (Z, "fault_hazard_blocked")):
        low, high = context.beyond(axis)
        regions, others = context.loaded.tree.outranking(low[dangerous], high[dangerous], ranks, ranks[dangerous])
        is_free = has_another_way_out(context, ranks) & (axis == Z)
        for piece, other in zip(dangerous[regions], others, strict=True):
            if context.stops[piece] == context.stops[other] and not is_free[piece]:
                yield context.fault("hazard_access", code, piece, other)
