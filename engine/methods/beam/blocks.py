"""Blocks: grids of one item, and pairs of blocks joined where they nearly fill the box around both."""

from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Record, Records, inlined, inner, kernel, new_record, record_type
from engine.placing.records import GRID, Rules, Stow, clear, shape_grid, shift
from engine.placing.rules.admission import admits, obeys_stacking
from engine.placing.task import Task

MOST_BLOCKS = 10_000
MOST_GRIDS_IN_A_BLOCK = 24
MOST_PAIRS = 12_000_000
PAIRS_PER_SLICE = 1_000_000
LEAST_FILL = 0.98
# Where every count along an axis would give too many grids, each count is this many times the last.
COUNT_GROWTHS = (1.0, 1.1, 1.25, 1.5, 2.0, 4.0, 1e6)

# `content` is a hash of the pieces in the block, which adds up when blocks are joined.
BLOCK = record_type(
    width=int, height=int, length=int, merit=float, weight=float, headroom=int, gap=int,
    first_grid=int, end_grid=int, pieces=int, volume=float, worth=float, stage=int, content=int,
)  # fmt: skip
COUNT = record_type(blocks=int, grids=int)


class Supply(NamedTuple):
    quantities: Ints
    stages: Ints
    salts: Ints  # a random number for each item, then one for each axis
    needed: Ints  # scratch, all zero between uses


class Pool(NamedTuple):
    blocks: Records
    grids: Records
    count: Record
    seen: Ints  # an open-addressed hash set of contents with their extents


def make_blocks(task: Task, rules: Rules, joined: bool, budget: Budget) -> tuple[Records, Records]:
    """Blocks that keep every rule when they stand alone on the floor, and the grids that they are made of."""
    room = max(MOST_BLOCKS, 2 * len(task.orientations))
    salts = np.random.default_rng(0).integers(1, 2**62, len(task.kinds) + 3)
    supply = Supply(task.quantities, task.stages, salts, np.zeros_like(task.quantities))
    pool = Pool(
        np.empty(room, BLOCK),
        np.empty(room * (MOST_GRIDS_IN_A_BLOCK if joined else 1), GRID),
        new_record(COUNT),
        np.zeros(1 << (2 * room).bit_length(), np.int64),
    )
    bench = Stow.empty(task.pieces)
    for growth in COUNT_GROWTHS:
        pool.count["blocks"] = pool.count["grids"] = 0
        pool.seen.fill(0)
        if _make_grids(rules, supply, pool, bench, task.orientations, growth):
            break
    first = 0
    while joined and first < pool.count["blocks"] < room and first**2 < 2 * MOST_PAIRS and budget.spend():
        first = _join_some(rules, supply, pool, bench, first)
    return pool.blocks[: pool.count["blocks"]], pool.grids[: pool.count["grids"]]


@inlined
def _next_count(count: int, most: int, growth: float) -> int:
    """Ends on `most`, and then passes it."""
    return most + 1 if count == most else min(max(count + 1, int(count * growth)), most)


@kernel
def _make_grids(rules: Rules, supply: Supply, pool: Pool, bench: Stow, orientations: Records, growth: float) -> bool:
    """False if the pool cannot hold them all. Single pieces go first, so that those are never missing."""
    room = rules.room
    for only_singles in (True, False):
        for way in orientations:
            item = rules.items[way.item]
            quantity = 1 if only_singles else supply.quantities[way.item]
            if item.weight * quantity > rules.limits.payload:
                quantity = int(rules.limits.payload / item.weight)
            most_across = min((room.x_end - room.x + item.gap) // (way.width + item.gap), quantity)
            across = 1
            while across <= most_across:
                most_high = _highest_stack(rules, bench, way, min(room.y_end // way.height, quantity // across))
                high = 1
                while high <= most_high:
                    most_deep = min(
                        (room.z_end - room.z + item.gap) // (way.length + item.gap), quantity // (across * high)
                    )
                    deep = 1
                    while deep <= most_deep:
                        if pool.count.blocks == len(pool.blocks):
                            return False
                        shape_grid(bench.grids[0], way, item.gap, across, high, deep)
                        _add_grid(rules, supply, pool, bench.grids[0])
                        deep = _next_count(deep, most_deep, growth)
                    high = _next_count(high, most_high, growth)
                across = _next_count(across, most_across, growth)
    return True


@inner
def _highest_stack(rules: Rules, bench: Stow, way: Record, most: int) -> int:
    """How many pieces, up to `most`, the rules let stand on each other."""
    clear(bench)
    least, one = min(most, 1), min(most, 1)
    while least < most:
        middle = (least + most + 1) // 2
        shape_grid(bench.grids[0], way, rules.items[way.item].gap, one, middle, one)
        least, most = (middle, most) if obeys_stacking(rules, bench, one) else (least, middle - 1)
    return least


@inlined
def _slot_for(supply: Supply, pool: Pool, content: int, width: int, height: int, length: int) -> tuple[int, int]:
    """Where such a block's key is, or would go, in the hash set; and the key."""
    key = (content + supply.salts[-3] * width + supply.salts[-2] * height + supply.salts[-1] * length) | 1
    slot = (key >> 24) & (len(pool.seen) - 1)
    while pool.seen[slot] != 0 and pool.seen[slot] != key:
        slot = (slot + 1) & (len(pool.seen) - 1)
    return slot, key


@inner
def _add_grid(rules: Rules, supply: Supply, pool: Pool, grid: Record) -> None:
    pieces = grid.across * grid.high * grid.deep
    content = supply.salts[grid.item] * pieces
    slot, key = _slot_for(supply, pool, content, grid.x_end, grid.y_end, grid.z_end)
    if pool.seen[slot]:
        return
    pool.seen[slot] = key
    block, item = pool.blocks[pool.count.blocks], rules.items[grid.item]
    block.width, block.height, block.length, block.gap = grid.x_end, grid.y_end, grid.z_end, grid.gap
    block.pieces, block.volume = pieces, float(grid.width) * grid.height * grid.length * pieces
    block.weight, block.worth = item.weight * pieces, item.worth * pieces
    block.stage, block.content = supply.stages[grid.item], content
    block.first_grid, block.end_grid = pool.count.grids, pool.count.grids + 1
    pool.grids[pool.count.grids] = grid
    pool.count.blocks += 1
    pool.count.grids += 1


@kernel
def _join_some(rules: Rules, supply: Supply, pool: Pool, bench: Stow, first: int) -> int:
    """Pairs blocks from `first` on with all before them, for one slice. Returns where to go on."""
    room, pairs = rules.room, 0
    while first < pool.count.blocks and pairs < PAIRS_PER_SLICE:
        one = pool.blocks[first]
        for other in pool.blocks[: first + 1]:
            width, height, length = (
                max(one.width, other.width),
                max(one.height, other.height),
                max(one.length, other.length),
            )
            most_volume = (one.volume + other.volume) / LEAST_FILL
            for axis in range(3):
                joint_width = one.width + other.width if axis == 0 else width
                joint_height = one.height + other.height if axis == 1 else height
                joint_length = one.length + other.length if axis == 2 else length
                if float(joint_width) * joint_height * joint_length > most_volume:
                    continue
                if (
                    joint_width <= room.x_end - room.x
                    and joint_height <= room.y_end
                    and joint_length <= room.z_end - room.z
                ):
                    if pool.count.blocks == len(pool.blocks):
                        return first
                    _join(rules, supply, pool, bench, one, other, axis, (joint_width, joint_height, joint_length))
        first += 1
        pairs += first
    return first


@inner
def _join(
    rules: Rules,
    supply: Supply,
    pool: Pool,
    bench: Stow,
    one: Record,
    other: Record,
    axis: int,
    extents: tuple[int, int, int],
) -> None:
    grids = one.end_grid - one.first_grid + other.end_grid - other.first_grid
    if one.stage != other.stage or one.gap or other.gap or grids > MOST_GRIDS_IN_A_BLOCK:
        return
    # Under a support rule, a step in a block's top would be useless as a floor.
    if rules.limits.support > 0 and axis != 1 and one.height != other.height:
        return
    slot, key = _slot_for(supply, pool, one.content + other.content, extents[0], extents[1], extents[2])
    if pool.seen[slot] or not _enough_for_both(supply, pool, one, other):
        return
    base, added = (one, other) if float(one.width) * one.length >= float(other.width) * other.length else (other, one)
    if not _stage_pair(rules, pool, bench, base, added, axis) and (
        axis != 1 or not _stage_pair(rules, pool, bench, added, base, axis)
    ):
        return
    pool.seen[slot] = key
    block = pool.blocks[pool.count.blocks]
    block.width, block.height, block.length = extents
    block.pieces, block.volume, block.gap = one.pieces + other.pieces, one.volume + other.volume, 0
    block.weight, block.worth = one.weight + other.weight, one.worth + other.worth
    block.stage, block.content = one.stage, one.content + other.content
    block.first_grid, block.end_grid = pool.count.grids, pool.count.grids + grids
    for index in range(grids):
        pool.grids[block.first_grid + index] = bench.grids[index]
    pool.count.blocks += 1
    pool.count.grids += grids


@inner
def _enough_for_both(supply: Supply, pool: Pool, one: Record, other: Record) -> bool:
    enough = True
    for sign in (1, -1):
        for block in (one, other):
            for grid in pool.grids[block.first_grid : block.end_grid]:
                supply.needed[grid.item] += sign * grid.across * grid.high * grid.deep
                enough &= supply.needed[grid.item] <= supply.quantities[grid.item]
    return enough


@inner
def _stage_pair(rules: Rules, pool: Pool, bench: Stow, base: Record, added: Record, axis: int) -> bool:
    """Sets `added` beside, on or behind `base` on the empty bench, and asks the rules."""
    clear(bench)
    staged = base.end_grid - base.first_grid
    for index in range(staged):
        bench.grids[index] = pool.grids[base.first_grid + index]
    for index in range(added.first_grid, added.end_grid):
        bench.grids[staged] = pool.grids[index]
        shift(bench.grids[staged], base.width * (axis == 0), base.height * (axis == 1), base.length * (axis == 2))
        staged += 1
    return admits(rules, bench, staged)
