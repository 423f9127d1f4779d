"""`max_load`, `stack_strength` and `max_layers_above`, followed column by column.

A column comes after all that it rests on, so one backward sweep hands every weight down.
"""

import math

from engine.compiled import Record, inlined, inner
from engine.placing.records import LoadState, Rules, rests_on
from engine.placing.rules.support import find_tops


@inner
def can_bear(rules: Rules, load_state: LoadState, grids_end: int) -> bool:
    """Whether the staged grids overload nothing. Leaves their columns ready for `settle_columns`."""
    tally = load_state.tally
    column, contact = tally.columns, tally.contacts
    for index in range(tally.grids, grids_end):
        grid = load_state.grids[index]
        item = rules.items[grid.item]
        if _slides_under(load_state, grid, rules.limits.level_tolerance):
            return False
        tops = find_tops(load_state, index, grid, rules.limits.level_tolerance)
        grid.first_column, max_load = column, max_load_of(rules.limits, item, grid.height)
        for across in range(grid.across):
            for deep in range(grid.deep):
                new = load_state.columns[column]
                new.weight, new.spare = item.weight * grid.high, max_load - item.weight * (grid.high - 1)
                new.capacity, new.layers_left = new.spare, item.max_layers - (grid.high - 1)
                new.first_contact = new.end_contact = contact
                x, z = grid.x + across * (grid.width + grid.gap), grid.z + deep * (grid.length + grid.gap)
                if not _find_contacts(load_state, tops, new, x, z, x + grid.width, z + grid.length):
                    return False
                if not _lean_on_contacts(load_state, new, grid.high):
                    return False
                column, contact = column + 1, new.end_contact
    tally.trial_columns = column
    return _hand_down(load_state)


@inner
def settle_columns(load_state: LoadState) -> None:
    """Makes the trial of `can_bear` final."""
    tally = load_state.tally
    for index in range(tally.trial_columns):
        column = load_state.columns[index]
        column.spare -= column.pending
        column.capacity = column.spare
        for contact in load_state.contacts[column.first_contact : column.end_contact]:
            column.capacity = min(column.capacity, load_state.columns[contact.column].capacity / contact.share)
    tally.columns, tally.contacts = tally.trial_columns, load_state.columns[tally.trial_columns - 1].end_contact


@inner
def bearable_on_tops(load_state: LoadState, tops: int) -> float:
    """No more weight than this can be put on the listed tops."""
    bearable = -1.0
    for index in range(tops):
        top = load_state.grids[load_state.tops[index]]
        for column in load_state.columns[top.first_column : top.first_column + top.across * top.deep]:
            if column.layers_left > 0:
                bearable = max(bearable, 0.0) + column.capacity
    return bearable


@inlined
def max_load_of(limits: Record, item: Record, height: int) -> float:
    """What a piece can bear when it stands so high."""
    if limits.checks_strength and item.weight > 0 and item.max_load == math.inf:
        return float(limits.strength * item.weight * (limits.height - height) / height)
    return float(item.max_load)


@inlined
def _slides_under(load_state: LoadState, grid: Record, tolerance: int) -> bool:
    """Touching a placed piece from below would share its weight out anew, so placers do not do it."""
    under = False
    for other in load_state.grids[: load_state.tally.grids]:
        under |= rests_on(other, grid, tolerance)
    return under


@inlined
def _find_contacts(load_state: LoadState, tops: int, column: Record, x: int, z: int, x_end: int, z_end: int) -> bool:
    """Lists the columns under a footprint, with the area on each. False if the list has no room."""
    for index in range(tops):
        top = load_state.grids[load_state.tops[index]]
        if top.x >= x_end or top.x_end <= x or top.z >= z_end or top.z_end <= z:
            continue
        x_pitch, z_pitch = top.width + top.gap, top.length + top.gap
        for across in range(max(x - top.x, 0) // x_pitch, min((x_end - 1 - top.x) // x_pitch + 1, top.across)):
            left = top.x + across * x_pitch
            wide = min(x_end, left + top.width) - max(x, left)
            for deep in range(max(z - top.z, 0) // z_pitch, min((z_end - 1 - top.z) // z_pitch + 1, top.deep)):
                front = top.z + deep * z_pitch
                long = min(z_end, front + top.length) - max(z, front)
                if wide > 0 and long > 0:
                    if column.end_contact == len(load_state.contacts):
                        return False
                    contact = load_state.contacts[column.end_contact]
                    contact.column, contact.share = top.first_column + across * top.deep + deep, float(wide) * long
                    column.end_contact += 1
    return True


@inlined
def _lean_on_contacts(load_state: LoadState, column: Record, high: int) -> bool:
    """Turns areas into shares, and refuses what is too much even for the columns right below."""
    area = 0.0
    for index in range(column.first_contact, column.end_contact):
        area += load_state.contacts[index].share
    for index in range(column.first_contact, column.end_contact):
        contact = load_state.contacts[index]
        contact.share /= area
        lower = load_state.columns[contact.column]
        column.layers_left = min(column.layers_left, lower.layers_left - high)
        if column.weight * contact.share > lower.capacity:
            return False
    return bool(column.spare >= 0 and column.layers_left >= 0)


@inlined
def _hand_down(load_state: LoadState) -> bool:
    tally = load_state.tally
    for index in range(tally.trial_columns):
        load_state.columns[index].pending = 0.0
    for index in range(tally.trial_columns - 1, -1, -1):
        column = load_state.columns[index]
        if column.pending > column.spare:
            return False
        handed = column.pending + column.weight * (index >= tally.columns)
        if handed > 0:
            for contact in load_state.contacts[column.first_contact : column.end_contact]:
                load_state.columns[contact.column].pending += handed * contact.share
    return True
