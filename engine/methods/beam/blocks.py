"""Blocks: grids of one item, stacks of its patterned layers, and pairs of blocks joined."""

from collections.abc import Iterator

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Record, Records, inlined, inner, kernel, new_record
from engine.methods.beam.joining import join_some
from engine.methods.beam.patterns import Layers, RasterPoints, lay_out
from engine.methods.beam.pool import MOST_GRIDS_IN_A_BLOCK, Pool, add_block
from engine.placing.records import BOX, LoadState, Rules, clear, shape_grid, shift
from engine.placing.rules.admission import keeps_placement_rules
from engine.placing.single_container import SingleContainerProblem

MOST_GRIDS = 10_000
# Where every count along an axis would give too many grids, each count is this many times the last.
COUNT_GROWTHS = (1.0, 1.1, 1.25, 1.5, 2.0, 4.0, 1e6)
# Work is in pairs of blocks, or in layouts tried, and for each block that is asked for.
JOINING_WORK_PER_BLOCK, PATTERN_WORK_PER_BLOCK = 20_000, 1_000
# An item has patterns if it is at least this share of the cargo, by volume. It gets its share of their work and room.
LEAST_SHARE_FOR_PATTERNS = 0.04
LEAST_PIECES_FOR_PATTERNS = 3
LEAST_PATTERN_FILL = 0.9
RECTANGLES_PER_BLOCK = 1.5


def make_blocks(
    problem: SingleContainerProblem, least_fill: float, extra: int, budget: Budget
) -> tuple[Records, Records]:
    """Blocks that keep every rule when they stand alone on the floor, and the grids that they are made of.

    Besides the plain grids there are up to `extra` patterns and joined blocks.
    """
    rules = problem.rules._replace(room=new_record(BOX, **problem.space.room._asdict()))
    most_grids = max(MOST_GRIDS, 2 * len(problem.orientations))
    pool, scratch = Pool.empty(problem, most_grids + extra), LoadState.empty(problem.pieces)
    for growth in COUNT_GROWTHS:
        pool.clear()
        if _add_grids(rules, pool._replace(blocks=pool.blocks[:most_grids]), scratch, problem.orientations, growth):
            break
    pool = pool._replace(blocks=pool.blocks[: pool.count["blocks"] + extra])
    if extra:
        _add_patterns(problem, rules, pool, scratch, extra, budget)
    first, work = 0, 0
    while 0 <= first < pool.count["blocks"] and work < extra * JOINING_WORK_PER_BLOCK and budget.spend():
        first, more = join_some(rules, pool, scratch, first, least_fill)
        work += more
    return pool.blocks[: pool.count["blocks"]], pool.grids[: pool.count["grids"]]


def _add_patterns(
    problem: SingleContainerProblem, rules: Rules, pool: Pool, scratch: LoadState, extra: int, budget: Budget
) -> None:
    room = problem.space.room
    for share, ways in _turnable(problem):
        way = ways[0]
        gap, quantity = int(rules.items["gap"][way["item"]]), int(problem.quantities[way["item"]])
        # A piece with its gap behind and beside it; the last needs none.
        sides = int(way["width"]) + gap, int(way["length"]) + gap
        layers = Layers(sides, room.x_end + gap, room.z_end + gap, int(share * extra * RECTANGLES_PER_BLOCK))
        layers.work_out(quantity, int(share * extra * PATTERN_WORK_PER_BLOCK), budget)
        across, along = layers.useful_rectangles()
        table = layers.table[across, along]
        fills = table["pieces"] * float(sides[0] * sides[1])
        fills /= layers.across.points[across].astype(float) * layers.along.points[along]
        # However loose it is, no other layer across the whole floor holds as many in that length.
        spans_floor = table["pieces"] == layers.table["pieces"][-1, along]
        is_offered = (spans_floor | (fills >= LEAST_PATTERN_FILL)) & (table["pieces"] <= quantity)
        is_offered &= table["grids"] <= MOST_GRIDS_IN_A_BLOCK
        best_first = np.lexsort((-fills, ~spans_floor))
        chosen = best_first[is_offered[best_first]]
        rectangles, parts = np.column_stack([across, along])[chosen], np.empty((MOST_GRIDS_IN_A_BLOCK, 4), np.int64)
        allowed = pool._replace(blocks=pool.blocks[: pool.count["blocks"] + int(share * extra / 2)])
        _add_stacks(rules, allowed, scratch, ways, layers.table, layers.across, layers.along, rectangles, parts)


def _turnable(problem: SingleContainerProblem) -> Iterator[tuple[float, Records]]:
    """Each two orientations that differ by a quarter turn about y, with their share of the cargo."""
    volumes = np.minimum(problem.quantities * problem.volumes, problem.space.room.volume)
    shares, ways = volumes / volumes.sum(), problem.orientations
    for item in np.flatnonzero(
        (shares >= LEAST_SHARE_FOR_PATTERNS) & (problem.quantities >= LEAST_PIECES_FOR_PATTERNS)
    ):
        own = ways[ways["item"] == item]
        pairs = [pair for height in np.unique(own["height"]) if len(pair := own[own["height"] == height]) == 2]
        for pair in pairs:
            yield float(shares[item]) / len(pairs), pair


@inlined
def _next_count(count: int, most: int, growth: float) -> int:
    """Ends on `most`, and then passes it."""
    return most + 1 if count == most else min(max(count + 1, int(count * growth)), most)


@inlined
def _most_pieces(rules: Rules, pool: Pool, item: int) -> int:
    weight, quantity = rules.items[item].weight, pool.quantities[item]
    return int(rules.limits.payload / weight if weight * quantity > rules.limits.payload else quantity)


@kernel
def _add_grids(rules: Rules, pool: Pool, scratch: LoadState, orientations: Records, growth: float) -> bool:
    """False if the pool cannot hold them all. Single pieces go first, so that those are never missing."""
    room = rules.room
    for only_singles in (True, False):
        for way in orientations:
            gap, quantity = rules.items[way.item].gap, _most_pieces(rules, pool, way.item)
            quantity = min(quantity, 1) if only_singles else quantity
            most_across = min((room.x_end + gap) // (way.width + gap), quantity)
            across = 1
            while across <= most_across:
                most_high = _highest_stack(rules, scratch, way, min(room.y_end // way.height, quantity // across))
                high = 1
                while high <= most_high:
                    most_deep = min((room.z_end + gap) // (way.length + gap), quantity // (across * high))
                    deep = 1
                    while deep <= most_deep:
                        shape_grid(scratch.grids[0], way, gap, across, high, deep)
                        is_allowed = only_singles or _suits_floor_and_forklift(rules, scratch, min(deep, 1))
                        if is_allowed and not add_block(rules, pool, scratch.grids[:1]):
                            return False
                        deep = _next_count(deep, most_deep, growth)
                    high = _next_count(high, most_high, growth)
                across = _next_count(across, most_across, growth)
    return True


@kernel
def _add_stacks(
    rules: Rules,
    pool: Pool,
    scratch: LoadState,
    ways: Records,
    table: Records,
    across: RasterPoints,
    along: RasterPoints,
    rectangles: Ints,
    parts: Ints,
) -> None:
    """Each rectangle's layer, as many times over as the rules let its columns grow."""
    gap, quantity = rules.items[ways[0].item].gap, _most_pieces(rules, pool, ways[0].item)
    most_high = _highest_stack(rules, scratch, ways[0], min(rules.room.y_end // ways[0].height, quantity))
    for number in range(len(rectangles)):
        wide, long = rectangles[number, 0], rectangles[number, 1]
        parts[0, 0], parts[0, 1], parts[0, 2], parts[0, 3] = 0, 0, wide, long
        grids = lay_out(table, across, along, parts)
        for high in range(min(most_high, quantity // table[wide, long].pieces), 0, -1):
            for index in range(grids):
                x, z, part_wide, part_long = parts[index, 0], parts[index, 1], parts[index, 2], parts[index, 3]
                way = ways[int(table[part_wide, part_long].is_turned)]
                columns, rows = (
                    across.points[part_wide] // (way.width + gap),
                    along.points[part_long] // (way.length + gap),
                )
                shape_grid(scratch.grids[index], way, gap, columns, high, rows)
                shift(scratch.grids[index], x, 0, z)
            if _suits_floor_and_forklift(rules, scratch, grids) and not add_block(rules, pool, scratch.grids[:grids]):
                return


@inner
def _suits_floor_and_forklift(rules: Rules, scratch: LoadState, grids: int) -> bool:
    """No other rule can refuse a block of one item whose single column it allows."""
    return not (rules.limits.checks_floor or rules.limits.checks_forklift) or keeps_placement_rules(
        rules, scratch, grids
    )


@inner
def _highest_stack(rules: Rules, scratch: LoadState, way: Record, most: int) -> int:
    """How many pieces, up to `most`, the rules let stand on each other."""
    clear(scratch)
    least, one = min(most, 1), min(most, 1)
    while least < most:
        middle = (least + most + 1) // 2
        shape_grid(scratch.grids[0], way, rules.items[way.item].gap, one, middle, one)
        least, most = (middle, most) if keeps_placement_rules(rules, scratch, one) else (least, middle - 1)
    return least
