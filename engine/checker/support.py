"""What a piece stands on."""

from collections.abc import Iterator

import numpy as np

from engine.checker.survey import Survey
from engine.faults import Fault
from engine.job import Y


def floor_only(survey: Survey) -> Iterator[Fault]:
    for piece in np.flatnonzero(survey.per_piece(lambda item: item.floor_only, bool) & (survey.low[:, Y] != 0)):
        yield survey.fault("floor_only", "{} is off the floor", piece)


def shares(survey: Survey) -> Iterator[Fault]:
    needed = survey.job.rules.min_support
    if not needed:
        return
    base, resting = survey.exact_areas
    enough = (resting == base) | (resting * needed.denominator > base * needed.numerator)
    for piece in np.flatnonzero((survey.low[:, Y] > 0) & ~enough):
        yield survey.fault("min_support", f"{{}} has {resting[piece] / base[piece]:.1%} of its base supported", piece)


def order(survey: Survey) -> Iterator[Fault]:
    upper, lower = survey.contacts.upper, survey.contacts.lower
    for contact in np.flatnonzero(upper < lower):
        yield survey.fault("order", "{} is loaded before {}, on which it rests", upper[contact], lower[contact])
