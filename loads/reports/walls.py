"""A container's loading order, cut into walls. On a pallet or in a carton the walls lie flat: they are layers."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from loads.reports.blocks import AXES, Block, Precedence, Spacings, X, Y, Z, joined, replaced
from loads.reports.shipment import Loaded, Shipment

# One picture can tell no more apart, and two such steps fit on a page.
MOST_BLOCKS = 13


@dataclass(frozen=True)
class Wall:
    """Its blocks stand in loading order. It is built `repeats` times, each hard against the last, and ends at `end`.

    With a `depth` above 1 it stands for that many walls which differ, and its blocks run through them.
    """

    number: int
    blocks: list[Block]
    start: int
    end: int
    repeats: int = 1
    is_aboard: bool = False
    depth: int = 1
    goes_on: bool = False  # it is a further part of a layer, and has that layer's number


def growth_axis(loaded: Loaded) -> int:
    return Z if loaded.has_door else Y


def precedence_in(shipment: Shipment) -> Precedence:
    """The plan's order keeps the rules of handling. Walls regroup it, but put no block ahead of one that it hinders."""
    items, reach, forklift = shipment.items, shipment.parsed.rules.reach, shipment.parsed.rules.forklift

    def sets_back(block: Block, other: Block, limit: int) -> bool:
        return block.overlaps(other, X) and other.high[Z] - (block.low[Z] + block.size[Z]) > limit

    def must_precede(block: Block, other: Block) -> bool:
        if block.goes_before(other):
            return True
        handling = items[block.item].handling
        if handling == "hand":
            return reach is not None and items[other.item].handling == "hand" and sets_back(block, other, reach)
        if handling != "forklift" or forklift is None:
            return False
        between = max(other.low[X] - block.high[X], block.low[X] - other.high[X])
        narrows_the_way = between < forklift.side and block.overlaps(other, Y) and other.high[Z] > block.low[Z]
        return narrows_the_way or sets_back(block, other, forklift.reach)

    return Block.goes_before if reach is None and forklift is None else must_precede


def walls_of(shipment: Shipment, loaded: Loaded) -> list[Wall]:
    """The pieces that are already aboard come first, in walls of their own."""
    axis, spacings = growth_axis(loaded), shipment.spacings
    order = precedence_in(shipment) if loaded.has_door else Block.goes_before
    walls: list[Wall] = []
    for pieces, is_aboard in ((loaded.pieces[: loaded.aboard], True), (loaded.pieces[loaded.aboard :], False)):
        ordered = list(pieces) if axis == Z else sorted(pieces, key=lambda p: (p.low[Y], p.low[Z], p.low[X]))
        for blocks in _blocks_by_wall(ordered, spacings, axis, order):
            start, end = min(block.low[axis] for block in blocks), max(block.high[axis] for block in blocks)
            if walls and walls[-1].is_aboard == is_aboard and _repeats(walls[-1], blocks, start, axis, spacings):
                walls[-1] = replace(walls[-1], end=end, repeats=walls[-1].repeats + 1)
            else:
                goes_on = bool(loaded.deck and walls) and (walls[-1].start, walls[-1].end) == (start, end)
                number = walls[-1].number + walls[-1].repeats - goes_on if walls else 1
                walls.append(Wall(number, blocks, start, end, is_aboard=is_aboard, goes_on=goes_on))
    return walls


def _blocks_by_wall(pieces: list[Block], spacings: Spacings, axis: int, order: Precedence) -> Iterator[list[Block]]:
    for rows in _stretches(_rows(pieces, spacings, order), axis, order):
        whole = joined(rows, spacings, (Y, Z), order)
        share = _even_share(len(whole))
        yield from (whole[first : first + share] for first in range(0, len(whole), share))


def all_blocks(wall: Wall, axis: int) -> list[Block]:
    """Those of every repeat."""
    depth = max(block.high[axis] for block in wall.blocks) - wall.start
    pitch = (wall.end - wall.start - depth) // max(wall.repeats - 1, 1)
    return [_moved(block, axis, repeat * pitch) for repeat in range(wall.repeats) for block in wall.blocks]


def _even_share(blocks: int) -> int:
    parts = -(-blocks // MOST_BLOCKS)
    return -(-blocks // parts)


def _rows(pieces: list[Block], spacings: Spacings, order: Precedence) -> list[Block]:
    """Joins only pieces that follow each other, which keeps any order as it is."""
    rows: list[Block] = []
    first = 0
    for index in range(1, len(pieces) + 1):
        if index == len(pieces) or pieces[index].low[Y:] != pieces[first].low[Y:]:
            rows += joined(pieces[first:index], spacings, (X,), order)
            first = index
    return rows


def _stretches(rows: list[Block], axis: int, order: Precedence) -> Iterator[list[Block]]:
    """Each takes the rows that lie mostly within the reach of its deepest piece on the floor, and keeps their order.

    A row waits for the next if something that goes before it does, or if it would hide a row of another kind.
    """
    while rows:
        face = [row for row in rows if row.low[axis] < rows[0].high[axis] and row.high[axis] > rows[0].low[axis]]
        reach = max(face, key=lambda row: (-row.low[Y], row.size[axis], -row.low[axis])).high[axis]
        reach = max(reach, rows[0].high[axis])
        end = max(row.high[axis] for row in rows if _middle(row, axis) < reach)
        stretch: list[Block] = []
        near: list[Block] = []
        waiting = []
        for row in rows:
            if (
                _middle(row, axis) < reach
                and not any(order(other, row) for other in near)
                and not any(_hides(row, other, axis) for other in stretch)
            ):
                stretch.append(row)
            else:
                waiting.append(row)
                if row.low[axis] < end:
                    near.append(row)
        yield stretch
        rows = waiting


def _middle(block: Block, axis: int) -> float:
    return (block.low[axis] + block.high[axis]) / 2


def _hides(row: Block, earlier: Block, axis: int) -> bool:
    if row.low[axis] < earlier.high[axis] or (row.item, row.size) == (earlier.item, earlier.size):
        return False
    return all(row.low[side] <= _middle(earlier, side) < row.high[side] for side in AXES if side != axis)


def _moved(block: Block, axis: int, by: int) -> Block:
    low, high = (replaced(corner, axis, corner[axis] + by) for corner in (block.low, block.high))
    return replace(block, low=low, high=high)


def _repeats(wall: Wall, blocks: list[Block], start: int, axis: int, spacings: Spacings) -> bool:
    gap = max(spacings[block.item].gap for block in blocks) if axis == Z else 0
    follows = start == wall.end + gap
    if start < wall.end and all(spacings[block.item].is_staggered for block in blocks):
        # Staggered walls reach into each other, all by as much.
        last_start = wall.end - (max(block.high[axis] for block in wall.blocks) - wall.start)
        follows = start > last_start and (start - last_start) * (wall.repeats - 1) == last_start - wall.start
    return follows and blocks == [_moved(block, axis, start - wall.start) for block in wall.blocks]
