"""`packweb pack`, end to end: in this process where that shows all, and as a real command with pipes and signals."""

import json
import os
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from unittest.mock import ANY

import psutil
import pytest

import engine
from engine import METHODS
from packweb.cli import job_input, main
from tests.engine.loading import box, job_of, placed
from tests.server import PATIENCE_SECONDS, wait_for

PACK = [sys.executable, "-m", "packweb", "pack"]


def order(quantity):
    return job_of(box("C", 10, 10, 10), box("Möbel", 10, 10, 10, quantity=quantity))


def line_of(job):
    return json.dumps(job, ensure_ascii=False) + "\n"


def pieces_in(output):
    """Each plan's number of pieces, and each error line as it is."""
    return [each if "errors" in each else placed(each)["Möbel"] for each in map(json.loads, output.splitlines())]


def refused(line, field, message):
    return {"line": line, "errors": [{"field": field, "message": message, "code": ANY, "params": ANY}]}


def patched(statement):
    return [sys.executable, "-c", f"import engine, packweb.cli; {statement}; exit(packweb.cli.main())", "pack"]


@pytest.fixture(scope="module", autouse=True)
def compiled_engine():
    engine.warm_up()


@pytest.fixture
def pack(tmp_path, capsys):
    def run(content, *flags):
        path = tmp_path / "job.json"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return main(["pack", str(path), *flags]), *capsys.readouterr()

    return run


@contextmanager
def running(*arguments, command=PACK, stderr=subprocess.PIPE):
    """In a process group of its own, so that a test can signal all of it as a terminal does."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": stderr}
    # Tests that a shell has started in the background ignore Ctrl-C, and the command would inherit that.
    session = {"start_new_session": True, "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with subprocess.Popen([*command, *arguments], **pipes, **session, encoding="utf-8") as process:
        try:
            yield process
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)


def send(process, *jobs):
    process.stdin.write("".join(map(line_of, jobs)))
    process.stdin.flush()


def ending(process):
    """Standard error closes only when the planning processes have ended too."""
    return process.wait(PATIENCE_SECONDS), process.stderr.read()


def test_a_job_gives_a_valid_plan_and_a_line_for_people(pack, small_job):
    status, output, messages = pack(json.dumps(small_job))
    assert (status, placed(json.loads(output))) == (0, {"A": 8})
    assert engine.check_plan(engine.parse_job(small_job), json.loads(output)) == []
    assert messages == "8 of 8 pieces in 1 container, 100.0% full, 200 mm long\n"


def test_pieces_left_over_are_no_error(pack):
    status, output, _ = pack(line_of(job_of(box("C", 1, 1, 1), box("A", 2, 2, 2))))
    assert (status, json.loads(output)["unplaced"][0]["cause"]) == (0, "too_large")


def test_flags_override_the_jobs_options(pack, endless_job):
    job = endless_job | {"options": {"method": "beam", "seed": 1, "time_limit": 300}}
    search = json.loads(pack(line_of(job), "--method", "anneal", "--seed", "9", "--effort", "3")[1])["search"]
    assert (search["method"], search["seed"], search["stopped"]) == ("anneal", 9, "effort")
    assert json.loads(pack(line_of(job), "--time", "0.01", "--threads", "2")[1])["search"]["stopped"] == "time"


def test_help_lists_every_method(capsys):
    with pytest.raises(SystemExit):
        main(["pack", "--help"])
    assert ",".join(METHODS) in "".join(capsys.readouterr().out.split())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_job_over_many_lines_is_one_job_however_it_was_saved(pack, encoding, newline):
    text = "\n" + json.dumps(order(3), indent=2, ensure_ascii=False) + "\n\n"
    status, output, _ = pack(text.replace("\n", newline).encode(encoding))
    assert (status, pieces_in(output)) == (0, [3])


def test_lines_that_are_whole_objects_do_not_make_a_job_a_batch(pack):
    job = order(2)
    text = f'{{"containers": [\n{line_of(job["containers"][0])}], "items": [\n{line_of(job["items"][0])}]}}'
    assert pieces_in(pack(text)[1]) == [2]


@pytest.mark.parametrize(
    ("content", "flags", "message"),
    [
        (line_of(order(-1)), [], "packweb pack: items[0].quantity: must be zero or more\n"),
        (line_of(order(1) | {"options": []}), ["--seed", "1"], "options: must be an object"),
        ('{\n"items": [,]\n}', [], "job.json: not valid JSON at line 2, column 11"),
        (line_of(order(1)).encode("cp1252"), [], "job.json: line 1 is not UTF-8"),
        ("", [], "job.json: the document is empty"),
        ("[]", [], "job.json: the document must be an object"),
        (line_of(order(1)), ["--time", "nan"], "--time: must be a number"),
        (line_of(order(1)) * 3, ["--method", "best"], "--method: must be one of auto"),
    ],
)
def test_bad_input_exits_2_and_names_the_field(pack, content, flags, message):
    status, output, messages = pack(content, *flags)
    assert (status, output, messages.count("\n")) == (2, "", 1)
    assert message in messages


def test_a_missing_file_is_named(tmp_path, capsys):
    assert main(["pack", str(tmp_path / "none.json")]) == 2
    assert "none.json: cannot be read: No such file" in capsys.readouterr().err


def test_pack_loads_nothing_that_only_other_commands_need(small_job):
    report = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    result = subprocess.run([*patched(report), "-"], input=line_of(small_job), capture_output=True, encoding="utf-8")
    unwanted = {"django", "huey", "twisted", "reportlab", "xlsxwriter", "python_calamine"}
    assert result.returncode == 0
    assert {"numba", "scipy.optimize", *unwanted} & set(result.stderr.split()) == {"numba"}


def test_a_terminal_shows_a_progress_bar_and_ctrl_c_keeps_the_best_plan(endless_job):
    termios = pytest.importorskip("termios")
    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 120))
    with running("-", stderr=terminal) as process:
        os.close(terminal)
        send(process, endless_job)
        process.stdin.close()
        shown = b""
        while b"% full" not in shown:
            shown += os.read(screen, 4096)
        process.send_signal(signal.SIGINT)
        with suppress(OSError):
            while os.read(screen, 4096):
                pass
        plan = json.loads(process.stdout.read())
        assert process.wait(PATIENCE_SECONDS) == 0
    os.close(screen)
    assert b"% |" in shown
    assert b" of 400 pieces in 1 container" in shown
    assert (plan["search"]["stopped"], len(plan["containers"])) == ("cancelled", 1)


def test_a_batch_keeps_its_order_and_goes_on_after_bad_lines():
    slow = job_of(box("C", 99, 99, 99), box("Möbel", 31, 23, 17, quantity=70, rotation="any"))
    good = [line_of(order(quantity)).encode() for quantity in range(1, 41)]
    bad = [line_of(order(1.5)).encode(), b"\n", line_of(order(1)).encode("cp1252")]
    lines = [b'{"containers": [\n', line_of(slow).encode(), *bad, *good]
    result = subprocess.run([*PACK, "-", "--effort", "200"], input=b"".join(lines).rstrip(), capture_output=True)
    assert pieces_in(result.stdout) == [
        refused(1, None, "not valid JSON at column 17: Expecting value"),
        70,
        refused(3, "items[0].quantity", "must be a whole number, not 1.5"),
        refused(5, None, "this is not UTF-8 text; save the file as UTF-8"),
        *range(1, 41),
    ]
    assert result.returncode == 2
    assert b"packweb pack: line 3: items[0].quantity: must be a whole number" in result.stderr
    assert result.stderr.endswith(b"41 of 44 jobs planned\n")


def test_a_batch_from_windows_is_planned_without_fork_and_without_a_database(tmp_path):
    path = tmp_path / "orders.JSONL"
    path.write_text(line_of(order(2)) + line_of(order(1)), "utf-16", newline="\r\n")
    environment = os.environ | {"PACKWEB_DATA_DIR": str(tmp_path / "data"), "PACKWEB_SPAWN": "1"}
    result = subprocess.run([*PACK, path, "--threads", "1"], capture_output=True, env=environment)
    assert (result.returncode, pieces_in(result.stdout), result.stderr) == (0, [2, 1], b"2 of 2 jobs planned\n")
    assert not (tmp_path / "data").exists()


@pytest.mark.skipif(sys.platform != "linux", reason="the planning processes must inherit the fault")
def test_a_fault_in_the_engine_costs_only_its_line():
    fault = "solve = engine.solve; engine.solve = lambda job, **rest: 1 / len(job.items[1:]) and solve(job, **rest)"
    with running("-", command=patched(fault)) as process:
        send(process, order(1), order(2) | {"items": [*order(2)["items"], box("B", 1, 1, 1, quantity=0)]})
        failed, planned = pieces_in(process.communicate()[0])
    assert (process.returncode, failed["line"], planned) == (1, 1, 2)
    assert "ZeroDivisionError" in failed["errors"][0]["message"]


@pytest.mark.skipif(sys.platform != "linux", reason="the planning processes must inherit the spy")
@pytest.mark.parametrize(
    ("flags", "expected"), [([], "True False"), (["--time", "9"], "False False"), (["--effort", "9"], "False False")]
)
def test_a_batch_is_brisk_unless_a_job_is_given_its_time(flags, expected):
    spy = "engine.solve = lambda job, brisk, **_: type('Spy', (), {'to_json': lambda _: str(brisk)})()"
    jobs = line_of(order(1)) + line_of(order(1) | {"options": {"time_limit": 9}})
    output = subprocess.check_output([*patched(f"engine.warm_up = int; {spy}"), "-", *flags], input=jobs.encode())
    assert " ".join(map(json.loads, output.splitlines())) == expected


def test_each_plan_is_written_before_the_next_job_comes_and_a_closed_pipe_ends_quietly():
    with running("-", "--batch", "--threads", "1") as process:
        for quantity in (1, 2):
            send(process, order(quantity))
            assert pieces_in(process.stdout.readline()) == [quantity]
        assert len(psutil.Process(process.pid).children()) == 1
        process.stdout.close()
        send(process, order(3))
        assert ending(process) == (141, "")


@pytest.mark.parametrize(
    ("stop", "status", "message"),
    [
        (lambda process: os.killpg(process.pid, signal.SIGINT), 130, ""),
        (lambda process: process.kill(), -signal.SIGKILL, ""),
        (lambda process: psutil.Process(process.pid).children()[0].kill(), 1, "a planning process was killed"),
    ],
    ids=["Ctrl-C", "the command is killed", "a planning process is killed"],
)
def test_a_batch_that_is_stopped_leaves_no_process_and_no_traceback(endless_job, stop, status, message):
    with running("-") as process:
        send(process, order(1), *[endless_job | {"options": {"time_limit": 3600}}] * 5)
        assert pieces_in(process.stdout.readline()) == [1]
        planners = psutil.Process(process.pid).children()
        wait_for(lambda: any(each.cpu_times().user > 0.1 for each in planners), "a search to begin")
        stop(process)
        ended_with, messages = ending(process)
        assert (ended_with, process.stdout.read(), messages.count("\n")) == (status, "", bool(message))
        assert message in messages


def test_a_file_too_large_for_a_job_is_refused_by_its_size(tmp_path, capsys, monkeypatch):
    path, sizes = tmp_path / "job.json", []
    with path.open("wb") as file:
        file.write(b'{"containers": [')
        file.truncate(200 * 2**20)
    read_lines = job_input.read_lines
    monkeypatch.setattr(
        job_input, "read_lines", lambda *given: (sizes.append(len(line)) or line for line in read_lines(*given))
    )

    assert main(["pack", str(path)]) == 2
    assert "is larger than the limit of 64 MB for one job" in capsys.readouterr().err
    assert sum(sizes) <= job_input.SAMPLE_BYTES + 1


def test_the_limit_on_size_holds_for_each_job_of_a_batch_and_for_a_pipe(tmp_path):
    command = patched("limits = packweb.cli.job_input; limits.JOB_BYTES, limits.SAMPLE_BYTES = 2000, 1000")
    long_line = line_of(order(1) | {"name": "x" * 5000})
    path = tmp_path / "orders.txt"
    path.write_text(line_of(order(1)) + line_of(order(2)) + long_line + line_of(order(3)))

    batch = subprocess.run([*command, path, "--threads", "1"], capture_output=True)
    piped = subprocess.run([*command, "-"], input=b"[\n" * 5000, capture_output=True)

    first, second, too_large, third = pieces_in(batch.stdout)
    assert (first, second, too_large["errors"][0]["code"], third) == (1, 2, "too_large", 3)
    assert (piped.returncode, b"standard input: is larger than the limit" in piped.stderr) == (2, True)
