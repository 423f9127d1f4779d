"""Evaluates the moves from a beam's nodes, by finishing the load greedily from each. Any number of threads can join in.

A node is kept as the moves that lead to it, so that threads share no state that changes: each replays the moves in a
workspace of its own.
"""

from typing import Any, NamedTuple

import numpy as np
from numba import types
from numba.extending import intrinsic

from engine.compiled import Ints, Record, Records, inlined, kernel, new_record, record_type
from engine.lanes import aligned
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.moves import UNFINISHED, Scratch, find_moves
from engine.methods.beam.state import MOVE, State, close_space, copy_state, place, position_hash
from engine.placing.records import UNLIMITED, LoadState, Rules, copy_load_state
from engine.placing.rules.centre import value_of
from engine.placing.single_container import SingleContainerProblem

# Roughly the records looked at in one call: some milliseconds.
WORK_PER_SLICE = 3_000_000
WORK_PER_MOVE, WORK_PER_RECORD = 200, 4
UNLISTED, NO_NODE = -1, -1

# `move` is the one that is being evaluated, and `steps` how far its rollout has come. The best load so far ranks by
# value, then by fewer grids, then by the earlier move: so it is the same whichever thread finds it.
CURSOR = record_type(
    node=int, replayed=int, is_kept=bool, move=int, steps=int,
    best_value=float, best_grids=int, best_number=int, all_in=bool,
)  # fmt: skip


class Frontier(NamedTuple):
    """One depth of the beam. Its moves are numbered through, row by row."""

    paths: Records  # [node, depth]
    moves: Records  # [node, place]: the node's best
    counts: Ints  # [node]: how many it has, or `UNLISTED`
    claimed: Ints  # one number: the nodes that threads have taken up
    first_number: int
    end_number: int  # of the moves to be evaluated; the others are only listed

    @staticmethod
    def of(paths: Records, branching: int, first_number: int, most_evaluated: int) -> "Frontier":
        moves, counts = np.zeros((len(paths), branching), MOVE), np.full(len(paths), UNLISTED)
        return Frontier(paths, moves, counts, np.zeros(1, np.int64), first_number, first_number + most_evaluated)


class Workspace(NamedTuple):
    state: State
    node: State
    scratch: Scratch
    greedy_move: Records
    best: LoadState
    cursor: Record

    @staticmethod
    def of(problem: SingleContainerProblem, catalogue: Catalogue) -> "Workspace":
        state, node = (State.empty(problem, catalogue, LoadState.empty(problem.pieces)) for _ in range(2))
        cursor = new_record(CURSOR, node=NO_NODE)
        return Workspace(
            state, node, Scratch.beside(state), aligned((1,), MOVE), LoadState.empty(problem.pieces), cursor
        )


@kernel
def evaluate(rules: Rules, catalogue: Catalogue, root: State, frontier: Frontier, workspace: Workspace) -> bool:
    """Works for one slice, from where the cursor stands. Returns whether there is more to do."""
    state, cursor, scan = workspace.state, workspace.cursor, workspace.scratch.scan
    scan.work = 0
    while scan.work < WORK_PER_SLICE:
        if cursor.node == NO_NODE and not _claim_node(root, frontier, workspace):
            return False
        path, moves = frontier.paths[cursor.node], frontier.moves[cursor.node]
        is_listed = frontier.counts[cursor.node] != UNLISTED
        if cursor.replayed < len(path):
            move = path[cursor.replayed]
            cursor.replayed += 1
            _close_spaces_before(rules, catalogue, state, move)
        elif is_listed and cursor.steps == 0:
            if not _begin_rollout(frontier, workspace):
                continue
            move = moves[cursor.move]
        else:
            into, most_work = (workspace.greedy_move, WORK_PER_SLICE) if is_listed else (moves, UNLIMITED)
            found = find_moves(rules, catalogue, state, workspace.scratch, into, most_work)
            if found == UNFINISHED:
                break
            if not is_listed:
                frontier.counts[cursor.node] = found
                continue
            if found == 0:
                _end_rollout(rules, frontier, workspace)
                continue
            move = into[0]
            cursor.steps += 1
        place(rules, catalogue, state, move)
        if cursor.steps == 1:
            move.position = position_hash(state)
        scan.work += WORK_PER_MOVE + WORK_PER_RECORD * (state.counts.spaces + state.load_state.tally.columns)
    return True


@intrinsic  # type: ignore[untyped-decorator]
def _add_atomically(typing_context: Any, counter: Any, amount: Any) -> Any:
    """Adds to an array's first number, and returns what it was."""

    def write(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        address = context.make_array(counter)(context, builder, operands[0]).data
        return builder.atomic_rmw("add", address, operands[1], "monotonic")

    return types.int64(counter, types.int64), write


@inlined
def _claim_node(root: State, frontier: Frontier, workspace: Workspace) -> bool:
    cursor, node = workspace.cursor, _add_atomically(frontier.claimed, 1)
    if node >= len(frontier.paths):
        return False
    copy_state(root, workspace.state)
    cursor.node, cursor.replayed, cursor.is_kept, cursor.move, cursor.steps = node, 0, False, 0, 0
    workspace.scratch.scan.work += root.counts.spaces + root.load_state.tally.grids + len(root.left)
    return True


@inlined
def _close_spaces_before(rules: Rules, catalogue: Catalogue, state: State, move: Record) -> None:
    state.counts.stage = move.stage
    for index in range(state.counts.spaces - 1, -1, -1):
        if state.spaces[index].rank < move.rank:
            close_space(rules, catalogue, state, index)


@inlined
def _number(frontier: Frontier, cursor: Record) -> int:
    return int(frontier.first_number + cursor.node * frontier.moves.shape[1] + cursor.move)


@inlined
def _begin_rollout(frontier: Frontier, workspace: Workspace) -> bool:
    """False if the node is done with."""
    cursor = workspace.cursor
    if cursor.move == frontier.counts[cursor.node] or _number(frontier, cursor) >= frontier.end_number or cursor.all_in:
        cursor.node = NO_NODE
        return False
    if cursor.is_kept:
        copy_state(workspace.node, workspace.state)
    else:
        copy_state(workspace.state, workspace.node)
    cursor.is_kept, cursor.steps = True, 1
    workspace.scratch.scan.work += workspace.node.load_state.tally.grids + len(workspace.node.left)
    return True


@inlined
def _end_rollout(rules: Rules, frontier: Frontier, workspace: Workspace) -> None:
    state, cursor, grids = workspace.state, workspace.cursor, workspace.state.load_state.tally.grids
    move = frontier.moves[cursor.node, cursor.move]
    move.value, move.outcome, move.steps = value_of(rules, state.load_state), state.counts.content, cursor.steps
    cursor.all_in = state.counts.pieces_left == 0 and move.value == state.load_state.tally.worth
    if cursor.all_in or (move.value, -grids) > (cursor.best_value, -cursor.best_grids):
        copy_load_state(state.load_state, workspace.best)
        cursor.best_value, cursor.best_grids, cursor.best_number = move.value, grids, _number(frontier, cursor)
    if cursor.all_in:
        _add_atomically(frontier.claimed, len(frontier.paths))
    cursor.move, cursor.steps = cursor.move + 1, 0
