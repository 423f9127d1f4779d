"""Which cartons go on which pallet: full pallets of one item first, and then what remains, mixed if allowed."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from operator import le

from engine import limits
from engine.budget import Budget
from engine.job import Build, Item, Job, Pallet, Y, most_that_fit
from engine.messages import fact
from engine.pallets.carrying import Routing, contents, routing_of
from engine.pallets.checking import build_faults
from engine.pallets.patterns import wants_layers
from engine.pallets.room import centred, may_mix, room_on
from engine.pallets.settling import Settler
from engine.pallets.stacking import PlainSolve, Stacker, Stacks
from engine.plan import Unplaced
from engine.units import from_millionths

# A mix has more to gain from time than one item's pattern has.
TURNS_FOR_A_MIX, TURNS_FOR_LOWERING = 3, 2
MOST_ITEMS_IN_A_BATCH = 1_000


@dataclass
class Built:
    """A build stands in `builds` once for each pallet. One in `endless` may be repeated as often as it fits."""

    builds: list[Build] = field(default_factory=list)
    endless: list[Build] = field(default_factory=list)
    left: list[Unplaced] = field(default_factory=list)
    was_hurried: bool = False  # more time might have given better pallets

    def add(self, other: "Built") -> None:
        self.builds += other.builds
        self.endless += other.endless
        self.left += other.left

    @property
    def shortfall(self) -> tuple[int, int]:
        return sum(line.quantity for line in self.left), len(self.builds)


class Builder:
    """`wanted` has the cartons of each item that still need a pallet, or None for as many as fit."""

    def __init__(self, job: Job, wanted: dict[int, int | None], budget: Budget, solve: PlainSolve, brisk: bool) -> None:
        self._job, self._wanted = job, wanted
        pallet_by_id = {pallet.id: pallet for pallet in job.pallets}
        self._rooms = {pallet.id: room_on(pallet, 0) for pallet in job.pallets}
        self._pallet_of = {index: pallet_by_id[job.items[index].pallet or ""] for index in wanted}
        self._mixes: defaultdict[tuple[Pallet, Routing], Counter[int]] = defaultdict(Counter)
        self._alone = []
        # Time goes first to the cartons of most account.
        for index in sorted(wanted, key=self._importance, reverse=True):
            if may_mix(job, self._pallet_of[index]) and (quantity := wanted[index]):
                self._mixes[self._pallet_of[index], routing_of(job, job.items[index])][index] = quantity
            else:
                self._alone.append(index)
        singles = self._alone + [index for mix in self._mixes.values() for index in mix if self._may_fill_one(index)]
        turns = len({_likeness(job.items[index]) for index in singles})
        turns += sum(_turns_for(mix) + TURNS_FOR_LOWERING for mix in self._mixes.values())
        tries = 2 if any(pallet.overhang for pallet in self._pallet_of.values()) else 1
        self._stacker = Stacker(job, budget, solve, turns * tries, brisk)
        self._settler, self._of_a_mix = Settler(job, budget, self._stacker, brisk), set[Build]()
        self._known: dict[tuple[Item, int], Stacks] = {}

    def build(self) -> Built:
        built = Built()
        for index in self._alone:
            if (quantity := self._wanted[index]) is None:
                built.endless += self._one_pallet(index, limits.PIECES).builds
            else:
                built.add(self._unmixed(index, quantity))
        mixes = []
        for (pallet, _), cartons in self._mixes.items():
            found = self._mixed(pallet, cartons)
            # What the search has stacked may be improved on; the pallets that an item fills stay as they are.
            mixes.append([build for build in found.builds if build in self._of_a_mix])
            built.add(replace(found, builds=[build for build in found.builds if build not in self._of_a_mix]))
        loose = sum(
            limits.PIECES if item.quantity is None else item.quantity * (not item.pallet) for item in self._job.items
        )
        built.builds += self._settler.settled(mixes, loose + len(built.builds))
        return replace(built, was_hurried=self._stacker.was_hurried)

    def _unmixed(self, index: int, quantity: int) -> Built:
        built = Built()
        while quantity:
            stacks = self._one_pallet(index, quantity)
            if not stacks.builds:
                built.left.append(self._left(index, quantity, stacks.causes[index]))
                break
            [full] = stacks.builds
            count, quantity = divmod(quantity, len(full.cartons))
            built.builds += [full] * count
            # Where the layers are prescribed, the top of a part pallet is not that of a full one cut short.
            is_free = not wants_layers(self._job.items[index], full.pallet)
            if quantity and is_free and not build_faults(self._job, part := _lowest(full, quantity)):
                built.builds.append(part)
                break
        return built

    def _mixed(self, pallet: Pallet, cartons: Counter[int]) -> Built:
        built, rest = Built(), Counter(cartons)
        for index, quantity in cartons.items():
            if self._may_fill_one(index):
                for full in self._one_pallet(index, quantity).builds:
                    # A pallet that takes them all may have room to spare.
                    count = quantity // len(full.cartons) if len(full.cartons) < quantity else 0
                    built.builds += [full] * count
                    rest[index] -= count * len(full.cartons)
        mix, rest = Built(), +rest
        causes: dict[int, str] = {}
        if len(rest) > 1:
            builds, causes = self._in_batches(pallet, rest, _turns_for(cartons))
            builds = builds if self._settler.will_restack(builds) else self._lowered(builds)
            mix.builds = [build for build in builds if not self._needs_layers(build)]
            self._of_a_mix.update(mix.builds)
        unmixed = rest.copy()
        for build in mix.builds:
            unmixed.subtract(contents(build))
        for index, quantity in (+unmixed).items():
            if causes.get(index) == "time":
                mix.left.append(self._left(index, quantity, "time"))
            else:
                mix.add(self._unmixed(index, quantity))
        if len(mix.builds) >= len(rest) > 1:
            apart = Built()
            for index, quantity in rest.items():
                apart.add(self._unmixed(index, quantity))
            mix = min(apart, mix, key=lambda each: each.shortfall)
        built.add(mix)
        return built

    def _in_batches(self, pallet: Pallet, cartons: Counter[int], turns: float) -> Stacks:
        """Each pallet's search takes time in proportion to the items on offer, so a long list is taken in parts.

        A batch's last pallet is seldom full, and its cartons join the next batch.
        """
        items, stacks, carried = list(cartons), Stacks([], {}), Counter[int]()
        batches = math.ceil(len(items) / MOST_ITEMS_IN_A_BATCH)
        for number in range(batches):
            batch = carried + Counter({index: cartons[index] for index in items[number::batches]})
            builds, causes = self._stacker.stack(pallet, batch, None, turns / batches)
            carried = contents(builds.pop()) if builds and number < batches - 1 else Counter()
            stacks.builds.extend(builds)
            stacks.causes.update(causes)
        return stacks

    def _lowered(self, builds: list[Build]) -> list[Build]:
        """The search keeps only its last container low, and may leave towers on the others."""
        lowered = builds.copy()
        for number, build in enumerate(builds[:-1]):
            if self._stacker.has_time_to_spare:
                again = self._stacker.stack(build.pallet, contents(build), 1, TURNS_FOR_LOWERING / (len(builds) - 1))
                if again.merit == (len(build.cartons), -1) and all(
                    map(le, again.builds[0].outline.size, build.outline.size)
                ):
                    lowered[number] = again.builds[0]
        return lowered

    def _needs_layers(self, build: Build) -> bool:
        """Whether the search for a mix has left one item alone on a pallet, where its layers are prescribed."""
        index, *others = contents(build)
        return not others and wants_layers(self._job.items[index], build.pallet)

    def _importance(self, index: int) -> tuple[int, int]:
        item = self._job.items[index]
        return item.priority, item.size.volume * (self._wanted[index] or limits.PIECES)

    def _may_fill_one(self, index: int) -> bool:
        most = most_that_fit(self._job.items[index], self._rooms[self._pallet_of[index].id])
        return 2 * (self._wanted[index] or 0) >= most

    def _one_pallet(self, index: int, quantity: int) -> Stacks:
        """The most of these cartons that one pallet takes. Items of like cartons share the answer."""
        item, pallet = self._job.items[index], self._pallet_of[index]
        most = most_that_fit(item, room_on(self._stacker.limits[pallet.id], pallet.overhang))
        key = (_likeness(item), max(min(quantity, most), 1))
        if key not in self._known:
            self._known[key] = self._stacker.stack_one(pallet, index, key[1])
        builds, causes = self._known[key]
        return Stacks(
            [replace(each, cartons=tuple(carton._replace(item=index) for carton in each.cartons)) for each in builds],
            {index: next(iter(causes.values()))} if causes else {},
        )

    def _left(self, index: int, quantity: int, cause: str) -> Unplaced:
        pallet = self._stacker.limits[self._pallet_of[index].id]
        if cause == "time":
            return Unplaced(index, quantity, cause, fact=fact("reason_pallet_time"))
        if cause == "too_heavy":
            why = fact("reason_pallet_too_heavy", pallet=pallet.id, limit=pallet.max_weight or 0)
            return Unplaced(index, quantity, cause, fact=why)
        width, height, length = map(from_millionths, room_on(pallet, 0).size)
        room = {"length": length, "width": width, "height": height, "overhang": from_millionths(pallet.overhang)}
        cause = "rotation" if cause == "rotation" else "too_large"
        return Unplaced(index, quantity, cause, fact=fact(f"reason_pallet_{cause}", pallet=pallet.id, **room))


def _turns_for(mix: Counter[int]) -> int:
    return max(TURNS_FOR_A_MIX, len(mix) // 2)


def _likeness(item: Item) -> Item:
    """All that matters to stacking an item by itself."""
    unnamed = replace(item, id="", name="", ref=None, color=None, consignee=None, handling="hand")
    unnamed = unnamed if item.takes_its_circle else replace(unnamed, shape="box", is_staggered=False)
    return replace(
        unnamed, quantity=0, priority=0, stop=None, group=None, goods_class=None, hazard_class=None, un_number=None
    )


def _lowest(full: Build, quantity: int) -> Build:
    """A part pallet in the pattern of the full one. A carton's supports all end lower than it does."""
    tops = [box.corner[Y] + box.size.height for _, box in full.cartons]
    kept = sorted(sorted(range(len(tops)), key=tops.__getitem__)[:quantity])
    return centred(full.pallet, [full.cartons[index] for index in kept])
