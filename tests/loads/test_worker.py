import functools
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.utils import timezone
from huey.contrib.djhuey import HUEY

import engine
from loads.models import Run
from loads.runs import tasks
from loads.runs.lifecycle import ABANDONED_AFTER
from loads.runs.worker import requeue_waiting_runs
from tests.server import PATIENCE_SECONDS, wait_for

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture(autouse=True)
def shutting_down(monkeypatch):
    monkeypatch.setattr(tasks, "shutting_down", threading.Event())
    return tasks.shutting_down


@pytest.fixture
def under_way(owner, endless_job, shutting_down):
    """A run that has stored its first plan, and a function that waits for the worker to let go of it."""
    run_id = owner.start(owner.save(endless_job))
    with ThreadPoolExecutor() as pool:
        solving = pool.submit(HUEY.execute, HUEY.dequeue())
        wait_for(lambda: solving.done() or Run.objects.get().plan, "a first plan")
        yield owner.run(run_id), functools.partial(solving.result, PATIENCE_SECONDS)
        shutting_down.set()


def test_a_queued_run_is_solved_once(owner, run_id, small_job):
    task = HUEY.dequeue()
    HUEY.execute(task)
    solved = Run.objects.values().get()
    HUEY.execute(task)

    run = owner.run(run_id)
    assert (run["status"], run["progress"]["share"], run["error"]) == ("done", 1, None)
    assert len(run["plan"]["containers"][0]["placements"]) == 8
    assert engine.check_plan(engine.parse_job(small_job), run["plan"]) == []
    assert Run.objects.values().get() == solved


def test_a_run_stopped_in_the_queue_is_not_solved(owner, run_id):
    owner.post(f"/api/v1/runs/{run_id}/stop/")

    HUEY.execute(HUEY.dequeue())

    run = owner.run(run_id)
    assert (run["status"], run["plan"]) == ("stopped", None)


@pytest.mark.parametrize("by", ["the planner", "shutting down"])
def test_a_stopped_run_keeps_its_best_plan(owner, under_way, endless_job, shutting_down, by):
    run, wait_for_the_worker = under_way
    assert run["status"] == "running"

    if by == "the planner":
        owner.post(f"/api/v1/runs/{run['id']}/stop/")
    else:
        shutting_down.set()
    wait_for_the_worker()

    run = owner.run(run["id"])
    assert (run["status"], run["plan"]["search"]["stopped"]) == ("stopped", "cancelled")
    assert run["plan"]["containers"][0]["placements"]
    assert engine.check_plan(engine.parse_job(endless_job), run["plan"]) == []


def test_a_running_run_keeps_a_heartbeat(under_way):
    seen = Run.objects.get().heartbeat_at

    assert wait_for(lambda: Run.objects.filter(heartbeat_at__gt=seen).first(), "a heartbeat").status == "running"


def test_deleting_a_load_frees_its_worker(owner, under_way, caplog):
    run, wait_for_the_worker = under_way

    owner.delete(f"/api/v1/loads/{run['load']}/")
    wait_for_the_worker()

    assert not Run.objects.exists()
    assert not caplog.records


def test_a_run_that_was_given_up_stays_failed(under_way):
    Run.objects.update(status="failed")

    under_way[1]()

    assert Run.objects.get().status == "failed"


def test_a_fault_fails_the_run_and_shows_its_details_only_in_the_log(owner, run_id, monkeypatch, caplog):
    def solve(*args, **kwargs):
        raise RuntimeError("private detail")

    monkeypatch.setattr(engine, "solve", solve)
    HUEY.execute(HUEY.dequeue())

    run = owner.run(run_id)
    assert run["status"] == "failed"
    assert "private detail" not in run["error"]
    assert "private detail" in caplog.text


def test_a_job_that_the_engine_refuses_fails_with_its_reason(owner, run_id):
    Run.objects.update(job={"containers": []})

    HUEY.execute(HUEY.dequeue())

    run = owner.run(run_id)
    assert run["status"] == "failed"
    assert "items" in run["error"]


def test_pins_that_overlap_fail_the_run_and_are_named(owner, small_job):
    pin = {"item": "A", "x": 0, "y": 0, "z": 0, "width": 100, "height": 100, "length": 100}
    run_id = owner.start(owner.save(small_job | {"pinned": [{"container": "C", "placements": [pin, pin | {"x": 50}]}]}))

    HUEY.execute(HUEY.dequeue())

    run = owner.run(run_id)
    assert (run["status"], run["plan"]) == ("failed", None)
    assert run["error"].startswith("pinned[0].placements[")
    assert "overlap" in run["error"]


def test_a_starting_worker_recovers_runs_that_the_queue_lost(owner, run_id):
    HUEY.flush()
    Run.objects.update(status="compiling", heartbeat_at=timezone.now() - ABANDONED_AFTER)

    requeue_waiting_runs()

    assert owner.run(run_id)["status"] == "queued"
    assert [task.args for task in HUEY.pending()] == [(run_id,)]
