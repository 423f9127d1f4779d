"""A node of the search: what is placed, the maximal empty spaces around it, and what is left to place."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Bits, Ints, Record, Records, RoughFloats, inlined, inner, kernel, new_record, record_type
from engine.lanes import FLOAT_LANES, WORD_LANES, aligned, lanes_at, put_lanes, true_lanes
from engine.methods.beam.catalogue import Catalogue
from engine.placing.records import BOX, LoadState, Rules, copy_bounds, copy_load_state, shift
from engine.placing.rules.admission import put_in
from engine.placing.single_container import SingleContainerProblem
from engine.placing.spaces import SPACE, carve, open_room, widen_ledges_over

MOST_SPACES = 20_000
X, Y, Z, X_END, Y_END, Z_END = range(6)

# `stage` and `rank` tell which spaces had been closed before the move. `position` and `outcome` are hashes of the
# state right after it and of the load that its rollout ends with, `steps` moves later.
MOVE = record_type(
    block=int, x=int, y=int, z=int, stage=int, rank=float, score=float,
    value=float, outcome=int, position=int, steps=int,
)  # fmt: skip
COUNTS = record_type(spaces=int, boxes=int, stage=int, content=int, pieces_left=int)


class State(NamedTuple):
    load_state: LoadState
    spaces: Records
    boxes: RoughFloats  # [bound, box]: around each block, obstacle and starting grid; what new blocks should touch
    left: Ints
    in_stock: Bits
    counts: Record
    box: Record  # scratch

    @staticmethod
    def empty(problem: SingleContainerProblem, catalogue: Catalogue, load_state: LoadState) -> "State":
        most_boxes = problem.pieces + len(problem.space.obstacles)
        boxes = aligned((6, (most_boxes // FLOAT_LANES + 1) * FLOAT_LANES), np.float32)
        left, in_stock = aligned(problem.quantities.shape, np.int64), aligned(catalogue.in_stage[-2].shape, np.uint64)
        left[:], in_stock[:] = problem.quantities, catalogue.in_stage[-2]
        counts = new_record(COUNTS, pieces_left=problem.quantities.sum())
        return State(load_state, np.empty(MOST_SPACES, SPACE), boxes, left, in_stock, counts, new_record(BOX))


@inner
def copy_state(source: State, target: State) -> None:
    had, has = source.counts, target.counts
    copy_load_state(source.load_state, target.load_state)
    for space in range(had.spaces):
        target.spaces[space] = source.spaces[space]
    for bound in range(6):
        for box in range(0, had.boxes, FLOAT_LANES):
            put_lanes(target.boxes[bound], box, lanes_at(source.boxes[bound], box))
    for item in range(len(source.left)):
        target.left[item] = source.left[item]
    for word in range(0, len(source.in_stock), WORD_LANES):
        put_lanes(target.in_stock, word, lanes_at(source.in_stock, word))
    has.spaces, has.boxes, has.stage = had.spaces, had.boxes, had.stage
    has.content, has.pieces_left = had.content, had.pieces_left


@kernel
def open_spaces(rules: Rules, catalogue: Catalogue, state: State, first: int, end: int) -> None:
    """Cuts the obstacles and starting grids out of the spaces. They are numbered through, from `first` to `end`."""
    if first == 0:
        open_room(rules.room, state.spaces[0])
        state.counts.spaces = 1
    for number in range(first, end):
        grid = number - len(rules.obstacles)
        if grid < 0:
            copy_bounds(rules.obstacles[number], state.box)
        else:
            copy_bounds(state.load_state.grids[grid], state.box)
        _update_spaces(rules, catalogue, state, max(grid, 0), max(grid + 1, 0))


@inlined
def stage_block(catalogue: Catalogue, load_state: LoadState, block: Record, x: int, y: int, z: int) -> int:
    staged: int = block.end_grid - block.first_grid
    for index in range(staged):
        load_state.grids[load_state.tally.grids + index] = catalogue.grids[block.first_grid + index]
        shift(load_state.grids[load_state.tally.grids + index], x, y, z)
    return staged


@inlined
def place(rules: Rules, catalogue: Catalogue, state: State, move: Record) -> None:
    block, load_state, counts, box = catalogue.blocks[move.block], state.load_state, state.counts, state.box
    first = load_state.tally.grids
    put_in(rules, load_state, stage_block(catalogue, load_state, block, move.x, move.y, move.z))
    for grid in load_state.grids[first : load_state.tally.grids]:
        state.left[grid.item] -= grid.across * grid.high * grid.deep
        in_stock = catalogue.in_stock[catalogue.stock_row[catalogue.first_stock_row[grid.item] + state.left[grid.item]]]
        for word in range(0, len(in_stock), WORD_LANES):
            put_lanes(state.in_stock, word, lanes_at(state.in_stock, word) & lanes_at(in_stock, word))
    counts.content += block.content
    counts.pieces_left -= block.pieces
    box.x, box.y, box.z = move.x, move.y, move.z
    box.x_end, box.y_end, box.z_end = move.x + block.width, move.y + block.height, move.z + block.length
    _update_spaces(rules, catalogue, state, first, load_state.tally.grids)


@inlined
def close_space(rules: Rules, catalogue: Catalogue, state: State, index: int) -> None:
    """For a space that takes no block now. It may in a later stage, or once another top has widened its ledge."""
    counts, space = state.counts, state.spaces[index]
    if counts.stage < len(catalogue.in_stage) - 2 or (rules.limits.support > 0 and space.y > 0):
        space.closed_in_stage = counts.stage
    else:
        counts.spaces -= 1
        state.spaces[index] = state.spaces[counts.spaces]


@inner
def position_hash(state: State) -> int:
    """Equal for states with the same pieces left and the same spaces, however they came about."""
    position: int = state.counts.content
    for space in state.spaces[: state.counts.spaces]:
        mixed = 0
        for bound in (space.x, space.y, space.z, space.x_end, space.y_end, space.z_end):
            mixed = (mixed + bound) * 0x2545F4914F6CDD1D
        position += mixed * (mixed >> 29)
    return position


@inlined
def _update_spaces(rules: Rules, catalogue: Catalogue, state: State, first_grid: int, end_grid: int) -> None:
    """Takes out of the spaces `state.box`, the gap around it, and the air over those of its grids that take no top."""
    box, boxes, number = state.box, state.boxes, state.counts.boxes
    gap = state.load_state.grids[first_grid].gap if first_grid < end_grid else 0
    box.x, box.z, box.x_end, box.z_end = box.x - gap, box.z - gap, box.x_end + gap, box.z_end + gap
    boxes[X, number], boxes[Y, number], boxes[Z, number] = box.x, box.y, box.z
    boxes[X_END, number], boxes[Y_END, number], boxes[Z_END, number] = box.x_end, box.y_end, box.z_end
    state.counts.boxes += 1
    if first_grid < end_grid and state.load_state.grids[first_grid].is_aboard:
        box.z = 0  # nothing gets past a piece that is loaded already
    index = first_grid
    while True:
        _carve(rules, catalogue, state, box)
        while index < end_grid and not rules.items[state.load_state.grids[index].item].no_top:
            index += 1
        if index == end_grid:
            return
        copy_bounds(state.load_state.grids[index], box)
        box.y_end, index = rules.room.y_end, index + 1


@inlined
def _carve(rules: Rules, catalogue: Catalogue, state: State, box: Record) -> None:
    measures, spaces, needs_floor = catalogue.measures, state.spaces, rules.limits.support > 0
    least = measures.least_width, measures.least_height, measures.least_length
    if needs_floor and rules.limits.level_tolerance:
        widen_ledges_over(spaces, state.counts.spaces, box, rules.limits.level_tolerance)
    touching, first_new, end_new = carve(spaces, state.counts.spaces, box, least, needs_floor)
    for index in range(end_new - 1, first_new - 1, -1):
        if not _takes_a_piece(catalogue, state, spaces[index]):
            end_new -= 1
            spaces[index] = spaces[end_new]
    state.counts.spaces = end_new
    for first, end in ((0, touching * needs_floor), (first_new, end_new)):
        for index in range(first, end):
            spaces[index].rank = _rank(rules, catalogue.weights, spaces[index])


@inlined
def _takes_a_piece(catalogue: Catalogue, state: State, space: Record) -> bool:
    fits, coarse = catalogue.fits, catalogue.measures.fit_shift
    narrow, low = fits[X, (space.x_end - space.x) >> coarse], fits[Y, (space.y_end - space.y) >> coarse]
    short, word = fits[Z, (space.z_end - space.z) >> coarse], 0
    while True:
        pieces = lanes_at(state.in_stock, word) & lanes_at(narrow, word) & lanes_at(low, word) & lanes_at(short, word)
        is_taken, word = true_lanes(pieces > 0) != 0, word + WORD_LANES
        if (word == catalogue.measures.single_words) | is_taken:
            return is_taken


@inlined
def _rank(rules: Rules, weights: Record, space: Record) -> float:
    """Lowest for the space nearest a corner of the front wall, which gives loadable walls; and then for the largest."""
    room = rules.room
    height = space.y if rules.limits.support > 0 else min(space.y, room.y_end - space.y_end)
    to_space = weights.side_distance * min(space.x - room.x, room.x_end - space.x_end) + space.z
    to_ledge = weights.side_distance * min(space.ledge_x - room.x, room.x_end - space.ledge_x_end) + space.ledge_z
    distance = to_space + weights.ledge_distance * (to_ledge - to_space) + weights.height_distance * height
    volume = float(space.x_end - space.x) * (space.y_end - space.y) * (space.z_end - space.z)
    least_extent = min(space.ledge_x_end - space.ledge_x, space.y_end - space.y, space.ledge_z_end - space.ledge_z)
    return float(
        distance - weights.least_extent * least_extent - volume / (float(room.x_end) * room.y_end * room.z_end)
    )
