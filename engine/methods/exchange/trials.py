"""One trial unloads all or part of a few containers, and loads them again together with the pieces on the dock.

It is kept if what then waits on the dock is no more urgent than before. A piece grows more urgent for as long as it
waits, so awkward pieces end up aboard and easy ones take their turn outside.
"""

import math
from typing import NamedTuple

from engine.compiled import Floats, Ints, Record, inlined, kernel, record_type
from engine.methods.exchange.placer import MOST_ON_TRIAL, Bench, chance, find_spaces, place
from engine.placing.bins import Bins, Types, is_free, load_state_at, rules_of
from engine.placing.records import UNLIMITED, clear
from engine.placing.rules.admission import admits, put_in
from engine.placing.rules.centre import value_of

MOST_FROM_THE_DOCK = 12
CHANCE_OF_ONE_CONTAINER, CHANCE_OF_THREE_CONTAINERS = 0.2, 0.2
# A container is unloaded whole about this many times over its number of pieces; otherwise, beyond a plane.
PIECES_WORTH_UNLOADING = 6
# Mirroring a load first lets the same plane take off the pieces at its other end.
CHANCE_OF_MIRRORING = 0.5
CHANCE_OF_SORTING_BY_VOLUME, CHANCE_OF_SORTING_BY_STAGE = 0.5, 0.8
# Greatest values of what each trial draws at random. The first two are added to the logarithm of a size.
MOST_NOISE, MOST_HEAD_START = 1.0, 2.0
MOST_FOR_SNUG, MOST_FOR_TIGHT, MOST_FOR_EARLIER, MOST_WHIM = 2.0, 1.6, 1.6, 0.3
# After so many trials for each container, what waits gains a share of its volume in urgency, and all urgency fades.
TRIALS_PER_WAIT, URGENCY_PER_WAIT, FADING_PER_WAIT = 2, 0.1, 0.1

COUNTS = record_type(containers=int, waiting=int, queued=int, trials=int, least_waiting=float)


class Dock(NamedTuple):
    slots: Ints  # of the containers in use
    waiting: Ints  # an item for each piece that is not aboard
    urgency: Floats  # of each item
    sizes: Floats  # [measure, item]: logarithms of the measures that pieces may be sorted by
    least: Ints  # [item, axis]: the least extent
    stages: Ints
    queue: Ints
    keys: Floats
    counts: Record


@kernel
def run_trials(types: Types, bins: Bins, dock: Dock, bench: Bench, most_work: int) -> int:
    """Until the dock is empty or the work is done. Returns the work, which is about the pieces handled."""
    counts, work = dock.counts, 0
    while counts.waiting and work < most_work:
        on_trial = _choose_containers(dock, bench)
        offered = _offer_waiting(dock, bench.taste)
        at_stake = 0.0
        for place_in_queue in range(offered):
            at_stake += dock.urgency[dock.queue[place_in_queue]]
        for trial in range(on_trial):
            _unload(types, bins, dock, bench, trial)
            work += bins.tallies[dock.slots[trial]].grids
        _sort_queue(dock, bench.taste, offered)
        _choose_taste(dock, bench.taste)
        _locate_groups(types, bins, dock, bench, on_trial)
        left = _reload(types, bins, dock, bench, on_trial, at_stake * (1 + 1e-9))
        if left >= 0 and _are_centred(types, bins, bench, on_trial):
            _keep(types, dock, bench, on_trial, offered, left)
        work += offered
        counts.trials += 1
        if counts.trials % (TRIALS_PER_WAIT * counts.containers + 1) == 0:
            _grow_urgent(types, dock)
    return work


@inlined
def _draw(entries: Ints, place: int, count: int, taste: Record) -> None:
    """Brings one of entries[place:count] to `place`."""
    drawn = place + int(chance(taste) * (count - place))
    entries[place], entries[drawn] = entries[drawn], entries[place]


@inlined
def _choose_containers(dock: Dock, bench: Bench) -> int:
    """Brings them to the front of the slots in use."""
    roll = chance(bench.taste)
    wanted = 1 + (roll > CHANCE_OF_ONE_CONTAINER) + (roll > 1 - CHANCE_OF_THREE_CONTAINERS)
    on_trial: int = min(wanted, dock.counts.containers, MOST_ON_TRIAL)
    for trial in range(on_trial):
        _draw(dock.slots, trial, dock.counts.containers, bench.taste)
    return on_trial


@inlined
def _offer_waiting(dock: Dock, taste: Record) -> int:
    offered: int = min(dock.counts.waiting, MOST_FROM_THE_DOCK)
    for place_in_queue in range(offered):
        _draw(dock.waiting, place_in_queue, dock.counts.waiting, taste)
        dock.queue[place_in_queue] = dock.waiting[place_in_queue]
    dock.counts.queued = offered
    return offered


@inlined
def _unload(types: Types, bins: Bins, dock: Dock, bench: Bench, trial: int) -> None:
    """Copies a container to the bench, less the pieces beyond a plane and all that cannot stay without them."""
    source, slot, taste = load_state_at(bins, dock.slots[trial]), bench.slots[trial], bench.taste
    bins.type_at[slot] = bins.type_at[dock.slots[trial]]
    rules, load_state = rules_of(types, bins.type_at[slot]), load_state_at(bins, slot)
    clear(load_state)
    room = rules.room
    keeps = source.tally.grids > 0 and chance(taste) > PIECES_WORTH_UNLOADING / (source.tally.grids + 2)
    axis = int(chance(taste) * 3)
    axis = 2 if axis == 1 and room.y_end == 1 else axis
    cut = math.sqrt(chance(taste)) * (room.x_end, room.y_end, room.z_end)[axis]
    is_mirrored = is_free(rules) and chance(taste) < CHANCE_OF_MIRRORING
    for grid in source.grids[: source.tally.grids]:
        load_state.grids[load_state.tally.grids] = grid
        piece, one = load_state.grids[load_state.tally.grids], grid.high
        if is_mirrored:
            if axis == 0:
                piece.x, piece.x_end = room.x_end - grid.x_end, room.x_end - grid.x
            elif axis == 1:
                piece.y, piece.y_end = room.y_end - grid.y_end, room.y_end - grid.y
            else:
                piece.z, piece.z_end = room.z_end - grid.z_end, room.z_end - grid.z
        stays = keeps and (piece.x_end, piece.y_end, piece.z_end)[axis] <= cut
        if not (stays and (is_free(rules) or admits(rules, load_state, one)) and put_in(rules, load_state, one)):
            dock.queue[dock.counts.queued] = grid.item
            dock.counts.queued += 1


@inlined
def _sort_queue(dock: Dock, taste: Record, offered: int) -> None:
    """The largest first by one measure, with some noise, and with a head start for the pieces from the dock."""
    queue, keys = dock.queue, dock.keys
    measure = 0 if chance(taste) < CHANCE_OF_SORTING_BY_VOLUME else int(chance(taste) * len(dock.sizes))
    noise, by_stage = MOST_NOISE * chance(taste), chance(taste) < CHANCE_OF_SORTING_BY_STAGE
    for end in range(dock.counts.queued):
        item = queue[end]
        key = dock.sizes[measure, item] + noise * chance(taste) + MOST_HEAD_START * (end == 0) * chance(taste)
        key -= 1e3 * dock.stages[item] * by_stage
        while end and keys[end - 1] < key:
            queue[end], keys[end] = queue[end - 1], keys[end - 1]
            end -= 1
        queue[end], keys[end] = item, key


@inlined
def _choose_taste(dock: Dock, taste: Record) -> None:
    taste.x, taste.y, taste.z = chance(taste), chance(taste), chance(taste)
    taste.snug, taste.tight = MOST_FOR_SNUG * chance(taste), MOST_FOR_TIGHT * chance(taste)
    taste.earlier, taste.whim = MOST_FOR_EARLIER * chance(taste), MOST_WHIM * chance(taste)
    taste.least_width = taste.least_height = taste.least_length = UNLIMITED
    for item in dock.queue[: dock.counts.queued]:
        taste.least_width = min(taste.least_width, dock.least[item, 0])
        taste.least_height = min(taste.least_height, dock.least[item, 1])
        taste.least_length = min(taste.least_length, dock.least[item, 2])


@inlined
def _locate_groups(types: Types, bins: Bins, dock: Dock, bench: Bench, on_trial: int) -> None:
    if len(bins.slot_of_group) > 1:
        for group in range(len(bins.slot_of_group)):
            bins.slot_of_group[group] = -1
        for number in range(dock.counts.containers):
            slot = bench.slots[number] if number < on_trial else dock.slots[number]
            for grid in bins.grids[slot, : bins.tallies[slot].grids]:
                bins.slot_of_group[types.groups[grid.item]] = slot


@inlined
def _reload(types: Types, bins: Bins, dock: Dock, bench: Bench, on_trial: int, at_stake: float) -> int:
    """Moves the pieces that stay out to the front of the queue and counts them; -1 once they are too urgent."""
    for trial in range(on_trial):
        slot = bench.slots[trial]
        find_spaces(rules_of(types, bins.type_at[slot]), load_state_at(bins, slot), bench, trial)
    left = 0
    for item in dock.queue[: dock.counts.queued]:
        if not place(types, bins, bench, on_trial, item):
            dock.queue[left] = item
            left, at_stake = left + 1, at_stake - dock.urgency[item]
            if at_stake < 0:
                return -1
    return left


@inlined
def _are_centred(types: Types, bins: Bins, bench: Bench, on_trial: int) -> bool:
    for slot in bench.slots[:on_trial]:
        rules, load_state = rules_of(types, bins.type_at[slot]), load_state_at(bins, slot)
        if rules.limits.checks_centre and value_of(rules, load_state) < load_state.tally.worth:
            return False
    return True


@inlined
def _keep(types: Types, dock: Dock, bench: Bench, on_trial: int, offered: int, left: int) -> None:
    counts = dock.counts
    for trial in range(on_trial):
        dock.slots[trial], bench.slots[trial] = bench.slots[trial], dock.slots[trial]
    for item in dock.waiting[offered : counts.waiting]:
        dock.queue[left] = item
        left += 1
    volume = 0.0
    for index in range(left):
        dock.waiting[index] = dock.queue[index]
        volume += types.items[dock.queue[index]].worth
    counts.waiting, counts.least_waiting = left, min(counts.least_waiting, volume)


@inlined
def _grow_urgent(types: Types, dock: Dock) -> None:
    for item in dock.waiting[: dock.counts.waiting]:
        dock.urgency[item] += URGENCY_PER_WAIT * types.items[item].worth
    for item in range(len(dock.urgency)):
        dock.urgency[item] += (types.items[item].worth - dock.urgency[item]) * FADING_PER_WAIT / len(dock.urgency)
