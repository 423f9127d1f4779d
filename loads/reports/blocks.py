"""Pieces joined into blocks: like pieces, turned alike, in a regular grid."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from engine.job import X as X
from engine.job import Y as Y
from engine.job import Z as Z
from engine.units import to_millionths

AXES = (X, Y, Z)
Triple = tuple[int, int, int]


def replaced(triple: Triple, axis: int, value: int) -> Triple:
    return (value if axis == X else triple[X], value if axis == Y else triple[Y], value if axis == Z else triple[Z])


@dataclass(frozen=True, slots=True)
class Block:
    """`size` is one piece's extents and `counts` the pieces along each axis. A piece is a block of one."""

    item: str
    low: Triple
    high: Triple
    size: Triple
    counts: Triple = (1, 1, 1)

    @staticmethod
    def at(item: str, low: Triple, size: Triple) -> "Block":
        return Block(item, low, (low[X] + size[X], low[Y] + size[Y], low[Z] + size[Z]), size)

    @property
    def pieces(self) -> int:
        return self.counts[X] * self.counts[Y] * self.counts[Z]

    def pitch(self, axis: int) -> int:
        """From the start of one piece to that of the next; more than a piece with gaps, and less in a nest."""
        if self.counts[axis] == 1:
            return self.size[axis]
        return (self.high[axis] - self.low[axis] - self.size[axis]) // (self.counts[axis] - 1)

    def starts(self, axis: int) -> range:
        return range(self.low[axis], self.high[axis] - self.size[axis] + 1, self.pitch(axis))

    def beyond(self, axis: int, level: int) -> "Block":
        """Those of its pieces that reach past this level; there must be some."""
        starts = [start for start in self.starts(axis) if start + self.size[axis] > level]
        return replace(self, low=replaced(self.low, axis, starts[0]), counts=replaced(self.counts, axis, len(starts)))

    def overlaps(self, other: "Block", axis: int) -> bool:
        return self.low[axis] < other.high[axis] and other.low[axis] < self.high[axis]

    def goes_before(self, other: "Block") -> bool:
        """Whether it lies under the other or behind it, seen from the door."""
        if not self.overlaps(other, X):
            return False
        # Nested and staggered pieces reach into each other, so where they begin decides.
        if self.overlaps(other, Z) and self.low[Y] != other.low[Y]:
            return self.low[Y] < other.low[Y]
        return self.low[Z] < other.low[Z] and self.overlaps(other, Y)


class Spacing(NamedTuple):
    """How an item's pieces stand in a block."""

    gap: int = 0  # at their sides
    nesting: int = 0
    is_staggered: bool = False  # then a row across has any even spacing


Spacings = Mapping[str, Spacing]

# Whether the first block, which the plan loads earlier, must stay ahead of the second.
Precedence = Callable[[Block, Block], bool]


def block_of(item: str, box: Mapping[str, Any]) -> Block:
    """Of a box in a plan's JSON."""
    low = to_millionths(box["x"]), to_millionths(box["y"]), to_millionths(box["z"])
    return Block.at(
        item, low, (to_millionths(box["width"]), to_millionths(box["height"]), to_millionths(box["length"]))
    )


def joined(
    blocks: Iterable[Block], spacings: Spacings, axes: Sequence[int], order: Precedence | None = None
) -> list[Block]:
    """Joins neighbours along each axis in turn.

    With an `order`, blocks that came in a loading order still stand in one: none moves ahead of what must precede it.
    """
    result = list(blocks)
    for axis in axes:
        if order is None:
            result.sort(key=lambda block: block.low[::-1])
        result = _joined_along(_in_spaced_rows(result, spacings) if axis == X else result, spacings, axis, order)
    return result


def _in_spaced_rows(blocks: list[Block], spacings: Spacings) -> list[Block]:
    """Joins staggered pieces that follow each other across at an even spacing, with no room for another between."""
    result: list[Block] = []
    for block in blocks:
        row = result[-1] if result and spacings[block.item].is_staggered and block.counts[X] == 1 else None
        if row and (row.item, row.size, row.low[Y:], row.high[Y:]) == (
            block.item,
            block.size,
            block.low[Y:],
            block.high[Y:],
        ):
            pitch = block.high[X] - row.high[X]
            if pitch == row.pitch(X) or (row.counts[X] == 1 and block.size[X] < pitch < 2 * block.size[X]):
                result[-1] = replace(row, high=block.high, counts=replaced(row.counts, X, row.counts[X] + 1))
                continue
        result.append(block)
    return result


def _joined_along(blocks: list[Block], spacings: Spacings, axis: int, order: Precedence | None) -> list[Block]:
    result: list[Block] = []
    # Each block so far, under the description of the neighbour that would continue it.
    continued_by: dict[object, int] = {}
    for block in blocks:
        spacing = spacings[block.item]
        between = -spacing.nesting if axis == Y else spacing.gap
        if block.counts[axis] > 1 and block.pitch(axis) != block.size[axis] + between:
            result.append(block)
            continue
        section = (block.item, block.size, replaced(block.high, axis, 0), replaced(block.counts, axis, 0))
        index = continued_by.pop((section, block.low), None)
        if index is None or (order and any(order(later, block) for later in result[index + 1 :])):
            index = len(result)
            result.append(block)
        else:
            first = result[index]
            counts = replaced(first.counts, axis, first.counts[axis] + block.counts[axis])
            result[index] = Block(first.item, first.low, block.high, first.size, counts)
        next_start = block.high[axis] + between
        continued_by[section, replaced(block.low, axis, next_start)] = index
    return result
