import json
import os
import signal
import socket
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.error import HTTPError
from urllib.parse import urlsplit

import psutil
import pytest
from websockets import ConnectionClosedError

import engine
from loads import limits
from packweb.server import address
from packweb.server.supervisor import Supervisor
from tests.server import PATIENCE_SECONDS, Packweb, Visitor, read_until, wait_for


def serve(folder, *flags, **variables):
    return Packweb(folder, "serve", "--port", "0", *flags, **variables)


def family_of(server):
    return psutil.Process(server.process.pid).children(recursive=True)


def worker_of(server):
    return wait_for(psutil.Process(server.process.pid).children, "the worker")[0]


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


class SlowLine(socket.socket):
    """Delivers the handshake, and then nothing for longer than a websocket usually waits for a goodbye."""

    reads = 0

    def recv(self, size):
        self.reads += 1
        if self.reads == 2:
            time.sleep(2.5)
        return super().recv(size)


def final_state(visitor, run_id, **options):
    """All messages folded into one, since the last plan may come before the final status."""
    state = {}
    with visitor.watch(run_id, **options) as websocket:
        for message in websocket:
            state |= json.loads(message)
    assert websocket.close_code == 1000
    return state


def test_a_load_is_planned_through_the_queue_and_the_socket(packweb_server, small_job):
    visitor = Visitor(packweb_server)

    state = final_state(visitor, visitor.plan(small_job))

    assert state["status"] == "done"
    assert state["plan"]["unplaced"] == []
    assert engine.check_plan(engine.parse_job(small_job), state["plan"]) == []


def test_a_plan_of_several_megabytes_passes_a_slow_socket(packweb_server):
    visitor = Visitor(packweb_server)
    job = {
        "containers": [{"id": "C", "length": 3000, "width": 3000, "height": 3000}],
        "items": [{"id": "A", "length": 100, "width": 100, "height": 100, "quantity": 27_000}],
    }
    run_id = visitor.plan(job)
    final_state(visitor, run_id)

    with SlowLine() as line:
        line.connect(("127.0.0.1", urlsplit(packweb_server).port))
        state = final_state(visitor, run_id, sock=line, compression=None)

    assert len(json.dumps(state["plan"])) > 2 * 2**20


def test_a_long_run_does_not_block_another_visitor(packweb_server, endless_job, small_job):
    first, second = Visitor(packweb_server), Visitor(packweb_server)
    long_run = first.plan(endless_job)

    assert final_state(second, second.plan(small_job))["status"] == "done"
    assert first.run(long_run)["status"] == "running"
    first.post(f"/api/v1/runs/{long_run}/stop/", {})
    assert final_state(first, long_run)["status"] == "stopped"


def test_ctrl_c_ends_every_process_quietly_and_the_run_waits_with_its_plan(tmp_path, endless_job):
    with serve(tmp_path, PACKWEB_DRAIN_SECONDS=str(PATIENCE_SECONDS)) as server:
        visitor = Visitor(server.url)
        run_id = visitor.plan(endless_job)
        with visitor.watch(run_id) as websocket:
            read_until(websocket, lambda message: "plan" in message)
            family = family_of(server)
            os.killpg(server.process.pid, signal.SIGINT)
            assert server.wait() == 0
        wait_for(lambda: all(map(has_ended, family)), "the worker and its solver to end")
        assert server.output.endswith("Ready to plan.\n")

    with serve(tmp_path, "--no-worker") as restarted:
        visitor.url = restarted.url
        run = visitor.run(run_id)
    assert (run["status"], run["queue"]) == ("queued", {"place": 1, "workers": 0})
    assert run["plan"]["containers"]


def test_sigterm_lets_the_requests_and_runs_under_way_end(tmp_path, endless_job):
    with serve(tmp_path, PACKWEB_DRAIN_SECONDS=str(PATIENCE_SECONDS)) as server, ThreadPoolExecutor() as pool:
        visitor = Visitor(server.url)
        visitor.post("/api/v1/loads/", {})
        server.wait_until_ready()
        answer = pool.submit(visitor.post, "/api/v1/solve/", endless_job | {"options": {"time_limit": 1.5}})
        wait_for(lambda: answer.done() or b'"running"' in visitor.get("/api/v1/runs/"), "the run to start")

        server.process.terminate()

        assert answer.result()["search"]["stopped"] == "time"
        assert server.wait() == 0
        assert server.output.endswith("Ready to plan.\n")


def test_a_first_start_serves_the_page_while_it_compiles_and_can_be_ended(tmp_path, small_job):
    with serve(tmp_path, PACKWEB_CACHE_DIR=str(tmp_path / "cache")) as server:
        visitor = Visitor(server.url)
        with visitor.watch(visitor.plan(small_job)) as websocket:
            assert read_until(websocket, lambda message: message["status"] != "queued")["status"] == "compiling"

        family = family_of(server)
        os.killpg(server.process.pid, signal.SIGINT)

        assert server.wait() == 0
        wait_for(lambda: all(map(has_ended, family)), "the worker and its compiler to end")
        assert server.output.splitlines()[-1].startswith("Compiling the engine")


def test_a_killed_worker_is_replaced_and_a_killed_server_leaves_no_orphan(tmp_path, small_job):
    with serve(tmp_path) as server:
        server.wait_until_ready()
        worker_of(server).kill()
        server.wait_for_output("the worker ended with signal 9. Starting another")
        visitor = Visitor(server.url)
        assert final_state(visitor, visitor.plan(small_job))["status"] == "done"

        family = family_of(server)
        server.process.kill()
        wait_for(lambda: all(map(has_ended, family)), "the worker to end")


def test_a_second_installation_leaves_a_visitors_cookie_alone(packweb_server, tmp_path, small_job):
    visitor = Visitor(packweb_server)
    run_id = visitor.plan(small_job)

    with serve(tmp_path, "--no-worker") as other:
        visitor.url = other.url
        visitor.plan(small_job)

    visitor.url = packweb_server
    assert visitor.run(run_id)["job"] == small_job


def test_a_body_past_the_limit_is_refused_before_it_is_sent_and_to_a_client_that_sends_it_all(packweb_server):
    with socket.create_connection(("127.0.0.1", urlsplit(packweb_server).port), PATIENCE_SECONDS) as line:
        line.sendall(b"POST /api/v1/loads/ HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9999999999\r\n\r\n")
        assert line.recv(1000).startswith(b"HTTP/1.1 413")

    with pytest.raises(HTTPError) as refusal:
        Visitor(packweb_server).send("POST", "/api/v1/loads/", bytes(limits.REQUEST_BYTES + 1))
    assert "limit of 16 MB" in json.load(refusal.value)["errors"][0]["message"]


def test_a_socket_that_is_sent_too_much_is_closed(packweb_server, endless_job):
    visitor = Visitor(packweb_server)
    run_id = visitor.plan(endless_job)

    with visitor.watch(run_id) as websocket:
        read_until(websocket, lambda message: "plan" in message)
        websocket.send("x" * (limits.SOCKET_MESSAGE_BYTES + 1))
        with pytest.raises(ConnectionClosedError, match=r"1009 .* limit of 4096"):
            read_until(websocket, lambda message: False)

    assert visitor.post(f"/api/v1/runs/{run_id}/stop/", {})["status"] in ("running", "stopped")


def test_a_worker_that_keeps_dying_ends_the_server(capsys):
    gave_up = threading.Event()
    supervisor = Supervisor(gave_up.set, [sys.executable, "-c", "raise SystemExit(3)"])

    supervisor.start()
    assert gave_up.wait(PATIENCE_SECONDS)
    supervisor.stop()

    assert capsys.readouterr().err.count("the worker ended with exit code 3") == 3


def test_a_busy_port_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with Packweb(tmp_path, "serve", "--port", str(port)) as server:
            assert server.wait() == 1

    assert server.output.startswith(f"packweb: cannot listen on 127.0.0.1:{port}: the port is in use")


def test_an_unusable_data_folder_is_named(tmp_path):
    (tmp_path / "data").write_text("a file, not a folder")

    with serve(tmp_path) as server:
        assert server.wait() == 1

    assert server.output.startswith(f"packweb: cannot keep data in {tmp_path / 'data'}")


def test_a_lone_worker_asks_for_the_migrations(tmp_path):
    with Packweb(tmp_path, "worker") as worker:
        assert worker.wait() == 1

    assert "packweb migrate" in worker.output


@pytest.mark.parametrize(
    ("host", "open_to_any_name"),
    [("127.0.0.1", False), ("::1", False), ("localhost", False), ("0.0.0.0", True), ("dock-pc", True)],
)
def test_only_a_server_on_the_network_answers_to_any_name(host, open_to_any_name):
    assert (address.allowed_hosts(host) == "*") == open_to_any_name
