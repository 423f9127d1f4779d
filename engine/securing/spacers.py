"""Spacers in the wide gaps of strapped rows, whose stacks the straps would otherwise pull together."""

from collections.abc import Iterator

import numpy as np

from engine.compiled import Ints
from engine.job import X, Y, Z
from engine.messages import fact
from engine.securing.blocking import place_params
from engine.securing.blocks import Block
from engine.securing.cargo import Cargo, box_of, whole_kilonewtons
from engine.securing.lashing import LashedRow
from engine.securing.means import Means
from engine.securing.rows import Row
from engine.securing.sizing import spacers

NARROWEST_GAP = 0.3  # m; the lashing's own sentence sees to narrower ones


def spacer_means(cargo: Cargo, lashed: list[LashedRow], blocks: list[Block]) -> Iterator[Means]:
    """Rows that follow each other with the same gap share one."""
    taken = [*cargo.obstacles, *(block.corners for block in blocks)]

    def is_free(corners: Ints) -> bool:
        is_inside = (corners >= 0).all() and (corners <= cargo.inside).all() and (corners[0] < corners[1]).all()
        if not is_inside or any(((other[0] < corners[1]) & (other[1] > corners[0])).all() for other in taken):
            return False
        return not len(cargo.loaded.tree.reaching_into(corners[:1], corners[1:], most=1)[0])

    runs: list[tuple[Ints, list[Row]]] = []
    for row in dict.fromkeys(each.row for each in lashed if each.method != "spring"):
        for corners in filter(is_free, _gaps(row)):
            for number, (before, rows) in enumerate(runs):
                joined = np.array([np.minimum(before[0], corners[0]), np.maximum(before[1], corners[1])])
                follows = corners[0, Z] - before[1, Z] < corners[1, Z] - corners[0, Z]
                if follows and (before[:, X] == corners[:, X]).all() and is_free(joined):
                    runs[number] = joined, [*rows, row]
                    break
            else:
                runs.append((corners, [row]))
    for corners, rows in runs:
        yield _means(cargo, Block("filler", X, corners), rows)


def _gaps(row: Row) -> Iterator[Ints]:
    """Each as the box between the stacks on its two sides."""
    boxes = list(zip(row.low, row.high, strict=True))
    for left, right in row.gaps:
        if right - left > row.cargo.measure(NARROWEST_GAP):
            sides = [
                [(low, high) for low, high in boxes if high[X] <= left],
                [box for box in boxes if box[0][X] >= right],
            ]
            bottom = min(low[Y] for low, _ in boxes)
            top = min(max(high[Y] for _, high in side) for side in sides)
            yield np.array([(left, bottom, row.shared[0]), (right, top, row.shared[1])])


def _means(cargo: Cargo, block: Block, rows: list[Row]) -> Means:
    built, force = spacers(cargo, block, len(rows)), cargo.equipment.pretension
    steps = sorted(int(cargo.placements[row.pieces.max()]) for row in rows)
    params = place_params(cargo, block) | {"parts": list(built.parts), "force": whole_kilonewtons(force)}
    return Means(
        built.kind,
        tuple(np.sort(cargo.placements[np.concatenate([row.pieces for row in rows])]).tolist()),
        box_of(block.corners),
        material=built.material,
        after=steps[0],
        until=steps[-1],
        directions=("left", "right"),
        force=force,
        fact=fact("securing_spacer", **params, growing=len(rows) > 1 and cargo.is_being_loaded),
        materials=built.parts,
        effort=built.effort,
    )
