"""A task's blocks, best first, with tables that answer a question for 64 blocks at a time."""

from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Bits, Floats, Ints, Record, Records, new_record, record_type
from engine.methods.beam.blocks import make_blocks
from engine.placing.reach import Reach
from engine.placing.records import BOX, UNLIMITED, pieces_in
from engine.placing.task import Task

# Of two blocks of one volume, the one of fewer, larger pieces is better: small pieces are easier to fit in later.
PIECES_EXPONENT = -0.2
MOST_FIT_ROWS = 1024
MOST_STOCK_WORDS = 4_000_000

MEASURES = record_type(
    least_width=int, least_height=int, least_length=int, overhang=int, fit_shift=int, reach_shift=int, exact_stock=bool
)


class Catalogue(NamedTuple):
    """Bit b of a row stands for block b."""

    blocks: Records
    grids: Records
    fits: Bits  # [axis, length >> fit_shift]: blocks that may be no longer than that
    in_stock: Bits  # [stock_row[first_stock_row[item] + pieces left]]: blocks that need no more of the item
    stock_row: Ints
    first_stock_row: Ints
    in_stage: Bits  # [stage]: blocks of it or an earlier one; then, in a last row, the single pieces
    reach: Ints  # [axis, length >> reach_shift]: see `Reach`
    measures: Record


def make_catalogue(task: Task, joined: bool, budget: Budget) -> Catalogue:
    """For the whole hold, so that it serves every room in it."""
    room = task.hold.room
    blocks, grids = make_blocks(task, task.rules._replace(room=new_record(BOX, **room._asdict())), joined, budget)
    block_of_grid = np.repeat(np.arange(len(blocks)), blocks["end_grid"] - blocks["first_grid"])
    blocks["merit"] = blocks["worth"] * blocks["pieces"] ** PIECES_EXPONENT
    blocks["headroom"] = np.minimum.reduceat(_headrooms(task, grids), blocks["first_grid"])
    order = np.argsort(-blocks["merit"], kind="stable")
    blocks, block_of_grid = blocks[order], np.argsort(order)[block_of_grid]

    longest = max(room)
    fit_shift = (longest // MOST_FIT_ROWS).bit_length()
    names = ("width", "height", "length")
    fits = np.stack([_up_to(blocks[name] >> fit_shift, (longest >> fit_shift) + 1) for name in names])
    in_stage = np.vstack([_up_to(blocks["stage"], task.stages.max() + 1), _up_to(np.sign(blocks["pieces"] - 1), 2)[:1]])
    ways = task.orientations
    reaches = [Reach(ways[name], longest) for name in names]
    in_stock, stock_row, first_stock_row = _stock_tables(task, grids, block_of_grid, len(blocks))
    measures = new_record(
        MEASURES,
        **{f"least_{name}": ways[name].min() for name in names},
        overhang=int(2 * (1 - task.support) * max(ways["width"].max(), ways["length"].max())),
        fit_shift=fit_shift,
        reach_shift=reaches[0].shift,
        exact_stock=len(in_stock) > 1,
    )
    reach = np.stack([reach.table for reach in reaches])
    return Catalogue(blocks, grids, fits, in_stock, stock_row, first_stock_row, in_stage, reach, measures)


def _bit_rows(rows: Ints, blocks: Ints, row_count: int, block_count: int) -> Bits:
    table = np.zeros((row_count, -(-block_count // 64)), np.uint64)
    # Each block is named once in a row, so adding sets its bit; NumPy adds much faster than it ors.
    np.add.at(table.ravel(), rows * table.shape[1] + blocks // 64, np.uint64(1) << (blocks % 64).astype(np.uint64))
    return table


def _up_to(values: Ints, row_count: int) -> Bits:
    """Row r holds the blocks whose value is at most r."""
    return np.bitwise_or.accumulate(_bit_rows(values, np.arange(len(values)), row_count, len(values)))


def _stock_tables(task: Task, grids: Records, block_of_grid: Ints, block_count: int) -> tuple[Bits, Ints, Ints]:
    """A row for each number of an item's pieces that some block needs.

    If that would take too much memory there is one row, of all blocks, and the search counts for itself.
    """
    first_stock_row = np.concatenate([[0], np.cumsum(task.quantities + 1)])
    uses, use_of_grid = np.unique(grids["item"] * block_count + block_of_grid, return_inverse=True)
    item, block = np.divmod(uses, block_count)
    need = first_stock_row[item] + np.bincount(use_of_grid, pieces_in(grids)).astype(np.int64)
    needs = np.unique(np.concatenate([need, first_stock_row[:-1]]))
    every_block = _up_to(np.zeros(block_count, np.int64), 1)
    if len(needs) * every_block.size > MOST_STOCK_WORDS:
        return every_block, np.zeros(first_stock_row[-1], np.int64), first_stock_row
    # A row lacks the blocks that need more of its item: those of the rows after it, up to the next item's first.
    needed_by_row = np.bitwise_xor.accumulate(_bit_rows(np.searchsorted(needs, need), block, len(needs), block_count))
    item_of_row = np.searchsorted(first_stock_row, needs, side="right") - 1
    last_row = np.searchsorted(needs, first_stock_row[item_of_row + 1]) - 1
    needed_by_row ^= needed_by_row[last_row] ^ every_block
    return needed_by_row, np.searchsorted(needs, np.arange(first_stock_row[-1]), side="right") - 1, first_stock_row


def _headrooms(task: Task, grids: Records) -> Ints:
    """About how high the task's cargo could be piled on each grid before a stacking rule stops it."""
    rules, quantities = task.rules, task.quantities
    if not rules.limits["minds_neighbours"] and not rules.limits["minds_bearing"]:
        return np.full(len(grids), UNLIMITED)
    items, below, height = rules.items[grids["item"]], grids["high"] - 1, task.hold.room.y_end
    volumes = quantities * task.volumes
    density = max((quantities * rules.items["weight"]).sum() / volumes.sum(), 1e-300)
    with np.errstate(over="ignore"):
        by_load: Floats = (items["max_load"] - below * items["weight"]) / (density * grids["width"] * grids["length"])
    by_layers = (items["max_layers"] - below) * task.orientations["height"].mean()
    headroom: Floats = np.minimum(np.minimum(by_load, by_layers), np.where(items["no_top"], 0, height))
    if ratio := rules.limits["heavy_ratio"]:
        lightest_first = np.argsort(rules.items["weight"], kind="stable")
        share = np.concatenate([[0], np.cumsum(volumes[lightest_first])]) / volumes.sum()
        headroom *= share[np.searchsorted(rules.items["weight"][lightest_first], items["weight"] * ratio, side="right")]
    return headroom.astype(np.int64)
