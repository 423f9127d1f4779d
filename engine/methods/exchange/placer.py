"""Puts one piece into the best of the maximal spaces of the containers on trial."""

import math
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Record, Records, inlined, inner, new_record, record_type
from engine.placing.bins import Bins, Types, is_free, load_state_at, may_enter, rules_of, ways_of
from engine.placing.records import BOX, LoadState, Rules, contains, copy_bounds, shape_grid, shift
from engine.placing.rules.admission import admits, put_in
from engine.placing.rules.floor import space_out
from engine.placing.rules.neighbours import step_aside
from engine.placing.spaces import SPACE, carve, open_room

MOST_ON_TRIAL = 3
MOST_SPACES = 2_000

# The weights of a trial's cost for a place: nearness to each wall, a snug fit, and an earlier container.
# `far` is a piece's chance of going to a space's right side, and that of going to its end nearest the door.
# On the floor it goes no farther to the right than `inset`, which leaves a lane for another piece.
PREFERENCES = record_type(
    x=float, y=float, z=float, snug=float, tight=float, earlier=float, noise=float, far=float, rng_state=int,
    inset=int, least_width=int, least_height=int, least_length=int,
)  # fmt: skip


class Workspace(NamedTuple):
    slots: Ints  # of the containers on trial
    spaces: Records  # a row for each of them
    space_counts: Ints
    preferences: Record
    box: Record  # scratch

    @staticmethod
    def at(slots: Ints, seed: int) -> "Workspace":
        spaces, counts = np.empty((MOST_ON_TRIAL, MOST_SPACES), SPACE), np.zeros(MOST_ON_TRIAL, np.int64)
        return Workspace(slots, spaces, counts, new_record(PREFERENCES, rng_state=seed), new_record(BOX))


@inlined
def random_share(preferences: Record) -> float:
    """From 0 up to 1. The generator's state is the search's own, so searches on other threads do not disturb it."""
    preferences.rng_state = preferences.rng_state * 6364136223846793005 + 1442695040888963407
    return float((preferences.rng_state >> 33) & (2**31 - 1)) / 2**31


@inlined
def take_out_of_spaces(rules: Rules, workspace: Workspace, trial: int, box: Record, gap: int) -> None:
    preferences, taken = workspace.preferences, workspace.box
    copy_bounds(box, taken)
    taken.x, taken.z, taken.x_end, taken.z_end = box.x - gap, box.z - gap, box.x_end + gap, box.z_end + gap
    least = preferences.least_width, preferences.least_height, preferences.least_length
    spaces, needs_floor = workspace.spaces[trial], rules.limits.support > 0
    workspace.space_counts[trial] = carve(spaces, workspace.space_counts[trial], taken, least, needs_floor).end


@inlined
def find_spaces(rules: Rules, load_state: LoadState, workspace: Workspace, trial: int) -> None:
    open_room(rules.room, workspace.spaces[trial, 0])
    workspace.space_counts[trial] = 1
    for obstacle in rules.obstacles:
        take_out_of_spaces(rules, workspace, trial, obstacle, 0)
    for grid in load_state.grids[: load_state.tally.grids]:
        take_out_of_spaces(rules, workspace, trial, grid, grid.gap)


@inlined
def place(types: Types, bins: Bins, workspace: Workspace, on_trial: int, item: int) -> bool:
    preferences = workspace.preferences
    best_trial, best_space, best_way, least_cost = -1, 0, 0, math.inf
    inset = preferences.inset * (preferences.far > 0 and random_share(preferences) < preferences.far)
    far = inset, preferences.far > 0 and random_share(preferences) < preferences.far
    for trial in range(on_trial):
        slot = workspace.slots[trial]
        if not may_enter(types, bins, slot, item):
            continue
        rules, ways = rules_of(types, bins.type_at[slot]), ways_of(types, bins.type_at[slot], item)
        for turn in range(len(ways)):
            way, bias = ways[turn], preferences.earlier * trial + preferences.noise * random_share(preferences)
            for index in range(workspace.space_counts[trial]):
                space = workspace.spaces[trial, index]
                wide, high = way.width <= space.x_end - space.x, way.height <= space.y_end - space.y
                if wide & high & (way.length <= space.z_end - space.z):
                    cost = bias + _cost(preferences, rules.room, space, way)
                    if cost < least_cost and (
                        is_free(rules) or _stage(rules, load_state_at(bins, slot), space, way, far)
                    ):
                        best_trial, best_space, best_way, least_cost = trial, index, turn, cost
    if best_trial < 0:
        return False
    slot = workspace.slots[best_trial]
    rules, load_state = rules_of(types, bins.type_at[slot]), load_state_at(bins, slot)
    space, way = workspace.spaces[best_trial, best_space], ways_of(types, bins.type_at[slot], item)[best_way]
    piece = load_state.grids[load_state.tally.grids]
    if is_free(rules):
        _stage_at(rules, piece, way, space.x, space.y, space.z)
    else:
        _stage(rules, load_state, space, way, far)
    put_in(rules, load_state, min(way.width, 1))
    if types.groups[item]:
        bins.slot_of_group[types.groups[item]] = slot
    take_out_of_spaces(rules, workspace, best_trial, piece, piece.gap)
    return True


@inlined
def _cost(preferences: Record, room: Record, space: Record, way: Record) -> float:
    across, up, along = 1 / room.x_end, 1 / room.y_end, 1 / room.z_end
    x_end, y_end, z_end = space.x + way.width, space.y + way.height, space.z + way.length
    spare_x, spare_y, spare_z = (
        (space.x_end - x_end) * across,
        (space.y_end - y_end) * up,
        (space.z_end - z_end) * along,
    )
    distance = preferences.x * x_end * across + preferences.y * y_end * up + preferences.z * z_end * along
    looseness = math.sqrt(spare_x) + math.sqrt(spare_y) + math.sqrt(spare_z)
    air = (space.x_end - space.x) * across * (space.y_end - space.y) * up * (space.z_end - space.z) * along
    return float(distance + preferences.snug * looseness + preferences.tight * air)


@inlined
def _stage_at(rules: Rules, piece: Record, way: Record, x: int, y: int, z: int) -> None:
    shape_grid(piece, way, rules.items[way.item].gap, 1, 1, 1)
    shift(piece, x, y, z)


@inner
def _stage(rules: Rules, load_state: LoadState, space: Record, way: Record, far: tuple[int, bool]) -> bool:
    """Stages the piece at a corner of the space, or at that of a top in its floor, if the rules allow it there."""
    piece, grids, one = load_state.grids[load_state.tally.grids], load_state.tally.grids, min(way.width, 1)
    needs_top = space.y > 0 and rules.limits.support > 0
    last_x, last_z = space.x_end - way.width, space.z_end - way.length
    for index in range(grids if needs_top else 1):
        x, z = min(space.x + far[0], last_x), last_z if far[1] else space.z
        if needs_top:
            top = load_state.grids[index]
            is_beside = top.x_end <= space.x or top.z_end <= space.z or top.x >= space.x_end or top.z >= space.z_end
            if top.y_end != space.y or is_beside:
                continue
            x = min(max(space.x, top.x_end - way.width if far[0] else top.x), last_x)
            z = min(max(space.z, top.z_end - way.length if far[1] else top.z), last_z)
        _stage_at(rules, piece, way, x, space.y, z)
        if rules.limits.has_gaps:
            step_aside(load_state, piece, piece.gap, one == 0)
        if rules.limits.checks_floor:
            space_out(rules, load_state, space.z_end)
        if contains(space, piece) and admits(rules, load_state, one):
            return True
    return False
