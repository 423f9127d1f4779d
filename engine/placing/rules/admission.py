"""The two steps of placing: ask whether staged grids may go in, and put them in. Overlap is the placer's own care."""

from engine.compiled import Records, inlined, inner, kernel
from engine.placing.records import Rules, Stow, clear
from engine.placing.rules.bearing import can_bear, settle_columns
from engine.placing.rules.neighbours import suits_neighbours
from engine.placing.rules.support import stands


@inlined
def obeys_stacking(rules: Rules, stow: Stow, staged: int) -> bool:
    """All rules but payload and support, for a placer that has a quicker way to rule on those."""
    end = stow.tally.grids + staged
    if rules.limits.minds_neighbours:
        for index in range(stow.tally.grids, end):
            if not suits_neighbours(rules, stow, index, index):
                return False
    return not rules.limits.minds_bearing or can_bear(rules, stow, end)


@inner
def admits(rules: Rules, stow: Stow, staged: int) -> bool:
    weight = stow.tally.weight
    for index in range(stow.tally.grids, stow.tally.grids + staged):
        grid = stow.grids[index]
        weight += rules.items[grid.item].weight * grid.across * grid.high * grid.deep
        if weight > rules.limits.payload or not stands(stow, index, grid, rules.limits.support):
            return False
    return obeys_stacking(rules, stow, staged)


@inlined
def put_in(rules: Rules, stow: Stow, staged: int) -> bool:
    """Makes staged grids part of the stow. False, with nothing changed, if their bearing cannot be followed."""
    tally = stow.tally
    if rules.limits.minds_bearing:
        if not can_bear(rules, stow, tally.grids + staged):
            return False
        settle_columns(stow)
    for index in range(tally.grids, tally.grids + staged):
        grid = stow.grids[index]
        pieces = grid.across * grid.high * grid.deep
        tally.pieces += pieces
        tally.weight += rules.items[grid.item].weight * pieces
        tally.worth += rules.items[grid.item].worth * pieces
    tally.grids += staged
    return True


@kernel
def start_with(rules: Rules, stow: Stow, grids: Records) -> bool:
    """Empties the stow and puts in grids that are known to go together, each after those that it rests on."""
    clear(stow)
    for index in range(len(grids)):
        stow.grids[index] = grids[index]
    return len(grids) == 0 or put_in(rules, stow, len(grids))
