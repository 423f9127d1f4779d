"""Runs a set of instances and prints, for each class, the fill, the gap to the best known, and the time.

A set is JSON Lines, gzipped or not: `name`, `class`, `job` and, where known, `best_known`. That is a fill from 0 to 1
where the job has one container, and a number of containers otherwise. `--peers` needs jobs of one container in whole
numbers, and Linux.
"""

import argparse
import gzip
import json
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from benchmarks.peers import PEERS
from benchmarks.plot import fill_against_time
from benchmarks.runner import Json, Packer, Solved, add_run_flags, by_the_engine, solved, solved_on_own_cores
from benchmarks.side_by_side import print_table, verdict_on

OURS = "Packweb"


class Outcome(NamedTuple):
    fill: float  # percent
    containers: int
    gap: float | None  # in points of fill, or in containers
    seconds: float
    effort: int
    is_proved: bool


def _weigh_by_volume(job: Json) -> None:
    for item in job["items"]:
        item["weight"] = item["length"] * item["width"] * item["height"]


def _three_stops(job: Json) -> None:
    for number, item in enumerate(job["items"]):
        item["stop"] = number % 3 + 1


def _balanced(job: Json) -> None:
    _weigh_by_volume(job)
    for container in job["containers"]:
        container["balance"] = {"length": 0.05, "width": 0.05}


def _bearing_four_times(job: Json) -> None:
    _weigh_by_volume(job)
    for item in job["items"]:
        item["max_load"] = 4 * item["weight"]


def _within_reach(job: Json) -> None:
    job["rules"] = job.get("rules", {}) | {"reach": 80}


def _stack_strength(job: Json) -> None:
    """Densities run from 1 to 3 through the items."""
    _weigh_by_volume(job)
    for number, item in enumerate(job["items"]):
        item["weight"] *= 1 + number % 5 / 2
    job["rules"] = job.get("rules", {}) | {"stack_strength": 1.5}


RULES: dict[str, Callable[[Json], None]] = {
    "stops": _three_stops,
    "balance": _balanced,
    "bearing": _bearing_four_times,
    "reach": _within_reach,
    "strength": _stack_strength,
}


def main(arguments: list[str] | None = None) -> None:
    args = _parser().parse_args(arguments)
    classes = chosen_classes(args)
    jobs = {each["name"]: job_of(each, args) for instances in classes.values() for each in instances}
    results: dict[str, list[Solved]] = defaultdict(list)
    ours = _ours_among(results, jobs, args)
    print(
        f"{'class':<12}{'jobs':>6}{'fill %':>9}{'containers':>12}{'gap':>8}{'seconds':>9}{'slowest':>9}{'effort':>11}"
        f"{'proved':>8}"
    )
    everything = []
    for name, instances in classes.items():
        outcomes = [_outcome(instance, next(ours)) for instance in instances]
        everything += outcomes
        _print_row(name, outcomes)
    _print_row("all", everything)
    gaps = [outcome.gap for outcome in everything if outcome.gap is not None]
    best_known = fmean(each.fill for each in everything) + fmean(gaps) if 0 < len(gaps) == len(everything) else None
    if args.peers:
        print_table({packer: list(map(verdict_on, jobs.values(), own)) for packer, own in results.items()}, best_known)
    if args.plot:
        args.plot.write_text(fill_against_time(results, best_known), encoding="utf-8")


def _ours_among(results: dict[str, list[Solved]], jobs: dict[str, Json], args: argparse.Namespace) -> Iterator[Solved]:
    """Yields the engine's results, and keeps every packer's. They take turns, so all meet the same machine."""
    packers: dict[str, Packer] = {OURS: partial(by_the_engine, args), **(PEERS if args.peers else {})}
    runs = {
        name if packer == OURS else f"{name}.{packer}": (solve, job)
        for name, job in jobs.items()
        for packer, solve in packers.items()
    }
    stream = solved_on_own_cores(runs, args) if args.peers else solved(jobs, args)
    for _ in jobs:
        for packer in packers:
            results[packer].append(next(stream))
        yield results[OURS][-1]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.fill", description=__doc__)
    add_set_flags(parser)
    parser.add_argument("--peers", action="store_true", help=f"also run {' and '.join(PEERS)}, and compare")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw fill against time there, as SVG")
    add_run_flags(parser)
    return parser


def add_set_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("set", type=Path)
    parser.add_argument("--classes", nargs="+", metavar="NAME", help="default: all")
    parser.add_argument("--first", type=int, metavar="N", help="instances of each class; default: all")
    parser.add_argument("--skip", type=int, default=0, metavar="N", help="leave out the first N of each class")
    parser.add_argument("--time", type=float, default=3.0, metavar="SECONDS")
    parser.add_argument("--method", default="auto")
    parser.add_argument("--min-support", type=float, metavar="SHARE", help="default: the instance's own")
    parser.add_argument("--rule", nargs="+", choices=RULES, default=(), help="add rules to every instance")


def chosen_classes(args: argparse.Namespace) -> dict[str, list[Json]]:
    return {
        name: instances[args.skip :][: args.first]
        for name, instances in _classes(args.set).items()
        if not args.classes or name in args.classes
    }


def _classes(path: Path) -> dict[str, list[Json]]:
    content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    classes = defaultdict(list)
    for instance in map(json.loads, content.splitlines()):
        classes[str(instance["class"])].append(instance)
    return classes


def job_of(instance: Json, args: argparse.Namespace) -> Json:
    job: Json = instance["job"] | {"options": {"time_limit": args.time, "method": args.method}}
    if args.min_support is not None:
        job["rules"] = job.get("rules", {}) | {"min_support": args.min_support}
    for rule in args.rule:
        RULES[rule](job)
    return job


def _outcome(instance: Json, result: Solved) -> Outcome:
    """Where containers are counted, a piece left behind counts as one more."""
    job, plan = instance["job"], result.plan
    is_single = [each.get("count") for each in job["containers"]] == [1]
    containers = len(plan["containers"]) + (0 if is_single else sum(line["quantity"] for line in plan["unplaced"]))
    fill = 100 * fmean([loaded["summary"]["fill"] for loaded in plan["containers"]] or [0])
    gap = best = instance.get("best_known")
    if best is not None:
        gap = 100 * best - fill if is_single else containers - best
    return Outcome(fill, containers, gap, result.seconds, plan["search"]["effort"], plan["search"]["proved"])


def _print_row(name: str, outcomes: list[Outcome]) -> None:
    if not outcomes:
        print(f"{name:<12}{0:>6}")
        return
    fills, containers, gaps, seconds, efforts, proofs = zip(*outcomes, strict=True)
    gap = "-" if None in gaps else f"{fmean(gaps):.2f}"
    figures = f"{fmean(fills):>9.2f}{sum(containers):>12}{gap:>8}{fmean(seconds):>9.2f}{max(seconds):>9.2f}"
    print(f"{name:<12}{len(outcomes):>6}{figures}{fmean(efforts):>11.0f}{sum(proofs):>8}", flush=True)


if __name__ == "__main__":
    main()
