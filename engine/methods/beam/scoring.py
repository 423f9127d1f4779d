"""How well blocks suit a space, sixteen at a time.

A score is a sum of weighted logarithms of shares, added to the block's merit. No share is above 1, so the merit bounds
the score. The arithmetic is rough, which can cost a block its turn, but never lets one in: the rules are asked later.
"""

import numpy as np

from engine.compiled import Record, RoughFloats, inlined
from engine.lanes import Lanes, lanes_at, log2, maximum, minimum, where
from engine.methods.beam.anchors import Surroundings
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.state import X_END, Y_END, Z_END, State, X, Y, Z

# The rows of a batch, which has a lane for each block.
WIDTH, HEIGHT, LENGTH, MERIT, GAP, LEAST_SUPPORTED, OVERHANG, BARE_TOP, WASTE_BESIDE, WASTE_ABOVE, WASTE_ALONG = range(
    11
)
DENSITY, BATCH_ROWS = 11, 12
REFUSED = -1e30
NEARLY_ALL = 0.999

Spans = tuple[np.float32, np.float32, np.float32]


@inlined
def spans_to_fill(anchor: Record, space: Record) -> Spans:
    width, length = anchor.x_end - anchor.x, anchor.z_end - anchor.z
    return np.float32(width), np.float32(space.y_end - space.y), np.float32(length)


@inlined
def enter(catalogue: Catalogue, spans: Spans, outline: Record, batch: RoughFloats, lane: int) -> None:
    batch[WIDTH, lane], batch[HEIGHT, lane], batch[LENGTH, lane] = outline.width, outline.height, outline.length
    batch[MERIT, lane], batch[GAP, lane], batch[BARE_TOP, lane] = outline.merit, outline.gap, outline.bare_top
    batch[LEAST_SUPPORTED, lane], batch[OVERHANG, lane] = outline.least_supported, outline.overhang
    batch[DENSITY, lane] = outline.density
    air = spans[Y] - outline.height
    batch[WASTE_ABOVE, lane] = max(_waste(catalogue, Y, air), air - outline.headroom)
    batch[WASTE_BESIDE, lane] = _waste(catalogue, X, spans[X] - outline.width)
    batch[WASTE_ALONG, lane] = _waste(catalogue, Z, spans[Z] - outline.length)


@inlined
def _waste(catalogue: Catalogue, axis: int, stretch: np.float32) -> np.float32:
    entry = np.uint64(max(int(stretch * np.float32(catalogue.measures.waste_scale)), 0))
    waste: np.float32 = catalogue.waste[axis, entry]
    return waste


@inlined
def scores(
    room: Record,
    catalogue: Catalogue,
    state: State,
    around: Surroundings,
    space: Record,
    spans: Spans,
    batch: RoughFloats,
) -> Lanes:
    """By how much of each block touches something, and how much of the room that it leaves can be used."""
    weights, anchor, boxes, rounding = (
        catalogue.weights,
        around.anchor,
        state.boxes,
        np.float32(catalogue.measures.rounding),
    )
    width, height, length = lanes_at(batch[WIDTH], 0), lanes_at(batch[HEIGHT], 0), lanes_at(batch[LENGTH], 0)
    x = maximum(anchor.x_end - width, space.x) if anchor.from_right else minimum(space.x_end - width, anchor.x)
    z = minimum(space.z_end - length, anchor.z)
    y = space.y_end - height if anchor.from_roof else minimum(space.y_end - height, space.y)
    x_end, y_end, z_end = x + width, y + height, z + length
    gap = lanes_at(batch[GAP], 0)
    x_slack, y_slack, z_slack = width * weights.touch + gap, height * weights.touch, length * weights.touch + gap

    side, base, face = height * length, width * length, width * height
    at_left, at_right = x - room.x <= x_slack, room.x_end - x_end <= x_slack
    at_front, at_door = z - room.z <= z_slack, room.z_end - z_end <= z_slack
    sides = where(at_left, side, 0) + where(at_right, side, 0)
    faces = where(at_front, face, 0) + where(at_door, face, 0)
    bases = where(y <= y_slack, base, 0) * weights.base + where(room.y_end - y_end <= y_slack, base, 0) * weights.top
    supported = base * 0
    x_reach, y_reach, z_reach = 0 - x_slack, 0 - y_slack - np.float32(catalogue.measures.level_tolerance), 0 - z_slack
    for index in range(anchor.neighbours):
        box = np.uint64(around.neighbours[index])
        wide = minimum(x_end, boxes[X_END, box]) - maximum(x, boxes[X, box])
        high = minimum(y_end, boxes[Y_END, box]) - maximum(y, boxes[Y, box])
        long = minimum(z_end, boxes[Z_END, box]) - maximum(z, boxes[Z, box])
        shared_x, shared_y, shared_z = maximum(wide, 0), maximum(high, 0), maximum(long, 0)
        sides += where(wide >= x_reach, shared_y * shared_z, 0)
        faces += where(long >= z_reach, shared_x * shared_y, 0)
        supported += where(high >= y_reach, shared_x * shared_z, 0)

    surface = side * 2 + face * (2 * weights.face) + base * (weights.base + weights.top)
    contact = minimum((sides + faces * weights.face + bases + supported * weights.base) / surface, 1)
    score = lanes_at(batch[MERIT], 0) + log2(contact) * weights.contact
    score += log2(1 - lanes_at(batch[BARE_TOP], 0) * (1 - height * (1 / spans[Y]))) * weights.bare_top
    score += log2(1 - lanes_at(batch[WASTE_BESIDE], 0) * (1 / spans[X])) * weights.beside
    score += log2(1 - lanes_at(batch[WASTE_ABOVE], 0) * (1 / spans[Y])) * weights.above
    score += log2(1 - lanes_at(batch[WASTE_ALONG], 0) * (1 / spans[Z])) * weights.along
    if weights.heavy_low > 0:
        elevation = (y + y_end) * (1 / np.float32(room.y_end)) - 1  # of its centre: -1 at the floor, 1 at the roof
        score = score - (lanes_at(batch[DENSITY], 0) * elevation + 1) * weights.heavy_low
    if anchor.tops:
        sticks_out = maximum(maximum(anchor.x - x, x_end - anchor.x_end), z_end - anchor.z_end)
        may_stand = sticks_out <= lanes_at(batch[OVERHANG], 0) + rounding
        may_stand &= supported + (width + length) * rounding >= lanes_at(batch[LEAST_SUPPORTED], 0) * NEARLY_ALL
        score = where(may_stand, score, REFUSED)
    return score
