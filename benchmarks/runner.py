"""Solves a benchmark's jobs, in one process or in several."""

import argparse
import multiprocessing
import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import Any, NamedTuple, cast

import engine
from benchmarks.archive import add_save_flag, save

Json = dict[str, Any]


class Solved(NamedTuple):
    plan: Json
    seconds: float  # from the decoded job to the decoded plan
    fills: list[tuple[float, float]]  # the second at which each better plan came, and its fill from 0 to 1


Packer = Callable[[Json], Solved]


def add_run_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--effort", type=int, metavar="N", help="trial loads, instead of a time limit")
    parser.add_argument("--workers", type=int, default=1, metavar="N", help="jobs solved at once; default: 1")
    parser.add_argument("--threads", type=int, default=1, metavar="N", help="for each job; default: 1")
    add_save_flag(parser)


def solved(jobs: dict[str, Json], args: argparse.Namespace) -> Iterator[Solved]:
    """By the engine, in the order of the jobs, which are keyed by name."""
    engine.warm_up()
    solve = partial(_solve_and_save, args, partial(by_the_engine, args))
    if args.workers == 1:
        yield from map(solve, jobs, jobs.values())
        return
    with ProcessPoolExecutor(args.workers, initializer=engine.warm_up) as pool:
        yield from pool.map(solve, jobs, jobs.values())


def solved_on_own_cores(runs: dict[str, tuple[Packer, Json]], args: argparse.Namespace) -> Iterator[Solved]:
    """Each worker is held to `--threads` cores, however many threads a packer starts."""
    engine.warm_up()
    cores, shares = sorted(os.sched_getaffinity(0)), multiprocessing.get_context().SimpleQueue()
    for worker in range(args.workers):
        shares.put({cores[(worker * args.threads + thread) % len(cores)] for thread in range(args.threads)})
    with ProcessPoolExecutor(args.workers, initializer=_take_cores, initargs=(shares.get,)) as pool:
        packers, jobs = zip(*runs.values(), strict=True)
        yield from pool.map(partial(_solve_and_save, args), packers, runs, jobs)


def by_the_engine(args: argparse.Namespace, job: Json) -> Solved:
    started, fills = time.perf_counter(), []

    def note(progress: engine.Progress) -> None:
        if progress.plan:
            fills.append((time.perf_counter() - started, cast("float", progress.trace["fill"])))

    plan = engine.solve(engine.parse_job(job), on_progress=note, threads=args.threads, effort=args.effort).to_json()
    return Solved(plan, time.perf_counter() - started, fills)


def _take_cores(next_share: Callable[[], set[int]]) -> None:
    os.sched_setaffinity(0, next_share())
    engine.warm_up()


def _solve_and_save(args: argparse.Namespace, packer: Packer, name: str, job: Json) -> Solved:
    result = packer(job)
    save(args.save, name, job, result.plan)
    return result
