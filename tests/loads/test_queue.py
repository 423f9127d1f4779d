import uuid
from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.utils import timezone
from huey.contrib.djhuey import HUEY
from rest_framework.exceptions import Throttled

from loads import limits
from loads.models import Load, Run, Worker, Workspace
from loads.models.run import StoredPlan
from loads.runs import tasks
from loads.runs.clearing import clear_old_records
from loads.runs.heartbeat import BEATS_BEFORE_REQUEUING, Heartbeat
from loads.runs.lifecycle import start_trial
from loads.runs.queue import VISITORS_IN_A_ROUND, QueueView, claim_next, recover_lost_runs

pytestmark = pytest.mark.django_db

WORKER = uuid.uuid4()


def ago(**time):
    return timezone.now() - timedelta(**time)


def lose_worker():
    Run.objects.update(heartbeat_at=ago(hours=1))
    recover_lost_runs()


def workspace_of_a_user(name):
    return User.objects.create(username=name).workspace


def test_one_users_hundred_runs_do_not_starve_anothers_one(small_job):
    busy, modest = workspace_of_a_user("busy"), workspace_of_a_user("modest")
    hundred = [start_trial(busy, small_job).id for _ in range(100)]
    started = [claim_next(WORKER).run_id for _ in range(10)]

    one = start_trial(modest, small_job).id

    assert started == hundred[:10]
    assert [claim_next(WORKER).run_id for _ in range(4)] == [hundred[10], hundred[11], one, hundred[12]]


def test_a_stream_of_newcomers_does_not_starve_a_second_run(small_job):
    workspace = Workspace.objects.create()
    second = [start_trial(workspace, small_job).id for _ in range(2)][1]

    started = []
    for _ in range(3):
        for _ in range(2):
            start_trial(Workspace.objects.create(), small_job)
        started.append(claim_next(WORKER).run_id)

    assert second in started


def test_a_crowd_of_visitors_neither_delays_a_user_for_long_nor_locks_them_out(small_job, monkeypatch):
    monkeypatch.setattr(limits, "ALL_VISITORS_RUNS_IN_FLIGHT", 40)
    for _ in range(40):
        start_trial(Workspace.objects.create(), small_job)
    with pytest.raises(Throttled, match="Visitors are at their limit of 40"):
        start_trial(Workspace.objects.create(), small_job)

    run = start_trial(workspace_of_a_user("user"), small_job)

    assert QueueView().state_of(run.id, run.status)["place"] <= 2 * VISITORS_IN_A_ROUND + 1


def test_a_waiting_run_tells_its_place_and_whether_a_worker_lives(owner, small_job):
    first, second = (owner.start(owner.save(small_job)) for _ in range(2))
    Worker.objects.create(name="dead", slots=2, heartbeat_at=ago(hours=1))
    assert owner.run(second)["queue"] == {"place": 2, "workers": 0}

    Worker.objects.create(name="alive", slots=2, heartbeat_at=ago(hours=-1))
    claim_next(WORKER)
    Run.objects.update(heartbeat_at=ago(hours=-1))
    assert (owner.run(first)["queue"], owner.run(second)["queue"]) == (None, {"place": 1, "workers": 1})

    Worker.objects.all().delete()
    Run.objects.update(heartbeat_at=ago(hours=1))
    assert owner.run(first)["queue"] == {"place": None, "workers": 0}


def test_a_dead_workers_run_goes_first_keeps_its_plan_and_fails_the_second_time(owner, run_id, small_job):
    first_claim = claim_next(WORKER)
    StoredPlan.objects.create(run_id=run_id, text='{"verdict": "kept"}')
    owner.start(owner.save(small_job))

    lose_worker()
    run = owner.run(run_id)
    assert (run["status"], run["queue"]["place"], run["plan"]) == ("queued", 1, {"verdict": "kept"})

    assert claim_next(WORKER).row.exists()
    assert not first_claim.row.exists()
    lose_worker()
    run = owner.run(run_id)
    assert (run["status"], run["plan"]) == ("failed", {"verdict": "kept"})
    assert "ended its worker twice" in run["error"]


def test_runs_that_were_on_a_worker_together_share_the_blame(owner, small_job):
    for _ in range(2):
        owner.start(owner.save(small_job))

    statuses = []
    for _ in range(4):
        assert claim_next(WORKER) != claim_next(WORKER)
        lose_worker()
        statuses.append(set(Run.objects.values_list("status", flat=True)))

    assert statuses == [{"queued"}, {"queued"}, {"queued"}, {"failed"}]


def test_a_run_that_was_to_stop_is_not_queued_again(owner, run_id):
    claim_next(WORKER)
    owner.post(f"/api/v1/runs/{run_id}/stop/")

    lose_worker()

    assert owner.run(run_id)["status"] == "stopped"


def test_a_worker_judges_others_only_after_it_has_had_the_database_for_a_while(owner, run_id, settings):
    settings.SILENCE_SECONDS = 1800
    claim_next(WORKER)
    Run.objects.update(heartbeat_at=ago(hours=1))
    heartbeat = Heartbeat(slot_count=2)

    for _ in range(BEATS_BEFORE_REQUEUING):
        heartbeat.beat()
    assert owner.run(run_id)["status"] == "running"
    heartbeat.beat()

    assert owner.run(run_id)["queue"] == {"place": 1, "workers": 1}


def test_a_run_is_accepted_without_the_queue_and_its_task_is_made_good(
    owner, load_id, monkeypatch, django_capture_on_commit_callbacks
):
    def refuse(*args):
        raise ConnectionRefusedError

    with monkeypatch.context() as outage, django_capture_on_commit_callbacks(execute=True):
        outage.setattr(HUEY.storage, "enqueue", refuse)
        owner.start(load_id)
    assert HUEY.pending_count() == 0

    tasks.replace_lost_tasks()
    tasks.replace_lost_tasks()

    assert HUEY.pending_count() == 1


def test_runs_show_compiling_only_while_no_worker_is_ready(owner, run_id):
    heartbeat = Heartbeat(slot_count=2)
    ready = Worker.objects.create(name="ready", slots=2, ready=True, heartbeat_at=ago(hours=-1))
    heartbeat.beat_while_warming(is_compiling=True)
    assert owner.run(run_id)["status"] == "queued"

    ready.delete()
    heartbeat.beat_while_warming(is_compiling=True)
    assert owner.run(run_id)["status"] == "compiling"

    heartbeat.beat()
    assert owner.run(run_id)["status"] == "queued"


@pytest.mark.parametrize(
    ("limit", "message"),
    [("VISITOR_RUNS_IN_FLIGHT", "workspace is at its limit of 2 runs"), ("RUNS_IN_FLIGHT", "Packweb is at its limit")],
)
def test_a_run_past_the_limit_is_refused_unless_it_replaces_one(owner, load_id, small_job, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 2)
    owner.start(load_id)
    owner.start(owner.save(small_job))

    refused = owner.post("/api/v1/runs/", {"job": small_job})

    assert refused.status_code == 429
    assert message in refused.json()["errors"][0]["message"]
    assert owner.start(load_id)


def test_the_schedule_clears_what_is_old_and_nothing_else(small_job):
    user, visitor = workspace_of_a_user("user"), Workspace.objects.create(visited_at=ago(days=364))
    Workspace.objects.filter(id=user.id).update(visited_at=ago(days=1000))
    Load.objects.create(workspace=Workspace.objects.create(visited_at=ago(days=366)))
    loads = [Load.objects.create(workspace=visitor, deleted_at=at) for at in (None, ago(days=29), ago(days=31))]
    runs = []
    for load, status, hours in [(loads[0], "done", 999), (None, "done", 23), (None, "queued", 25), (None, "done", 25)]:
        runs.append(Run.objects.create(workspace=visitor, load=load, status=status, job=small_job))
        Run.objects.filter(id=runs[-1].id).update(created_at=ago(hours=hours))
    for days in (1, -1):
        Session.objects.create(session_key=f"{days} days past", expire_date=ago(days=days))

    clear_old_records()

    assert set(Workspace.objects.all()) == {user, visitor}
    assert set(Load.objects.all()) == set(loads[:2])
    assert set(Run.objects.all()) == set(runs[:3])
    assert Session.objects.get().session_key == "-1 days past"
    assert [task.name for task in HUEY.read_periodic(timezone.now().replace(minute=10))] == ["clear_old_records"]
