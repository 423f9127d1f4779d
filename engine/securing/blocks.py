"""The boxes in a load's voids where dunnage or a brace could go."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, kernel
from engine.job import X, Y, Z
from engine.securing.cargo import Cargo
from engine.securing.rays import MIDDLE_RAYS, NOTHING, RAYS, WALL, Rays

# In metres.
WIDEST_DUNNAGE = 0.5
LONGEST_SHORING = 2.5
LONGEST_FLOOR_SHORING = 6.0  # nailed to the floor, it cannot buckle
LONGEST_POCKET = 1.3  # a narrow void up to this long can be packed solid, and then holds lengthways too
LONGEST_IDLE_SHORING, LONGEST_IDLE_DUNNAGE = 1.5, 4.0  # a stretch of one filler on which nothing leans
BRACE_DEPTH = 0.1
SHORING_ABOVE_CONTACT = 0.15
SMALLEST_FACE = 0.2
UNEVENNESS = 0.1  # of the faces that one block serves

# Of one piece, in kN.
HEAVIEST_ON_BAGS = 30.0
HEAVY_PIECE = 20.0  # no lighter one is worth shoring along the floor
HEAVIEST_IN_A_NET = 10.0  # that is stretched across its face
HEAVIEST_UNDER_A_COVER = 1.0  # which is a net over the top


class Block(NamedTuple):
    """A filler passes force on across a void. A fence is fixed to both side walls, and a net to lashing points."""

    role: str  # "filler", "fence" or "net"
    axis: int
    corners: Ints  # (2, 3)
    is_solid: bool = False  # a filler at the side that holds lengthways too

    def extent(self, axis: int) -> int:
        return int(self.corners[1, axis] - self.corners[0, axis])

    def overlaps(self, other: "Block") -> bool:
        return bool(((self.corners[0] < other.corners[1]) & (self.corners[1] > other.corners[0])).all())

    def acts_along(self, axis: int) -> bool:
        return axis == self.axis or self.is_solid

    def fills_a_pocket(self, cargo: Cargo) -> bool:
        """Whether it is a filler at the side that is short enough to be packed solid."""
        is_shoring = self.extent(X) > cargo.measure(WIDEST_DUNNAGE)
        is_short = self.extent(Z) <= cargo.measure(LONGEST_SHORING if is_shoring else LONGEST_POCKET)
        return self.role == "filler" and self.axis == X and is_short


def first_loose(rays: Rays) -> tuple[Ints, Ints]:
    """The pieces, with a middle ray each, that are loose although what that ray hits is not."""
    loose = np.flatnonzero(rays.loose)
    hits = rays.hits[loose, MIDDLE_RAYS]
    rows, columns = np.nonzero((hits < 0) | ~rays.loose[np.maximum(hits, 0)])
    return loose[rows], columns + MIDDLE_RAYS.start


def open_rays(cargo: Cargo, rays: Rays) -> Ints:
    """As flat indexes, the rays whose void is worth closing: one for each void, those with the most face first."""
    pieces, which = first_loose(rays)
    hits = rays.hits[pieces, which]
    flat = np.concatenate([pieces * RAYS + which, rays.travel.widest[hits[hits >= 0]]])
    flat = flat[flat >= 0]
    flat = flat[rays.void.flat[flat] > 0]
    pieces, void = flat // RAYS, rays.void.flat[flat]
    _, first, group = np.unique(rays.faces.position[pieces] + 1j * void, return_index=True, return_inverse=True)
    area = cargo.size[pieces, Y] * cargo.metres * cargo.size[pieces, rays.direction.across]
    worth = np.bincount(group, area * np.minimum(void / rays.faces.most_travel[pieces].clip(1), 1))
    return flat[first[np.argsort(-worth, kind="stable")]]


class Voids:
    """The room that the cargo, the obstacles and the blocks so far leave for a further block along one axis."""

    def __init__(self, cargo: Cargo, pair: Sequence[Rays], blocks: Sequence[Block]) -> None:
        self.cargo, self.pair = cargo, pair
        self.axis, self.across = pair[0].direction.axis, pair[0].direction.across
        taken = [*cargo.obstacles, *(block.corners for block in blocks if block.acts_along(self.axis))]
        self.low = np.concatenate([cargo.low, *(corners[:1] for corners in taken)])
        self.high = np.concatenate([cargo.high, *(corners[1:] for corners in taken)])
        self.container = np.array([(0, 0, 0), cargo.inside])
        self.is_wanting = [rays.loose.copy() for rays in pair]
        for rays, is_wanting in zip(pair, self.is_wanting, strict=True):
            pieces, which = first_loose(rays)
            hits = rays.hits[pieces, which]
            widest = rays.travel.widest[hits[hits >= 0]]
            is_wanting[widest[widest >= 0] // RAYS] = True

    def blocks_on(self, rays: Rays, flat: int) -> Iterator[Block]:
        """A void's full width suits the faces that are level with this one, and a little less suits uneven faces."""
        cargo, sign = self.cargo, rays.direction.sign
        piece, ray = divmod(flat, RAYS)
        outline = np.array([cargo.low[piece], cargo.high[piece]])
        if (outline < 0).any() or (outline > cargo.inside).any():  # after an edit by hand
            return
        point, face = np.empty((2, 3), np.int64), int(rays.faces.position[piece])
        point[:, self.across] = rays.faces.across[piece, ray % 4] + np.arange(2)
        point[:, Y] = rays.faces.up[piece, ray // 4] + np.arange(2)
        near, far = self._widest_stretch(point, face, face + int(rays.reach[piece, ray]), sign)
        if cargo.interlocks and len(cargo.loaded.tree.reaching_into(*self._ahead(point, face, sign), most=1)[0]):
            return  # The void is inside a staggered neighbour's box, where no block may be.
        slack, depth = cargo.measure(UNEVENNESS), cargo.measure(BRACE_DEPTH)
        longest = self._longest_filler(rays, piece, ray)
        if far - near <= longest:
            for start, end in ((near, far), (near + slack, far), (near + slack // 2, far - slack // 2)):
                for corners in self._grown(point, outline, start, end, sign):
                    self._extend(corners, self.axis, self.container)
                    trimmed = self._trimmed(corners, piece)
                    if trimmed is not None and trimmed[1, self.axis] - trimmed[0, self.axis] <= longest:
                        yield Block("filler", self.axis, trimmed)
        is_narrow = rays.hits[piece, ray] >= 0 and far - near <= cargo.measure(WIDEST_DUNNAGE)
        if not is_narrow and (self.axis == Z or far - near > longest):
            for start in (near, near + slack) if far - near >= slack + depth else (near,):
                for corners in self._grown(point, outline, start, min(start + depth, far), sign):
                    brace = self._brace(corners, sign, depth)
                    if brace.role == "fence" or cargo.weights[piece] <= HEAVIEST_IN_A_NET:
                        yield brace

    def _ahead(self, point: Ints, face: int, sign: int) -> tuple[Ints, Ints]:
        """The first speck of a ray, as a region."""
        speck = point.copy()
        speck[:, self.axis] = sorted((sign * face, sign * (face + 1)))
        return speck[:1], speck[1:]

    def _longest_filler(self, rays: Rays, piece: int, ray: int) -> int:
        """None goes against what holds nothing, but for a curtain that a net over light pieces will stand in for."""
        cargo, hit, direction = self.cargo, rays.hits[piece, ray], rays.direction
        may_be_covered = direction.axis == X and cargo.weights[piece] <= HEAVIEST_UNDER_A_COVER
        if hit == NOTHING or (hit == WALL and not getattr(cargo.equipment, direction.wall) and not may_be_covered):
            return 0
        is_heavy = cargo.low[piece, Y] == 0 and cargo.weights[piece] > HEAVY_PIECE
        return cargo.measure(LONGEST_FLOOR_SHORING if is_heavy else LONGEST_SHORING)

    def _widest_stretch(self, point: Ints, start: int, end: int, sign: int) -> tuple[int, int]:
        """Of a ray, between the fillers that it passes through."""
        low, high, axes = self.low[len(self.cargo) :], self.high[len(self.cargo) :], [Y, self.across]
        ends = [start, end]
        if len(low):
            crossed = ((low <= point[0]) & (high > point[0]))[:, axes].all(axis=1)
            edges = sign * np.concatenate([low[crossed, self.axis], high[crossed, self.axis]])
            middles = np.tile(edges.reshape(2, -1).mean(axis=0), 2)
            ends = sorted(ends + edges[(middles > start) & (middles < end)].tolist())
        return max(zip(ends[::2], ends[1::2], strict=True), key=lambda stretch: stretch[1] - stretch[0])

    def _grown(self, point: Ints, outline: Ints, start: int, end: int, sign: int) -> Iterator[Ints]:
        """The point, grown over as much of its piece's face as is free, and then widest and then tallest."""
        if start >= end:
            return
        seeds: list[tuple[int, int, Ints]] = []
        orders = (self.across, Y), (Y, self.across)
        for order in orders:
            seed = point.copy()
            seed[:, self.axis] = sorted((sign * start, sign * end))
            for axis in order:
                self._extend(seed, axis, outline)
            (wide, tall), full = (seed[1] - seed[0])[[self.across, Y]].tolist(), (outline[1] - outline[0]).tolist()
            smallest = self.cargo.measure(SMALLEST_FACE)
            if wide >= min(smallest, full[self.across] // 4) and tall >= min(smallest, full[Y] // 4):
                seeds.append((wide * tall, len(seeds), seed))
        for order in orders if seeds else ():
            corners = max(seeds)[2].copy()
            for axis in order:
                self._extend(corners, axis, self.container)
            yield corners

    def _extend(self, corners: Ints, axis: int, bounds: Ints) -> None:
        _extend_to_neighbours(self.low, self.high, corners, axis, bounds[0, axis], bounds[1, axis])

    def _trimmed(self, corners: Ints, piece: int) -> Ints | None:
        """Cut back to the faces that need it. Shoring is no taller than its contacts need, and stands on something."""
        cargo, thickness = self.cargo, corners[1, self.axis] - corners[0, self.axis]
        is_shoring = thickness > cargo.measure(WIDEST_DUNNAGE) or cargo.weights[piece] > HEAVIEST_ON_BAGS
        served, tops = [np.array([piece])], [np.array([corners[0, Y] + 1])]
        for rays, is_wanting in zip(self.pair, self.is_wanting, strict=True):
            pieces, through, _ = rays.crossing(corners)
            closes = through & (rays.void[pieces] - thickness <= rays.faces.most_travel[pieces, None])
            pieces = pieces[closes.any(axis=1) & is_wanting[pieces]]
            top = cargo.high[pieces, Y]
            if is_shoring:
                enough = rays.faces.up[pieces, 1] + cargo.measure(SHORING_ABOVE_CONTACT)
                top = np.where(cargo.by_hand[pieces], top, np.minimum(top, enough))
            served.append(pieces)
            tops.append(top)
        pieces = np.concatenate(served)
        if len(pieces) == 1:
            tops = [cargo.high[pieces, Y]]
        near = self._run_around(pieces, LONGEST_IDLE_SHORING if is_shoring else LONGEST_IDLE_DUNNAGE)
        low, high = cargo.low[pieces[near]].min(axis=0), cargo.high[pieces[near]].max(axis=0)
        high[Y] = np.concatenate(tops)[near].max()
        trimmed = np.array([np.maximum(corners[0], low), np.minimum(corners[1], high)])
        trimmed[:, self.axis] = corners[:, self.axis]
        if (trimmed[0] >= trimmed[1]).any():
            return None
        if is_shoring:
            self._extend(trimmed, Y, np.array([(0, 0, 0), trimmed[1]]))
        return trimmed

    def _run_around(self, pieces: Ints, longest_idle: float) -> Ints:
        """As indexes into `pieces`, those that follow on from the first without a longer break."""
        order = np.argsort(self.low[pieces, self.across], kind="stable")
        starts, ends = (
            self.low[pieces[order], self.across],
            np.maximum.accumulate(self.high[pieces[order], self.across]),
        )
        runs = np.append(0, starts[1:] - ends[:-1] > self.cargo.measure(longest_idle)).cumsum()
        near: Ints = order[runs == runs[order.argmin()]]
        return near

    def _brace(self, corners: Ints, sign: int, depth: int) -> Block:
        """Moved up to the nearest face. It keeps its full height until it is known what leans on it."""
        depth, back = min(depth, corners[1, self.axis] - corners[0, self.axis]), int(sign < 0)
        bounds = corners.copy()
        bounds[back, self.axis] -= sign * self.cargo.measure(UNEVENNESS)
        self._extend(corners, self.axis, bounds)
        corners[1 - back, self.axis] = corners[back, self.axis] + sign * depth
        spans = self.axis == Z and corners[1, X] - corners[0, X] == self.cargo.inside[X]
        return Block("fence" if spans and self.cargo.equipment.side else "net", self.axis, corners)


@kernel
def _extend_to_neighbours(low: Ints, high: Ints, corners: Ints, axis: int, start: int, end: int) -> None:
    """Stretches an empty box along one axis, as far as it stays empty and within `start` and `end`."""
    one, other = (axis + 1) % 3, (axis + 2) % 3
    for box in range(len(low)):
        if (
            low[box, one] < corners[1, one]
            and high[box, one] > corners[0, one]
            and low[box, other] < corners[1, other]
            and high[box, other] > corners[0, other]
        ):
            if high[box, axis] <= corners[0, axis]:
                start = max(start, high[box, axis])
            else:
                end = min(end, low[box, axis])
    corners[0, axis], corners[1, axis] = start, end
