"""What each piece would run into in one direction, how far it would travel, and where its force goes.

Twelve rays leave the leading face of each piece, in three levels of four. Each knows what it hits and how much void it
crosses. A piece is stopped by a ray through the middle third of its face, or by two on either side of it. Likewise the
middle level stops it, being high enough that it does not tip over the contact, or the other two levels together.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.compiled import Flags, Floats, Ints, inner, kernel
from engine.job import Y, Z
from engine.securing.cargo import SLIDING, Cargo, Direction
from engine.securing.round_cargo import meet_staggered

ACROSS = np.array([0.12, 0.35, 0.65, 0.88])
LOWEST, HIGHEST = 0.15, 0.85
RAYS = 12
MIDDLE_RAYS = slice(5, 7)
# What a ray hits, if not a piece. Brace number b is FIRST_BRACE - b.
WALL, NOTHING, FIRST_BRACE = -1, -2, -3
LOOSE = 2**60  # the travel of a piece that nothing holds

MOST_VOID = 0.15  # m, in sum along a line: the CTU Code's limit
MOST_VOID_BEHIND_CARTONS = 0.13  # lengthways, where a long line of them also yields
MOST_LEAN = 0.3  # void over height, for a piece so slim that it may tip before it slides
SLIM_MARGIN = 0.2  # added to the friction, gives the base over height below which a piece is so slim
MOST_OVERHANG = 0.4  # void over base, beyond which a piece may drop into the void
SHARING_GAP = 0.03  # m: contacts that close within this of the first one share the force
CRUSHING_PRESSURE = 4.0  # kN/m² on the side of a hand piece
CRUSHING_RATIO = 10  # of weights, below which a piece crushes no neighbour
PIECES_AT_ONCE = 2048


class Faces(NamedTuple):
    """Positions along the direction are multiplied by its sign, so that they rise toward its wall."""

    position: Ints
    across: Ints  # (piece, 4)
    up: Ints  # (piece, 3)
    most_travel: Ints
    order: Ints  # nearest the wall first
    sharing_gap: int


class Travel(NamedTuple):
    distance: Ints
    bears: Flags  # (piece, ray): it carries a share of the piece's force
    widest: Ints  # the ray, as a flat index, that crosses the most void of all those that the piece relies on


class Crossing(NamedTuple):
    """The rays that pass through a box."""

    pieces: Ints
    rays: Flags  # (piece, ray)
    distance: Ints  # (piece, 1), to the box


@dataclass(frozen=True)
class Rays:
    """Never changed: each `with_` gives a copy."""

    direction: Direction
    faces: Faces
    hits: Ints  # (piece, ray)
    reach: Ints  # to what is hit
    void: Ints  # the part of the reach that nothing fills
    lashed: Flags  # the pieces whose lashing holds them in this direction

    @staticmethod
    def cast(cargo: Cargo, direction: Direction) -> "Rays":
        faces = _faces(cargo, direction)
        hits, reach = _first_hits(cargo, direction, faces)
        meet_staggered(cargo, direction, (faces.across, faces.up), hits, reach)
        if cargo.by_hand.any():
            area = cargo.size[:, Y] * cargo.metres**2 * cargo.size[:, direction.across]
            crushing = np.flatnonzero(cargo.pushes[direction][:, SLIDING] > CRUSHING_PRESSURE * area)
            hit = hits[crushing]
            is_crushed = cargo.by_hand[hit] & (cargo.weights[hit] * CRUSHING_RATIO < cargo.weights[crushing, None])
            hits[crushing] = np.where((hit >= 0) & is_crushed, NOTHING, hit)
        rays = Rays(direction, faces, hits, reach, reach, np.zeros(len(cargo), bool))
        for obstacle in cargo.obstacles:
            rays = rays.with_brace(obstacle, WALL, np.empty((0, 2, 3), np.int64))
        return rays

    @cached_property
    def travel(self) -> Travel:
        count = len(self.hits)
        travel = Travel(np.zeros(count, np.int64), np.zeros((count, RAYS), bool), np.full(count, -1))
        _find_travel(self.faces, self.hits, self.void, self.lashed, travel)
        return travel

    @cached_property
    def loose(self) -> Flags:
        loose: Flags = self.travel.distance == LOOSE
        return loose

    @cached_property
    def faces_a_void(self) -> Flags:
        """Whether the void right ahead of a piece is by itself too wide."""
        is_too_wide: Flags = self.void[:, MIDDLE_RAYS].min(axis=1) > self.faces.most_travel
        return is_too_wide

    def forces(self, pushes: Floats) -> Floats:
        """Of each piece: its own push, and those of all the pieces that lean on it."""
        forces = pushes.copy()
        _hand_on(self.faces.order, self.hits, self.travel.bears, forces)
        return forces

    def shares_into(self, target: int) -> Floats:
        """Of each piece's force, the share that goes straight to the wall or to a brace."""
        return self._shares(self.travel.bears & (self.hits == target), slice(None))

    def shares_through(self, corners: Ints) -> Floats:
        crossing, shares = self.crossing(corners), np.zeros(len(self.hits))
        shares[crossing.pieces] = self._shares(self.travel.bears[crossing.pieces] & crossing.rays, crossing.pieces)
        return shares

    def _shares(self, rays: Flags, pieces: Ints | slice) -> Floats:
        shares: Floats = rays.sum(axis=1) / np.maximum(self.travel.bears[pieces].sum(axis=1), 1)
        return shares

    def crossing(self, corners: Ints) -> Crossing:
        faces, (_, axis, sign, _) = self.faces, self.direction
        pieces, rays = np.empty(len(self.hits), np.int64), np.empty(self.hits.shape, bool)
        near = int(corners[int(sign < 0), axis]) * sign
        count = _find_crossing(faces, self.reach, corners, self.direction.across, near, pieces, rays)
        return Crossing(pieces[:count], rays[:count], near - faces.position[pieces[:count], None])

    def with_filler(self, corners: Ints, sign: int = 1) -> "Rays":
        """A filler only passes force on to what is behind it. With a `sign` of -1 it is taken out again."""
        pieces, rays, _ = self.crossing(corners)
        if not len(pieces):
            return self
        void, axis = self.void.copy(), self.direction.axis
        void[pieces] -= rays * (sign * (corners[1, axis] - corners[0, axis]))
        return replace(self, void=void)

    def with_brace(self, corners: Ints, target: int, fillers: Ints) -> "Rays":
        pieces, rays, distance = self.crossing(corners)
        if not len(pieces):
            return self
        hits, reach, void = self.hits.copy(), self.reach.copy(), self.void.copy()
        hits[pieces], reach[pieces] = np.where(rays, target, hits[pieces]), np.where(rays, distance, reach[pieces])
        braced = replace(self, hits=hits, reach=reach, void=reach)
        section, axis, sign = [Y, self.direction.across], self.direction.axis, self.direction.sign
        is_in_line = ((fillers[:, 0] < corners[1]) & (fillers[:, 1] > corners[0]))[:, section].all(axis=1)
        for filler in fillers[is_in_line & (sign * fillers[:, 0, axis] < sign * corners[0, axis])]:
            braced = braced.with_filler(filler)
        void[pieces] = np.where(rays, braced.void[pieces], void[pieces])
        return replace(braced, void=void)

    def without(self, target: int) -> "Rays":
        """As if a wall or a brace held nothing."""
        return replace(self, hits=np.where(self.hits == target, NOTHING, self.hits))

    def with_lashed(self, pieces: Ints, is_lashed: bool = True) -> "Rays":
        lashed = self.lashed.copy()
        lashed[pieces] = is_lashed
        return replace(self, lashed=lashed)


def _faces(cargo: Cargo, direction: Direction) -> Faces:
    low, size, (_, axis, sign, _) = cargo.low, cargo.size, direction
    # A piece tips over a contact that is lower than its centre by more than half its base times this. Half of that
    # margin and a tenth of the height are kept for the impact.
    steadiness = min(each.vertical / each.horizontal for each in cargo.trips[direction].tipping)
    levels = np.empty((len(cargo), 3))
    levels[:, 0], levels[:, 2] = LOWEST, HIGHEST
    levels[:, 1] = np.maximum(0.6 - steadiness * size[:, axis] / size[:, Y] / 4, 0.3)
    most_void = np.where(cargo.by_hand & (axis == Z), cargo.measure(MOST_VOID_BEHIND_CARTONS), cargo.measure(MOST_VOID))
    is_slim = size[:, axis] < (cargo.friction + SLIM_MARGIN) * size[:, Y]
    by_shape = np.where(is_slim, MOST_LEAN * size[:, Y], MOST_OVERHANG * size[:, axis])
    position = cargo.high[:, axis].copy() if sign > 0 else -low[:, axis]
    return Faces(
        position,
        low[:, direction.across, None] + (size[:, direction.across, None] * ACROSS).astype(np.int64),
        low[:, Y, None] + (size[:, Y, None] * levels).astype(np.int64),
        np.minimum(most_void, by_shape.astype(np.int64)),
        np.argsort(-position, kind="stable"),
        cargo.measure(SHARING_GAP),
    )


def _first_hits(cargo: Cargo, direction: Direction, faces: Faces) -> tuple[Ints, Ints]:
    """Looks ever farther ahead of the pieces that still have a ray without a hit."""
    _, axis, sign, _ = direction
    wall = cargo.inside[axis] if sign > 0 else 0
    hits, reach = np.full((len(cargo), RAYS), WALL), np.repeat(wall - faces.position, RAYS).reshape(-1, RAYS)
    backs = faces.position - cargo.size[:, axis]
    for first in range(0, len(cargo), PIECES_AT_ONCE):
        pieces = np.arange(first, min(first + PIECES_AT_ONCE, len(cargo)))
        near, far = 0, int(cargo.inside[axis]) * 64 // max(len(cargo), 64) + 1
        while len(pieces):
            low, high = cargo.low[pieces], cargo.high[pieces]
            ends = sign * (faces.position[pieces] + near), sign * (faces.position[pieces] + far)
            low[:, axis], high[:, axis] = ends[::sign]
            regions, others = cargo.loaded.tree.reaching_into(low, high)
            _note_hits(
                faces, pieces[regions], others.copy(), cargo.low, cargo.high, direction.across, backs, hits, reach
            )
            pieces, near, far = pieces[reach[pieces].max(axis=1) > far], far, far * 4
    return hits, reach


@kernel
def _note_hits(
    faces: Faces, pieces: Ints, others: Ints, low: Ints, high: Ints, across: int, backs: Ints, hits: Ints, reach: Ints
) -> None:
    for pair in range(len(pieces)):
        piece, other = pieces[pair], others[pair]
        distance = backs[other] - faces.position[piece]
        for ray in range(RAYS):
            if (
                0 <= distance < reach[piece, ray]
                and low[other, across] <= faces.across[piece, ray % 4] < high[other, across]
                and low[other, Y] <= faces.up[piece, ray // 4] < high[other, Y]
            ):
                hits[piece, ray], reach[piece, ray] = other, distance


@kernel
def _find_crossing(faces: Faces, reach: Ints, corners: Ints, across: int, near: int, pieces: Ints, rays: Flags) -> int:
    count = 0
    for piece in range(len(reach)):
        distance, crosses = near - faces.position[piece], False
        if distance < 0 or faces.across[piece, 3] < corners[0, across] or faces.across[piece, 0] >= corners[1, across]:
            continue
        for ray in range(RAYS):
            rays[count, ray] = (
                distance < reach[piece, ray]
                and corners[0, across] <= faces.across[piece, ray % 4] < corners[1, across]
                and corners[0, Y] <= faces.up[piece, ray // 4] < corners[1, Y]
            )
            crosses |= rays[count, ray]
        pieces[count] = piece
        count += crosses
    return count


@inner
def _along_ray(hits: Ints, void: Ints, distance: Ints, piece: int, ray: int) -> int:
    """How far the piece travels until this ray stops it."""
    hit = hits[piece, ray]
    return LOOSE if hit == NOTHING else void[piece, ray] + (distance[hit] if hit >= 0 else 0)


@kernel
def _find_travel(faces: Faces, hits: Ints, void: Ints, lashed: Flags, travel: Travel) -> None:
    distance, widest = travel.distance, travel.widest
    for piece in faces.order:
        if lashed[piece]:
            continue
        middle, others = 0, 0
        for level in range(3):
            inner_rays, outer_rays = LOOSE, 0
            for place in range(4):
                way = _along_ray(hits, void, distance, piece, 4 * level + place)
                if place in (1, 2):
                    inner_rays = min(inner_rays, way)
                else:
                    outer_rays = max(outer_rays, way)
            if level == 1:
                middle = min(inner_rays, outer_rays)
            else:
                others = max(others, min(inner_rays, outer_rays))
        least = min(middle, others)
        if least > faces.most_travel[piece]:
            distance[piece] = LOOSE
            continue
        distance[piece] = least
        for ray in range(RAYS):
            way = _along_ray(hits, void, distance, piece, ray)
            travel.bears[piece, ray] = way <= least + faces.sharing_gap
            if way == least and least > 0:
                before = widest[hits[piece, ray]] if hits[piece, ray] >= 0 else -1
                is_wider = before < 0 or void[piece, ray] > void[before // RAYS, before % RAYS]
                widest[piece] = piece * RAYS + ray if is_wider else before


@kernel
def _hand_on(order: Ints, hits: Ints, bears: Flags, forces: Floats) -> None:
    for place in range(len(order) - 1, -1, -1):
        piece, bearing = order[place], 0
        for ray in range(RAYS):
            bearing += bears[piece, ray]
        for ray in range(RAYS):
            if bears[piece, ray] and hits[piece, ray] >= 0:
                for column in range(forces.shape[1]):
                    forces[hits[piece, ray], column] += forces[piece, column] / bearing
