"""What a piece stands on."""

from collections.abc import Iterator

import numpy as np

from engine.checker.context import CheckContext
from engine.faults import Fault
from engine.job import Y


def floor_only(context: CheckContext) -> Iterator[Fault]:
    if not any(item.floor_only for item in context.kinds):
        return
    for piece in np.flatnonzero(context.per_piece(lambda item: item.floor_only, bool) & (context.low[:, Y] != 0)):
        yield context.fault("floor_only", "fault_floor_only", piece)


def shares(context: CheckContext) -> Iterator[Fault]:
    needed = context.job.rules.min_support
    if not needed:
        return
    base, resting = context.exact_areas
    enough = (resting >= base) | (resting * needed.denominator > base * needed.numerator)
    for piece in np.flatnonzero((context.low[:, Y] > 0) & ~enough):
        yield context.fault("min_support", "fault_min_support", piece, share=resting[piece] / base[piece])


def order(context: CheckContext) -> Iterator[Fault]:
    upper, lower = context.contacts.upper, context.contacts.lower
    for contact in np.flatnonzero(upper < lower):
        yield context.fault("order", "fault_order", upper[contact], lower[contact])
