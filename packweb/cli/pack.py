"""`packweb pack`: a job in, a plan out. It needs no database."""

import argparse
import json
import signal
import sys
import threading
from pathlib import Path
from typing import Any

from tqdm import tqdm

import engine

BAD_INPUT = 2
OPTION_FLAGS = {"time_limit": "--time", "seed": "--seed", "method": "--method"}


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = subparsers.add_parser(
        "pack",
        help="plan a job and print the plan as JSON",
        description="Plan a job and print the plan as JSON. Ctrl-C stops the search and prints the best plan so far.",
    )
    parser.add_argument("job", metavar="JOB.json", help="the job's file, or - for standard input")
    budget = parser.add_mutually_exclusive_group()
    budget.add_argument("--time", dest="time_limit", type=float, metavar="SECONDS", help="time limit (default 4.5)")
    budget.add_argument("--effort", type=_count, metavar="N", help="stop after N trial loads; the plan is reproducible")
    parser.add_argument("--seed", type=int, metavar="N", help="seed of the random choices (default 0)")
    parser.add_argument("--method", metavar="NAME", help="auto (default), beam, anneal or multistart")
    parser.add_argument("--threads", type=_count, default=1, metavar="N", help="most threads to use (default 1)")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    flags = {option: getattr(args, option) for option in OPTION_FLAGS if getattr(args, option) is not None}
    try:
        job = engine.parse_job(_with_options(engine.decode_json(_read(args.job)), flags))
        plan = _solve(job, args.threads, args.effort)
    except engine.JobError as error:
        flag_by_field = {f"options.{option}": OPTION_FLAGS[option] for option in flags}
        for problem in error.problems:
            where = flag_by_field.get(problem.field, problem.field or args.job)
            print(f"packweb pack: {where}: {problem.message}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    print(json.dumps(plan.to_json()))
    return 0


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be a whole number, 1 or more")
    return int(text)


def _read(path: str) -> bytes:
    try:
        return sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()
    except OSError as error:
        raise engine.JobError([engine.Problem("", f"cannot be read: {error.strerror}")]) from error


def _with_options(data: object, flags: dict[str, Any]) -> object:
    """A document of the wrong shape is left as it is, for the parser to name what is wrong."""
    if isinstance(data, dict):
        options = {} if data.get("options") is None else data["options"]
        if isinstance(options, dict):
            return data | {"options": options | flags}
    return data


def _solve(job: engine.Job, threads: int, effort: int | None) -> "engine.Plan":
    if not engine.is_compiled():
        print("Compiling the engine. This happens once and takes a minute or two.", file=sys.stderr)
    engine.warm_up()
    interrupted = threading.Event()
    previous_handler = signal.signal(signal.SIGINT, lambda *_: interrupted.set())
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
    print(plan, file=sys.stderr)
    return plan
