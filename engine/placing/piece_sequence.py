"""A queue of pieces that go one after the other to extreme points, in containers that are opened as needed."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Record, inlined, inner, new_record, record_type
from engine.placing.bins import Bins, Packed, Types, load_state_at, may_enter, rules_of, ways_of
from engine.placing.extreme_points import Points, find_points, placer_at, update_points
from engine.placing.multi_container import MultiContainerProblem
from engine.placing.origins import try_piece
from engine.placing.records import clear
from engine.placing.rules.admission import put_in

# Roughly the records looked at in one call: some milliseconds.
WORK_PER_SLICE = 2_000_000
PIECES_PER_EFFORT = 30

# The queue is abandoned when more than `most_left` pieces have found no place in `most_open` containers.
CURSOR = record_type(next_piece=int, opened=int, most_open=int, left=int, most_left=int)


class PieceQueue(NamedTuple):
    items: Ints
    slots: Ints  # where each piece went, or -1
    cheapest_first: Ints  # the order in which types are tried for a new container
    spare: Ints  # of each type
    cursor: Record


class PieceSequence:
    def __init__(self, problem: MultiContainerProblem, budget: Budget) -> None:
        """The bins have a spare slot, their last, for trying things out."""
        self._problem, self._budget = problem, budget
        self.bins = problem.new_bins(problem.most_containers + 1)
        self.points = Points.of(problem, self.bins)
        none = problem.pieces[:0]
        self.queue = PieceQueue(none, none, problem.cheapest_first, problem.available.copy(), new_record(CURSOR))

    @property
    def opened(self) -> int:
        return int(self.queue.cursor["opened"])

    def loads(self) -> list[Packed]:
        return self.bins.packed(np.arange(self.opened))

    def start(self, most_open: int) -> None:
        self.queue.cursor["opened"], self.queue.cursor["most_open"] = 0, most_open
        self.queue.spare[:] = self._problem.available
        self.bins.slot_of_group[:] = -1

    def load(self, items: Ints, most_left: int, advance: Callable[[Types, Bins, Points, PieceQueue], bool]) -> bool:
        """Adds pieces, by a kernel that works for one slice. False if too many were left, or the budget ended."""
        queue = self.queue = PieceQueue(items.copy(), np.full(len(items), -1), *self.queue[2:])
        queue.cursor["next_piece"], queue.cursor["left"], queue.cursor["most_left"] = 0, 0, most_left
        while not advance(self._problem.types, self.bins, self.points, queue):
            if not self._budget.spend():
                return False
        self._budget.spend(1 + int(queue.cursor["next_piece"]) // PIECES_PER_EFFORT)
        return bool(queue.cursor["left"] <= most_left)


@inlined
def is_done(queue: PieceQueue) -> bool:
    return bool(queue.cursor.next_piece == len(queue.items) or queue.cursor.left > queue.cursor.most_left)


@inlined
def record_outcome(types: Types, bins: Bins, queue: PieceQueue, slot: int) -> None:
    """Notes the slot that the current piece went to, or -1 for none, and moves on to the next piece."""
    cursor = queue.cursor
    queue.slots[cursor.next_piece] = slot
    if slot < 0:
        cursor.left += 1
    else:
        bins.slot_of_group[types.groups[queue.items[cursor.next_piece]]] = slot
    cursor.next_piece += 1


@inner
def into_new_container(types: Types, bins: Bins, points: Points, queue: PieceQueue, item: int) -> int:
    """Returns its slot; -1 if no more may be opened, or none takes the piece."""
    slot: int = queue.cursor.opened
    for number in queue.cheapest_first:
        if slot < queue.cursor.most_open and queue.spare[number] > 0:
            bins.type_at[slot] = number
            clear(load_state_at(bins, slot))
            if not may_enter(types, bins, slot, item):
                continue
            rules, placer = rules_of(types, number), placer_at(types, bins, points, slot)
            find_points(rules, placer)
            for origin in placer.origins[: placer.progress.origins]:
                for way in ways_of(types, number, item):
                    if try_piece(rules, placer.load_state, origin, way) and put_in(
                        rules, placer.load_state, min(way.width, 1)
                    ):
                        update_points(rules, placer)
                        queue.spare[number] -= 1
                        queue.cursor.opened += 1
                        return slot
    return -1
