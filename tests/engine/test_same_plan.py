"""At a fixed seed and effort, only what a job means decides its plan: not how it is written, nor the threads."""

import threading
from decimal import Decimal

import pytest

import engine
from engine import METHODS
from engine.methods.beam import rollout_threads
from tests.engine.loading import AXES, at, box, holding, job_of, planned

ITEMS = [
    box(f"n{n}", 310 + 70 * n, 530 - 40 * n, 220 + 50 * (n % 4), quantity=8, weight=3 + n, rotation=rotation)
    for n, rotation in enumerate(["upright", "any"] * 3)
]
# Alike in size, so that only their names can order them.
TWINS = [box(name, 400, 300, 250, quantity=5, weight=4) for name in ("left", "right")]
JOBS = {
    "crowded": job_of(box("van", 1900, 1300, 1100, count=1, max_weight=300), *ITEMS, *TWINS),
    "roomy": job_of(box("lorry", 7000, 1300, 1200, count=1), *ITEMS, *TWINS),
    "many": job_of(box("cage", 1200, 800, 900), *ITEMS, *TWINS),
}


def places(plan, scale=1):
    return [
        [
            (each["item"], *(Decimal(str(each[key])) * scale for key in (*AXES, *AXES.values())))
            for each in loaded["placements"]
        ]
        for loaded in plan["containers"]
    ]


def in_units(job, length, weight, millimetres, kilograms):
    def converted(thing):
        measures = {name: thing[name] / millimetres for name in AXES.values()}
        return thing | measures | {name: thing[name] / kilograms for name in ("weight", "max_weight") if name in thing}

    return {name: list(map(converted, job[name])) for name in job} | {"units": {"length": length, "weight": weight}}


@pytest.mark.parametrize("name", JOBS)
@pytest.mark.parametrize("method", METHODS)
def test_the_order_of_items_their_sides_and_the_units_change_nothing(name, method):
    job = JOBS[name]
    swapped = [
        item | {"length": item["width"], "width": item["length"]} if item.get("rotation") != "any" else item
        for item in reversed(job["items"])
    ]
    rewritten = in_units(job | {"items": swapped}, "m", "g", 1000, 0.001)
    assert places(planned(rewritten, method, 40), 1000) == places(planned(job, method, 40))


def test_pins_and_leftovers_keep_their_items_whatever_the_order():
    small, large = box("small", 10, 10, 10, quantity=9), box("large", 20, 20, 20, quantity=2)
    container = box("C", 30, 20, 20, count=1)
    plan = planned(job_of(container, small, large, pinned=[holding(container, at(small, z=20))]))
    assert at(small, z=20) in plan["containers"][0]["placements"]
    assert [(line["item"], line["quantity"]) for line in plan["unplaced"]] == [("small", 5), ("large", 1)]


@pytest.mark.parametrize("name", ["crowded", "roomy"])
def test_threads_share_the_work_and_leave_the_plan_as_it_is(name, monkeypatch):
    workers, evaluate = set(), rollout_threads.evaluate
    monkeypatch.setattr(
        rollout_threads, "evaluate", lambda *parts: workers.add(threading.current_thread().name) or evaluate(*parts)
    )
    job, running = engine.parse_job(JOBS[name] | {"options": {"method": "beam"}}), threading.active_count()
    alone, together = (engine.solve(job, threads=threads, effort=4000).to_json() for threads in (1, 3))
    assert places(together) == places(alone)
    assert together["search"]["effort"] == alone["search"]["effort"]
    assert len(workers) > 1
    assert threading.active_count() <= running


def test_cancelling_ends_every_thread(endless_job):
    running = threading.active_count()
    job = engine.parse_job(endless_job)
    plan = engine.solve(job, threads=3, cancelled=lambda: threading.active_count() > running).to_json()
    assert plan["search"]["stopped"] == "cancelled"
    assert engine.check_plan(job, plan) == []
    assert threading.active_count() <= running
