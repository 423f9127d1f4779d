"""The blocks that have been made so far, each once, and the grids that they consist of."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Record, Records, RoughFloats, inlined, inner, new_record, record_type
from engine.lanes import FLOAT_LANES, aligned
from engine.placing.records import GRID, Rules
from engine.placing.single_container import SingleContainerProblem

MOST_GRIDS_IN_A_BLOCK = 24
MEAN_GRIDS_IN_A_BLOCK = 12  # at most

# `content` is a hash of the pieces in the block, which adds up when blocks are joined.
BLOCK = record_type(
    width=int, height=int, length=int, weight=float, gap=int,
    first_grid=int, end_grid=int, pieces=int, volume=float, worth=float, stage=int, content=int,
)  # fmt: skip
COUNT = record_type(blocks=int, grids=int)
WIDTH, HEIGHT, LENGTH, VOLUME = range(4)


class Pool(NamedTuple):
    blocks: Records
    grids: Records
    count: Record
    sizes: RoughFloats  # [WIDTH to VOLUME, block]
    seen: Ints  # an open-addressed hash set of contents with their extents
    hash_keys: Ints  # a random number for each item, then one for each axis
    quantities: Ints
    stages: Ints
    needed: Ints  # scratch for each item, all zero between uses

    @staticmethod
    def empty(problem: SingleContainerProblem, room: int) -> "Pool":
        return Pool(
            np.empty(room, BLOCK),
            np.empty(room * MEAN_GRIDS_IN_A_BLOCK, GRID),
            new_record(COUNT),
            aligned((4, (room // FLOAT_LANES + 1) * FLOAT_LANES), np.float32),
            np.zeros(1 << (2 * room).bit_length(), np.int64),
            np.random.default_rng(0).integers(1, 2**62, len(problem.kinds) + 3),
            problem.quantities,
            problem.stages,
            np.zeros_like(problem.quantities),
        )

    def clear(self) -> None:
        self.count["blocks"] = self.count["grids"] = 0
        self.seen.fill(0)
        self.sizes.fill(0)  # lanes past the last block count as work, which must not be left to chance


@inlined
def slot_for(pool: Pool, content: int, width: int, height: int, length: int) -> tuple[int, int]:
    """Where such a block's key is, or would go, in the hash set; and the key."""
    key = (content + pool.hash_keys[-3] * width + pool.hash_keys[-2] * height + pool.hash_keys[-1] * length) | 1
    slot = (key >> 24) & (len(pool.seen) - 1)
    while pool.seen[slot] != 0 and pool.seen[slot] != key:
        slot = (slot + 1) & (len(pool.seen) - 1)
    return slot, key


@inner
def add_block(rules: Rules, pool: Pool, grids: Records) -> bool:
    """Makes a block of grids that begin at the origin, unless there is one like it. False if the pool is full."""
    if pool.count.blocks == len(pool.blocks) or pool.count.grids + len(grids) > len(pool.grids):
        return False
    number, first = pool.count.blocks, pool.count.grids
    block = pool.blocks[number]
    block.width = block.height = block.length = block.pieces = block.content = 0
    block.volume = block.weight = block.worth = 0.0
    for index in range(len(grids)):
        grid = grids[index]
        item, pieces = rules.items[grid.item], grid.across * grid.high * grid.deep
        block.width, block.height = max(block.width, grid.x_end), max(block.height, grid.y_end)
        block.length, block.pieces = max(block.length, grid.z_end), block.pieces + pieces
        block.volume += float(grid.width) * grid.height * grid.length * pieces
        block.weight, block.worth = block.weight + item.weight * pieces, block.worth + item.worth * pieces
        block.content += pool.hash_keys[grid.item] * pieces
        pool.grids[first + index] = grids[index]
    slot, key = slot_for(pool, block.content, block.width, block.height, block.length)
    if not pool.seen[slot]:
        pool.seen[slot], block.gap, block.stage = key, grids[0].gap, pool.stages[grids[0].item]
        block.first_grid, block.end_grid = first, first + len(grids)
        pool.sizes[WIDTH, number], pool.sizes[HEIGHT, number] = block.width, block.height
        pool.sizes[LENGTH, number], pool.sizes[VOLUME, number] = block.length, block.volume
        pool.count.blocks, pool.count.grids = number + 1, first + len(grids)
    return True
