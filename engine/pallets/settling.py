"""Builds mixed pallets again as a warehouse would: heavy and strong cartons low, and the columns tied together.

It never takes a pallet more. Whole layers go down first, and the search stacks the rest on them under a limit on what
each carton bears. Of several such trials the steadiest is kept, and its rows are pushed across the joints below.
"""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.checker.context import CheckContext
from engine.job import Build, Item, Job, Pallet, PlacedContainer, X, Y, Z
from engine.pallets.carrying import as_item, contents
from engine.pallets.checking import build_faults
from engine.pallets.interlocking import ties
from engine.pallets.patterns import wants_layers
from engine.pallets.room import centred, height_is_free, in_its_room, room_on
from engine.pallets.shifting import shifts
from engine.pallets.stacking import Stacker
from engine.pallets.whole_layers import Stack, layer_items, stack_of_layers
from engine.plan import LoadedContainer

# A carton's strain is what it bears over its strength. These are the limits to try.
STRAINS = (3.5, 5, 7, 11, 16)
FIRST_RUNGS = (2, 1)  # where to begin among them, on bare decks and on whole layers
# Fuller pallets cannot afford whole layers, and have no height to save.
MOST_FILL_IN_LAYERS, MOST_FILL_TO_LOWER = 0.8, 0.7
# A carton is taken to be as strong as it is heavy, unless it is known to bear more than so many times its weight.
USUAL_MAX_LOAD = 10
# Against the share of cartons that bridge a joint: the logarithm of the worst strain, and the centre of gravity's
# height as a share of the room.
FOR_STRAIN, FOR_HEIGHT = 0.25, 1.0
# Bridged joints are not worth a stack that is this many times as high as one that strains its cartons no more.
NEEDLESSLY_HIGH = 1.3
PALLETS_AT_ONCE, TRIALS, MOST_TO_SHIFT = 4, 6, 150
# Shares of the time limit: by which all must be settled, the same if few pieces are then to be loaded, and for one
# group of pallets at most.
LAST_SHARE, LAST_SHARE_OF_A_SMALL_LOAD, GROUP_SHARE = 0.65, 0.85, 0.15
SMALL_LOAD = 40
TRIALS_SHARE = 0.9  # of a group's time; the rest is for pushing its rows
LEAST_TRIAL_SECONDS, BRISK_SECONDS_PER_CARTON = 0.02, 0.002


class Trial(NamedTuple):
    bases: list[Stack]  # what the first pallets begin with
    rung: int  # among the limits of strain
    direction: int  # the step from the trial that led to it


class Steadiness(NamedTuple):
    strain: float  # the worst
    merit: float
    height: int  # of all the stacks together

    def is_needlessly_high_beside(self, other: "Steadiness") -> bool:
        return other.strain <= max(self.strain, STRAINS[0]) and self.height > NEEDLESSLY_HIGH * other.height


class Settler:
    def __init__(self, job: Job, budget: Budget, stacker: Stacker, brisk: bool) -> None:
        self._job, self._budget, self._stacker, self._brisk = job, budget, stacker, brisk
        self._deadline, self._last_share = math.inf, LAST_SHARE

    def settled(self, mixes: list[list[Build]], other_pieces: int) -> list[Build]:
        """The pallets of one mix may exchange cartons. `other_pieces` are to be loaded with them."""
        if other_pieces + sum(map(len, mixes)) <= SMALL_LOAD:
            self._last_share = LAST_SHARE_OF_A_SMALL_LOAD
        groups = [group for mix in mixes for group in self._groups(mix)]
        budget, limit, builds = self._budget, self._job.options.time_limit, []
        for number, group in enumerate(groups):
            if budget.seconds_left is not None:
                left = self._last_share * limit - budget.elapsed
                seconds = max(left / (len(groups) - number), min(left, TRIALS * LEAST_TRIAL_SECONDS))
                cartons = sum(len(build.cartons) for build in group)
                most = BRISK_SECONDS_PER_CARTON * cartons if self._brisk else GROUP_SHARE * limit
                self._deadline = budget.elapsed + min(seconds, most) * TRIALS_SHARE
            self._stacker.was_hurried |= not self._may_go_on()
            builds += self._settled(group) if self._may_go_on() else group
        return builds

    def will_restack(self, builds: list[Build]) -> bool:
        """Whether these pallets of one mix will all be stacked anew together, and as high as serves."""
        return 0 < len(builds) <= PALLETS_AT_ONCE and self._height_is_free(builds[0].pallet)

    def _may_go_on(self) -> bool:
        return self._budget.spend() and self._budget.elapsed < self._deadline

    def _groups(self, mix: list[Build]) -> Iterator[list[Build]]:
        """Where a pallet's height matters to the loading, each keeps its own cartons and grows no higher."""
        if mix:
            count = math.ceil(len(mix) / PALLETS_AT_ONCE) if self._height_is_free(mix[0].pallet) else len(mix)
            yield from (mix[len(mix) * part // count : len(mix) * (part + 1) // count] for part in range(count))

    def _height_is_free(self, pallet: Pallet) -> bool:
        return height_is_free(self._stacker.limits[pallet.id], self._job)

    def _settled(self, builds: list[Build]) -> list[Build]:
        if all(not box.corner[Y] for build in builds for _, box in build.cartons):
            return builds
        most_strain = max(self._steadiness(builds).strain, STRAINS[0])
        found = [builds, *self._trials(builds, most_strain)]
        judged = [(self._steadiness(each), each) for each in found if len(each) == min(map(len, found))]
        low = [pair for pair in judged if not any(pair[0].is_needlessly_high_beside(other) for other, _ in judged)]
        return [self._shifted(build) for build in max(low, key=lambda pair: pair[0].merit)[1]]

    def _trials(self, builds: list[Build], most_strain: float) -> Iterator[list[Build]]:
        """A trial that succeeds is followed by one under a lower limit, and one that fails by one under a higher."""
        pallet, cartons = builds[0].pallet, sum(map(contents, builds), Counter[int]())
        limits = self._stacker.limits[pallet.id]
        if not self._height_is_free(pallet):
            limits = replace(limits, max_height=builds[0].outline.size.height)
        volume = sum(self._job.items[index].size.volume * count for index, count in cartons.items())
        fill = volume / len(builds) / room_on(limits, 0).size.volume
        strains = [*(each for each in STRAINS if each < most_strain), most_strain]
        on_decks, on_layers = (min(rung, len(strains) - 1) for rung in FIRST_RUNGS)
        layered = self._bases(limits, cartons, len(builds), strains[on_layers]) if fill < MOST_FILL_IN_LAYERS else []
        queue = [Trial([], on_decks, 0), *(Trial(bases, on_layers, 0) for bases in layered)]
        for _ in range(TRIALS):
            if not queue or not self._may_go_on():
                return
            bases, rung, direction = queue.pop(0)
            seconds = max((self._deadline - self._budget.elapsed) / (len(queue) + 2), LEAST_TRIAL_SECONDS)
            job, deadline = self._limited(limits, cartons, strains[rung]), self._budget.elapsed + seconds
            found = self._stacker.on_bases(
                job, limits, bases, cartons, len(builds), deadline, fill < MOST_FILL_TO_LOWER
            )
            found = [replace(build, pallet=pallet) for build in found]
            if succeeded := bool(found) and self._may_replace(builds, found):
                yield found
            step = -1 if succeeded else 1
            # Under the worst strain that there is, bare decks would give what there is.
            if direction != -step and 0 <= rung + step < len(strains) - (not bases):
                # Some limit matters more than any layers, so it is sought first.
                queue.insert(len(queue) if succeeded or bases else 0, Trial(bases, rung + step, step))

    def _bases(self, limits: Pallet, cartons: Counter[int], pallets: int, strain: float) -> list[list[Stack]]:
        """What the search may begin on: all whole layers, or those of the stronger half of the items."""
        job = self._limited(limits, cartons, strain)
        items = layer_items(job, limits, cartons, self._may_go_on)
        items.sort(key=lambda each: -each.counts[0] * _strength(self._job.items[each.item]))
        choices: list[list[Stack]] = []
        for offered in (items, items[: math.ceil(len(items) / 2)]):
            stacks, left = list[Stack](), cartons.copy()
            while len(stacks) < pallets and self._may_go_on():
                if not (stack := stack_of_layers(job, limits, offered, left, partial(_is_valid, job, limits))):
                    break
                stacks.append(stack)
                left.subtract(carton.item for carton in stack)
            if stacks and stacks not in choices:
                choices.append(stacks)
        return choices

    def _limited(self, limits: Pallet, cartons: Counter[int], strain: float) -> Job:
        """The job with a `max_load` on each of these items that keeps it within the strain and within its rules."""
        items, room = list(self._job.items), limits.max_height - limits.deck.height
        for index in cartons:
            item, loads = items[index], [strain * _strength(items[index]) or math.inf]
            if item.max_load is not None:
                loads.append(item.max_load)
            elif item.weight and (strength := self._job.rules.stack_strength) is not None:
                height = max(way.height for way in item.orientations if way.height <= room)
                loads.append(strength * item.weight * (room - height) / height)
            items[index] = replace(item, max_load=min(loads) if min(loads) < math.inf else None)
        return replace(self._job, items=tuple(items))

    def _may_replace(self, builds: list[Build], found: list[Build]) -> bool:
        job = self._job
        for build in found:
            index, *others = contents(build)
            if (not others and wants_layers(job.items[index], build.pallet)) or build_faults(job, build):
                return False
        if not builds[0].pallet.stackable:
            return True
        before, after = (as_item(job, each[0], 1) for each in (builds, found))
        return before.no_top or (not after.no_top and (after.max_load or math.inf) >= (before.max_load or math.inf))

    def _shifted(self, build: Build) -> Build:
        """With rows pushed across joints, for as long as that ties more cartons and strains none more."""
        job = self._job
        if build.overhangs or len(build.cartons) > MOST_TO_SHIFT or job.has_shared_boxes:
            return build
        x, z = (min(box.corner[axis] for _, box in build.cartons) for axis in (X, Z))
        room, cartons = room_on(build.pallet, 0), tuple(carton.moved(-x, 0, -z) for carton in build.cartons)
        start = loaded = LoadedContainer.of(PlacedContainer(room, cartons))
        most_strain, idle, axis = max(_strain(CheckContext(job, loaded)), STRAINS[0]) * (1 + 1e-9), 0, X
        while idle < 2 and self._budget.spend() and self._budget.share < self._last_share:
            idle, axis = idle + 1, X + Z - axis
            for moved in shifts(job, loaded, axis):
                if _strain(CheckContext(job, moved)) <= most_strain and _is_sound(job, moved):
                    loaded, idle = moved, 0
                    break
        moves = (loaded.low - start.low).tolist()
        result = centred(build.pallet, [carton.moved(*move) for carton, move in zip(cartons, moves, strict=True)])
        return result if loaded is not start and self._may_replace([build], [result]) else build

    def _steadiness(self, builds: list[Build]) -> Steadiness:
        contexts = [CheckContext(self._job, in_its_room(build)) for build in builds]
        strain = max(map(_strain, contexts))
        stacked = sum(int((context.low[:, Y] > 0).sum()) for context in contexts)
        bridging = sum(int(ties(context)[1].sum()) for context in contexts) / stacked if stacked else 1
        weights = np.concatenate([context.weights for context in contexts])
        middles = np.concatenate([(context.low + context.high)[:, Y] / 2 for context in contexts])
        height = np.average(middles, weights=weights if weights.any() else None) / contexts[0].container.size.height
        merit = bridging - FOR_STRAIN * math.log(max(strain, STRAINS[0])) - FOR_HEIGHT * height
        return Steadiness(strain, merit, sum(int(context.high[:, Y].max()) for context in contexts))


def _strength(item: Item) -> float:
    return max(item.weight, (item.max_load or 0) / USUAL_MAX_LOAD)


def _strain(context: CheckContext) -> float:
    strengths = context.per_piece(lambda item: _strength(item) or math.inf, float)
    return float((context.burdens[0] / strengths).max())


def _is_sound(job: Job, loaded: LoadedContainer) -> bool:
    """A stack whose equilibrium is not plain at once counts as toppling."""
    return not Checker(job.on_a_pallet).container_faults(loaded, seconds=0)


def _is_valid(job: Job, limits: Pallet, stack: Stack) -> bool:
    return _is_sound(job, LoadedContainer.of(PlacedContainer(room_on(limits, 0), tuple(stack))))
