"""Several containers being loaded side by side, one piece at a time. Items are numbered as in the job."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Flags, Floats, Ints, Records, expanded, inlined
from engine.placing.records import COLUMN, CONTACT, CONTACTS_PER_COLUMN, GRID, ROW, TALLY, LoadState, Rules, trimmed


class Types(NamedTuple):
    """The container types, and what their rules need to know about the cargo."""

    items: Records
    obstacles: Records  # type t's are obstacles[first_obstacle[t] : first_obstacle[t + 1]]
    first_obstacle: Ints
    rooms: Records
    limits: Records
    centres: Records
    capacities: Floats  # volumes of the rooms
    ways: Records  # in type t, item i may stand as ways[first_way[t, i] : first_way[t, i + 1]]
    first_way: Ints
    groups: Ints
    classes: Ints  # 0 for a class that may travel with any
    incompatible_classes: Flags  # [class, class]


class Bins(NamedTuple):
    """A row of each array is a slot, which holds one container's load. A piece's worth is its volume."""

    grids: Records
    columns: Records
    contacts: Records
    rows: Records
    tallies: Records
    tops: Ints
    type_at: Ints
    slot_of_group: Ints  # -1 while none of the group is placed

    @staticmethod
    def empty(types: Types, slots: int, most_pieces: int) -> "Bins":
        rows = most_pieces + 1
        columns = rows if types.limits["checks_bearing"].any() else 1
        return Bins(
            np.empty((slots, rows), GRID),
            np.empty((slots, columns), COLUMN),
            np.empty((slots, columns * CONTACTS_PER_COLUMN), CONTACT),
            np.empty((slots, rows if types.limits["checks_access"].any() else 1), ROW),
            np.zeros(slots, TALLY),
            np.empty(rows, np.int64),
            np.zeros(slots, np.int64),
            np.full(types.groups.max() + 1, -1),
        )

    def load_state(self, slot: int) -> LoadState:
        """`load_state_at`, outside kernels."""
        return LoadState(
            self.grids[slot], self.columns[slot], self.contacts[slot], self.rows[slot], self.tallies[slot], self.tops
        )

    def packed(self, slots: Ints) -> list["Packed"]:
        """The loads at those of the slots that are not empty."""
        counts = self.tallies["grids"]
        return [Packed(int(self.type_at[at]), trimmed(self.grids[at], counts[at])) for at in slots if counts[at]]


class Packed(NamedTuple):
    """One container's load, a grid for each piece, each after those that it rests on."""

    type: int
    grids: Records


@expanded
def rules_of(types: Types, number: int) -> Rules:
    obstacles = types.obstacles[types.first_obstacle[number] : types.first_obstacle[number + 1]]
    return Rules(types.items, obstacles, types.rooms[number], types.limits[number], types.centres[number])


@expanded
def load_state_at(bins: Bins, slot: int) -> LoadState:
    return LoadState(
        bins.grids[slot], bins.columns[slot], bins.contacts[slot], bins.rows[slot], bins.tallies[slot], bins.tops
    )


@expanded
def ways_of(types: Types, number: int, item: int) -> Records:
    return types.ways[types.first_way[number, item] : types.first_way[number, item + 1]]


@inlined
def is_free(rules: Rules) -> bool:
    """Whether a piece may stand wherever it overlaps no other."""
    limits = rules.limits
    return not (limits.support > 0 or limits.checks_place or len(rules.obstacles))


@inlined
def has_allowance(types: Types, bins: Bins, slot: int, volume: float, weight: float) -> bool:
    number, tally = bins.type_at[slot], bins.tallies[slot]
    return bool(
        tally.worth + volume <= types.capacities[number] and tally.weight + weight <= types.limits[number].payload
    )


@inlined
def may_join(types: Types, bins: Bins, slot: int, item: int) -> bool:
    """`group` and `separate`."""
    if types.groups[item] and bins.slot_of_group[types.groups[item]] not in (-1, slot):
        return False
    if types.classes[item]:
        for grid in bins.grids[slot, : bins.tallies[slot].grids]:
            if types.incompatible_classes[types.classes[item], types.classes[grid.item]]:
                return False
    return True


@inlined
def may_enter(types: Types, bins: Bins, slot: int, item: int) -> bool:
    """Everything that does not depend on where the piece would stand."""
    piece = types.items[item]
    return has_allowance(types, bins, slot, piece.worth, piece.weight) and may_join(types, bins, slot, item)
