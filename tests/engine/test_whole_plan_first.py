"""Every job has a whole plan at once, whatever its size and however little time there is."""

import random
from dataclasses import replace
from itertools import count

import pytest

import engine
from benchmarks.random_jobs import random_job
from engine import budget
from tests.engine.loading import box, job_of, left_over, placements, planned

CONTAINER = box("container", 5898, 2352, 2393)


def parcels(number, **rules):
    """All different. Each rule is a function that draws its value."""
    draw = random.Random(number)
    sizes = [[draw.randint(150, 450) for _ in range(3)] for _ in range(number)]
    fields = [{name: rule(draw) for name, rule in rules.items()} for _ in range(number)]
    return [box(f"P{index}", *sizes[index], weight=draw.randint(1, 12), **fields[index]) for index in range(number)]


def in_towers(job):
    parsed = engine.parse_job(job)
    return parsed, engine.solve(replace(parsed, options=replace(parsed.options, method="towers")), effort=4).to_json()


@pytest.mark.parametrize(
    "rules", [{}, {"max_load": lambda draw: draw.randint(20, 120)}, {"stop": lambda draw: draw.randint(1, 700)}]
)
def test_thousands_of_kinds_are_all_placed_by_the_first_effort(rules):
    plan = planned(job_of(CONTAINER, *parcels(1500, **rules)), effort=1)

    assert (plan["search"]["method"], len(placements(plan))) == ("towers", 1500)


def test_towers_of_many_kinds_are_dense():
    plan = planned(job_of(CONTAINER, *parcels(3000)), effort=1)

    assert plan["containers"][0]["summary"]["fill"] > 0.7


@pytest.mark.parametrize("seed", range(60))
def test_towers_keep_every_rule(seed):
    job, plan = in_towers(random_job(seed))

    assert engine.check_plan(job, plan) == []


def test_a_first_plan_that_the_clock_cuts_short_is_completed(monkeypatch):
    engine.warm_up()
    # A clock that loses ten seconds just after the search has begun, as on a machine that stalls.
    readings = count()
    monkeypatch.setattr(budget.time, "perf_counter", lambda: 10.0 * (next(readings) > 30))

    plan = engine.solve(engine.parse_job(job_of(box("van", 2000, 1500, 1000), *parcels(300)))).to_json()

    assert (plan["search"]["stopped"], left_over(plan)) == ("time", {})
