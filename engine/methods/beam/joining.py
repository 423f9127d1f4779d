"""Joins pairs of blocks where they nearly fill the box around both."""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from engine.compiled import Record, inlined, kernel
from engine.lanes import FLOAT_LANES, lanes_at, maximum, true_lanes
from engine.methods.beam.pool import HEIGHT, LENGTH, MOST_GRIDS_IN_A_BLOCK, VOLUME, WIDTH, Pool, add_block, slot_for
from engine.placing.records import LoadState, Rules, clear, shift
from engine.placing.rules.admission import admits

WORK_PER_SLICE = 10_000_000  # pairs
WORK_PER_JOIN = 300
POOL_IS_FULL = -1


@kernel
def join_some(rules: Rules, pool: Pool, scratch: LoadState, first: int, least_fill: float) -> tuple[int, int]:
    """Pairs blocks from `first` on with all before them, for one slice. Returns where to go on, and the work done."""
    room, sizes, work = rules.room, pool.sizes, 0
    while first < pool.count.blocks and work < WORK_PER_SLICE:
        width, height, length, volume = (
            sizes[WIDTH, first],
            sizes[HEIGHT, first],
            sizes[LENGTH, first],
            sizes[VOLUME, first],
        )
        for others in range(0, first + 1, FLOAT_LANES):
            widths, heights = lanes_at(sizes[WIDTH], others), lanes_at(sizes[HEIGHT], others)
            lengths = lanes_at(sizes[LENGTH], others)
            wider, higher, longer = maximum(widths, width), maximum(heights, height), maximum(lengths, length)
            most = (lanes_at(sizes[VOLUME], others) + volume) * np.float32(1 / least_fill)
            beside = true_lanes(((widths + width) * higher * longer <= most) & (widths + width <= room.x_end))
            on_top = true_lanes((wider * (heights + height) * longer <= most) & (heights + height <= room.y_end))
            behind = true_lanes((wider * higher * (lengths + length) <= most) & (lengths + length <= room.z_end))
            # Under a support rule, a step in a block's top would be useless as a floor.
            level = true_lanes(heights == height) if rules.limits.support > 0 else -1
            joins = beside & level | on_top << FLOAT_LANES | (behind & level) << 2 * FLOAT_LANES
            while joins:
                axis, lane = divmod(trailing_zeros(joins), FLOAT_LANES)
                joins, work = joins & (joins - 1), work + WORK_PER_JOIN
                if others + lane <= first:
                    grids = _stage_join(rules, pool, scratch, pool.blocks[first], pool.blocks[others + lane], axis)
                    if grids and not add_block(rules, pool, scratch.grids[:grids]):
                        return POOL_IS_FULL, work
        first += 1
        work += first
    return first, work


@inlined
def _stage_join(rules: Rules, pool: Pool, scratch: LoadState, one: Record, other: Record, axis: int) -> int:
    """Returns how many grids are staged in `scratch`; none if the joined block is not new or not allowed."""
    grids: int = one.end_grid - one.first_grid + other.end_grid - other.first_grid
    if one.stage != other.stage or one.gap or other.gap or grids > MOST_GRIDS_IN_A_BLOCK:
        return 0
    width = one.width + other.width if axis == 0 else max(one.width, other.width)
    height = one.height + other.height if axis == 1 else max(one.height, other.height)
    length = one.length + other.length if axis == 2 else max(one.length, other.length)
    if width > rules.room.x_end or height > rules.room.y_end or length > rules.room.z_end:
        return 0
    if pool.seen[slot_for(pool, one.content + other.content, width, height, length)[0]]:
        return 0
    if not _enough_for_both(pool, one, other):
        return 0
    base, added = (one, other) if float(one.width) * one.length >= float(other.width) * other.length else (other, one)
    for _ in range(1 + (axis == 1)):
        if _stage_pair(rules, pool, scratch, base, added, axis):
            return grids
        base, added = added, base
    return 0


@inlined
def _enough_for_both(pool: Pool, one: Record, other: Record) -> bool:
    enough = True
    for sign in (1, -1):
        for block in (one, other):
            for grid in pool.grids[block.first_grid : block.end_grid]:
                pool.needed[grid.item] += sign * grid.across * grid.high * grid.deep
                enough &= pool.needed[grid.item] <= pool.quantities[grid.item]
    return enough


@inlined
def _stage_pair(rules: Rules, pool: Pool, scratch: LoadState, base: Record, added: Record, axis: int) -> bool:
    """Sets `added` beside, on or behind `base` in the emptied `scratch`, and asks the rules."""
    clear(scratch)
    staged = base.end_grid - base.first_grid
    for index in range(staged):
        scratch.grids[index] = pool.grids[base.first_grid + index]
    for index in range(added.first_grid, added.end_grid):
        scratch.grids[staged] = pool.grids[index]
        shift(scratch.grids[staged], base.width * (axis == 0), base.height * (axis == 1), base.length * (axis == 2))
        staged += 1
    return admits(rules, scratch, staged)
