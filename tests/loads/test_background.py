"""Sheets and the work on large plans: who does it, and that it is bounded, cached and dropped when unwanted."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import OperationalError, connection
from django.utils import timezone

from loads import limits
from loads.background import store, waiting
from loads.background.client import client_left
from loads.background.functions import MADE, Result, Work, as_json
from loads.background.process import TaskProcess
from loads.background.store import Task
from loads.background.worker import TaskWorker
from loads.models import BackgroundTask, Load, TaskContent, Worker
from loads.runs.clearing import clear_old_records
from loads.versions import store_version
from tests.loads import bad_solvers
from tests.loads.conftest import Browser
from tests.loads.people import JOB, plan
from tests.loads.reports.shipments import pages_of
from tests.server import PATIENCE_SECONDS, wait_for

pytestmark = pytest.mark.django_db(transaction=True)


def ago(**time):
    return timezone.now() - timedelta(**time)


def forbid_work_here(monkeypatch):
    """A child process has its own `Work`."""
    monkeypatch.setattr(Work, "perform", lambda work: pytest.fail("the web process did the work"))
    monkeypatch.setattr("loads.hand_edits.checked_plan", lambda *_: pytest.fail("the web process did the check"))


@pytest.fixture
def run(owner):
    return store_version(Load.objects.get(id=owner.save(JOB)), JOB, plan())


@pytest.fixture
def sheet(run):
    return f"/api/v1/runs/{run.id}/sheet.pdf"


@pytest.fixture
def all_is_large(monkeypatch):
    monkeypatch.setattr(limits, "SMALL_PLAN_PIECES", 0)


@pytest.fixture
def live_worker():
    return Worker.objects.create(name="alive", slots=1, heartbeat_at=ago(hours=-1))


@pytest.fixture
def beside():
    """Calls a function in another thread, and gives its future."""

    def closing(function, *arguments):
        try:
            return function(*arguments)
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        yield lambda *call: pool.submit(closing, *call)


@pytest.fixture(scope="module")
def task_process():
    process = TaskProcess(is_slow=False)
    yield process
    process.close()


@pytest.fixture(autouse=True)
def one_process(monkeypatch, task_process):
    """Every queue shares one, since starting it takes most of a test's time."""
    monkeypatch.setattr("loads.background.worker.TaskProcess", lambda is_slow: task_process)
    monkeypatch.setattr(waiting, "_own_processes", dict.fromkeys((False, True), (threading.Lock(), task_process)))


def work_once(*, is_slow):
    return TaskWorker(is_slow=is_slow, draining=threading.Event()).perform_next()


def answered_by_a_worker(answer):
    wait_for(lambda: answer.done() or work_once(is_slow=False) or work_once(is_slow=True), "a task")
    return answer.result(PATIENCE_SECONDS)


def test_a_worker_makes_a_sheet_once_for_its_plan_and_choices(owner, run, sheet, live_worker, beside, monkeypatch):
    forbid_work_here(monkeypatch)

    first = answered_by_a_worker(beside(owner.get, sheet))

    assert "Week 12" in pages_of(first.content)[0]
    assert owner.get(sheet).content == first.content
    run.load.name = "Week 13"
    run.load.save()
    assert "Week 13" in pages_of(answered_by_a_worker(beside(owner.get, sheet)).content)[0]
    refused = answered_by_a_worker(beside(owner.get, f"{sheet}?container=9"))
    assert (refused.status_code, refused.json()["errors"][0]["field"]) == (400, "container")
    run.delete()
    assert not TaskContent.objects.exists()


def test_a_large_plan_gets_the_answers_of_a_small_one_from_a_worker(owner, run, live_worker, beside, monkeypatch):
    link = f"/api/v1/shared/{run.load.shares.create().token}"
    layout = {"containers": plan()["containers"], "unplaced": []}
    requests = [
        (owner.get, f"/api/v1/runs/{run.id}/placements.csv?length=in"),
        (owner.post, "/api/v1/checks/", {"job": JOB, "plan": layout}),
        (owner.post, "/api/v1/checks/", {"job": JOB, "plan": {"containers": [{"container": "other"}]}}),
        (owner.post, "/api/v1/steps/", {"run": str(run.id), "plan": layout}),
        (Browser().get, f"{link}/steps/"),
    ]
    small = [send(*arguments) for send, *arguments in requests]
    assert not BackgroundTask.objects.exists()
    monkeypatch.setattr(limits, "SMALL_PLAN_PIECES", 0)
    forbid_work_here(monkeypatch)

    large = [answered_by_a_worker(beside(*request)) for request in requests]

    assert [answer.status_code for answer in large] == [200, 200, 400, 200, 200]
    assert [answer.content for answer in large] == [answer.content for answer in small]
    assert answered_by_a_worker(beside(Browser().get, f"{link}/sheet.pdf")).content.startswith(b"%PDF")
    assert answered_by_a_worker(beside(owner.get, f"/api/v1/runs/{run.id}/thumbnail.png")).content[1:4] == b"PNG"


def test_each_link_has_its_own_cached_sheet_and_loses_it_when_revoked(owner, run):
    shares = [run.load.shares.create() for _ in range(2)]
    paths = [f"/api/v1/shared/{share.token}/sheet.pdf" for share in shares]
    pages = [pages_of(Browser().get(path).content)[0] for path in paths]

    assert [[share.token in page for share in shares] for page in pages] == [[True, False], [False, True]]
    run.load.shares.update(revoked_at=ago(seconds=1))
    assert Browser().get(paths[0]).status_code == 404


def test_without_a_worker_a_child_of_the_web_process_does_large_work(owner, sheet, all_is_large, monkeypatch):
    forbid_work_here(monkeypatch)

    assert owner.get(sheet).content.startswith(b"%PDF")
    assert BackgroundTask.objects.get().status == MADE


def test_a_request_outlasts_its_worker(owner, sheet, live_worker, beside):
    answer = beside(owner.get, sheet)
    wait_for(lambda: store.claim_next(is_slow=False), "the task")

    live_worker.delete()

    assert answer.result(PATIENCE_SECONDS).content.startswith(b"%PDF")


def test_a_task_of_a_silent_worker_goes_to_another(run):
    store.want(task := Task.of("thumbnail", b"{}", run))
    assert (store.claim_next(is_slow=False), store.claim_next(is_slow=False)) == (task, None)

    BackgroundTask.objects.update(heartbeat_at=ago(hours=1), wanted_at=ago(hours=-1))

    assert (store.claim_next(is_slow=True), store.claim_next(is_slow=False)) == (None, task)


def test_a_sheet_is_sent_though_nothing_can_be_stored(owner, sheet, live_worker):
    def read_only(execute, statement, *arguments):
        if not statement.startswith("SELECT"):
            raise OperationalError("database or disk is full")
        return execute(statement, *arguments)

    with connection.execute_wrapper(read_only):
        assert owner.get(sheet).content.startswith(b"%PDF")


def test_a_request_stops_waiting_when_its_client_leaves_and_no_worker_begins(owner, sheet, live_worker, beside):
    left = threading.Event()
    answer = beside(lambda: client_left.set(left) and owner.get(sheet))
    wait_for(BackgroundTask.objects.exists, "the task")

    left.set()

    assert answer.result(PATIENCE_SECONDS).status_code == 499
    BackgroundTask.objects.update(wanted_at=ago(seconds=store.ABANDONED_SECONDS))
    assert not work_once(is_slow=False)


def test_only_so_many_requests_wait_and_only_so_long(owner, sheet, live_worker, monkeypatch):
    monkeypatch.setattr(limits, "TASK_WAIT_SECONDS", 0.05)
    late = owner.get(sheet)
    monkeypatch.setattr(limits, "RUN_WAITING_REQUESTS", 0)
    surplus = owner.get(sheet)

    assert [(answer.status_code, "Retry-After" in answer) for answer in (late, surplus)] == [(503, True), (429, True)]


def test_the_cache_keeps_the_latest_results_within_its_limits(run, monkeypatch):
    monkeypatch.setattr(limits, "CACHED_BYTES", 25)
    tasks = [Task.of("file", as_json(number), run) for number in range(4)]
    for age, task in zip((4, 3, 2, 1), tasks, strict=True):
        store.keep(task, Result(MADE, bytes(10)))
        BackgroundTask.objects.filter(key=task.key).update(wanted_at=ago(hours=age))
    store.keep(check := Task.of("check", b"{}"), Result(MADE, b"{}"))
    BackgroundTask.objects.filter(key=check.key).update(wanted_at=ago(hours=1))

    clear_old_records()

    assert [store.result(task) is not None for task in (*tasks, check)] == [False, False, True, True, False]


class TestWorkThatDoesNotEnd:
    @pytest.fixture(autouse=True)
    def endless(self, monkeypatch, task_process):
        task_process.close()
        monkeypatch.setattr("loads.background.child.serve", bad_solvers.hang)
        yield
        assert task_process._child is None

    def test_it_is_ended_once_nobody_waits(self, run, beside):
        store.want(Task.of("thumbnail", b"{}", run))
        BackgroundTask.objects.update(wanted_at=ago(hours=-1))
        working = beside(lambda: work_once(is_slow=False))
        wait_for(BackgroundTask.objects.exclude(heartbeat_at=None).exists, "the claim")

        BackgroundTask.objects.update(wanted_at=ago(hours=1))

        assert working.result(PATIENCE_SECONDS)
        assert BackgroundTask.objects.values_list("status", "heartbeat_at").get() == (store.PENDING, None)

    @pytest.mark.parametrize("limit", ["0 s", "0 MB"])
    def test_it_is_ended_at_a_limit_that_the_answer_names(
        self, owner, sheet, all_is_large, monkeypatch, settings, limit
    ):
        if limit == "0 s":
            monkeypatch.setattr(limits, "TASK_SECONDS", 0)
        else:
            settings.RUN_MEMORY_MB = 0

        answer = owner.get(sheet)

        assert answer.status_code == 422
        assert f"limit of {limit}" in json.dumps(answer.json())

    def test_a_crash_is_told_to_those_who_wait_and_tried_again_later(
        self, owner, sheet, all_is_large, monkeypatch, caplog
    ):
        monkeypatch.setattr("loads.background.child.serve", bad_solvers.crash)
        assert owner.get(sheet).status_code == 500
        assert "signal 9" in caplog.text

        BackgroundTask.objects.update(heartbeat_at=ago(hours=1))
        monkeypatch.setattr(limits, "SMALL_PLAN_PIECES", 100)
        assert owner.get(sheet).status_code == 200
