import json

import pytest
from channels.testing import WebsocketCommunicator
from django.utils import timezone

from loads import limits
from loads.models import Load, Run
from loads.models.run import StoredPlan
from loads.runs import consumer
from packweb.asgi import application
from tests.server import PATIENCE_SECONDS

pytestmark = pytest.mark.django_db(transaction=True)

NO_PROGRESS = {"seconds": 0, "share": 0, "trace": {}}
WAITING = {"status": "queued", "progress": NO_PROGRESS, "error": None, "queue": {"place": 1, "workers": 0}}


@pytest.fixture(autouse=True)
def patient(monkeypatch, settings):
    """On a slow machine, a repeated message or a heartbeat's end would come between those that a test expects."""
    monkeypatch.setattr(consumer, "REPEAT_SECONDS", PATIENCE_SECONDS)
    settings.SILENCE_SECONDS = PATIENCE_SECONDS


def socket_of(browser, run_id, origin="http://localhost:8000", host="localhost:8000"):
    cookies = "; ".join(f"{name}={cookie.value}" for name, cookie in browser.cookies.items())
    headers = {"host": host, "origin": origin, "cookie": cookies}
    encoded = [(name.encode(), value.encode()) for name, value in headers.items() if value]
    return WebsocketCommunicator(application, f"/ws/runs/{run_id}/", encoded)


async def opened(browser, run_id):
    socket = socket_of(browser, run_id)
    assert (await socket.connect(PATIENCE_SECONDS))[0]
    return socket


async def message(socket):
    return await socket.receive_json_from(PATIENCE_SECONDS)


async def store(run_id, status, revision):
    await StoredPlan(run_id=run_id, text=json.dumps({"n": revision})).asave()
    await Run.objects.aupdate(status=status, plan_revision=revision)


async def close_code(socket):
    event = await socket.receive_output(PATIENCE_SECONDS)
    await socket.disconnect(timeout=PATIENCE_SECONDS)
    return event["code"]


async def test_each_change_is_sent_and_a_plan_only_when_new(owner, run_id):
    socket = await opened(owner, run_id)
    assert await message(socket) == WAITING
    assert await socket.receive_nothing()

    await store(run_id, "running", 1)
    assert (await message(socket))["plan"] == {"n": 1}

    await Run.objects.aupdate(progress={"share": 0.5})
    assert await message(socket) == {"status": "running", "progress": {"share": 0.5}, "error": None, "queue": None}

    await store(run_id, "done", 2)
    assert await message(socket) == {
        "status": "done",
        "progress": {"share": 0.5},
        "error": None,
        "queue": None,
        "plan": {"n": 2},
    }
    assert await close_code(socket) == 1000


async def test_large_plans_are_paced_but_progress_and_the_last_plan_are_not(owner, run_id, monkeypatch):
    monkeypatch.setattr(consumer, "BYTES_PER_SECOND", 1e-6)
    await store(run_id, "running", 1)
    socket = await opened(owner, run_id)
    assert (await message(socket))["plan"] == {"n": 1}

    await store(run_id, "running", 2)
    await Run.objects.aupdate(progress={"share": 0.5})
    assert await message(socket) == {"status": "running", "progress": {"share": 0.5}, "error": None, "queue": None}

    await store(run_id, "done", 3)
    assert (await message(socket))["plan"] == {"n": 3}
    assert await close_code(socket) == 1000


async def test_a_late_socket_gets_the_plan_at_once(owner, run_id):
    await store(run_id, "stopped", 7)

    socket = await opened(owner, run_id)

    assert (await message(socket))["plan"] == {"n": 7}
    assert await close_code(socket) == 1000


async def test_a_run_without_a_worker_waits_and_says_so_again_and_again(owner, run_id, monkeypatch):
    monkeypatch.setattr(consumer, "REPEAT_SECONDS", 0)
    socket = await opened(owner, run_id)

    assert [await message(socket) for _ in range(2)] == [WAITING] * 2
    await socket.disconnect(timeout=PATIENCE_SECONDS)


async def test_a_socket_closes_once_its_caller_has_lost_access(owner, run_id, monkeypatch):
    monkeypatch.setattr(consumer, "REPEAT_SECONDS", 0)
    socket = await opened(owner, run_id)
    await message(socket)

    await Load.objects.aupdate(deleted_at=timezone.now())

    while (event := await socket.receive_output(PATIENCE_SECONDS))["type"] == "websocket.send":
        pass
    assert event["code"] == 4404
    await socket.disconnect(timeout=PATIENCE_SECONDS)


@pytest.mark.parametrize(("limit", "whose"), [("SESSION_SOCKETS", "browser"), ("SOCKETS", "server")])
async def test_a_socket_past_the_limit_is_told_so(owner, run_id, monkeypatch, limit, whose):
    monkeypatch.setattr(limits, limit, 1)
    first = await opened(owner, run_id)
    await message(first)

    second = await opened(owner, run_id)
    assert f"This {whose} is at its limit of 1 " in (await message(second))["refused"]
    assert await close_code(second) == 4429

    await first.disconnect(timeout=PATIENCE_SECONDS)
    assert not consumer.open_sockets


async def test_an_outsider_hears_nothing(outsider, run_id):
    assert await close_code(await opened(outsider, run_id)) == 4404


async def test_a_malformed_id_is_not_found(owner, run_id):
    assert await close_code(await opened(owner, "nonsense")) == 4404


async def test_deleting_the_load_closes_the_socket(owner, run_id):
    socket = await opened(owner, run_id)
    await message(socket)

    await Load.objects.all().adelete()

    assert await close_code(socket) == 4404


@pytest.mark.parametrize(
    ("origin", "host"),
    [
        ("http://elsewhere.test", "localhost:8000"),
        ("http://localhost:9000", "localhost:8000"),
        ("null", "localhost:8000"),
        (None, "localhost:8000"),
        ("http://elsewhere.test", "elsewhere.test"),
    ],
)
async def test_another_origin_is_refused(owner, run_id, origin, host):
    socket = socket_of(owner, run_id, origin, host)

    assert not (await socket.connect(PATIENCE_SECONDS))[0]
    await socket.disconnect(timeout=PATIENCE_SECONDS)


@pytest.mark.parametrize(("origin", "admitted"), [("http://dock-pc:8000", True), ("http://elsewhere.test", False)])
async def test_on_a_network_the_origin_is_still_checked(owner, run_id, settings, origin, admitted):
    settings.ALLOWED_HOSTS = ["*"]
    socket = socket_of(owner, run_id, origin, "dock-pc:8000")

    assert (await socket.connect(PATIENCE_SECONDS))[0] == admitted
    await socket.disconnect(timeout=PATIENCE_SECONDS)
