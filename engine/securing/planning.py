"""The securing plan of one container, at departure and after each stop."""

from collections.abc import Iterator
from weakref import WeakKeyDictionary

import numpy as np

from engine.box_tree import FAR
from engine.compiled import Flags, Ints
from engine.job import Job, Transport, X, Y, Z
from engine.messages import Fact, fact
from engine.plan import LoadedContainer
from engine.securing.bedding import beddings
from engine.securing.blocking import block_means, cover_net
from engine.securing.blocks import Block
from engine.securing.cargo import ASSUMED_DENSITY, DIRECTIONS, LEFT, RIGHT, SLIDING, Cargo, Direction
from engine.securing.lashing import lashed_rows, lashing_means
from engine.securing.means import Means, SecuringPlan, Unsecured
from engine.securing.rays import WALL
from engine.securing.restraints import Restraints

UNSECURED_EFFORT = 1000.0  # for any unsecured cargo, and as much again for all of it in one direction
LOOSE_FILL_EFFORT = 2.0
WITHOUT_WALLS = ("pallet", "carton")  # kinds of container that are themselves cargo

_plans: WeakKeyDictionary[LoadedContainer, tuple[Job, SecuringPlan]] = WeakKeyDictionary()


def securing_plan(job: Job, loaded: LoadedContainer) -> SecuringPlan:
    """Prescribed afresh, whatever `loaded.securing` holds. Without `transport`, only the beddings."""
    known = _plans.get(loaded)
    if known is None or known[0] is not job:
        known = _plans[loaded] = job, _at_departure(job, loaded)
    return known[1]


def plans_after_stops(job: Job, loaded: LoadedContainer) -> Iterator[tuple[int, SecuringPlan]]:
    """For each stop but the last, the means to add or to fit again once its cargo is out."""
    stops = np.array([job.items[item].stop or FAR for item in loaded.items.tolist()], np.int64)
    if job.transport is None or loaded.container.kind in WITHOUT_WALLS or len(np.unique(stops)) < 2:
        return
    leg = _Leg(job, job.transport, loaded, np.ones(len(loaded), bool))
    for stop in np.unique(stops)[:-1].tolist():
        leg = _Leg(job, job.transport, loaded, stops > stop, leg)
        yield stop, leg.plan


def _at_departure(job: Job, loaded: LoadedContainer) -> SecuringPlan:
    plan = SecuringPlan()
    if job.transport and loaded.container.kind in WITHOUT_WALLS:
        plan = SecuringPlan(notes=(fact("securing_unit_load"),))
    elif job.transport and len(loaded):
        plan = _Leg(job, job.transport, loaded, np.ones(len(loaded), bool)).plan
    beams = beddings(job, loaded)
    means = sorted((*beams, *plan.means), key=lambda each: each.after)
    return SecuringPlan(tuple(means), plan.unsecured, plan.notes, plan.effort + sum(each.effort for each in beams))


class _Leg:
    """The trip up to the next stop. What is left of the leg before stays in place, and is not in `plan`."""

    def __init__(
        self, job: Job, transport: Transport, loaded: LoadedContainer, aboard: Flags, before: "_Leg | None" = None
    ) -> None:
        left = loaded
        if before:
            left = LoadedContainer(loaded.container, loaded.items[aboard], loaded.low[aboard], loaded.high[aboard])
        self.cargo = cargo = Cargo(job, transport, left, np.flatnonzero(aboard), is_being_loaded=before is None)
        self.restraints = restraints = Restraints(cargo)
        restraints.secure(*(before.what_stays(aboard) if before else ([], {})))
        forces = {rays.direction: restraints.forces(rays) for pair in restraints.pairs.values() for rays in pair}
        self.unsecured: list[Unsecured] = []
        self.notes = list(_assumptions(cargo))
        self.built = {number: block_means(restraints, forces, number) for number in restraints.blocks}
        cover = self._judge(
            max(float(rays.shares_into(WALL) @ forces[rays.direction][:, SLIDING]) for rays in restraints.pairs[X])
        )
        rows = lashed_rows(restraints)
        self.straps = {each.key: each.number for each in rows}
        self.strengths = {
            restraints.blocks[number].corners.tobytes(): each.force for number, each in self.built.items() if each
        }
        straps, strengths = (before.straps, before.strengths) if before else ({}, {})
        means = [
            *(
                each
                for number, each in self.built.items()
                if each and each.force > strengths.get(restraints.blocks[number].corners.tobytes(), -1) + 0.01
            ),
            *lashing_means(cargo, [each for each in rows if each.number > straps.get(each.key, 0)]),
            *([cover] if cover else []),
        ]
        if rows:
            equipment = cargo.equipment
            self.notes.append(
                fact("securing_assumed_straps", point=equipment.lashing_point, tension=equipment.pretension)
            )
        self.plan = SecuringPlan(tuple(means), tuple(self.unsecured), tuple(self.notes), self._effort(means))

    def what_stays(self, aboard: Flags) -> tuple[list[Block], dict[Direction, Ints]]:
        """The blocks and lashings that need not come out for the cargo of a stop, in the next leg's numbering."""
        cargo, stays = self.cargo, aboard[self.cargo.placements]
        gone_low, gone_high = cargo.low[~stays], cargo.high[~stays]

        def is_in_the_way(block: Block) -> bool:
            (left, bottom, start), (right, top, _) = block.corners
            beside = (gone_low[:, X] < right) & (gone_high[:, X] > left) & (gone_low[:, Y] < top)
            return bool((beside & (gone_high[:, Y] > bottom) & (gone_low[:, Z] < start)).any())

        blocks = [block for block in self.restraints.blocks.values() if not is_in_the_way(block)]
        pairs = self.restraints.pairs.values()
        return blocks, {rays.direction: np.flatnonzero(rays.lashed[stays]) for pair in pairs for rays in pair}

    def _judge(self, on_side_walls: float) -> Means | None:
        """Notes what stays unsecured. Returns the net that takes the place of curtains, if there is one."""
        cargo, restraints, cover = self.cargo, self.restraints, None
        if not cargo.equipment.side:
            leaning = np.logical_or(*(rays.without(WALL).loose & ~rays.loose for rays in restraints.pairs[X]))
            cover = cover_net(cargo, np.flatnonzero(leaning), on_side_walls) if leaning.any() else None
        explained = {direction: np.zeros(len(cargo), bool) for pair in DIRECTIONS.values() for direction in pair}
        for (what, direction, _, force, strength), pieces in restraints.failures:
            if len(pieces) and not (cover and what == "wall" and direction in (LEFT, RIGHT)):
                explained[direction][pieces] = True
                self._give_up(f"unsecured_{what}", direction, pieces, force=force, strength=strength)
        left_to_fill = np.zeros(len(cargo), bool)
        for pair in restraints.pairs.values():
            loose = np.logical_or(*(rays.loose for rays in pair))
            if restraints.may_be_left(loose):
                left_to_fill |= loose
                continue
            for rays in pair:
                if len(pieces := np.flatnonzero(rays.loose & ~explained[rays.direction])):
                    self._give_up("unsecured_void", rays.direction, pieces)
        self.left_to_fill = np.flatnonzero(left_to_fill)
        if len(self.left_to_fill):
            naming = cargo.naming(self.left_to_fill)
            self.notes.insert(0, fact("securing_loose_fill", **naming, weight=cargo.weight_of(self.left_to_fill)))
        return cover

    def _give_up(self, code: str, direction: Direction, pieces: Ints, **figures: float) -> None:
        cargo = self.cargo
        why = fact(
            code,
            **cargo.naming(pieces),
            **figures,
            direction=direction.name,
            weight=cargo.weight_of(pieces),
            heavy_by_hand=bool((cargo.by_hand & ~cargo.is_light)[pieces].any()),
        )
        self.unsecured.append(Unsecured(tuple(cargo.placements[pieces].tolist()), direction.name, why))

    def _effort(self, means: list[Means]) -> float:
        total = self.cargo.weight_of(np.arange(len(self.cargo)))
        shares = [each.fact["params"]["weight"] / total for each in self.unsecured]
        unsecured = UNSECURED_EFFORT * (1 + sum(shares)) if shares else 0
        return sum(each.effort for each in means) + LOOSE_FILL_EFFORT * bool(len(self.left_to_fill)) + unsecured


def _assumptions(cargo: Cargo) -> Iterator[Fact]:
    equipment = cargo.equipment
    yield fact(
        "securing_trip", modes=[fact("securing_mode", mode=mode) for mode in cargo.modes], friction=cargo.friction
    )
    if equipment.assumed:
        walls = [fact("securing_wall", wall=wall, strength=getattr(equipment, wall)) for wall in equipment.assumed]
        yield fact("securing_assumed_walls", walls=walls, container=equipment.is_freight_container)
    if equipment.may_have_curtains:
        yield fact("securing_curtains", known=not equipment.side)
    if not cargo.is_weighed.all():
        yield fact("securing_assumed_weights", count=int((~cargo.is_weighed).sum()), density=ASSUMED_DENSITY)
