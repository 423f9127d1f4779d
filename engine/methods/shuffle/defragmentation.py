"""Making room in a container: how far each piece can be pushed, the push-out, and normalising.

Axes are numbers here, so a container's pieces are seen as rows of integers: see `bounds_of`.
"""

from engine.compiled import Ints, Record, Records, inlined, inner
from engine.placing.records import GRID

START, END = GRID.fields["x"][1] // 8, GRID.fields["x_end"][1] // 8  # type: ignore[index]


def bounds_of(grids: Records) -> Ints:
    """A view in which a grid spans [..., START + axis] to [..., END + axis]."""
    return grids.view("i8").reshape(*grids.shape, -1)


@inlined
def _sort_by_start(bounds: Ints, pieces: int, axis: int, order: Ints) -> None:
    for piece in range(pieces):
        place = piece
        while place and bounds[order[place - 1], START + axis] > bounds[piece, START + axis]:
            order[place] = order[place - 1]
            place -= 1
        order[place] = piece


@inner
def measure_slack(bounds: Ints, pieces: int, far_walls: tuple[int, int, int], slack: Ints, order: Ints) -> None:
    """How far each piece moves when all are pushed to the far wall and keep their order along that axis."""
    for axis in range(3):
        _sort_by_start(bounds, pieces, axis, order)
        for place in range(pieces - 1, -1, -1):
            end, boundary = bounds[order[place], END + axis], far_walls[axis]
            for other in order[place + 1 : pieces]:
                if bounds[other, START + axis] >= end:
                    boundary = min(boundary, bounds[other, START + axis] + slack[other, axis])
            slack[order[place], axis] = boundary - end


@inlined
def fits_after_push_out(bounds: Ints, slack: Ints, pieces: int, point: Record, way: Record) -> bool:
    corner = point.x, point.y, point.z
    far_corner = point.x + way.width, point.y + way.height, point.z + way.length
    for piece in range(pieces):
        gives_way = False
        for axis in range(3):
            gives_way |= bounds[piece, END + axis] <= corner[axis]
            gives_way |= bounds[piece, START + axis] + slack[piece, axis] >= far_corner[axis]
        if not gives_way:
            return False
    return True


@inner
def push_out(bounds: Ints, slack: Ints, pieces: int, corner: tuple[int, int, int], most: tuple[int, int, int]) -> None:
    """Pushes all that ends beyond the corner, by no more than `most` along each axis."""
    for piece in range(pieces):
        for axis in range(3):
            if bounds[piece, END + axis] > corner[axis]:
                distance = min(slack[piece, axis], most[axis])
                bounds[piece, START + axis] += distance
                bounds[piece, END + axis] += distance


@inner
def normalise(bounds: Ints, pieces: int, order: Ints) -> None:
    """Moves every piece toward the origin, axis by axis, until none can move."""
    axis, resting_axes = 0, 0
    while resting_axes < 3:
        one, two = (axis + 1) % 3, (axis + 2) % 3
        _sort_by_start(bounds, pieces, axis, order)
        resting_axes += 1
        for place in range(pieces):
            box, stop = bounds[order[place]], 0
            for index in range(place):
                other = bounds[order[index]]
                in_line = (other[START + one] < box[END + one]) & (other[END + one] > box[START + one])
                in_line &= (other[START + two] < box[END + two]) & (other[END + two] > box[START + two])
                stop = max(stop, other[END + axis] * in_line)
            if stop < box[START + axis]:
                box[START + axis], box[END + axis] = stop, stop + box[END + axis] - box[START + axis]
                resting_axes = 1
        axis = one
