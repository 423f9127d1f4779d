"""A node of the search: what is stowed, the maximal empty spaces around it, and what is left to place."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Bits, Ints, Record, Records, inlined, inner, kernel, new_record, record_type
from engine.methods.beam.catalogue import Catalogue
from engine.placing.records import BOX, Rules, Stow, copy_bounds, copy_stow, shift, trimmed
from engine.placing.rules.admission import put_in
from engine.placing.spaces import SPACE, carve
from engine.placing.task import Task

MOST_SPACES = 20_000

MOVE = record_type(block=int, x=int, y=int, z=int, score=float, value=float, outcome=int, position=int)
MARKS = record_type(spaces=int, boxes=int, stage=int, content=int, pieces_left=int)


class State(NamedTuple):
    stow: Stow
    spaces: Records
    boxes: Records  # around each block, obstacle and starting grid: what new blocks should touch
    left: Ints
    in_stock: Bits
    marks: Record

    @staticmethod
    def empty(task: Task, catalogue: Catalogue, stow: Stow) -> "State":
        boxes = np.empty(task.pieces + len(task.hold.obstacles) + 1, BOX)
        marks = new_record(MARKS, pieces_left=task.quantities.sum())
        return State(
            stow, np.empty(MOST_SPACES, SPACE), boxes, task.quantities.copy(), catalogue.in_stage[-2].copy(), marks
        )

    def snapshot(self) -> "State":
        """A copy with no room to grow."""
        spaces, boxes = trimmed(self.spaces, self.marks["spaces"]), trimmed(self.boxes, self.marks["boxes"])
        return State(self.stow.snapshot(), spaces, boxes, self.left.copy(), self.in_stock.copy(), self.marks.copy())


@inner
def copy_state(source: State, target: State) -> None:
    had, has = source.marks, target.marks
    copy_stow(source.stow, target.stow)
    for space in range(had.spaces):
        target.spaces[space] = source.spaces[space]
    for box in range(had.boxes):
        target.boxes[box] = source.boxes[box]
    for item in range(len(source.left)):
        target.left[item] = source.left[item]
    for word in range(len(source.in_stock)):
        target.in_stock[word] = source.in_stock[word]
    has.spaces, has.boxes, has.stage = had.spaces, had.boxes, had.stage
    has.content, has.pieces_left = had.content, had.pieces_left


@kernel
def open_spaces(rules: Rules, catalogue: Catalogue, state: State, first: int, end: int) -> None:
    """Makes way for starting grids `first` to `end`; with `first` 0, begins with the room less its obstacles."""
    if first == 0:
        copy_bounds(rules.room, state.spaces[0])
        state.spaces[0].spent_in_stage, state.marks.spaces = -1, 1
        for obstacle in rules.obstacles:
            copy_bounds(obstacle, state.boxes[state.marks.boxes])
            _carve(rules, catalogue.measures, state, state.boxes[state.marks.boxes])
            state.marks.boxes += 1
    for index in range(first, end):
        copy_bounds(state.stow.grids[index], state.boxes[state.marks.boxes])
        _make_way(rules, catalogue.measures, state, index, index + 1)


@inlined
def stage_block(catalogue: Catalogue, stow: Stow, block: Record, x: int, y: int, z: int) -> int:
    staged: int = block.end_grid - block.first_grid
    for index in range(staged):
        stow.grids[stow.tally.grids + index] = catalogue.grids[block.first_grid + index]
        shift(stow.grids[stow.tally.grids + index], x, y, z)
    return staged


@inner
def place(rules: Rules, catalogue: Catalogue, state: State, move: Record) -> None:
    block, stow, marks = catalogue.blocks[move.block], state.stow, state.marks
    first = stow.tally.grids
    put_in(rules, stow, stage_block(catalogue, stow, block, move.x, move.y, move.z))
    for grid in stow.grids[first : stow.tally.grids]:
        state.left[grid.item] -= grid.across * grid.high * grid.deep
        row = catalogue.stock_row[catalogue.first_stock_row[grid.item] + state.left[grid.item]]
        for word in range(len(state.in_stock)):
            state.in_stock[word] &= catalogue.in_stock[row, word]
    marks.content += block.content
    marks.pieces_left -= block.pieces
    box = state.boxes[marks.boxes]
    box.x, box.y, box.z = move.x, move.y, move.z
    box.x_end, box.y_end, box.z_end = move.x + block.width, move.y + block.height, move.z + block.length
    _make_way(rules, catalogue.measures, state, first, stow.tally.grids)


@inner
def position_hash(state: State) -> int:
    """Equal for states with the same pieces left and the same spaces, however they came about."""
    position: int = state.marks.content
    for space in state.spaces[: state.marks.spaces]:
        mixed = 0
        for bound in (space.x, space.y, space.z, space.x_end, space.y_end, space.z_end):
            mixed = (mixed + bound) * 0x2545F4914F6CDD1D
            mixed ^= mixed >> 29
        position += mixed
    return position


@inlined
def _make_way(rules: Rules, measures: Record, state: State, first_grid: int, end_grid: int) -> None:
    """Takes out of the spaces the next box, the gap around it, and the air over its pieces that take no top."""
    box, gap = state.boxes[state.marks.boxes], state.stow.grids[first_grid].gap
    box.x, box.z, box.x_end, box.z_end = box.x - gap, box.z - gap, box.x_end + gap, box.z_end + gap
    _carve(rules, measures, state, box)
    state.marks.boxes += 1
    for grid in state.stow.grids[first_grid:end_grid]:
        if rules.items[grid.item].no_top:
            air = state.boxes[state.marks.boxes]
            copy_bounds(grid, air)
            air.y_end = rules.room.y_end
            _carve(rules, measures, state, air)


@inlined
def _carve(rules: Rules, measures: Record, state: State, box: Record) -> None:
    least = measures.least_width, measures.least_height, measures.least_length
    state.marks.spaces = carve(rules, state.stow, least, state.spaces, state.marks.spaces, box)
