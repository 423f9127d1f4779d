"""Judges a move by finishing the load greedily from it."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Record, Records, kernel, new_record, record_type
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.moves import UNFINISHED, Scratch, find_moves
from engine.methods.beam.state import MOVE, State, copy_state, place, position_hash
from engine.placing.records import UNLIMITED, Rules, Stow, copy_stow
from engine.placing.rules.centre import value_of

# Roughly the records looked at in one call: some milliseconds.
WORK_PER_SLICE = 1_500_000
WORK_PER_MOVE, WORK_PER_RECORD = 500, 8

CURSOR = record_type(move=int, under_way=bool, best_value=float, all_in=bool)


class Workbench(NamedTuple):
    state: State
    scratch: Scratch
    greedy_move: Records
    best: Stow
    cursor: Record

    @staticmethod
    def around(state: State, pieces: int) -> "Workbench":
        return Workbench(state, Scratch.beside(state), np.zeros(1, MOVE), Stow.empty(pieces), new_record(CURSOR))


@kernel
def branch(rules: Rules, catalogue: Catalogue, bench: Workbench, parent: State, step: Records, moves: Records) -> int:
    """Takes the `step`, if any, from the parent, and lists the best moves from there. Returns how many."""
    copy_state(parent, bench.state)
    for move in step:
        place(rules, catalogue, bench.state, move)
    bench.cursor.move, bench.cursor.under_way = 0, False
    return find_moves(rules, catalogue, bench.state, bench.scratch, moves, UNLIMITED)


@kernel
def roll_out(rules: Rules, catalogue: Catalogue, bench: Workbench, node: State, moves: Records) -> int:
    """Works for one slice, from where the cursor stands, and returns how many rollouts it finished."""
    state, cursor, footing = bench.state, bench.cursor, bench.scratch.footing
    first, footing.work = cursor.move, 0
    while cursor.move < len(moves) and footing.work < WORK_PER_SLICE and not cursor.all_in:
        move = moves[cursor.move]
        footing.work += WORK_PER_MOVE + WORK_PER_RECORD * (
            state.marks.spaces + state.stow.tally.grids + state.stow.tally.columns
        )
        if not cursor.under_way:
            copy_state(node, state)
            place(rules, catalogue, state, move)
            move.position, cursor.under_way = position_hash(state), True
            continue
        found = find_moves(rules, catalogue, state, bench.scratch, bench.greedy_move, WORK_PER_SLICE)
        if found == UNFINISHED:
            break
        if found:
            place(rules, catalogue, state, bench.greedy_move[0])
        else:
            move.value, move.outcome = value_of(rules, state.stow), state.marks.content
            if move.value > cursor.best_value:
                copy_stow(state.stow, bench.best)
                cursor.best_value = move.value
                cursor.all_in = state.marks.pieces_left == 0 and move.value == state.stow.tally.worth
            cursor.move, cursor.under_way = cursor.move + 1, False
    return int(cursor.move - first)
