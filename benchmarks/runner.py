"""Solves a benchmark's jobs, each on one thread, in one process or in several."""

import argparse
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import Any, NamedTuple

import engine
from benchmarks.archive import add_save_flag, save

Json = dict[str, Any]


class Solved(NamedTuple):
    plan: Json
    seconds: float  # from the decoded job to the decoded plan


def add_run_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--effort", type=int, metavar="N", help="trial loads, instead of a time limit")
    parser.add_argument("--workers", type=int, default=1, metavar="N", help="jobs solved at once; default: 1")
    add_save_flag(parser)


def solved(jobs: dict[str, Json], args: argparse.Namespace) -> Iterator[Solved]:
    """In the order of the jobs, which are keyed by name."""
    engine.warm_up()
    solve = partial(_solve, args)
    if args.workers == 1:
        yield from map(solve, jobs, jobs.values())
        return
    with ProcessPoolExecutor(args.workers, initializer=engine.warm_up) as pool:
        yield from pool.map(solve, jobs, jobs.values())


def _solve(args: argparse.Namespace, name: str, job: Json) -> Solved:
    started = time.perf_counter()
    plan = engine.solve(engine.parse_job(job), effort=args.effort).to_json()
    seconds = time.perf_counter() - started
    save(args.save, name, job, plan)
    return Solved(plan, seconds)
