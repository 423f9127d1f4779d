"""A small job that runs every kernel once."""

from engine.budget import Budget
from engine.job import METHODS
from engine.reading.jobs import parse_job
from engine.solver import Solver

# The slab overhangs its pinned post, which takes the checker to the test of equilibrium.
POST = {"item": "post", "x": 0, "y": 0, "z": 0, "width": 4, "height": 2, "length": 4}
SLAB = {"item": "slab", "x": 0, "y": 2, "z": 0, "width": 5, "height": 1, "length": 4}
JOB = {
    "containers": [{"id": "box", "length": 12, "width": 7, "height": 3, "count": 1, "balance": {"length": 0.4}}],
    "items": [
        {"id": "post", "length": 4, "width": 4, "height": 2, "weight": 2, "max_load": 9},
        {"id": "slab", "length": 4, "width": 5, "height": 1, "weight": 1},
        {"id": "brick", "length": 3, "width": 2, "height": 2, "weight": 1, "quantity": 12},
    ],
    "pinned": [{"container": "box", "placements": [POST, SLAB]}],
}
EFFORT = 40


def rehearse() -> None:
    for method in METHODS[1:]:
        job = parse_job(JOB | {"options": {"method": method}})
        Solver(job, Budget(job.options.time_limit, EFFORT), None).run().to_json()
