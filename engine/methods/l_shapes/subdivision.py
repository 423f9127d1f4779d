"""Whether an L-shaped floor holds so many pieces, by cutting it into two smaller Ls (Lins, Lins and Morabito, 2003).

An L is `(width, length, leg_width, foot_length)`, as indexes of raster points: a foot of the whole width, and a leg of
the whole length, that meet in its heel at the origin. A rectangle is an L whose leg has the whole width.
"""

from typing import NamedTuple

from engine.compiled import Ints, Record, Records, expanded, inlined, kernel, record_type
from engine.methods.beam.patterns import RasterPoints

Shape = tuple[int, int, int, int]
# A part, with the place of its heel and the directions of its foot and leg, in lengths from the whole's heel.
Part = tuple[Shape, int, int, int, int]
NO, YES, UNDECIDED = 0, 1, -1
CUTS_OF_AN_L, ALL_CUTS = 7, 9

# It holds `least` pieces and no more than `most`; `most` is 0 until it is first met. `cut`, at the raster points
# `x`, `z` and `third`, gives the `least`; with -1, its foot and its leg do as plain rectangles.
KNOWN = record_type(least=int, most=int, cut=int, x=int, z=int, third=int)
WORK = record_type(left=int, piece_area=int)


class Floor(NamedTuple):
    known: Records  # [width, length, leg_width, foot_length]
    rectangles: Ints  # [width, length]: pieces in the best layer without L-shaped cuts
    across: RasterPoints
    along: RasterPoints
    work: Record


@kernel
def holds(floor: Floor, shape: Shape, pieces: int) -> int:
    """Gives up when `floor.work` is spent. What it has decided stays known, so a further call goes on from there."""
    known = _known(floor, shape)
    if known.least >= pieces or known.most < pieces:
        return YES if known.least >= pieces else NO
    is_rectangle = shape[0] == shape[2]
    for cut in range(CUTS_OF_AN_L if is_rectangle else 0, ALL_CUTS if is_rectangle else CUTS_OF_AN_L):
        (x_from, x_to), (z_from, z_to) = _ranges(shape, cut)
        for x in range(x_from, x_to + 1):
            for z in range(z_from, z_to + 1):
                for third in range(x if cut == 7 else z if cut == 8 else 0, (shape[cut - 7] if cut >= 7 else 0) + 1):
                    floor.work.left -= 1
                    (one, _, _, _, _), (other, _, _, _, _) = parts(floor, shape, cut, x, z, third)
                    if one == shape or other == shape:
                        continue
                    first, second = _known(floor, one), _known(floor, other)
                    for share in range(first.most, max(pieces - second.most, 0) - 1, -1):
                        answer = holds(floor, one, share) if floor.work.left > 0 else UNDECIDED
                        answer = holds(floor, other, pieces - share) if answer == YES else answer
                        if answer == YES:
                            known.least, known.cut, known.x, known.z, known.third = pieces, cut, x, z, third
                        if answer != NO:
                            return answer
    known.most = pieces - 1
    return NO


@expanded
def _known(floor: Floor, shape: Shape) -> Record:
    width, length, leg, foot = shape
    known = floor.known[width, length, leg, foot]
    if known.most == 0:
        xs, zs = floor.across.points, floor.along.points
        known.cut, known.most = -1, (xs[width] * zs[foot] + xs[leg] * (zs[length] - zs[foot])) // floor.work.piece_area
        with_whole_foot = floor.rectangles[width, foot] + floor.rectangles[leg, floor.along.between[length, foot]]
        with_whole_leg = floor.rectangles[leg, length] + floor.rectangles[floor.across.between[width, leg], foot]
        known.least = max(with_whole_foot, with_whole_leg)
    return known


@inlined
def _ranges(shape: Shape, cut: int) -> tuple[tuple[int, int], tuple[int, int]]:
    """Where the cut's corner may lie: in the heel, the leg or the foot."""
    width, length, leg, foot = shape
    return (leg, width) if cut in (3, 6) else (0, leg), (foot, length) if cut in (1, 5) else (0, foot)


@kernel
def parts(floor: Floor, shape: Shape, cut: int, x: int, z: int, third: int) -> tuple[Part, Part]:
    width, length, leg, foot = shape
    dx, dz, xs, zs = floor.across.between, floor.along.between, floor.across.points, floor.along.points
    right, far = xs[width], zs[length]
    if cut == 0:
        one, other = (leg, dz[length, z], x, dz[length, foot]), (width, foot, dx[width, x], z)
        places = (0, far, 1, -1), (right, 0, -1, 1)
    elif cut == 1:
        one, other = (leg, dz[length, foot], dx[leg, x], dz[length, z]), (width, z, x, foot)
        places = (xs[leg], far, -1, -1), (0, 0, 1, 1)
    elif cut == 2:
        one, other = (width, length, x, z), (dx[width, x], dz[length, z], dx[leg, x], dz[foot, z])
        places = (0, 0, 1, 1), (xs[x], zs[z], 1, 1)
    elif cut == 3:
        one, other = (x, length, leg, z), (dx[width, leg], foot, dx[width, x], dz[foot, z])
        places = (0, 0, 1, 1), (right, zs[foot], -1, -1)
    elif cut == 4:
        one, other = (leg, length, x, dz[length, z]), (dx[width, x], foot, dx[width, leg], z)
        places = (0, far, 1, -1), (right, 0, -1, 1)
    elif cut == 5:
        one, other = (leg, length, x, dz[length, z]), (dx[width, x], z, dx[leg, x], foot)
        places = (0, far, 1, -1), (xs[x], 0, 1, 1)
    elif cut == 6:
        one, other = (x, dz[length, z], leg, dz[foot, z]), (width, foot, dx[width, x], z)
        places = (0, zs[z], 1, 1), (right, 0, -1, 1)
    elif cut == 7:
        one, other = (third, length, x, dz[length, z]), (dx[width, x], length, dx[width, third], z)
        places = (0, far, 1, -1), (right, 0, -1, 1)
    else:
        one, other = (width, dz[length, z], x, dz[length, third]), (width, third, dx[width, x], z)
        places = (0, far, 1, -1), (right, 0, -1, 1)
    (x_one, z_one, foot_one, leg_one), (x_other, z_other, foot_other, leg_other) = places
    return (_plain(one), x_one, z_one, foot_one, leg_one), (_plain(other), x_other, z_other, foot_other, leg_other)


@inlined
def _plain(shape: Shape) -> Shape:
    """An L that lacks a limb, or has no notch, is written as the rectangle that it is."""
    width, length, leg, foot = shape
    if leg == 0:
        return width, foot, width, foot
    if foot == 0:
        return leg, length, leg, length
    return (width, length, width, length) if leg == width or foot == length else shape
