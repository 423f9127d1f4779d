"""A line of pieces that go one after the other to extreme points, in containers that are opened as needed."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Record, inlined, inner, new_record, record_type
from engine.placing.consignment import Consignment
from engine.placing.extreme_points import Points, find_points, site_at, update_points
from engine.placing.fleet import Fleet, Packed, Types, may_enter, rules_of, stow_at, ways_of
from engine.placing.origins import try_piece
from engine.placing.records import clear
from engine.placing.rules.admission import put_in

# Roughly the records looked at in one call: some milliseconds.
WORK_PER_SLICE = 2_000_000
PIECES_PER_EFFORT = 30

# The line is given up when more than `most_left` pieces have found no place in `most_open` containers.
TURN = record_type(next_piece=int, opened=int, most_open=int, left=int, most_left=int)


class Line(NamedTuple):
    items: Ints
    berths: Ints  # where each piece went, or -1
    thriftiest_first: Ints  # the order in which types are tried for a new container
    spare: Ints  # of each type
    turn: Record


class Lineup:
    def __init__(self, consignment: Consignment, budget: Budget) -> None:
        """The fleet has a spare berth, its last, for trying things out."""
        self._consignment, self._budget = consignment, budget
        self.fleet = consignment.new_fleet(consignment.most_containers + 1)
        self.points = Points.of(consignment, self.fleet)
        none = consignment.pieces[:0]
        self.line = Line(none, none, consignment.thriftiest_first, consignment.available.copy(), new_record(TURN))

    @property
    def opened(self) -> int:
        return int(self.line.turn["opened"])

    def loads(self) -> list[Packed]:
        return self.fleet.packed(np.arange(self.opened))

    def start(self, most_open: int) -> None:
        self.line.turn["opened"], self.line.turn["most_open"] = 0, most_open
        self.line.spare[:] = self._consignment.available
        self.fleet.berth_of_group[:] = -1

    def load(self, items: Ints, most_left: int, advance: Callable[[Types, Fleet, Points, Line], bool]) -> bool:
        """Adds pieces, by a kernel that works for one slice. False if too many were left, or the budget ended."""
        line = self.line = Line(items.copy(), np.full(len(items), -1), *self.line[2:])
        line.turn["next_piece"], line.turn["left"], line.turn["most_left"] = 0, 0, most_left
        while not advance(self._consignment.types, self.fleet, self.points, line):
            if not self._budget.spend():
                return False
        self._budget.spend(1 + int(line.turn["next_piece"]) // PIECES_PER_EFFORT)
        return bool(line.turn["left"] <= most_left)


@inlined
def is_over(line: Line) -> bool:
    return bool(line.turn.next_piece == len(line.items) or line.turn.left > line.turn.most_left)


@inlined
def end_turn(types: Types, fleet: Fleet, line: Line, berth: int) -> None:
    """The piece whose turn it was went to that berth, or with -1 to none."""
    turn = line.turn
    line.berths[turn.next_piece] = berth
    if berth < 0:
        turn.left += 1
    else:
        fleet.berth_of_group[types.groups[line.items[turn.next_piece]]] = berth
    turn.next_piece += 1


@inner
def into_new_container(types: Types, fleet: Fleet, points: Points, line: Line, item: int) -> int:
    """Returns its berth; -1 if no more may be opened, or none takes the piece."""
    berth: int = line.turn.opened
    for number in line.thriftiest_first:
        if berth < line.turn.most_open and line.spare[number] > 0:
            fleet.type_at[berth] = number
            clear(stow_at(fleet, berth))
            if not may_enter(types, fleet, berth, item):
                continue
            rules, site = rules_of(types, number), site_at(types, fleet, points, berth)
            find_points(rules, site)
            for origin in site.origins[: site.marks.origins]:
                for way in ways_of(types, number, item):
                    if try_piece(rules, site.stow, origin, way) and put_in(rules, site.stow, min(way.width, 1)):
                        update_points(rules, site)
                        line.spare[number] -= 1
                        line.turn.opened += 1
                        return berth
    return -1
