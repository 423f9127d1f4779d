"""What a piece stands on."""

from collections.abc import Iterator

import numpy as np

from engine.checker.context import CheckContext
from engine.faults import Fault
from engine.job import Y


def floor_only(context: CheckContext) -> Iterator[Fault]:
    for piece in np.flatnonzero(context.per_piece(lambda item: item.floor_only, bool) & (context.low[:, Y] != 0)):
        yield context.fault("floor_only", "{} is off the floor", piece)


def shares(context: CheckContext) -> Iterator[Fault]:
    needed = context.job.rules.min_support
    if not needed:
        return
    base, resting = context.exact_areas
    enough = (resting == base) | (resting * needed.denominator > base * needed.numerator)
    for piece in np.flatnonzero((context.low[:, Y] > 0) & ~enough):
        yield context.fault("min_support", f"{{}} has {resting[piece] / base[piece]:.1%} of its base supported", piece)


def order(context: CheckContext) -> Iterator[Fault]:
    upper, lower = context.contacts.upper, context.contacts.lower
    for contact in np.flatnonzero(upper < lower):
        yield context.fault("order", "{} is loaded before {}, on which it rests", upper[contact], lower[contact])
