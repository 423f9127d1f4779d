"""A problem's blocks, best first, with tables that answer a question for 512 blocks at a time."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Bits, Floats, Ints, Record, Records, RoughFloats, new_record, record_type
from engine.job import EXTENTS, X, Z
from engine.lanes import WORD_LANES, aligned
from engine.methods.beam.walls import suit_walls
from engine.methods.beam.waste import likely_waste, waste_shift
from engine.methods.beam.weights import Weights
from engine.placing.records import UNLIMITED, pieces_in
from engine.placing.single_container import SingleContainerProblem

PAGE = 64 * WORD_LANES  # blocks
MOST_FIT_ROWS = 1024
# Under `reach`, a fourth table in `fits`: the blocks in which no hand piece ends nearer the front than that length.
FIRST_ROW = 3
MOST_STOCK_WORDS = 4_000_000

# What scoring needs of a block. `merit` is the logarithm of the part of its score that no place changes.
# `least_supported` is the area of its base that must be supported, `overhang` how far it could stick out over a ledge,
# and `bare_top` the share of its top that is likely to stay bare. `density` runs from -1 (light) to 1 (dense).
OUTLINE = record_type(
    **dict.fromkeys(
        (*EXTENTS, "merit", "headroom", "gap", "least_supported", "overhang", "bare_top", "density"), np.float32
    ),
)
MEASURES = record_type(
    least_width=int, least_height=int, least_length=int, overhang=int, fit_shift=int, waste_scale=float,
    rounding=float, level_tolerance=int, single_words=int, exact_stock=bool,
)  # fmt: skip
WEIGHTS = record_type(**dict.fromkeys(Weights._fields, np.float32))


class Catalogue(NamedTuple):
    """Bit b of a row stands for block b.

    The first `single_words` list the single pieces once more, since where none of those fits, nothing does.
    """

    blocks: Records
    outlines: Records
    grids: Records
    smallest: Floats  # [page]: the least room that one of its blocks takes
    fits: Bits  # [axis, length >> fit_shift]: blocks that may be no longer than that; see also `FIRST_ROW`
    in_stock: Bits  # [stock_row[first_stock_row[item] + pieces left]]: blocks that need no more of the item
    stock_row: Ints
    first_stock_row: Ints
    in_stage: Bits  # [stage]: blocks of it or an earlier one; then, in a last row, the single pieces
    waste: RoughFloats  # [axis, length * waste_scale]: see `likely_waste`
    measures: Record
    weights: Record


def make_catalogue(problem: SingleContainerProblem, blocks: Records, grids: Records, weights: Weights) -> Catalogue:
    """For the whole container, so that it serves every room in it."""
    longest, ways = max(problem.space.room), problem.orientations
    waste = _waste_tables(problem, weights)
    outlines = _outlines(problem, blocks, grids, waste, weights)
    first_rows = _first_rows(problem, blocks, grids) if problem.rules.limits["checks_reach"] else None
    best_first = np.argsort(-outlines["merit"], kind="stable")
    if weights.section:
        best_first = best_first[suit_walls(problem, blocks, grids)[best_first]]
    singles = np.flatnonzero(blocks["pieces"] == 1)
    singles = np.resize(singles, -(-len(singles) // PAGE) * PAGE)
    listed = np.concatenate([singles, best_first])
    blocks, outlines = blocks.take(listed), outlines.take(listed)

    fit_shift = (longest // MOST_FIT_ROWS).bit_length()
    fits = [_up_to(blocks[name] >> fit_shift, (longest >> fit_shift) + 1) for name in EXTENTS]
    if first_rows is not None:
        fits.append(_up_to((longest >> fit_shift) - (first_rows[listed] >> fit_shift), len(fits[0]))[::-1])
    in_stage = np.vstack(
        [_up_to(blocks["stage"], problem.stages.max() + 1), _up_to(np.sign(blocks["pieces"] - 1), 2)[:1]]
    )
    in_stock, stock_row, first_stock_row = _stock_tables(problem, blocks, grids)
    rooms = blocks["width"].astype(float) * blocks["height"] * blocks["length"]
    measures = new_record(
        MEASURES,
        **{f"least_{name}": ways[name].min() for name in EXTENTS},
        overhang=int(2 * (1 - problem.support) * max(ways["width"].max(), ways["length"].max())),
        fit_shift=fit_shift,
        waste_scale=0.5 ** waste_shift(longest),
        rounding=longest * 2.0**-21,
        level_tolerance=problem.rules.limits["level_tolerance"],
        single_words=len(singles) // 64,
        exact_stock=len(in_stock) > 1,
    )
    return Catalogue(
        blocks,
        outlines,
        grids,
        np.minimum.reduceat(rooms, np.arange(0, len(blocks), PAGE)),
        _in_whole_lines(np.stack(fits)),
        _in_whole_lines(in_stock),
        stock_row,
        first_stock_row,
        _in_whole_lines(in_stage),
        waste,
        measures,
        new_record(WEIGHTS, **weights._asdict()),
    )


def _first_rows(problem: SingleContainerProblem, blocks: Records, grids: Records) -> Ints:
    """For each block, the least distance from its front to the end of a hand piece."""
    by_hand = problem.rules.items["by_hand"][grids["item"]]
    ends = np.where(by_hand, grids["z"] + grids["length"], max(problem.space.room))
    least: Ints = np.minimum.reduceat(ends, blocks["first_grid"])
    return least


def _waste_tables(problem: SingleContainerProblem, weights: Weights) -> RoughFloats:
    """`weights.pieces_at_hand` pieces are at hand, shared out among the orientations by their items' quantities."""
    ways = problem.orientations
    expected_pieces = problem.quantities[ways["item"]] / np.bincount(ways["item"])[ways["item"]]
    expected_pieces *= weights.pieces_at_hand / expected_pieces.sum()
    return np.stack([likely_waste(ways[name], expected_pieces, max(problem.space.room)) for name in EXTENTS])


def _outlines(
    problem: SingleContainerProblem, blocks: Records, grids: Records, waste: RoughFloats, weights: Weights
) -> Records:
    outlines, first_grids = np.empty(len(blocks), OUTLINE), blocks["first_grid"]
    for name in (*EXTENTS, "gap"):
        outlines[name] = blocks[name]
    base = blocks["width"].astype(float) * blocks["length"]
    outlines["merit"] = (
        np.log2(blocks["worth"] / problem.volumes.max())
        - weights.pieces * np.log2(blocks["pieces"])
        + weights.solidity * np.log2(blocks["volume"] / (base * blocks["height"]))
        + weights.flatness * np.log2(np.sqrt(base) / blocks["height"])
    )
    if weights.section:
        room = problem.space.room
        outlines["merit"] += weights.section * np.log2(blocks["width"] / room.x_end * blocks["height"] / room.y_end)
    outlines["headroom"] = np.minimum.reduceat(_headrooms(problem, grids), first_grids)
    is_lowest = grids["y"] == 0
    footprints = grids["width"].astype(float) * grids["length"] * grids["across"] * grids["deep"]
    outlines["least_supported"] = problem.support * np.add.reduceat(footprints * is_lowest, first_grids)
    longest_sides = np.maximum.reduceat(np.maximum(grids["width"], grids["length"]) * is_lowest, first_grids)
    outlines["overhang"] = (1 - problem.support) * longest_sides
    is_highest = grids["y_end"] == np.repeat(blocks["height"], blocks["end_grid"] - first_grids)
    usable = np.add.reduceat(footprints * is_highest, first_grids) / base
    for axis, name in ((X, "width"), (Z, "length")):
        usable *= 1 - waste[axis, blocks[name] >> waste_shift(max(problem.space.room))] / blocks[name]
    outlines["bare_top"] = np.clip(1 - usable, 0, 0.99)
    outlines["density"] = _relative_densities(problem, blocks) if weights.heavy_low else 0
    return outlines


def _relative_densities(problem: SingleContainerProblem, blocks: Records) -> Floats:
    """A block is at one end of the scale if it is twice as dense as the whole cargo, or half as dense."""
    mean = problem.quantities @ problem.rules.items["weight"] / (problem.quantities @ problem.volumes)
    densities: Floats = np.log2(np.clip(blocks["weight"] / blocks["volume"] / (mean or 1), 0.5, 2)) * bool(mean)
    return densities


def _in_whole_lines(table: Bits) -> Bits:
    copy = aligned(table.shape, table.dtype)
    copy[...] = table
    return copy


def _bit_rows(rows: Ints, blocks: Ints, row_count: int, block_count: int) -> Bits:
    table = np.zeros((row_count, -(-block_count // PAGE) * WORD_LANES), np.uint64)
    # Each block is named once in a row, so adding sets its bit; NumPy adds much faster than it ors.
    np.add.at(table.ravel(), rows * table.shape[1] + blocks // 64, np.uint64(1) << (blocks % 64).astype(np.uint64))
    return table


def _up_to(values: Ints, row_count: int) -> Bits:
    """Row r holds the blocks whose value is at most r."""
    return np.bitwise_or.accumulate(_bit_rows(values, np.arange(len(values)), row_count, len(values)))


def _stock_tables(problem: SingleContainerProblem, blocks: Records, grids: Records) -> tuple[Bits, Ints, Ints]:
    """A row for each number of an item's pieces that some block needs.

    If that would take too much memory there is one row, of all blocks, and the search counts for itself.
    """
    block_count, sizes = len(blocks), blocks["end_grid"] - blocks["first_grid"]
    block_of_part = np.repeat(np.arange(block_count), sizes)
    parts = np.arange(sizes.sum()) + (blocks["end_grid"] - np.cumsum(sizes))[block_of_part]
    first_stock_row = np.concatenate([[0], np.cumsum(problem.quantities + 1)])
    uses, use_of_part = np.unique(grids["item"][parts] * block_count + block_of_part, return_inverse=True)
    item, block = np.divmod(uses, block_count)
    need = first_stock_row[item] + np.bincount(use_of_part, pieces_in(grids)[parts]).astype(np.int64)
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


def _headrooms(problem: SingleContainerProblem, grids: Records) -> Ints:
    """About how high the problem's cargo could be piled on each grid before a stacking rule stops it."""
    rules, quantities = problem.rules, problem.quantities
    if not rules.limits["checks_neighbours"] and not rules.limits["checks_bearing"]:
        return np.full(len(grids), UNLIMITED)
    items, below, height = rules.items[grids["item"]], grids["high"] - 1, problem.space.room.y_end
    volumes = quantities * problem.volumes
    density = max((quantities * rules.items["weight"]).sum() / volumes.sum(), 1e-300)
    max_load = items["max_load"]
    if rules.limits["checks_strength"]:
        by_strength = rules.limits["strength"] * items["weight"] * (rules.limits["height"] / grids["height"] - 1)
        max_load = np.where(np.isinf(max_load) & (items["weight"] > 0), by_strength, max_load)
    with np.errstate(over="ignore"):
        by_load: Floats = (max_load - below * items["weight"]) / (density * grids["width"] * grids["length"])
    by_layers = (items["max_layers"] - below) * problem.orientations["height"].mean()
    headroom: Floats = np.minimum(np.minimum(by_load, by_layers), np.where(items["no_top"], 0, height))
    if ratio := rules.limits["heavy_ratio"]:
        lightest_first = np.argsort(rules.items["weight"], kind="stable")
        share = np.concatenate([[0], np.cumsum(volumes[lightest_first])]) / volumes.sum()
        headroom *= share[np.searchsorted(rules.items["weight"][lightest_first], items["weight"] * ratio, side="right")]
    return headroom.astype(np.int64)
