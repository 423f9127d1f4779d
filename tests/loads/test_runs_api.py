import gzip
import json

import pytest
from huey.contrib.djhuey import HUEY

from loads import limits
from loads.models import Run
from loads.models.run import StoredPlan


def test_a_run_is_queued_on_commit_with_its_own_copy_of_the_job(
    owner, load_id, small_job, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        run_id = owner.start(load_id)
        assert HUEY.pending() == []
    owner.patch(f"/api/v1/loads/{load_id}/", {"job": {}})

    run = owner.run(run_id)

    assert HUEY.pending_count() == 1
    assert run == {
        "id": run_id,
        "load": load_id,
        "status": "queued",
        "progress": {"seconds": 0, "share": 0, "trace": {}},
        "error": None,
        "queue": {"place": 1, "workers": 0},
        "edited": False,
        "origin": "search",
        "choice": 0,
        "outcome": None,
        "thumbnail": None,
        "job": small_job,
        "plan": None,
        "created_at": run["created_at"],
    }


@pytest.mark.parametrize(
    ("change", "fields"),
    [
        ({"length": -1, "width": "wide"}, {"job.items[0].length", "job.items[0].width"}),
        ({"height": None}, {"job.items[0].height"}),
        ({"fragil": True}, {"job.items[0].fragil"}),
        ({"quantity": 10**9}, {"job.items[0].quantity"}),
    ],
)
def test_a_bad_job_is_refused_by_field(owner, small_job, change, fields):
    small_job["items"][0] |= change

    response = owner.post("/api/v1/runs/", {"load": owner.save(small_job)})

    assert response.status_code == 400
    assert {error["field"] for error in response.json()["errors"]} == fields
    assert not Run.objects.exists()


def test_the_time_limit_is_capped(owner, small_job):
    response = owner.post("/api/v1/runs/", {"load": owner.save(small_job | {"options": {"time_limit": 300.5}})})

    [error] = response.json()["errors"]
    assert error["field"] == "job.options.time_limit"
    assert "300 seconds" in error["message"]


@pytest.mark.parametrize("body", [{}, {"load": None}, {"load": "x"}, {"load": []}, {"load": -1}, {"load": True}])
def test_a_run_needs_a_load(owner, body):
    response = owner.post("/api/v1/runs/", body)

    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, "load")


@pytest.mark.parametrize(
    ("before", "after", "asked"),
    [
        ("queued", "stopped", False),
        ("compiling", "stopped", False),
        ("running", "running", True),
        ("done", "done", False),
    ],
)
@pytest.mark.parametrize("by", ["stop", "a new run"])
def test_stopping(owner, load_id, run_id, before, after, asked, by):
    Run.objects.update(status=before)

    if by == "stop":
        assert owner.post(f"/api/v1/runs/{run_id}/stop/").json()["status"] == after
    else:
        owner.start(load_id)

    assert Run.objects.values_list("status", "stop_requested").get(id=run_id) == (after, asked)


def test_a_run_of_another_load_or_a_refused_one_stops_nothing(owner, load_id, run_id, small_job):
    owner.start(owner.save(small_job))
    owner.patch(f"/api/v1/loads/{load_id}/", {"job": {}})

    assert owner.post("/api/v1/runs/", {"load": load_id}).status_code == 400
    assert owner.run(run_id)["status"] == "queued"


def test_a_load_keeps_only_its_latest_runs_and_their_plans(owner, load_id, run_id, small_job, monkeypatch):
    monkeypatch.setattr(limits, "RUNS_KEPT", 3)
    StoredPlan.objects.create(run_id=run_id, text="{}")
    of_another_load = owner.start(owner.save(small_job))

    latest = [owner.start(load_id) for _ in range(3)]

    assert {str(run.id) for run in Run.objects.all()} == {*latest, of_another_load}
    assert not StoredPlan.objects.exists()


def test_runs_without_a_plan_never_push_out_one_with_a_plan(owner, load_id, run_id, monkeypatch):
    monkeypatch.setattr(limits, "RUNS_KEPT", 3)
    Run.objects.update(status="done", plan_revision=1)

    latest = [owner.start(load_id) for _ in range(5)]

    assert {str(run.id) for run in Run.objects.all()} == {run_id, *latest[-2:]}


def test_a_run_is_compressed_for_a_client_that_asks(owner, run_id):
    StoredPlan.objects.create(run_id=run_id, text=json.dumps({"containers": [{}] * 1000}))

    response = owner.get(f"/api/v1/runs/{run_id}/", HTTP_ACCEPT_ENCODING="gzip")

    assert json.loads(gzip.decompress(response.content)) == owner.run(run_id)
