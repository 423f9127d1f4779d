"""What `solve` promises whatever the cargo: a stream of plans, an end, and the same plan again."""

import subprocess
import sys
from itertools import combinations, pairwise

import pytest

import engine
from engine import METHODS
from tests.engine.loading import (
    blocks,
    box,
    extent,
    job_of,
    placed,
    placements,
    planned,
    rests_on,
)

ODD_CARTONS = [
    box(f"n{n}", 31 + 7 * n, 53 - 4 * n, 22 + 5 * n, quantity=7, rotation="any", weight=3 + n) for n in range(7)
]
CROWDED = job_of(box("van", 190, 130, 120, count=1), *ODD_CARTONS)
ROOMY = job_of(box("lorry", 700, 130, 120, count=1), *ODD_CARTONS)


def stream(job, **arguments):
    reports = []
    final = engine.solve(engine.parse_job(job), on_progress=reports.append, **arguments).to_json()
    return reports, [report.plan.to_json() for report in reports if report.plan], final


def test_each_plan_streamed_is_valid_and_fuller_than_the_first():
    reports, plans, final = stream(CROWDED, effort=400)
    fills = [plan["containers"][0]["summary"]["fill"] for plan in plans]
    assert fills == sorted(fills)
    assert fills[-1] > fills[0]
    assert all(engine.check_plan(engine.parse_job(CROWDED), plan) == [] for plan in plans)
    assert final["containers"] == plans[-1]["containers"]
    assert {plan["search"]["stopped"] for plan in plans} == {None}
    assert final["search"]["stopped"] == "effort"
    for earlier, later in pairwise(reports):
        assert 0 <= earlier.share <= later.share <= 1
        assert earlier.seconds <= later.seconds


@pytest.mark.parametrize(("compact", "axis"), [("length", "z"), ("height", "y")])
def test_where_all_fits_the_search_goes_on_to_shorten_or_lower_the_load(compact, axis):
    _, plans, _ = stream(ROOMY | {"options": {"compact": compact}}, effort=400)
    extents = [extent(placements(plan), axis) for plan in plans if not plan["unplaced"]]
    assert extents == sorted(extents, reverse=True)
    assert extents[-1] < extents[0]


def test_cancelling_keeps_the_best_plan_so_far(endless_job):
    seen = []
    plan = engine.solve(
        engine.parse_job(endless_job),
        on_progress=lambda progress: progress.plan and seen.append(progress.plan.to_json()),
        cancelled=lambda: len(seen) >= 2,
    ).to_json()
    assert plan["search"]["stopped"] == "cancelled"
    assert plan["containers"] == seen[-1]["containers"]


@pytest.mark.parametrize(
    ("options", "cancelled", "stopped"), [({}, lambda: True, "cancelled"), ({"time_limit": 0.000001}, None, "time")]
)
def test_a_search_that_ends_at_once_still_accounts_for_every_piece(endless_job, options, cancelled, stopped):
    job = engine.parse_job(endless_job | {"options": options})
    plan = engine.solve(job, cancelled=cancelled).to_json()
    assert engine.check_plan(job, plan) == []
    assert plan["search"]["stopped"] == stopped
    assert {line["cause"] for line in plan["unplaced"]} == {"time"}


@pytest.mark.parametrize("method", METHODS)
def test_the_search_ends_by_itself_when_no_plan_can_be_better(small_job, method):
    plan = planned(small_job, method, effort=10_000)
    assert placed(plan) == {"A": 8}
    assert plan["search"]["stopped"] == "optimal"
    assert plan["search"]["effort"] < 100


@pytest.mark.parametrize("method", METHODS)
def test_the_same_seed_and_effort_give_the_same_plan(method):
    first, second = (planned(CROWDED, method, seed=11) for _ in range(2))
    assert first["search"]["seed"] == 11
    # A packer has no part in a job with more cargo than room.
    assert first["search"]["method"] == {"shuffle": "beam", "gasp": "beam"}.get(method, method) or method == "auto"
    first["search"]["seconds"] = second["search"]["seconds"]
    assert first == second


@pytest.mark.parametrize("method", ["anneal", "multistart"])
def test_another_seed_gives_another_plan(method):
    assert placements(planned(CROWDED, method, 200, seed=1)) != placements(planned(CROWDED, method, 200, seed=2))


@pytest.mark.parametrize("method", METHODS)
def test_placements_come_in_an_order_that_a_loader_can_follow(method):
    pieces = placements(planned(ROOMY, method))
    assert len(pieces) == 49
    assert not any(rests_on(earlier, later) for earlier, later in combinations(pieces, 2))
    cartons = placements(planned(job_of(box("van", 300, 170, 150), box("A", 60, 40, 50, quantity=40)), method))
    assert not any(blocks(earlier, later) for earlier, later in combinations(cartons, 2))


def test_a_job_with_no_pieces_gives_an_empty_plan():
    plan = planned(job_of(box("C", 10, 10, 10), box("A", 1, 1, 1, quantity=0)))
    assert (plan["containers"], plan["unplaced"]) == ([], [])


def test_a_plan_reads_as_one_line():
    job = engine.parse_job(job_of(box("C", 4000, 1000, 1000), box("A", 1000, 1000, 500, quantity=3)))
    assert str(engine.solve(job, effort=20)) == "3 of 3 pieces in 1 container, 37.5% full, 2,000 mm long"


@pytest.mark.parametrize("arguments", [{"effort": 0}, {"threads": 0}])
def test_effort_and_threads_start_at_one(small_job, arguments):
    with pytest.raises(ValueError, match="at least 1"):
        engine.solve(engine.parse_job(small_job), **arguments)


def test_parsing_needs_no_numba_and_solving_no_django(small_job):
    engine.warm_up()
    script = f"""
import sys, engine
job = engine.parse_job({small_job})
print("numba" in sys.modules, engine.is_compiled())
engine.check_plan(job, engine.solve(job).to_json())
print(sorted({{"django", "loads", "packweb"}} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).splitlines() == ["False True", "[]"]
