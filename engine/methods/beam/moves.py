"""Which space to fill next, and with which blocks."""

import math
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from engine.compiled import Record, Records, inlined, inner, new_record, record_type
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.state import State, stage_block
from engine.placing.records import BOX, Rules, Stow, contains
from engine.placing.rules.admission import obeys_stacking
from engine.placing.rules.bearing import bearable_on_tops
from engine.placing.rules.neighbours import step_aside
from engine.placing.rules.support import find_tops, is_supported

# A neighbour within a 25th of a block's extent counts as touching it.
TOUCH_DIVISOR = 25
# After the stacking rules have refused this many blocks for a space, only single pieces are tried in it.
MOST_REFUSALS = 40
# A joined block's lowest pieces cover at least this share of its base, in all but rare cases.
LEAST_BASE_COVERED = 0.9
WORK_PER_BLOCK = 10
UNFINISHED = -1

# The rectangle around the tops that form a space's floor, and what can be known about blocks before trying them.
FOOTING = record_type(
    x=int, z=int, x_end=int, z_end=int, tops=int, widest_base=float, bearable=float, from_right=bool, from_roof=bool,
    near=int, work=int,
)  # fmt: skip


class Scratch(NamedTuple):
    footing: Record
    floor: Stow  # the state's stow with a list of tops that the stacking rules do not overwrite
    near: Records

    @staticmethod
    def beside(state: State) -> "Scratch":
        return Scratch(
            new_record(FOOTING), state.stow._replace(tops=state.stow.tops.copy()), np.empty(len(state.boxes), BOX)
        )


@inner
def find_moves(
    rules: Rules, catalogue: Catalogue, state: State, scratch: Scratch, moves: Records, most_work: int
) -> int:
    """Fills `moves` with the best for the next space that takes a block. Returns how many; 0 ends the load.

    It counts its work in `scratch.footing`, and returns `UNFINISHED` when that passes the most.
    """
    marks, last_stage = state.marks, len(catalogue.in_stage) - 2
    while marks.pieces_left:
        if scratch.footing.work > most_work:
            return UNFINISHED
        scratch.footing.work += marks.spaces + state.stow.tally.grids
        index = _next_space(rules, state)
        if marks.stage < last_stage and (index < 0 or not _stage_has_stock(catalogue, state)):
            marks.stage += 1
            continue
        if index < 0:
            break
        space = state.spaces[index]
        found = (
            _rank_blocks(rules, catalogue, state, scratch, space, moves) if _survey_floor(rules, scratch, space) else 0
        )
        if found:
            return found
        if marks.stage < last_stage:
            space.spent_in_stage = marks.stage
        else:
            marks.spaces -= 1
            state.spaces[index] = state.spaces[marks.spaces]
    return 0


@inlined
def _next_space(rules: Rules, state: State) -> int:
    """The one nearest a corner of the front wall, then the largest. Loading from the front gives loadable walls."""
    room, floating = rules.room, rules.limits.support == 0
    chosen, least_distance, its_volume = -1, 2**62, 0.0
    for index in range(state.marks.spaces):
        space = state.spaces[index]
        height = min(space.y, room.y_end - space.y_end) if floating else space.y
        distance = min(space.x - room.x, room.x_end - space.x_end) + height + space.z
        if distance <= least_distance and space.spent_in_stage != state.marks.stage:
            volume = float(space.x_end - space.x) * (space.y_end - space.y) * (space.z_end - space.z)
            if distance < least_distance or volume > its_volume:
                chosen, least_distance, its_volume = index, distance, volume
    return chosen


@inlined
def _stage_has_stock(catalogue: Catalogue, state: State) -> bool:
    stock = np.uint64(0)
    for word in range(len(state.in_stock)):
        stock |= state.in_stock[word] & catalogue.in_stage[state.marks.stage, word]
    return bool(stock != 0)


@inlined
def _survey_floor(rules: Rules, scratch: Scratch, space: Record) -> bool:
    """Describes the space's floor in `scratch.footing`. False if nothing could stand on it."""
    footing, floor, room, limits = scratch.footing, scratch.floor, rules.room, rules.limits
    footing.x, footing.z, footing.x_end, footing.z_end = space.x, space.z, space.x_end, space.z_end
    footing.tops, footing.near, footing.bearable = 0, -1, limits.payload - floor.tally.weight
    footing.widest_base = math.inf
    if limits.support > 0 and space.y > 0:
        footing.tops = find_tops(floor, floor.tally.grids, space)
        if footing.tops == 0:
            return False
        x, z, x_end, z_end = space.x_end, space.z_end, space.x, space.z
        area = 0.0
        for index in floor.tops[: footing.tops]:
            top = floor.grids[index]
            x, z, x_end, z_end = min(x, top.x), min(z, top.z), max(x_end, top.x_end), max(z_end, top.z_end)
            across = min(top.x_end, space.x_end) - max(top.x, space.x)
            area += float(across) * (min(top.z_end, space.z_end) - max(top.z, space.z))
        footing.widest_base = area / limits.support / LEAST_BASE_COVERED
        footing.x, footing.x_end = max(x, space.x), min(x_end, space.x_end)
        footing.z, footing.z_end = max(z, space.z), min(z_end, space.z_end)
        if limits.minds_bearing:
            footing.bearable = min(footing.bearable, bearable_on_tops(floor, footing.tops))
    footing.from_right = footing.x - room.x > room.x_end - footing.x_end
    footing.from_roof = limits.support == 0 and not limits.minds_neighbours and space.y > room.y_end - space.y_end
    return bool(footing.bearable >= 0)


@inlined
def _rank_blocks(
    rules: Rules, catalogue: Catalogue, state: State, scratch: Scratch, space: Record, moves: Records
) -> int:
    """Goes through the blocks by merit, which bounds the score, and stops at the first that cannot make the list."""
    footing, measures, fits = scratch.footing, catalogue.measures, catalogue.fits
    width_row = min(space.x_end - space.x, footing.x_end - footing.x + measures.overhang) >> measures.fit_shift
    height_row = (space.y_end - space.y) >> measures.fit_shift
    length_row = min(space.z_end - space.z, footing.z_end - footing.z + measures.overhang) >> measures.fit_shift
    found, refusals, to_beat = 0, 0, 0.0
    for word in range(len(state.in_stock)):
        bits = state.in_stock[word] & fits[0, width_row, word] & fits[1, height_row, word] & fits[2, length_row, word]
        if bits:
            bits &= catalogue.in_stage[state.marks.stage, word]
            if refusals >= MOST_REFUSALS:
                bits &= catalogue.in_stage[-1, word]
        while bits:
            number = word * 64 + int(np.int64(trailing_zeros(bits)))
            bits &= bits - np.uint64(1)
            block = catalogue.blocks[number]
            if block.merit <= to_beat:
                return found
            footing.work += WORK_PER_BLOCK
            if float(block.width) * block.length > footing.widest_base and block.gap == 0:
                continue
            score = block.merit * _usable_share(catalogue, space, block)
            if score <= to_beat or block.weight > footing.bearable:
                continue
            if not measures.exact_stock and not _count_stock(catalogue, state, number):
                continue
            x, y, z, fits_there = _anchor(catalogue, state.stow, footing, space, block)
            if not fits_there or not _is_held(rules, catalogue, scratch, block, x, z):
                continue
            score *= _contact_share(rules.room, state, scratch, space, block, x, y, z) ** 4 + 1e-9
            if score <= to_beat:
                continue
            if not _obeys(rules, catalogue, state.stow, block, x, y, z):
                refusals += 1
                continue
            found = _insert(moves, found, number, x, y, z, score)
            to_beat = moves[found - 1].score if found == len(moves) else 0.0
    return found


@inlined
def _usable_share(catalogue: Catalogue, space: Record, block: Record) -> float:
    """The share of the space that the block and rows of pieces after it could fill; 0 if the block is too large."""
    width, height, length = space.x_end - space.x, space.y_end - space.y, space.z_end - space.z
    if block.width > width or block.height > height or block.length > length:
        return 0.0
    reach, coarse = catalogue.reach, catalogue.measures.reach_shift
    usable_width = block.width + (reach[0, (width - block.width) >> coarse] << coarse)
    usable_height = block.height + min(reach[1, (height - block.height) >> coarse] << coarse, block.headroom)
    usable_length = block.length + (reach[2, (length - block.length) >> coarse] << coarse)
    return float(float(usable_width) * usable_height * usable_length / (float(width) * height * length))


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
def _anchor(
    catalogue: Catalogue, stow: Stow, footing: Record, space: Record, block: Record
) -> tuple[int, int, int, bool]:
    """The block's corner when it is pushed into the footing's corner, and whether it is then within the space."""
    x = max(footing.x_end - block.width, space.x) if footing.from_right else min(footing.x, space.x_end - block.width)
    y = space.y_end - block.height if footing.from_roof else space.y
    z = min(footing.z, space.z_end - block.length)
    if block.gap == 0:
        return x, y, z, True
    stage_block(catalogue, stow, block, x, y, z)
    grid = stow.grids[stow.tally.grids]
    step_aside(stow, grid, footing.from_right)
    return grid.x, grid.y, grid.z, contains(space, grid)


@inlined
def _is_held(rules: Rules, catalogue: Catalogue, scratch: Scratch, block: Record, x: int, z: int) -> bool:
    """Only the block's lowest grids are in question: the others were tried when it was made."""
    tops = scratch.footing.tops
    if tops:
        for index in range(block.first_grid, block.end_grid):
            grid = catalogue.grids[index]
            if grid.y == 0 and not is_supported(
                scratch.floor, tops, grid, x + grid.x, z + grid.z, rules.limits.support
            ):
                return False
    return True


@inlined
def _obeys(rules: Rules, catalogue: Catalogue, stow: Stow, block: Record, x: int, y: int, z: int) -> bool:
    if not rules.limits.minds_neighbours and not rules.limits.minds_bearing:
        return True
    return obeys_stacking(rules, stow, stage_block(catalogue, stow, block, x, y, z))


@inlined
def _find_near(state: State, scratch: Scratch, space: Record) -> None:
    x_slack, y_slack = (space.x_end - space.x) // TOUCH_DIVISOR, (space.y_end - space.y) // TOUCH_DIVISOR
    z_slack, near = (space.z_end - space.z) // TOUCH_DIVISOR, 0
    for index in range(state.marks.boxes):
        box = state.boxes[index]
        along = (box.z <= space.z_end + z_slack) & (box.z_end >= space.z - z_slack)
        across = (box.x <= space.x_end + x_slack) & (box.x_end >= space.x - x_slack)
        if along & across & (box.y <= space.y_end + y_slack) & (box.y_end >= space.y - y_slack):
            scratch.near[near] = state.boxes[index]
            near += 1
    scratch.footing.near = near


@inlined
def _contact_share(
    room: Record, state: State, scratch: Scratch, space: Record, block: Record, x: int, y: int, z: int
) -> float:
    """The share of the block's surface that touches, or nearly touches, walls and neighbours."""
    if scratch.footing.near < 0:
        _find_near(state, scratch, space)
    x_end, y_end, z_end = x + block.width, y + block.height, z + block.length
    x_slack, y_slack = block.width // TOUCH_DIVISOR + block.gap, block.height // TOUCH_DIVISOR
    z_slack = block.length // TOUCH_DIVISOR + block.gap
    side, base, face = (
        float(block.height) * block.length,
        float(block.width) * block.length,
        float(block.width) * block.height,
    )
    touching = side * (int(x - room.x <= x_slack) + int(room.x_end - x_end <= x_slack))
    touching += base * (int(y <= y_slack) + int(room.y_end - y_end <= y_slack))
    touching += face * (int(z - room.z <= z_slack) + int(room.z_end - z_end <= z_slack))
    for index in range(scratch.footing.near):
        box = scratch.near[index]
        wide, high = min(x_end, box.x_end) - max(x, box.x), min(y_end, box.y_end) - max(y, box.y)
        long = min(z_end, box.z_end) - max(z, box.z)
        shared_x, shared_y, shared_z = float(max(wide, 0)), float(max(high, 0)), float(max(long, 0))
        touching += (wide >= -x_slack) * shared_y * shared_z + (high >= -y_slack) * shared_x * shared_z
        touching += (long >= -z_slack) * shared_x * shared_y
    return float(min(touching / (2 * (side + base + face)), 1.0))


@inlined
def _insert(moves: Records, found: int, block: int, x: int, y: int, z: int, score: float) -> int:
    place = min(found, len(moves) - 1)
    while place and moves[place - 1].score < score:
        moves[place] = moves[place - 1]
        place -= 1
    move = moves[place]
    move.block, move.x, move.y, move.z, move.score = block, x, y, z, score
    return min(found + 1, len(moves))
