"""Small jobs that run each method's kernels once, so that they are compiled or loaded before a search's clock runs."""

from dataclasses import replace
from functools import cache
from importlib import import_module
from typing import Any

import numpy as np

from engine import second_compiler
from engine.budget import Budget
from engine.kernel_cache import compiling
from engine.methods.beam.compile_order import compile_rollouts, compile_the_rest
from engine.methods.exact.choices import Choices
from engine.methods.l_shapes.layers import warm_up as warm_up_l_shapes
from engine.methods.registry import REGISTRY, Kind
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.records import GRID
from engine.placing.single_container import SingleContainerProblem
from engine.reading.jobs import parse_job
from engine.solver import Solver

# The slab overhangs its pinned post, which takes the checker to the test of equilibrium.
POST = {"item": "post", "x": 0, "y": 0, "z": 0, "width": 4, "height": 2, "length": 4}
SLAB = {"item": "slab", "x": 0, "y": 2, "z": 0, "width": 5, "height": 1, "length": 4}
JOB: dict[str, Any] = {
    "containers": [{"id": "box", "length": 12, "width": 7, "height": 3, "count": 1, "balance": {"length": 0.4}}],
    "items": [
        {"id": "post", "length": 4, "width": 4, "height": 2, "weight": 2, "max_load": 9},
        {"id": "slab", "length": 4, "width": 5, "height": 1, "weight": 1},
        {"id": "brick", "length": 3, "width": 2, "height": 2, "weight": 1, "quantity": 12},
    ],
    "pinned": [{"container": "box", "placements": [POST, SLAB]}],
}
FOR_A_TRIP = JOB | {
    "items": [*JOB["items"][:2], JOB["items"][2] | {"stop": 1}],
    "rules": {"reach": 12},
    "transport": {"modes": ["road"]},
}
# The greedy needs three bins for these, and the bound is two.
RODS = {
    "containers": [{"id": "bin", "length": 10, "width": 1, "height": 1}],
    "items": [
        {"id": "long", "length": 4, "width": 1, "height": 1, "quantity": 2},
        {"id": "short", "length": 3, "width": 1, "height": 1, "quantity": 4},
    ],
}
# One tile too many takes the beam to its patterns and joined blocks.
TILES = {
    "containers": [{"id": "floor", "length": 5, "width": 5, "height": 1, "count": 1}],
    "items": [{"id": "tile", "length": 4, "width": 2, "height": 1, "quantity": 3}],
}
# A part load for two stops, which takes every step of the securing plan.
PALLETS = {
    "containers": [
        {"id": "truck", "length": 4000, "width": 2400, "height": 2200, "floor": {"span": 1000, "max_load": 900}}
    ],
    "items": [
        {
            "id": "pallet",
            "length": 1200,
            "width": 800,
            "height": 900,
            "weight": 300,
            "quantity": 2,
            "handling": "forklift",
        },
        {"id": "carton", "length": 600, "width": 400, "height": 400, "weight": 10, "quantity": 9, "stop": 1},
    ],
    "rules": {"reach": 800, "forklift": {"side": 20, "lift": 50, "reach": 400}, "zones": {"by": "stop"}},
    "transport": {"modes": ["road"]},
}
# The lid overhangs the tin, which takes the checker to the test of equilibrium.
ORDER = {
    "containers": [{"id": "carton", "kind": "carton", "length": 10, "width": 10, "height": 3}],
    "items": [
        {"id": "tin", "length": 10, "width": 9, "height": 2, "rotation": "fixed"},
        {"id": "lid", "length": 9, "width": 10, "height": 1, "rotation": "fixed"},
    ],
}
# The searches that choose a mix have no kernels of their own.
JOBS: dict[Kind, list[dict[str, Any]]] = {Kind.FILLER: [JOB, TILES], Kind.PACKER: [RODS], Kind.MIX: []}
EFFORT = 40


@cache
def warm_up_search(search: str) -> None:
    if search in WITHOUT_A_METHOD:
        WITHOUT_A_METHOD[search]()
    else:
        _solve(JOBS[REGISTRY[search].kind], search)


def _solve(documents: list[dict[str, Any]], method: str) -> None:
    for job in map(parse_job, documents):
        Solver(replace(job, options=replace(job.options, method=method)), Budget(1, EFFORT), None).run().to_json()


def _prove() -> None:
    cargo = Cargo(parse_job(RODS))
    choices = Choices([ContainerSpace(cargo, cargo.job.containers[0])], cargo.quantities)
    next(choices.open()).try_to_refute(1_000)


def _pack_order() -> None:
    warm_up_search("exact")
    if plan := Solver(parse_job(ORDER), Budget(1, EFFORT), None).pack_order():
        plan.to_json()


WITHOUT_A_METHOD = {
    "rows": lambda: _solve([PALLETS, FOR_A_TRIP], "auto"),
    "l-shapes": warm_up_l_shapes,
    "exact": _prove,
    "restarts": _pack_order,
}


def warm_up_all() -> None:
    import_module("scipy.optimize")
    for search in REGISTRY:
        warm_up_search(search)


@cache
def begin_compiling() -> None:
    """Compiles what the beam needs besides its rollouts, while a second process compiles those and then the rest."""
    second_compiler.start()
    compile_the_rest(_tiles())
    warm_up_search("towers")  # for the checker's kernels


def warm_up_from_the_end() -> None:
    """The second process's part. Each process takes from the cache what the other has compiled."""
    with compiling():
        compile_rollouts(_tiles())
        for search in reversed(REGISTRY):
            warm_up_search(search)


def _tiles() -> SingleContainerProblem:
    cargo = Cargo(parse_job(TILES))
    space, zeros, start = ContainerSpace(cargo, cargo.job.containers[0]), cargo.none(), np.empty(0, GRID)
    return SingleContainerProblem(
        space, space.room, zeros, cargo.quantities, zeros, zeros, cargo.volumes, start, 0.75, space.payload
    )
