"""Real servers in ordinary trouble, and on the paths that Windows and macOS take."""

import json
import logging
import os
import resource
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlsplit

import psutil
import pytest

from loads import limits
from tests.packweb.test_serve import family_of, final_state, has_ended, serve, worker_of
from tests.server import PATIENCE_SECONDS, Packweb, Visitor, clean_environment, wait_for


def refusal_of(request, *arguments):
    with pytest.raises(HTTPError) as refusal:
        request(*arguments)
    return refusal.value.code, json.load(refusal.value)


def limit_files(server, size):
    """To a process, a limit of 0 on the size of files is a full disk that only it has."""
    for process in (psutil.Process(server.process.pid), *family_of(server)):
        process.rlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))


def sql(folder, statement):
    with closing(sqlite3.connect(folder / "data" / "packweb.sqlite3", timeout=60, isolation_level=None)) as database:
        return database.execute(statement).fetchall()


@pytest.fixture(scope="module")
def spawning(tmp_path_factory):
    """A server that forks nothing, as on Windows and macOS, and whose standard output nobody reads."""
    folder = tmp_path_factory.mktemp("spawning")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = str(free.getsockname()[1])

    class Unread(Packweb):
        close_output = (
            "import os, sys; r, w = os.pipe(); os.close(r); os.dup2(w, 1); os.execv(sys.argv[1], sys.argv[1:])"
        )
        launcher = (sys.executable, "-c", close_output, *Packweb.launcher)
        url = f"http://127.0.0.1:{port}"

    def is_up():
        assert server.process.poll() is None, server.output
        with socket.socket() as line:
            return line.connect_ex(("127.0.0.1", int(port))) == 0

    with Unread(folder, "serve", "--port", port, PACKWEB_SPAWN="1") as server:
        wait_for(is_up, "the server")
        server.folder = folder
        yield server
        family = family_of(server)
    assert server.process.returncode == 0
    wait_for(lambda: all(map(has_ended, family)), "every child to end")


@pytest.fixture(scope="module")
def planned(spawning):
    visitor = Visitor(spawning.url)
    cube = {"length": 100, "width": 100, "height": 100}
    run_id = visitor.plan({"containers": [{"id": "C", **cube}], "items": [{"id": "A", **cube}]})
    assert final_state(visitor, run_id)["status"] == "done"
    return visitor, visitor.run(run_id)


def test_runs_and_sheets_need_neither_fork_nor_standard_output(spawning, planned):
    visitor, run = planned

    assert visitor.get(f"/api/v1/runs/{run['id']}/sheet.pdf").startswith(b"%PDF")
    assert "worker ended" not in spawning.output
    assert len(psutil.Process(spawning.process.pid).children()) == 1, "the worker made the sheet"
    assert not any("forkserver" in " ".join(process.cmdline()) for process in family_of(spawning))


def test_no_child_of_the_worker_inherits_the_pipe_that_it_reads(spawning, planned):
    children = worker_of(spawning).children()

    assert {Path(f"/proc/{child.pid}/fd/0").readlink() for child in children} == {Path(os.devnull)}


def test_a_request_stops_renewing_its_task_when_its_connection_closes(spawning, planned):
    visitor, run = planned
    head = f"GET /api/v1/runs/{run['id']}/sheet.pdf?length=ft HTTP/1.1\r\nHost: localhost\r\nCookie: {visitor.cookies}"
    # Another worker seems to be at work on each new task, for good.
    claim = "UPDATE loads_backgroundtask SET heartbeat_at = '2999-01-01' WHERE key = NEW.key"
    sql(spawning.folder, f"CREATE TRIGGER claim AFTER INSERT ON loads_backgroundtask BEGIN {claim}; END")
    with socket.create_connection(("127.0.0.1", urlsplit(spawning.url).port)) as line:
        line.sendall(f"{head}\r\n\r\n".encode())
        wait_for(lambda: sql(spawning.folder, "SELECT 1 FROM loads_backgroundtask WHERE status = 0"), "the task")
    sql(spawning.folder, "DROP TRIGGER claim")

    unwanted = "SELECT 1 FROM loads_backgroundtask WHERE status = 0 AND wanted_at < datetime('now', '-2 seconds')"
    assert wait_for(lambda: sql(spawning.folder, unwanted), "the task to be abandoned")


def test_on_a_full_disk_all_can_be_read_and_saving_resumes_with_space(spawning, planned):
    visitor, run = planned
    link = urlsplit(visitor.post("/api/v1/shares/", {"load": run["load"]})["url"]).path
    limit_files(spawning, 0)
    try:
        for path in (f"/loads/{run['load']}/", "/api/v1/loads/", link, f"/api/v1/shared/{link.split('/')[2]}/"):
            assert visitor.get(path)
        assert visitor.get(run["thumbnail"]).startswith(b"\x89PNG")
        assert visitor.get(f"/api/v1/runs/{run['id']}/sheet.pdf?length=in").startswith(b"%PDF")
        status, state = refusal_of(visitor.get, "/health/ready/")
        assert (status, state["database"], state["problem"]) == (503, True, "disk_full")
        status, answer = refusal_of(visitor.post, "/api/v1/loads/", {})
        assert (status, answer["errors"][0]["code"]) == (503, "disk_full")
    finally:
        limit_files(spawning, resource.RLIM_INFINITY)

    assert json.loads(visitor.get("/health/ready/"))["database"]
    assert final_state(visitor, visitor.plan(run["job"]))["status"] == "done"


def test_a_body_without_a_length_is_refused_at_the_limit(spawning):
    megabyte = b"100000\r\n" + bytes(2**20) + b"\r\n"
    with socket.create_connection(("127.0.0.1", urlsplit(spawning.url).port), PATIENCE_SECONDS) as line:
        line.sendall(b"POST /api/v1/loads/ HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n")
        line.sendall(megabyte * (limits.REQUEST_BYTES // 2**20 + 1))

        assert line.recv(1000).startswith(b"HTTP/1.1 413")


def test_streams_that_are_closed_at_the_start_lead_nowhere(tmp_path):
    script = (
        "import sys; from packweb.server.streams import prepare_streams; prepare_streams();"
        "file = open(sys.argv[1], 'w'); print('lost', flush=True); file.write(str(file.fileno()))"
    )
    command = ["sh", "-c", '"$@" <&- >&- 2>&-', "sh", sys.executable, "-c", script, tmp_path / "file"]

    subprocess.run(command, check=True, env=clean_environment())

    assert (tmp_path / "file").read_text() == "3"


@pytest.mark.parametrize(
    "path",
    [
        "/s/Se-cr_et/",
        "/api/v1/shared/Se-cr_et/sheet.pdf",
        "/invitations/Se-cr_et/",
        "/accounts/password/reset/key/1-Se-cr_et/",
        "/accounts/confirm-email/MQ:1x:Se-cr_et/",
        "/accounts/login/?next=%2Finvitations%2FSe-cr_et%2F",
    ],
)
def test_the_log_holds_no_secret_of_an_address(path):
    [handler] = (each for each in logging.getLogger().handlers if each.name == "stderr")

    line = handler.format(logging.makeLogRecord({"msg": "Internal Server Error: %s", "args": (path,)}))

    assert "Internal Server Error: /" in line
    assert "cr_et" not in line


def test_a_failed_request_leaves_its_token_out_of_a_json_log(tmp_path):
    with serve(tmp_path, "--no-worker", PACKWEB_LOG_FORMAT="json") as server:
        visitor = Visitor(server.url)
        sql(tmp_path, "DROP TABLE loads_share")
        assert refusal_of(visitor.get, "/api/v1/shared/secret-token/")[0] == 503

    assert "/api/v1/shared/[secret]/" in [json.loads(line) for line in server.output.splitlines()][-1]["message"]
    assert "secret-token" not in server.output
