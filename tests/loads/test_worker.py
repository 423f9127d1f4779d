import functools
import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import OperationalError, connection
from huey.contrib.djhuey import HUEY

import engine
from engine.messages import in_english
from loads.models import Load, Run
from loads.models.run import StoredPlan
from loads.runs import search
from loads.runs.attempt import Attempt
from loads.runs.slots import Slots
from tests.loads import bad_solvers
from tests.server import PATIENCE_SECONDS, wait_for

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def slots():
    return Slots()


@pytest.fixture
def under_way(owner, endless_job, slots):
    """A run that has stored its first plan, and a function that waits for the worker to let go of it."""
    run_id = owner.start(owner.save(endless_job))
    with ThreadPoolExecutor(1) as pool:
        solving = pool.submit(slots.solve_next_run)
        pool.submit(lambda: connection.close())
        wait_for(lambda: solving.done() or Run.objects.get().plan, "a first plan")
        yield owner.run(run_id), functools.partial(solving.result, PATIENCE_SECONDS)
        slots.leaving.set()


def test_a_queued_run_is_solved_once(owner, run_id, small_job):
    task = HUEY.dequeue()
    HUEY.execute(task)
    solved = Run.objects.values().get()
    HUEY.execute(task)

    run = owner.run(run_id)
    assert (run["status"], run["progress"]["share"], run["error"], run["queue"]) == ("done", 1, None, None)
    assert len(run["plan"]["containers"][0]["placements"]) == run["outcome"]["placed"] == 8
    assert engine.check_plan(engine.parse_job(small_job), run["plan"]) == []
    assert Run.objects.values().get() == solved


def test_a_run_stopped_in_the_queue_is_not_solved(owner, run_id, slots):
    owner.post(f"/api/v1/runs/{run_id}/stop/")

    slots.solve_next_run()

    run = owner.run(run_id)
    assert (run["status"], run["plan"]) == ("stopped", None)


def test_a_draining_worker_claims_nothing(owner, run_id, slots):
    slots.draining.set()

    slots.solve_next_run()

    assert owner.run(run_id)["status"] == "queued"


def test_a_stopped_run_keeps_its_best_plan(owner, under_way, endless_job):
    run, wait_for_the_worker = under_way
    assert run["status"] == "running"

    owner.post(f"/api/v1/runs/{run['id']}/stop/")
    wait_for_the_worker()

    run = owner.run(run["id"])
    assert (run["status"], run["plan"]["search"]["stopped"]) == ("stopped", "cancelled")
    assert run["plan"]["containers"][0]["placements"]
    assert engine.check_plan(engine.parse_job(endless_job), run["plan"]) == []


def test_a_leaving_worker_gives_its_run_back_with_its_plan_and_without_blame(owner, under_way, slots):
    slots.leaving.set()
    under_way[1]()

    run = Run.objects.get()
    assert (run.status, run.deaths) == ("queued", 0)
    assert run.plan["containers"]


def test_a_running_run_keeps_a_heartbeat(under_way, slots):
    seen = Run.objects.get().heartbeat_at

    wait_for(lambda: slots.renew_heartbeats() or Run.objects.filter(heartbeat_at__gt=seen).exists(), "a heartbeat")

    assert Run.objects.get().status == "running"


def test_removing_a_load_frees_its_worker(under_way, caplog):
    Run.objects.update(status="stopped")  # Or a plan could be stored between the deletion's reading and its writing.
    Load.objects.all().delete()
    under_way[1]()

    assert not Run.objects.exists()
    assert not caplog.records


def test_a_worker_that_was_given_up_for_dead_changes_nothing(under_way):
    Run.objects.update(attempts=2)
    taken_over = Run.objects.values().get()

    under_way[1]()

    assert Run.objects.values().get() == taken_over


def test_a_second_attempt_that_falls_short_ends_with_the_kept_plan(owner, endless_job, slots):
    kept = engine.solve(engine.parse_job(endless_job), effort=20).to_json()
    run_id = owner.start(owner.save(endless_job | {"options": {"method": "multistart", "time_limit": 0.001}}))
    StoredPlan.objects.create(run_id=run_id, text=json.dumps(kept))

    slots.solve_next_run()

    run = owner.run(run_id)
    assert (run["status"], run["plan"]["search"]["stopped"]) == ("done", "time")
    assert run["plan"]["containers"] == kept["containers"]
    assert run["outcome"]["placed"] == len(kept["containers"][0]["placements"])


@pytest.mark.parametrize("on_pallets", [False, True])
def test_a_second_attempt_that_does_better_replaces_the_kept_plan(owner, small_job, slots, on_pallets):
    if on_pallets:
        small_job["pallets"] = [{"id": "P", "length": 200, "width": 100, "deck_height": 10, "max_height": 200}]
        small_job["items"][0] |= {"quantity": 4, "pallet": "P"}
    whole = engine.solve(engine.parse_job(small_job), effort=1).to_json()
    [loaded] = whole["containers"]
    kept = whole | {"containers": [loaded | {"placements": loaded["placements"][:1]}]}
    run_id = owner.start(owner.save(small_job))
    StoredPlan.objects.create(run_id=run_id, text=json.dumps(kept))

    slots.solve_next_run()

    assert len(owner.run(run_id)["plan"]["containers"][0]["placements"]) == len(loaded["placements"]) > 1


def test_a_job_that_kills_its_solver_twice_fails_and_spares_the_run_beside_it(
    owner, under_way, small_job, slots, monkeypatch
):
    killer = owner.start(owner.save(small_job))
    monkeypatch.setattr(search, "solve", bad_solvers.crash)

    slots.solve_next_run()
    assert owner.run(killer)["status"] == "queued"
    slots.solve_next_run()

    assert owner.run(killer)["status"] == "failed"
    assert "twice" in owner.run(killer)["error"]
    assert Run.objects.values_list("status", "deaths", "attempts").get(id=under_way[0]["id"]) == ("running", 0, 1)


@pytest.mark.parametrize(("is_stopped", "status"), [(False, "failed"), (True, "stopped")])
def test_a_search_that_does_not_end_is_ended_and_keeps_its_plan(
    owner, small_job, slots, monkeypatch, is_stopped, status
):
    run_id = owner.start(owner.save(small_job))
    Run.objects.update(stop_requested=is_stopped)
    monkeypatch.setattr(search, "solve", bad_solvers.hang_after_a_plan)
    # The clock stands still until the plan is stored, and is then far past the limit.
    monkeypatch.setattr("loads.runs.attempt.monotonic", lambda: 1e6 if StoredPlan.objects.exists() else 0)

    slots.solve_next_run()

    run = owner.run(run_id)
    assert (run["status"], run["outcome"]["placed"]) == (status, 8)
    assert is_stopped or "60 s past its time limit" in run["error"]


def test_a_search_that_takes_too_much_memory_is_ended(owner, run_id, slots, monkeypatch, settings):
    settings.RUN_MEMORY_MB = 50
    monkeypatch.setattr(search, "solve", bad_solvers.hoard)

    slots.solve_next_run()

    assert owner.run(run_id)["status"] == "failed"
    assert "limit of 50 MB" in owner.run(run_id)["error"]


def test_a_worker_that_cannot_fork_ends_and_blames_no_job(owner, run_id, slots, monkeypatch):
    def start(process):
        raise BlockingIOError

    monkeypatch.setattr("multiprocessing.process.BaseProcess.start", start)

    slots.solve_next_run()

    assert Run.objects.values_list("status", "deaths").get() == ("queued", 0)
    assert slots.draining.is_set()


def test_an_ending_waits_for_the_database_to_come_back(owner, run_id, slots, monkeypatch):
    store, outages = Attempt._store, [OperationalError("the database system is starting up")]

    def store_after_an_outage(attempt, report):
        if report.ending and outages:
            raise outages.pop()
        return store(attempt, report)

    monkeypatch.setattr(Attempt, "_store", store_after_an_outage)
    slots.solve_next_run()

    assert (owner.run(run_id)["status"], outages) == ("done", [])


def test_a_fault_fails_the_run_and_shows_its_details_only_in_the_log(owner, run_id, slots, monkeypatch, caplog):
    monkeypatch.setattr(search, "solve", bad_solvers.with_a_bug)

    slots.solve_next_run()

    run = owner.run(run_id)
    assert run["status"] == "failed"
    assert "private detail" not in run["error"]
    assert "private detail" in caplog.text


def test_a_job_that_the_engine_refuses_fails_with_its_reason(owner, run_id, slots):
    Run.objects.update(job={"containers": []})

    slots.solve_next_run()

    run = owner.run(run_id)
    assert run["status"] == "failed"
    assert "items" in run["error"]


def test_pins_that_overlap_fail_the_run_and_are_named(owner, small_job, slots):
    pin = {"item": "A", "x": 0, "y": 0, "z": 0, "width": 100, "height": 100, "length": 100}
    run_id = owner.start(owner.save(small_job | {"pinned": [{"container": "C", "placements": [pin, pin | {"x": 50}]}]}))

    slots.solve_next_run()

    run = owner.run(run_id)
    assert (run["status"], run["plan"]) == ("failed", None)
    assert run["error"].startswith("pinned[0].placements[")
    assert "overlap" in run["error"]
    assert in_english(**run["error_fact"]).startswith("pinned[0].placements[")
