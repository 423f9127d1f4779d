"""One trial unloads all or part of a few containers, and loads them again together with pieces that wait.

It is kept if the penalties of the pieces that then wait add up to no more than before. An item's penalty grows for as
long as it waits, as in guided local search, so awkward pieces end up loaded and easy ones wait instead.
"""

import math
from typing import NamedTuple

from engine.compiled import Floats, Ints, Record, inlined, kernel, record_type
from engine.methods.exchange.placer import MOST_ON_TRIAL, Workspace, find_spaces, place, random_share
from engine.placing.bins import Bins, Types, is_free, load_state_at, rules_of
from engine.placing.records import UNLIMITED, clear
from engine.placing.rules.admission import admits, put_in
from engine.placing.rules.centre import value_of

MOST_WAITING_OFFERED = 12
CHANCE_OF_ONE_CONTAINER, CHANCE_OF_THREE_CONTAINERS = 0.2, 0.2
# A container is unloaded whole about this many times over its number of pieces; otherwise, beyond a plane.
PIECES_WORTH_UNLOADING = 6
# Mirroring a load first lets the same plane take off the pieces at its other end.
CHANCE_OF_MIRRORING = 0.5
CHANCE_OF_NEAR_CORNERS, CHANCE_OF_AN_INSET = 0.5, 0.5
# Stops leave few arrangements, and the largest pieces need not come first in those.
CHANCE_OF_SHUFFLING, CHANCE_OF_SHUFFLING_BY_STAGE, SHUFFLING_NOISE = 0.3, 0.5, 4.0
CHANCE_OF_SORTING_BY_VOLUME, CHANCE_OF_SORTING_BY_STAGE = 0.5, 0.8
# Greatest values of what each trial draws at random. The first two are added to the logarithm of a size.
MOST_SORTING_NOISE, MOST_HEAD_START = 1.0, 2.0
MOST_FOR_SNUG, MOST_FOR_TIGHT, MOST_FOR_EARLIER, MOST_COST_NOISE = 2.0, 1.6, 1.6, 0.3
# After so many trials for each container, each waiting item's penalty grows, and all penalties decay.
TRIALS_PER_WAIT, PENALTY_PER_WAIT, DECAY_PER_WAIT = 2, 0.1, 0.1

COUNTS = record_type(containers=int, waiting=int, queued=int, trials=int, least_waiting=float, has_stops=bool)


class SearchState(NamedTuple):
    slots: Ints  # of the containers in use
    waiting: Ints  # an item for each piece that is in no container
    penalties: Floats  # of each item
    sizes: Floats  # [measure, item]: logarithms of the measures that pieces may be sorted by
    least: Ints  # [item, axis]: the least extent
    stages: Ints
    queue: Ints
    keys: Floats
    counts: Record


@kernel
def run_trials(types: Types, bins: Bins, state: SearchState, workspace: Workspace, most_work: int) -> int:
    """Until no piece waits or the work is done. Returns the work, which is about the pieces handled."""
    counts, work = state.counts, 0
    while counts.waiting and work < most_work:
        on_trial = _choose_containers(state, workspace)
        offered = _offer_waiting(state, workspace.preferences)
        allowed_penalty = 0.0
        for place_in_queue in range(offered):
            allowed_penalty += state.penalties[state.queue[place_in_queue]]
        for trial in range(on_trial):
            _unload(types, bins, state, workspace, trial)
            work += bins.tallies[state.slots[trial]].grids
        _sort_queue(state, workspace.preferences, offered)
        _draw_preferences(state, workspace.preferences)
        _locate_groups(types, bins, state, workspace, on_trial)
        left = _reload(types, bins, state, workspace, on_trial, allowed_penalty * (1 + 1e-9))
        if left >= 0 and _are_centred(types, bins, workspace, on_trial):
            _keep(types, state, workspace, on_trial, offered, left)
        work += offered
        counts.trials += 1
        if counts.trials % (TRIALS_PER_WAIT * counts.containers + 1) == 0:
            _raise_penalties(types, state)
    return work


@inlined
def _draw(entries: Ints, place: int, count: int, preferences: Record) -> None:
    """Brings one of entries[place:count] to `place`."""
    drawn = place + int(random_share(preferences) * (count - place))
    entries[place], entries[drawn] = entries[drawn], entries[place]


@inlined
def _choose_containers(state: SearchState, workspace: Workspace) -> int:
    """Brings them to the front of the slots in use."""
    drawn = random_share(workspace.preferences)
    wanted = 1 + (drawn > CHANCE_OF_ONE_CONTAINER) + (drawn > 1 - CHANCE_OF_THREE_CONTAINERS)
    on_trial: int = min(wanted, state.counts.containers, MOST_ON_TRIAL)
    for trial in range(on_trial):
        _draw(state.slots, trial, state.counts.containers, workspace.preferences)
    return on_trial


@inlined
def _offer_waiting(state: SearchState, preferences: Record) -> int:
    offered: int = min(state.counts.waiting, MOST_WAITING_OFFERED)
    for place_in_queue in range(offered):
        _draw(state.waiting, place_in_queue, state.counts.waiting, preferences)
        state.queue[place_in_queue] = state.waiting[place_in_queue]
    state.counts.queued = offered
    return offered


@inlined
def _unload(types: Types, bins: Bins, state: SearchState, workspace: Workspace, trial: int) -> None:
    """Copies a container to the workspace, less the pieces beyond a plane and all that cannot stay without them."""
    source, slot, preferences = load_state_at(bins, state.slots[trial]), workspace.slots[trial], workspace.preferences
    bins.type_at[slot] = bins.type_at[state.slots[trial]]
    rules, load_state = rules_of(types, bins.type_at[slot]), load_state_at(bins, slot)
    clear(load_state)
    room = rules.room
    keeps = source.tally.grids > 0 and random_share(preferences) > PIECES_WORTH_UNLOADING / (source.tally.grids + 2)
    axis = int(random_share(preferences) * 3)
    axis = 2 if axis == 1 and room.y_end == 1 else axis
    cut = math.sqrt(random_share(preferences)) * (room.x_end, room.y_end, room.z_end)[axis]
    is_mirrored = is_free(rules) and random_share(preferences) < CHANCE_OF_MIRRORING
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
            state.queue[state.counts.queued] = grid.item
            state.counts.queued += 1


@inlined
def _sort_queue(state: SearchState, preferences: Record, offered: int) -> None:
    """The largest first by one measure, with some noise, and with a head start for the pieces that were waiting."""
    queue, keys = state.queue, state.keys
    measure = (
        0
        if random_share(preferences) < CHANCE_OF_SORTING_BY_VOLUME
        else int(random_share(preferences) * len(state.sizes))
    )
    noise, by_stage = (
        MOST_SORTING_NOISE * random_share(preferences),
        random_share(preferences) < CHANCE_OF_SORTING_BY_STAGE,
    )
    if state.counts.has_stops and random_share(preferences) < CHANCE_OF_SHUFFLING:
        noise, by_stage = SHUFFLING_NOISE, random_share(preferences) < CHANCE_OF_SHUFFLING_BY_STAGE
    for end in range(state.counts.queued):
        item = queue[end]
        key = (
            state.sizes[measure, item]
            + noise * random_share(preferences)
            + MOST_HEAD_START * (end == 0) * random_share(preferences)
        )
        key -= 1e3 * state.stages[item] * by_stage
        while end and keys[end - 1] < key:
            queue[end], keys[end] = queue[end - 1], keys[end - 1]
            end -= 1
        queue[end], keys[end] = item, key


@inlined
def _draw_preferences(state: SearchState, preferences: Record) -> None:
    preferences.x, preferences.y, preferences.z = (
        random_share(preferences),
        random_share(preferences),
        random_share(preferences),
    )
    preferences.snug, preferences.tight = (
        MOST_FOR_SNUG * random_share(preferences),
        MOST_FOR_TIGHT * random_share(preferences),
    )
    preferences.earlier, preferences.noise = (
        MOST_FOR_EARLIER * random_share(preferences),
        MOST_COST_NOISE * random_share(preferences),
    )
    # A later stop's pieces go in first, and may have to leave the near corner to those that follow.
    if state.counts.has_stops:
        preferences.far = max(random_share(preferences) - CHANCE_OF_NEAR_CORNERS, 0.0)
        other = state.queue[int(random_share(preferences) * state.counts.queued)]
        preferences.inset = state.least[other, 0] if random_share(preferences) < CHANCE_OF_AN_INSET else UNLIMITED
    preferences.least_width = preferences.least_height = preferences.least_length = UNLIMITED
    for item in state.queue[: state.counts.queued]:
        preferences.least_width = min(preferences.least_width, state.least[item, 0])
        preferences.least_height = min(preferences.least_height, state.least[item, 1])
        preferences.least_length = min(preferences.least_length, state.least[item, 2])


@inlined
def _locate_groups(types: Types, bins: Bins, state: SearchState, workspace: Workspace, on_trial: int) -> None:
    if len(bins.slot_of_group) > 1:
        for group in range(len(bins.slot_of_group)):
            bins.slot_of_group[group] = -1
        for number in range(state.counts.containers):
            slot = workspace.slots[number] if number < on_trial else state.slots[number]
            for grid in bins.grids[slot, : bins.tallies[slot].grids]:
                bins.slot_of_group[types.groups[grid.item]] = slot


@inlined
def _reload(
    types: Types, bins: Bins, state: SearchState, workspace: Workspace, on_trial: int, allowed_penalty: float
) -> int:
    """Moves the pieces that stay out to the front of the queue and counts them; -1 once their penalty is too high."""
    for trial in range(on_trial):
        slot = workspace.slots[trial]
        find_spaces(rules_of(types, bins.type_at[slot]), load_state_at(bins, slot), workspace, trial)
    left = 0
    for item in state.queue[: state.counts.queued]:
        if not place(types, bins, workspace, on_trial, item):
            state.queue[left] = item
            left, allowed_penalty = left + 1, allowed_penalty - state.penalties[item]
            if allowed_penalty < 0:
                return -1
    return left


@inlined
def _are_centred(types: Types, bins: Bins, workspace: Workspace, on_trial: int) -> bool:
    for slot in workspace.slots[:on_trial]:
        rules, load_state = rules_of(types, bins.type_at[slot]), load_state_at(bins, slot)
        if rules.limits.checks_centre and value_of(rules, load_state) < load_state.tally.worth:
            return False
    return True


@inlined
def _keep(types: Types, state: SearchState, workspace: Workspace, on_trial: int, offered: int, left: int) -> None:
    counts = state.counts
    for trial in range(on_trial):
        state.slots[trial], workspace.slots[trial] = workspace.slots[trial], state.slots[trial]
    for item in state.waiting[offered : counts.waiting]:
        state.queue[left] = item
        left += 1
    volume = 0.0
    for index in range(left):
        state.waiting[index] = state.queue[index]
        volume += types.items[state.queue[index]].worth
    counts.waiting, counts.least_waiting = left, min(counts.least_waiting, volume)


@inlined
def _raise_penalties(types: Types, state: SearchState) -> None:
    for item in state.waiting[: state.counts.waiting]:
        state.penalties[item] += PENALTY_PER_WAIT * types.items[item].worth
    for item in range(len(state.penalties)):
        state.penalties[item] += (
            (types.items[item].worth - state.penalties[item]) * DECAY_PER_WAIT / len(state.penalties)
        )
