"""Compiles the beam's kernels in two halves that need nothing of each other, for two processes to share."""

import numpy as np
from numba import typeof

from engine.budget import Budget
from engine.methods.beam.blocks import make_blocks
from engine.methods.beam.catalogue import make_catalogue
from engine.methods.beam.pool import BLOCK
from engine.methods.beam.rollouts import Frontier, Workspace, evaluate
from engine.methods.beam.state import MOVE, State, open_spaces
from engine.methods.beam.weights import weights_for
from engine.placing.compaction import compacted
from engine.placing.records import GRID, LoadState
from engine.placing.single_container import SingleContainerProblem

EXTRA_BLOCKS = 100


def compile_rollouts(problem: SingleContainerProblem) -> None:
    """The largest kernel. Only its arguments' types matter, so a made-up block stands in for the real ones."""
    blocks, grids = np.ones(1, BLOCK), np.ones(1, GRID)
    blocks["first_grid"] = blocks["stage"] = grids["item"] = 0
    catalogue = make_catalogue(problem, blocks, grids, weights_for(problem))
    root, frontier = State.empty(problem, catalogue, LoadState.empty(1)), Frontier.of(np.zeros((1, 0), MOVE), 1, 0, 1)
    arguments = problem.rules, catalogue, root, frontier, Workspace.of(problem, catalogue)
    evaluate.compile(tuple(map(typeof, arguments)))  # type: ignore[attr-defined]


def compile_the_rest(problem: SingleContainerProblem) -> None:
    """For a problem of one item that has patterns."""
    weights, budget, load_state = weights_for(problem), Budget(1, effort=1), problem.new_load_state()
    assert load_state
    blocks, grids = make_blocks(problem, weights.least_fill, EXTRA_BLOCKS, budget)
    catalogue = make_catalogue(problem, blocks, grids, weights)
    open_spaces(problem.rules, catalogue, State.empty(problem, catalogue, load_state), 0, 0)
    compacted(problem.rules, grids[:1], 0, budget)
