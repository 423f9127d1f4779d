"""The securing for one leg of a trip: from departure or from a stop, to the next stop."""

from collections.abc import Iterator

import numpy as np

from engine.compiled import Flags, Ints
from engine.job import X, Y, Z
from engine.messages import Fact, fact
from engine.securing.blocking import block_means, cover_net
from engine.securing.blocks import Block
from engine.securing.cargo import ASSUMED_DENSITY, SLIDING, Cargo, Direction
from engine.securing.lashing import lashed_rows, lashing_means
from engine.securing.long_pieces import straps_along
from engine.securing.means import Means, SecuringPlan, Unsecured
from engine.securing.rays import WALL
from engine.securing.restraints import InPlace, Restraints
from engine.securing.round_cargo import chock_means
from engine.securing.search import Search
from engine.securing.spacers import spacer_means
from engine.units import KILOGRAMS

UNSECURED_EFFORT = 1000.0  # for any unsecured cargo, and as much again for all of it in one direction
LOOSE_FILL_EFFORT = 2.0
HEAVIEST_BY_HAND = 0.5  # kN; a heavier hand piece has probably not been given its handling


class Leg:
    """What is left of the leg before stays in place, and is not in `plan`."""

    def __init__(self, cargo: Cargo, straps_first: bool = False, before: "Leg | None" = None) -> None:
        self.cargo, self.restraints = cargo, Restraints(cargo)
        self.searches = [Search(self.restraints, X), Search(self.restraints, Z)]
        in_place = before.hand_over(self) if before else None
        for search in self.searches:
            search.run(in_place, search.axis == X and (straps_first or cargo.equipment.may_have_curtains))
        self.rays = [rays for pair in self.restraints.pairs.values() for rays in pair]
        self.forces = {rays.direction: self.restraints.forces(rays) for rays in self.rays}
        self.rows = lashed_rows(self.restraints)
        self.strapped = [*self.rows, *straps_along(cargo, self.rows)]
        built = (block_means(self.restraints, self.forces, number) for number in self.restraints.blocks)
        self.blocks = [means for means in built if means]
        self.blocks += spacer_means(cargo, self.rows, list(self.restraints.blocks.values()))
        self.blocks += chock_means(cargo) if cargo.is_being_loaded else ()
        self.cover = self._cover()
        self.left_to_fill = self.searches[0].left_to_fill() | self.searches[1].left_to_fill()
        means = tuple(self._new_means(before))
        unsecured = tuple(each for search in self.searches for each in self._unsecured(search))
        self.plan = SecuringPlan(means, unsecured, tuple(self._notes()), self._effort(means, unsecured))

    def hand_over(self, following: "Leg") -> InPlace:
        """The blocks and lashings that need not come out for a stop's cargo, in the following leg's numbering."""
        stays = np.isin(self.cargo.placements, following.cargo.placements)
        gone_low, gone_high = self.cargo.low[~stays], self.cargo.high[~stays]

        def is_in_the_way(block: Block) -> bool:
            (left, bottom, start), (right, top, _) = block.corners
            beside = (gone_low[:, X] < right) & (gone_high[:, X] > left) & (gone_low[:, Y] < top)
            return bool((beside & (gone_high[:, Y] > bottom) & (gone_low[:, Z] < start)).any())

        direct = [each for each in self.rows if each.method != "top_over"]
        for row in following.restraints.rows:
            same = [each for each in direct if each.row.key == row.key]
            row.lashed_directly.update(direction for each in same for direction in each.directions)
        blocks = [block for block in self.restraints.blocks.values() if not is_in_the_way(block)]
        return InPlace(blocks, {rays.direction: np.flatnonzero(rays.lashed[stays]) for rays in self.rays})

    def _new_means(self, before: "Leg | None") -> Iterator[Means]:
        built, straps = (before.blocks, {each.key: each.number for each in before.strapped}) if before else ([], {})
        for means in self.blocks:
            if not any(_does_for(earlier, means) for earlier in built):
                yield means
        yield from lashing_means(self.cargo, [each for each in self.strapped if each.number > straps.get(each.key, 0)])
        if self.cover and not (before and before.cover and before.cover.pieces == self.cover.pieces):
            yield self.cover

    def _cover(self) -> Means | None:
        """The net that takes the place of side walls without strength."""
        if self.cargo.equipment.side:
            return None
        pair = self.restraints.pairs[X]
        leaning = np.flatnonzero(np.logical_or(*(rays.without(WALL).loose & ~rays.loose for rays in pair)))
        force = max(float(rays.shares_into(WALL) @ self.forces[rays.direction][:, SLIDING]) for rays in pair)
        return cover_net(self.cargo, leaning, force) if len(leaning) else None

    def _unsecured(self, search: Search) -> Iterator[Unsecured]:
        unexplained = {rays.direction: rays.loose & ~search.left_to_fill() for rays in search.pair}
        for (what, direction, _, force, strength), relying in search.failures:
            pieces = relying if what == "wall" else relying[unexplained[direction][relying]]
            if len(pieces) and not (self.cover and what == "wall" and search.axis == X):
                unexplained[direction][pieces] = False
                code = "unsecured_no_wall" if what == "wall" and not strength else f"unsecured_{what}"
                yield self._failure(code, direction, pieces, force=force, strength=strength)
        for direction, is_loose in unexplained.items():
            if is_loose.any():
                code = "unsecured_ragged" if search.ran_out_of_rounds else "unsecured_void"
                yield self._failure(code, direction, np.flatnonzero(is_loose))

    def _failure(self, code: str, direction: Direction, pieces: Ints, **figures: float) -> Unsecured:
        cargo = self.cargo
        is_heavy_by_hand: Flags = cargo.by_hand & (cargo.weights > HEAVIEST_BY_HAND)
        params = cargo.naming(pieces) | figures | {"heavy_by_hand": bool(is_heavy_by_hand[pieces].any())}
        why = fact(code, direction=direction.name, **params)
        return Unsecured(tuple(cargo.placements[pieces].tolist()), direction.name, why)

    def _notes(self) -> Iterator[Fact]:
        cargo, equipment = self.cargo, self.cargo.equipment
        if self.left_to_fill.any():
            yield fact("securing_loose_fill", **cargo.naming(np.flatnonzero(self.left_to_fill)))
        if cargo.rolls.any():
            yield fact("securing_lying_cylinders", **cargo.naming(np.flatnonzero(cargo.rolls.any(axis=1))))
        modes = [fact("securing_mode", mode=mode) for mode in cargo.modes]
        yield fact("securing_trip", modes=modes, friction=cargo.friction)
        if equipment.assumed:
            walls = [fact("securing_wall", wall=wall, strength=getattr(equipment, wall)) for wall in equipment.assumed]
            yield fact("securing_assumed_walls", walls=walls, container=equipment.is_freight_container)
        if equipment.may_have_curtains:
            yield fact("securing_curtains", known=not equipment.side)
        if self.rows:
            yield fact("securing_assumed_straps", point=equipment.lashing_point, tension=equipment.pretension)
        if not cargo.is_weighed.all():
            weight = ASSUMED_DENSITY / KILOGRAMS[cargo.job.units.weight]
            yield fact("securing_assumed_weights", count=int((~cargo.is_weighed).sum()), weight=weight, volume=1)

    def _effort(self, means: tuple[Means, ...], unsecured: tuple[Unsecured, ...]) -> float:
        effort = sum(each.effort for each in means) + LOOSE_FILL_EFFORT * bool(self.left_to_fill.any())
        if unsecured:
            total = self.cargo.naming(np.arange(len(self.cargo)))["weight"]
            effort += UNSECURED_EFFORT * (1 + sum(each.fact["params"]["weight"] for each in unsecured) / total)
        return effort


def _does_for(earlier: Means, means: Means) -> bool:
    """Whether a block of the leg before fills the same room, and was built for no less force."""
    if earlier.box is None or means.box is None or earlier.force + 1e-6 < means.force:
        return False
    margins = np.subtract(means.box.corner, earlier.box.corner)
    return bool((margins >= 0).all() and (margins + means.box.size <= earlier.box.size).all())
