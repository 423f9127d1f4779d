"""The blocks and lashings that are chosen for a load so far, and the forces that result."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Flags, Floats, Ints
from engine.job import X, Z
from engine.securing.blocks import Block
from engine.securing.cargo import DIRECTIONS, SLIDING, YIELDING, Cargo, Direction
from engine.securing.rays import FIRST_BRACE, Rays
from engine.securing.rows import Lashing, rows_of

Pair = tuple[Rays, ...]  # of an axis's two directions


class InPlace(NamedTuple):
    """What is left from the leg before."""

    blocks: list[Block]
    lashed: dict[Direction, Ints]


class Restraints:
    def __init__(self, cargo: Cargo) -> None:
        self.cargo, self.rows = cargo, rows_of(cargo)
        self.row_of = np.full(len(cargo), -1)
        for number, row in enumerate(self.rows):
            self.row_of[row.pieces] = number
        self.pairs: dict[int, Pair] = {}
        self.blocks: dict[int, Block] = {}
        self.next_number = 0  # of a block; none is used twice
        self._added_friction = {direction: np.zeros((len(cargo), 1)) for direction in DIRECTIONS[Z]}

    def begin(self, axis: int, in_place: InPlace | None) -> None:
        """Sideways comes first, and what is chosen there helps lengthways."""
        self.pairs[axis] = tuple(Rays.cast(self.cargo, direction) for direction in DIRECTIONS[axis])
        if axis == Z:
            self._credit_top_over_straps()
            for number, block in self.blocks.items():
                if block.fills_a_pocket(self.cargo):
                    self.blocks[number] = block._replace(is_solid=True)
                    self.pairs[Z] = tuple(rays.with_filler(block.corners) for rays in self.pairs[Z])
        if in_place:
            self.pairs[axis] = tuple(rays.with_lashed(in_place.lashed[rays.direction]) for rays in self.pairs[axis])
            for block in in_place.blocks:
                if block.axis == axis:
                    self.add(block._replace(is_solid=False), self.with_block(block))

    def with_block(self, block: Block) -> Pair:
        pair = self.pairs[block.axis]
        if block.role == "filler":
            return tuple(rays.with_filler(block.corners) for rays in pair)
        acting = [each for each in self.blocks.values() if each.role == "filler" and each.acts_along(block.axis)]
        fillers = np.array([each.corners for each in acting], np.int64).reshape(-1, 2, 3)
        return tuple(rays.with_brace(block.corners, FIRST_BRACE - self.next_number, fillers) for rays in pair)

    def add(self, block: Block, pair: Pair) -> None:
        """`pair` is what `with_block` gave."""
        self.pairs[block.axis], self.blocks[self.next_number] = pair, block
        self.next_number += 1

    def without_block(self, number: int, axis: int) -> Pair:
        block = self.blocks[number]
        if block.role == "filler":
            return tuple(rays.with_filler(block.corners, -1) for rays in self.pairs[axis])
        return tuple(rays.without(FIRST_BRACE - number) for rays in self.pairs[axis])

    def remove(self, number: int, axis: int, pair: Pair) -> None:
        """`pair` is what `without_block` gave. A filler at the side stays when it is no longer needed lengthways."""
        self.pairs[axis], self.blocks[number] = pair, self.blocks[number]._replace(is_solid=False)
        if self.blocks[number].axis == axis:
            del self.blocks[number]

    def put(self, rays: Rays) -> None:
        axis = rays.direction.axis
        self.pairs[axis] = tuple(rays if each.direction == rays.direction else each for each in self.pairs[axis])

    def forces(self, rays: Rays) -> Floats:
        pushes = self.cargo.pushes[rays.direction]
        if rays.direction.axis == Z:
            pushes = np.maximum(pushes - self._added_friction[rays.direction] * ~rays.lashed[:, None], 0)
        return rays.forces(pushes)

    def lashings(self, rays: Rays) -> dict[int, Lashing]:
        """By the row's number."""
        return self.lashings_for(rays.direction, rays.lashed, self.forces(rays)) if rays.lashed.any() else {}

    def lashings_for(self, direction: Direction, is_held: Flags, forces: Floats) -> dict[int, Lashing]:
        rows = self.row_of[is_held]
        sliding, yielding = (np.bincount(rows, forces[is_held, column]).tolist() for column in (SLIDING, YIELDING))
        return {
            row: self.rows[row].lashing(direction, is_held[self.rows[row].pieces].tolist(), sliding[row], yielding[row])
            for row in sorted(set(rows.tolist()))
        }

    def in_rows(self, numbers: list[int]) -> Flags:
        is_chosen = np.zeros(len(self.rows) + 1, bool)  # the last stands for no row
        is_chosen[numbers] = True
        in_rows: Flags = is_chosen[self.row_of]
        return in_rows

    def _credit_top_over_straps(self) -> None:
        """Straps that are there for the sides add friction lengthways too."""
        sideways = [self.lashings(rays) for rays in self.pairs[X]]
        for number in {*sideways[0], *sideways[1]}:
            row, lashings = self.rows[number], [each[number] for each in sideways if number in each]
            straps = max((each.number for each in lashings if each.method == "top_over"), default=0)
            shares = self.cargo.weights[row.pieces] / sum(row.weights)
            for direction, friction in self._added_friction.items():
                friction[row.pieces, 0] = straps * row.top_over_hold(direction) * shares


def shares_on(rays: Rays, number: int, block: Block) -> Floats:
    """Of each piece's force, the share that bears on a block."""
    return rays.shares_through(block.corners) if block.role == "filler" else rays.shares_into(FIRST_BRACE - number)
