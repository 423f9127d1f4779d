"""Where means of securing may be. Whether they hold is worked out in `engine.securing`; beddings are in `floor`."""

from collections.abc import Iterator

import numpy as np

from engine.checker.context import CheckContext
from engine.faults import Fault
from engine.job import X, Z
from engine.units import METRES, from_millionths, to_millionths

WIDEST_DUNNAGE_METRES = 0.5


def faults(context: CheckContext) -> Iterator[Fault]:
    if context.loaded.securing:
        yield from _lashings(context)
        yield from _boxes(context)


def _lashings(context: CheckContext) -> Iterator[Fault]:
    for number, means in enumerate(context.loaded.securing, 1):
        if means.kind == "lashing":
            for piece in [piece for piece in means.pieces if context.item_of(piece).handling == "hand"][:1]:
                yield context.fault("securing", "fault_lashed_hand_piece", piece, means=number)
            if means.straps < 1:
                yield context.fault("securing", "fault_no_strap", *means.pieces, means=number)


def _boxes(context: CheckContext) -> Iterator[Fault]:
    numbered = [
        (number, means.kind, means.box)
        for number, means in enumerate(context.loaded.securing, 1)
        if means.box and means.kind in ("dunnage", "brace")
    ]
    if not numbered:
        return
    numbers, kinds, boxes = zip(*numbered, strict=True)
    low, size = np.array([box.corner for box in boxes], np.int64), np.array([box.size for box in boxes], np.int64)
    overhang = context.container.overhang
    is_outside = (low < (-overhang.width, 0, 0)) | (low + size > np.add(context.container.size, overhang))
    for row in np.flatnonzero(is_outside.any(axis=1)):
        yield context.fault("securing", "fault_means_outside", means=numbers[row])
    for row, piece in zip(*context.loaded.tree.reaching_into(low, low + size, most=1), strict=True):
        yield context.fault("securing", "fault_means_in_cargo", piece, means=numbers[row])
    widest = WIDEST_DUNNAGE_METRES / METRES[context.job.units.length]
    for number, kind, void in zip(numbers, kinds, size[:, [X, Z]].min(axis=1).tolist(), strict=True):
        if kind == "dunnage" and void > to_millionths(widest):
            yield context.fault(
                "securing", "fault_dunnage_wide", means=number, void=from_millionths(void), limit=widest
            )
