"""A line of pieces that go one after the other to extreme points, in containers that are opened as needed."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Record, inlined, inner, new_record, record_type
from engine.placing.bins import Bins, Packed, Types, load_state_at, may_enter, rules_of, ways_of
from engine.placing.extreme_points import Points, find_points, site_at, update_points
from engine.placing.multi_container import MultiContainerProblem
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
    slots: Ints  # where each piece went, or -1
    cheapest_first: Ints  # the order in which types are tried for a new container
    spare: Ints  # of each type
    turn: Record


class PieceSequence:
    def __init__(self, problem: MultiContainerProblem, budget: Budget) -> None:
        """The fleet has a spare slot, its last, for trying things out."""
        self._problem, self._budget = problem, budget
        self.bins = problem.new_bins(problem.most_containers + 1)
        self.points = Points.of(problem, self.bins)
        none = problem.pieces[:0]
        self.line = Line(none, none, problem.cheapest_first, problem.available.copy(), new_record(TURN))

    @property
    def opened(self) -> int:
        return int(self.line.turn["opened"])

    def loads(self) -> list[Packed]:
        return self.bins.packed(np.arange(self.opened))

    def start(self, most_open: int) -> None:
        self.line.turn["opened"], self.line.turn["most_open"] = 0, most_open
        self.line.spare[:] = self._problem.available
        self.bins.slot_of_group[:] = -1

    def load(self, items: Ints, most_left: int, advance: Callable[[Types, Bins, Points, Line], bool]) -> bool:
        """Adds pieces, by a kernel that works for one slice. False if too many were left, or the budget ended."""
        line = self.line = Line(items.copy(), np.full(len(items), -1), *self.line[2:])
        line.turn["next_piece"], line.turn["left"], line.turn["most_left"] = 0, 0, most_left
        while not advance(self._problem.types, self.bins, self.points, line):
            if not self._budget.spend():
                return False
        self._budget.spend(1 + int(line.turn["next_piece"]) // PIECES_PER_EFFORT)
        return bool(line.turn["left"] <= most_left)


@inlined
def is_over(line: Line) -> bool:
    return bool(line.turn.next_piece == len(line.items) or line.turn.left > line.turn.most_left)


@inlined
def end_turn(types: Types, bins: Bins, line: Line, slot: int) -> None:
    """The piece whose turn it was went to that slot, or with -1 to none."""
    turn = line.turn
    line.slots[turn.next_piece] = slot
    if slot < 0:
        turn.left += 1
    else:
        bins.slot_of_group[types.groups[line.items[turn.next_piece]]] = slot
    turn.next_piece += 1


@inner
def into_new_container(types: Types, bins: Bins, points: Points, line: Line, item: int) -> int:
    """Returns its slot; -1 if no more may be opened, or none takes the piece."""
    slot: int = line.turn.opened
    for number in line.cheapest_first:
        if slot < line.turn.most_open and line.spare[number] > 0:
            bins.type_at[slot] = number
            clear(load_state_at(bins, slot))
            if not may_enter(types, bins, slot, item):
                continue
            rules, site = rules_of(types, number), site_at(types, bins, points, slot)
            find_points(rules, site)
            for origin in site.origins[: site.marks.origins]:
                for way in ways_of(types, number, item):
                    if try_piece(rules, site.load_state, origin, way) and put_in(
                        rules, site.load_state, min(way.width, 1)
                    ):
                        update_points(rules, site)
                        line.spare[number] -= 1
                        line.turn.opened += 1
                        return slot
    return -1
