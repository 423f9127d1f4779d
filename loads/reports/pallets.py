"""A loaded pallet's deck and cartons, moved to where the pallet stands. A deck or a pad is a box of no item."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

from loads.reports.blocks import AXES, Block, Triple, X, Y, Z

Json = dict[str, Any]


def unpacked_placement(build: Json, placement: Json) -> Iterator[Json]:
    width = build["item"]["width"]
    is_turned = placement["width"] != width
    for box in (*(slab | {"item": ""} for slab in (build["deck"], *build.get("pads", ()))), *build["placements"]):
        turn = {"x": box["z"], "z": width - box["x"] - box["width"], "width": box["length"], "length": box["width"]}
        turned = box | turn if is_turned else box
        yield turned | {axis: round(placement[axis] + turned[axis], 6) for axis in "xyz"}


def unpacked_block(parts: Sequence[Block], width: int, pallets: Block) -> Iterator[Block]:
    """`parts` are those of one unturned pallet of this width."""
    if pallets.size[X] != width:
        parts = [_turned(part, width) for part in parts]
    for x, y, z in product(*map(pallets.starts, AXES)):
        for part in parts:
            low, high = ((corner[X] + x, corner[Y] + y, corner[Z] + z) for corner in (part.low, part.high))
            yield Block(part.item, low, high, part.size, part.counts)


def _turned(part: Block, width: int) -> Block:
    low: Triple = (part.low[Z], part.low[Y], width - part.high[X])
    high: Triple = (part.high[Z], part.high[Y], width - part.low[X])
    return Block(part.item, low, high, part.size[::-1], part.counts[::-1])
