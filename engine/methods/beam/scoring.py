"""How well blocks suit a space, sixteen at a time.

A score is a sum of weighted logarithms of shares, added to the block's merit. No share is above 1, so the merit bounds
the score. The arithmetic is rough, which can cost a block its turn, but never lets one in: the rules are asked later.
"""

import numpy as np

from engine.compiled import Record, RoughFloats, inlined
from engine.lanes import Lanes, lanes_at, log2, maximum, minimum, where
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.footing import Site
from engine.methods.beam.state import X_END, Y_END, Z_END, State, X, Y, Z

# The rows of a batch, which has a lane for each block.
WIDTH, HEIGHT, LENGTH, MERIT, GAP, LEAST_HELD, OVERHANG, BARREN, WASTE_BESIDE, WASTE_ABOVE, WASTE_ALONG = range(11)
BATCH_ROWS = 11
UNFIT = -1e30
NEARLY_ALL = 0.999

Spans = tuple[np.float32, np.float32, np.float32]


@inlined
def spans_to_fill(footing: Record, space: Record) -> Spans:
    width, length = footing.x_end - footing.x, footing.z_end - footing.z
    return np.float32(width), np.float32(space.y_end - space.y), np.float32(length)


@inlined
def enter(catalogue: Catalogue, spans: Spans, outline: Record, batch: RoughFloats, lane: int) -> None:
    batch[WIDTH, lane], batch[HEIGHT, lane], batch[LENGTH, lane] = outline.width, outline.height, outline.length
    batch[MERIT, lane], batch[GAP, lane], batch[BARREN, lane] = outline.merit, outline.gap, outline.barren
    batch[LEAST_HELD, lane], batch[OVERHANG, lane] = outline.least_held, outline.overhang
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
    room: Record, catalogue: Catalogue, state: State, site: Site, space: Record, spans: Spans, batch: RoughFloats
) -> Lanes:
    """By how much of each block touches something, and how much of the room that it leaves can be used."""
    weights, footing, boxes, blur = catalogue.weights, site.footing, state.boxes, np.float32(catalogue.measures.blur)
    width, height, length = lanes_at(batch[WIDTH], 0), lanes_at(batch[HEIGHT], 0), lanes_at(batch[LENGTH], 0)
    x = maximum(footing.x_end - width, space.x) if footing.from_right else minimum(space.x_end - width, footing.x)
    z = minimum(space.z_end - length, footing.z)
    y = space.y_end - height if footing.from_roof else minimum(space.y_end - height, space.y)
    x_end, y_end, z_end = x + width, y + height, z + length
    gap = lanes_at(batch[GAP], 0)
    x_slack, y_slack, z_slack = width * weights.touch + gap, height * weights.touch, length * weights.touch + gap

    side, base, face = height * length, width * length, width * height
    at_left, at_right = x - room.x <= x_slack, room.x_end - x_end <= x_slack
    at_front, at_door = z - room.z <= z_slack, room.z_end - z_end <= z_slack
    sides = where(at_left, side, 0) + where(at_right, side, 0)
    faces = where(at_front, face, 0) + where(at_door, face, 0)
    bases = where(y <= y_slack, base, 0) * weights.base + where(room.y_end - y_end <= y_slack, base, 0) * weights.top
    held = base * 0
    x_reach, y_reach, z_reach = 0 - x_slack, 0 - y_slack, 0 - z_slack
    for index in range(footing.neighbours):
        box = np.uint64(site.neighbours[index])
        wide = minimum(x_end, boxes[X_END, box]) - maximum(x, boxes[X, box])
        high = minimum(y_end, boxes[Y_END, box]) - maximum(y, boxes[Y, box])
        long = minimum(z_end, boxes[Z_END, box]) - maximum(z, boxes[Z, box])
        shared_x, shared_y, shared_z = maximum(wide, 0), maximum(high, 0), maximum(long, 0)
        sides += where(wide >= x_reach, shared_y * shared_z, 0)
        faces += where(long >= z_reach, shared_x * shared_y, 0)
        held += where(high >= y_reach, shared_x * shared_z, 0)

    surface = side * 2 + face * (2 * weights.face) + base * (weights.base + weights.top)
    contact = minimum((sides + faces * weights.face + bases + held * weights.base) / surface, 1)
    score = lanes_at(batch[MERIT], 0) + log2(contact) * weights.contact
    score += log2(1 - lanes_at(batch[BARREN], 0) * (1 - height * (1 / spans[Y]))) * weights.barren
    score += log2(1 - lanes_at(batch[WASTE_BESIDE], 0) * (1 / spans[X])) * weights.beside
    score += log2(1 - lanes_at(batch[WASTE_ABOVE], 0) * (1 / spans[Y])) * weights.above
    score += log2(1 - lanes_at(batch[WASTE_ALONG], 0) * (1 / spans[Z])) * weights.along
    if footing.tops:
        sticks_out = maximum(maximum(footing.x - x, x_end - footing.x_end), z_end - footing.z_end)
        may_stand = sticks_out <= lanes_at(batch[OVERHANG], 0) + blur
        may_stand &= held + (width + length) * blur >= lanes_at(batch[LEAST_HELD], 0) * NEARLY_ALL
        score = where(may_stand, score, UNFIT)
    return score
