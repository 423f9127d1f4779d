"""A solve gives its memory back as it returns. The collector counts objects, not bytes, and so comes far too late."""

import gc

import numpy as np
import pytest

import engine
from tests.engine.loading import box, job_of

CARTONS = [box("A", 31, 23, 17, quantity=9, weight=2), box("B", 40, 30, 20, quantity=7, weight=5)]
PALLET = {"id": "P", "length": 80, "width": 60, "deck_height": 10, "max_height": 70}
MIX = {"containers": [box("S", 50, 50, 50, cost=3), box("L", 99, 99, 99, cost=9)], "items": CARTONS}
JOBS = {
    **{method: job_of(box("C", 70, 70, 70), *CARTONS) | {"options": {"method": method}} for method in engine.METHODS},
    "mix": MIX,
    "pallets": MIX | {"pallets": [PALLET], "items": [carton | {"pallet": "P"} for carton in CARTONS]},
    "transport": MIX | {"transport": {"modes": ["road"]}},
}


@pytest.mark.parametrize("name", JOBS)
def test_no_array_waits_for_the_collector_after_a_solve(name):
    job = engine.parse_job(JOBS[name])
    engine.warm_up()
    gc.freeze()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        engine.solve(job, effort=30).to_json()
        gc.collect()
        held = [each for each in gc.get_referents(*gc.garbage) if isinstance(each, np.ndarray)]
        assert sum(array.nbytes for array in held) == 0, {type(each).__name__ for each in gc.garbage}
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
        gc.unfreeze()
