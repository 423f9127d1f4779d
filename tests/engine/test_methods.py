"""What sets the methods apart, and the passes that follow each of them."""

import json
import math
from itertools import combinations
from pathlib import Path

import pytest

import engine
from engine import METHODS, budget
from tests.engine.loading import box, crosses, end, extent, job_of, placed, placements, planned

CARTONS = json.loads((Path(__file__).parents[2] / "docs" / "cartons.json").read_text())
MIXED = [
    box(f"n{n}", 23 + 9 * n, 61 - 6 * n, 17 + 11 * (n % 4), quantity=4, rotation="any", weight=2 + 5 * n)
    for n in range(7)
]


def volume(arrangement):
    return sum(each["width"] * each["height"] * each["length"] for each in placements(arrangement))


def test_the_cartons_of_the_manual_fit_in_eleven_metres():
    pieces = placements(planned(CARTONS, effort=600))
    assert len(pieces) == 730
    assert extent(pieces, "z") <= 11_000


def test_anneal_alone_loads_them_upright():
    upright = CARTONS | {"items": [item | {"rotation": "upright"} for item in CARTONS["items"]]}
    assert placed(planned(upright, "anneal")) == {"A": 300, "B": 430}


def test_anneal_reports_a_geometric_cooling_and_its_cost(monkeypatch):
    # Traces ride on the heartbeat, which would tie the test to the clock.
    monkeypatch.setattr(budget, "HEARTBEAT_SECONDS", 0)
    traces = []
    job = job_of(box("C", 400, 100, 100, count=1), *MIXED, options={"method": "anneal"})
    engine.solve(engine.parse_job(job), on_progress=lambda progress: traces.append(progress.trace), effort=600)
    coolings = []
    for trace in (trace for trace in traces if "temperature" in trace):
        if not coolings or trace["temperature"] > min(coolings[-1]):
            coolings.append({})
        coolings[-1][trace["temperature"]] = trace["cost"]
    temperatures, costs = zip(*max(coolings, key=len).items(), strict=True)
    ratio = temperatures[1] / temperatures[0]
    assert len(temperatures) >= 16
    assert temperatures == pytest.approx([temperatures[0] * ratio**step for step in range(len(temperatures))])
    assert 0 < costs[-1] < costs[0] < math.inf
    assert json.loads(json.dumps(traces, allow_nan=False))[-1]["method"] == "anneal"


@pytest.mark.parametrize("method", METHODS)
def test_compaction_leaves_no_piece_that_could_drop_or_slide(method):
    """Without support to keep, only a wall or another piece stops a move. Pieces differ, so none moves in a block."""
    items = [box(f"n{n}", 20 + n * 7 % 31, 18 + n * 11 % 29, 15 + n * 5 % 37) for n in range(30)]
    pieces = placements(planned(job_of(box("C", 110, 90, 90, count=1), *items, rules={"min_support": 0}), method))
    assert any(each["y"] for each in pieces)
    for piece in pieces:
        for axis, others in (("y", "xz"), ("z", "xy"), ("x", "yz")):
            assert piece[axis] in [0, *(end(other, axis) for other in pieces if crosses(piece, other, others))]


def test_multistart_returns_clearly_different_plans_that_are_nearly_as_full():
    plan = planned(job_of(box("C", 130, 100, 100, count=1), *MIXED), "multistart", 300, seed=1)
    assert len(plan["alternatives"]) >= 2
    assert all(0.95 * volume(plan) <= volume(other) <= volume(plan) for other in plan["alternatives"])
    for one, other in combinations([plan, *plan["alternatives"]], 2):
        moved = [each for each in placements(other) if each not in placements(one)]
        assert len(moved) >= len(placements(other)) / 4


def test_a_part_load_is_also_offered_in_the_middle():
    plan = planned(job_of(box("C", 6000, 2000, 2000, kind="sea"), box("A", 1000, 1000, 2000, quantity=4, weight=900)))
    (balanced,) = [other for other in plan["alternatives"] if other["label"] == "best balanced"]
    assert plan["label"] == "fullest"
    assert plan["containers"][0]["summary"]["centre_of_gravity"]["z"] == 1000
    assert balanced["containers"][0]["summary"]["centre_of_gravity"]["z"] == 3000


def test_the_tidiest_plan_has_fewer_heaps():
    plan = planned(job_of(box("C", 400, 100, 100, count=1), *MIXED), "multistart", 300)
    (tidiest,) = [other for other in plan["alternatives"] if other["label"] == "tidiest"]
    assert tidiest["unplaced"] == []
    assert tidiest["containers"][0]["summary"]["heaps"] < plan["containers"][0]["summary"]["heaps"]


def test_a_plan_with_no_rival_has_no_alternatives(small_job):
    assert "alternatives" not in planned(small_job)
