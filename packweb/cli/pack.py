"""`packweb pack`: a job in, a plan out. It needs no database."""

import argparse
import gc
import json
import os
import signal
import sys
import threading
from concurrent.futures import BrokenExecutor
from itertools import chain, islice
from typing import Any

from tqdm import tqdm

import engine
from engine.entry import warm_up_for_a_batch
from engine.kernel_cache import compile_notice
from packweb.cli.batch import Status, brisk_job, plan_batch
from packweb.cli.job_input import BATCH_SUFFIXES, decode_job, read_jobs
from packweb.cli.processes import usable_cores

# As a shell reports a command that SIGINT or SIGPIPE ended.
INTERRUPTED, PIPE_CLOSED = 130, 141
# Loading Numba makes several hundred thousand objects that stay, which the collector would go through again and again.
OBJECTS_BETWEEN_COLLECTIONS = 200_000
OPTION_FLAGS = {"time_limit": "--time", "seed": "--seed", "method": "--method"}


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = subparsers.add_parser(
        "pack",
        help="plan a job, or a batch of jobs, and print the plans as JSON",
        description="Plan a job and print the plan as JSON. Ctrl-C stops the search and prints the best plan so far. "
        "A batch in JSON Lines, one job a line, gives one plan a line.",
    )
    parser.add_argument("job", metavar="JOB.json", help="the file of a job or a batch, or - for standard input")
    budget = parser.add_mutually_exclusive_group()
    budget.add_argument("--time", dest="time_limit", type=float, metavar="SECONDS", help="for each job (default 4.5)")
    budget.add_argument("--effort", type=count, metavar="N", help="stop after N trial loads; the plan is reproducible")
    parser.add_argument("--seed", type=int, metavar="N", help="seed of the random choices (default 0)")
    parser.add_argument("--method", metavar="NAME", help=f"{', '.join(engine.METHODS)} (default auto)")
    parser.add_argument("--threads", type=count, metavar="N", help="most cores to use (default: all)")
    parser.add_argument("--batch", action="store_true", help="read JSON Lines, even if there is only one line")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    options = {option: getattr(args, option) for option in OPTION_FLAGS if getattr(args, option) is not None}
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    try:
        return _pack(args, options)
    except engine.JobError as error:
        flag_by_field = {f"options.{option}": OPTION_FLAGS[option] for option in options}
        source = "standard input" if args.job == "-" else args.job
        for problem in error.problems:
            _complain(f"{flag_by_field.get(problem.field, problem.field or source)}: {problem.message}")
        return Status.REFUSED
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenExecutor:
        _complain("a planning process was killed, perhaps for lack of memory; try fewer --threads")
        return Status.FAILED
    except OSError as error:
        # Python would try to flush the output again as it ends, and print that failure.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return PIPE_CLOSED
        _complain(str(error))
        return Status.FAILED
    finally:
        # Spares Python a last collection as it ends.
        gc.freeze()


def _pack(args: argparse.Namespace, options: dict[str, Any]) -> Status:
    _check_flags(options)
    threads = min(args.threads or usable_cores(), usable_cores())
    is_declared_batch = args.batch or args.job.lower().endswith(BATCH_SUFFIXES)
    is_batch, lines = read_jobs(args.job, is_batch=is_declared_batch)
    if is_batch:
        _announce_compiling()
        lines = iter(lines)
        # A program that keeps the command running may not send its first job for a long time.
        first = [] if args.batch and args.job == "-" else list(islice(lines, 1))
        warm_up_for_a_batch(brisk_job(b"".join(first), options, args.effort))
        return plan_batch(chain(first, lines), options, args.effort, threads)
    plan = solve_with_progress(engine.parse_job(decode_job(b"".join(lines), options)), threads, args.effort)
    print(plan, file=sys.stderr)
    print(json.dumps(plan.to_json()), flush=True)
    return Status.PLANNED


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be a whole number, 1 or more")
    return int(text)


def _complain(message: str) -> None:
    print(f"packweb pack: {message}", file=sys.stderr)


def _check_flags(options: dict[str, Any]) -> None:
    """Has the engine judge them on a job with no other fault, so that a batch does not fail line by line."""
    cubes = [{"id": "cube", "length": 1, "width": 1, "height": 1}]
    engine.parse_job({"containers": cubes, "items": cubes, "options": options})


def _announce_compiling() -> None:
    if not engine.is_compiled():
        print(compile_notice(), file=sys.stderr)


def solve_with_progress(job: engine.Job, threads: int, effort: int | None) -> engine.Plan:
    _announce_compiling()
    interrupted = threading.Event()
    previous_handler = signal.getsignal(signal.SIGINT)
    # The compiler does not ask whether to stop, so a first start is interrupted as any program is.
    if engine.is_compiled():
        signal.signal(signal.SIGINT, lambda *_: interrupted.set())
    # disable=None: the bar is drawn on a terminal only.
    with tqdm(total=1.0, disable=None, leave=False, bar_format="{percentage:3.0f}% |{bar:24}| {desc}") as bar:

        def show(progress: engine.Progress) -> None:
            if progress.plan:
                bar.set_description_str(str(progress.plan), refresh=False)
            bar.n = progress.share
            bar.refresh()

        try:
            plan = engine.solve(job, on_progress=show, cancelled=interrupted.is_set, threads=threads, effort=effort)
        finally:
            signal.signal(signal.SIGINT, previous_handler)
    return plan
