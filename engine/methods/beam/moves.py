"""Which space to fill next, and with which blocks."""

from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from engine.compiled import Bits, Ints, Record, Records, RoughFloats, inlined, new_record, record_type
from engine.lanes import FLOAT_LANES, WORD_LANES, aligned, highest, lanes_at, put_lanes, true_lanes, where
from engine.methods.beam.anchors import (
    UNKNOWN,
    Surroundings,
    choose_corner,
    find_neighbours,
    find_supports,
    shortest_first_row,
)
from engine.methods.beam.catalogue import FIRST_ROW, Catalogue
from engine.methods.beam.scoring import BATCH_ROWS, REFUSED, Spans, enter, scores, spans_to_fill
from engine.methods.beam.state import State, X, Y, Z, close_space, stage_block
from engine.placing.records import Rules, contains, copy_bounds
from engine.placing.rules.admission import keeps_placement_rules
from engine.placing.rules.floor import space_out
from engine.placing.rules.neighbours import step_aside
from engine.placing.rules.support import is_supported

# After the stacking rules have refused this many blocks for a space, only single pieces are tried in it.
MOST_REFUSALS = 40
WORK_PER_BATCH = 60
UNFINISHED = -1

# A walk through the blocks that fit a space. Of the page before `next_page`, the `words` that have blocks left, and the
# `bits` left of `word`. `work` is roughly the records looked at.
SCAN = record_type(
    next_page=int, words=int, word=int, bits=int, width_row=int, height_row=int, length_row=int, first_row=int,
    room=float, refusals=int, work=int,
)  # fmt: skip
LANE_NUMBERS = np.arange(FLOAT_LANES, dtype=np.float32)


class Scratch(NamedTuple):
    around: Surroundings
    scan: Record
    page: Bits
    numbers: Ints  # of the blocks in the batch
    batch: RoughFloats

    @staticmethod
    def beside(state: State) -> "Scratch":
        page, numbers = aligned((WORD_LANES,), np.uint64), aligned((FLOAT_LANES,), np.int64)
        batch = aligned((BATCH_ROWS, FLOAT_LANES), np.float32)
        batch.fill(1)
        return Scratch(Surroundings.beside(state), new_record(SCAN), page, numbers, batch)


@inlined
def find_moves(
    rules: Rules, catalogue: Catalogue, state: State, scratch: Scratch, moves: Records, most_work: int
) -> int:
    """Fills `moves` with the best for the next space that takes a block. Returns how many; 0 ends the load.

    It counts its work in `scratch.scan`, and returns `UNFINISHED` when that passes the most.
    """
    counts, last_stage = state.counts, len(catalogue.in_stage) - 2
    while counts.pieces_left:
        if scratch.scan.work > most_work:
            return UNFINISHED
        scratch.scan.work += counts.spaces + state.load_state.tally.grids
        index = _next_space(state)
        if counts.stage < last_stage and (index < 0 or not _stage_has_stock(catalogue, state)):
            counts.stage += 1
            continue
        if index < 0:
            break
        space = state.spaces[index]
        if find_supports(rules, scratch.around, space):
            for attempt in range(2 + (rules.limits.checks_access or rules.limits.checks_zones)):
                if choose_corner(rules, scratch.around, space, attempt, catalogue.measures.least_length):
                    found = _rank_blocks(rules, catalogue, state, scratch, space, moves)
                    if found:
                        return found
        close_space(rules, catalogue, state, index)
    return 0


@inlined
def _next_space(state: State) -> int:
    chosen, least_rank, stage = -1, np.inf, state.counts.stage
    for index in range(state.counts.spaces):
        space = state.spaces[index]
        rank = np.inf if space.closed_in_stage == stage else space.rank
        chosen, least_rank = index if rank < least_rank else chosen, min(rank, least_rank)
    return chosen


@inlined
def _stage_has_stock(catalogue: Catalogue, state: State) -> bool:
    stock, in_stage = 0, catalogue.in_stage[state.counts.stage]
    for word in range(0, catalogue.measures.single_words, WORD_LANES):
        stock |= true_lanes(lanes_at(state.in_stock, word) & lanes_at(in_stage, word) > 0)
    return stock != 0


@inlined
def _rank_blocks(
    rules: Rules, catalogue: Catalogue, state: State, scratch: Scratch, space: Record, moves: Records
) -> int:
    """Goes through the blocks by merit, and stops where none is likely to make the list any more."""
    around, scan, lanes = scratch.around, scratch.scan, lanes_at(LANE_NUMBERS, 0)
    _begin_scan(catalogue, scan, around.anchor, space)
    scan.first_row = min(shortest_first_row(rules, around) >> catalogue.measures.fit_shift, catalogue.fits.shape[1] - 1)
    spans, found, to_beat = spans_to_fill(around.anchor, space), 0, REFUSED / 2
    around.anchor.neighbours = UNKNOWN
    while True:
        count = _next_batch(catalogue, state, scratch, spans, to_beat + catalogue.weights.cutoff)
        if count == 0:
            return found
        if around.anchor.neighbours == UNKNOWN:
            find_neighbours(catalogue, state, around, space)
        scan.work += WORK_PER_BATCH + around.anchor.neighbours
        batch = where(count > lanes, scores(rules.room, catalogue, state, around, space, spans, scratch.batch), REFUSED)
        while True:
            score = highest(batch)
            if score <= to_beat:
                break
            lane = trailing_zeros(true_lanes(batch == score))
            batch = where(lanes != lane, batch, REFUSED)
            number = scratch.numbers[lane]
            x, y, z, may_stay = _try_block(rules, catalogue, state, scratch, space, number)
            if may_stay:
                move = moves[_make_room(moves, found, score)]
                move.block, move.x, move.y, move.z, move.score = number, x, y, z, score
                move.stage, move.rank, found = state.counts.stage, space.rank, min(found + 1, len(moves))
                to_beat = moves[found - 1].score if found == len(moves) else to_beat


@inlined
def _begin_scan(catalogue: Catalogue, scan: Record, anchor: Record, space: Record) -> None:
    measures = catalogue.measures
    width = min(space.x_end - space.x, anchor.x_end - anchor.x + measures.overhang)
    length = min(space.z_end - space.z, anchor.z_end - anchor.z + measures.overhang)
    height, coarse = space.y_end - space.y, measures.fit_shift
    scan.width_row, scan.height_row, scan.length_row = width >> coarse, height >> coarse, length >> coarse
    scan.room, scan.next_page = float(width) * height * length, measures.single_words // WORD_LANES
    scan.words = scan.bits = scan.refusals = 0


@inlined
def _next_batch(catalogue: Catalogue, state: State, scratch: Scratch, spans: Spans, least_merit: float) -> int:
    """Enters the next blocks that are in stock and fit. Returns how many."""
    scan, pages = scratch.scan, len(catalogue.smallest)
    page, words, word, bits, count = scan.next_page, scan.words, scan.word, scan.bits, 0
    while count < FLOAT_LANES:
        if bits == 0:
            while words == 0 and page < pages:
                if catalogue.smallest[page] <= scan.room:
                    words = _open_page(catalogue, state, scratch, page * WORD_LANES)
                page += 1
            if words == 0:
                break
            word, words = trailing_zeros(words), words & (words - 1)
            word, bits = (page - 1) * WORD_LANES + word, np.int64(scratch.page[word])
        number, bits = word * 64 + trailing_zeros(bits), bits & (bits - 1)
        outline = catalogue.outlines[np.uint64(number)]
        if outline.merit <= least_merit:
            page, words, bits = pages, 0, 0
            break
        enter(catalogue, spans, outline, scratch.batch, count)
        scratch.numbers[count], count = number, count + 1
    scan.next_page, scan.words, scan.word, scan.bits = page, words, word, bits
    return count


@inlined
def _open_page(catalogue: Catalogue, state: State, scratch: Scratch, word: int) -> int:
    """Returns a bit for each of its words that has a block to try."""
    scan, fits = scratch.scan, catalogue.fits
    blocks = lanes_at(state.in_stock, word) & lanes_at(catalogue.in_stage[state.counts.stage], word)
    blocks &= lanes_at(fits[X, scan.width_row], word) & lanes_at(fits[Y, scan.height_row], word)
    blocks &= lanes_at(fits[Z, scan.length_row], word)
    if scan.first_row > 0:
        blocks &= lanes_at(fits[FIRST_ROW, scan.first_row], word)
    if scan.refusals >= MOST_REFUSALS:
        blocks &= lanes_at(catalogue.in_stage[-1], word)
    put_lanes(scratch.page, 0, blocks)
    return true_lanes(blocks > 0)


@inlined
def _try_block(
    rules: Rules, catalogue: Catalogue, state: State, scratch: Scratch, space: Record, number: int
) -> tuple[int, int, int, bool]:
    """The block's corner when it is pushed into the anchor's corner, and whether it keeps every rule there."""
    block, around, box, limits = catalogue.blocks[number], scratch.around, state.box, rules.limits
    _push_into_corner(around.anchor, space, block, box)
    if block.gap:
        step_aside(state.load_state, box, block.gap, around.anchor.from_right)
    if limits.checks_floor and block.pieces == 1:
        stage_block(catalogue, state.load_state, block, box.x, box.y, box.z)
        space_out(rules, state.load_state, space.z_end)
        copy_bounds(state.load_state.grids[state.load_state.tally.grids], box)
    may_stay = contains(space, box) and block.weight <= around.anchor.bearable
    may_stay = may_stay and (catalogue.measures.exact_stock or _count_stock(catalogue, state, number))
    may_stay = may_stay and _is_block_supported(rules, catalogue, around, block, box)
    if may_stay and limits.checks_place:
        is_skipped = scratch.scan.refusals >= MOST_REFUSALS and block.pieces > 1
        staged = stage_block(catalogue, state.load_state, block, box.x, box.y, box.z)
        may_stay = not is_skipped and keeps_placement_rules(rules, state.load_state, staged)
        scratch.scan.refusals += not may_stay
        scratch.scan.work += state.load_state.tally.grids + state.load_state.tally.columns
    return box.x, box.y, box.z, may_stay


@inlined
def _push_into_corner(anchor: Record, space: Record, block: Record, box: Record) -> None:
    left = max(anchor.x_end - block.width, space.x) if anchor.from_right else anchor.x
    box.x, box.z = min(left, space.x_end - block.width), min(anchor.z, space.z_end - block.length)
    box.y = space.y_end - block.height if anchor.from_roof else space.y
    box.x_end, box.y_end, box.z_end = box.x + block.width, box.y + block.height, box.z + block.length


@inlined
def _count_stock(catalogue: Catalogue, state: State, number: int) -> bool:
    """Whether enough pieces are left for a block. If not, it is struck off for good."""
    block, enough = catalogue.blocks[number], True
    for sign in (-1, 1):
        for grid in catalogue.grids[block.first_grid : block.end_grid]:
            state.left[grid.item] += sign * grid.across * grid.high * grid.deep
            enough &= state.left[grid.item] >= 0
    if not enough:
        state.in_stock[number // 64] &= ~(np.uint64(1) << np.uint64(number % 64))
    return enough


@inlined
def _is_block_supported(rules: Rules, catalogue: Catalogue, around: Surroundings, block: Record, box: Record) -> bool:
    """Only the block's lowest grids are in question: the others were tried when it was made."""
    tops, limits = around.anchor.tops, rules.limits
    if tops:
        for index in range(block.first_grid, block.end_grid):
            grid = catalogue.grids[index]
            if grid.y == 0 and not is_supported(around.floor, tops, grid, box.x + grid.x, box.z + grid.z, limits):
                return False
    return True


@inlined
def _make_room(moves: Records, found: int, score: float) -> int:
    """Returns the place in the list for a move with this score, which beats the last if the list is full."""
    place = min(found, len(moves) - 1)
    while place and moves[place - 1].score < score:
        moves[place] = moves[place - 1]
        place -= 1
    return place
