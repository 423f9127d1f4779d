"""The two steps of placing: ask whether staged grids may go in, and put them in. Overlap is the placer's own care."""

from engine.compiled import Records, inlined, inner, kernel
from engine.placing.records import LoadState, Rules, clear
from engine.placing.rules.access import is_accessible
from engine.placing.rules.bearing import can_bear, settle_columns
from engine.placing.rules.floor import floor_holds
from engine.placing.rules.neighbours import suits_neighbours
from engine.placing.rules.support import stands
from engine.placing.rules.zones import keeps_zones


@inlined
def keeps_placement_rules(rules: Rules, load_state: LoadState, staged: int) -> bool:
    """All rules but payload and support, for a placer that has a quicker way to rule on those."""
    end = load_state.tally.grids + staged
    if rules.limits.checks_neighbours:
        for index in range(load_state.tally.grids, end):
            if not suits_neighbours(rules, load_state, index, index):
                return False
    limits = rules.limits
    if (limits.checks_access or limits.checks_zones or limits.checks_floor) and not _keep_loading_rules(
        rules, load_state, end
    ):
        return False
    return not limits.checks_bearing or can_bear(rules, load_state, end)


@inner
def _keep_loading_rules(rules: Rules, load_state: LoadState, end: int) -> bool:
    """Whether the staged grids keep the zones, can be brought in, and are held by the floor."""
    limits = rules.limits
    for index in range(load_state.tally.grids, end):
        if limits.checks_zones and not keeps_zones(rules, load_state, index, index):
            return False
        if limits.checks_access and not is_accessible(rules, load_state, index):
            return False
        if limits.checks_floor and not floor_holds(rules, load_state, index + 1, index):
            return False
    return True


@inner
def admits(rules: Rules, load_state: LoadState, staged: int) -> bool:
    weight = load_state.tally.weight
    for index in range(load_state.tally.grids, load_state.tally.grids + staged):
        grid = load_state.grids[index]
        weight += rules.items[grid.item].weight * grid.across * grid.high * grid.deep
        if weight > rules.limits.payload or not stands(load_state, index, grid, rules.limits):
            return False
    return keeps_placement_rules(rules, load_state, staged)


@inlined
def put_in(rules: Rules, load_state: LoadState, staged: int) -> bool:
    """Makes staged grids part of the load. False, with nothing changed, if their bearing cannot be followed."""
    tally = load_state.tally
    if rules.limits.checks_bearing:
        if not can_bear(rules, load_state, tally.grids + staged):
            return False
        settle_columns(load_state)
    for index in range(tally.grids, tally.grids + staged):
        grid = load_state.grids[index]
        if rules.limits.checks_access:
            is_accessible(rules, load_state, index)
            tally.rows += grid.deep
        pieces = grid.across * grid.high * grid.deep
        tally.pieces += pieces
        tally.weight += rules.items[grid.item].weight * pieces
        tally.worth += rules.items[grid.item].worth * pieces
    tally.grids += staged
    return True


@kernel
def start_with(rules: Rules, load_state: LoadState, grids: Records) -> bool:
    """Empties the load and puts in grids that are known to go together, each after those that it rests on."""
    clear(load_state)
    for index in range(len(grids)):
        load_state.grids[index] = grids[index]
    return len(grids) == 0 or put_in(rules, load_state, len(grids))
