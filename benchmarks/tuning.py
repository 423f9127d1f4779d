"""Tunes one set of the beam's weights, or the thresholds of `auto`, by CMA-ES, and prints the figures to paste in.

Each generation solves a new sample of the set's instances with every candidate. At the end the present figures and the
new ones meet on a sample that took no part. Tune on other instances than those that are reported: `--skip` leaves out
the first of each class.
"""

import argparse
import random
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import partial
from statistics import fmean
from typing import NamedTuple
from unittest.mock import patch

import numpy as np
from cmaes import CMA

import engine
from benchmarks.fill import add_set_flags, chosen_classes, job_of
from benchmarks.runner import Json
from engine.compiled import Floats
from engine.methods.beam import weights
from engine.planning import portfolio

WEIGHT_SETS = ("NO_SUPPORT", "PARTIAL_SUPPORT", "FULL_SUPPORT", "WITHIN_REACH")
THRESHOLDS = (
    "MOST_PIECES_TO_PACK_FIRST", "MOST_PIECES_FOR_EVERY_METHOD", "FEW_PIECES", "SOME_PIECES", "MANY_PIECES",
    "MANY_CONTAINERS", "HEAD_START",
)  # fmt: skip
# A figure is scaled by e to the power of its coordinate. These may be 0 or change sign, so they move by steps instead.
STEPS = {
    "flatness": 0.3,
    "bare_top": 0.7,
    "cutoff": 0.3,
    "ledge_distance": 0.8,
    "least_extent": 0.6,
    "least_fill": 0.015,
}
LIMITS = {"bare_top": (0, np.inf), "least_fill": (0.9, 1)}
Figures = dict[str, float]


class Trial(NamedTuple):
    target: str
    figures: Figures
    job: Json


def present_figures(target: str) -> Figures:
    if target == "auto":
        return {name: getattr(portfolio, name) for name in THRESHOLDS}
    # `heavy_low` gives up fill for a better load, so tuning for fill would only switch it off.
    return {name: value for name, value in getattr(weights, target)._asdict().items() if name != "heavy_low"}


def figures_at(target: str, point: Floats) -> Figures:
    figures = {}
    for (name, value), offset in zip(present_figures(target).items(), point.tolist(), strict=True):
        moved = value + offset * STEPS[name] if name in STEPS else value * np.exp(offset)
        moved = float(np.clip(moved, *LIMITS.get(name, (-np.inf, np.inf))))
        figures[name] = max(round(moved), 1) if target == "auto" else float(f"{moved:.3g}")
    return figures


@contextmanager
def using(target: str, figures: Figures) -> Iterator[None]:
    """Tuned weights serve every job, whichever set it would have got."""
    if target == "auto":
        with patch.multiple(portfolio, **figures):  # type: ignore[call-overload]
            yield
    else:
        with patch.multiple(weights, **dict.fromkeys(WEIGHT_SETS, weights.Weights(**figures))):  # type: ignore[call-overload]
            yield


def score(effort: int | None, trial: Trial) -> float:
    """The percentage of the containers' volume that is filled, or of their cost that the best rate would pay for."""
    with using(trial.target, trial.figures):
        plan = engine.solve(engine.parse_job(trial.job), effort=effort).to_json()
    volumes = {each["id"]: each["length"] * each["width"] * each["height"] for each in trial.job["containers"]}
    costs = {each["id"]: each.get("cost") or volumes[each["id"]] for each in trial.job["containers"]}
    loaded = sum(each["summary"]["fill"] * volumes[each["container"]] for each in plan["containers"])
    best_rate = min(costs[name] / volumes[name] for name in volumes)
    return float(100 * loaded * best_rate / (sum(costs[each["container"]] for each in plan["containers"]) or 1))


def tune(args: argparse.Namespace, jobs: list[Json], scores: Callable[[list[Trial]], Iterable[float]]) -> Figures:
    rng, target = random.Random(args.seed), args.target

    def mean_score(figures: Figures, sample: list[Json]) -> float:
        return fmean(scores([Trial(target, figures, job) for job in sample]))

    rng.shuffle(jobs)
    kept_back = min(args.check, len(jobs) // 2)
    held_out, training = jobs[:kept_back], jobs[kept_back:]
    optimiser = CMA(
        np.zeros(len(present_figures(target))), args.spread, seed=args.seed, population_size=args.population
    )
    for generation in range(1, args.generations + 1):
        sample = rng.sample(training, min(args.sample, len(training)))
        points = [optimiser.ask() for _ in range(optimiser.population_size)]
        means = [mean_score(figures_at(target, point), sample) for point in points]
        optimiser.tell([(point, -mean) for point, mean in zip(points, means, strict=True)])
        print(f"generation {generation}: mean {fmean(means):.2f}, best {max(means):.2f}", flush=True)
    tuned = figures_at(target, optimiser.mean)
    if held_out:
        before, after = (mean_score(figures, held_out) for figures in (present_figures(target), tuned))
        print(f"on {len(held_out)} other instances: {before:.2f} now, {after:.2f} tuned")
    return tuned


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.tuning", description=__doc__)
    parser.add_argument("target", choices=(*WEIGHT_SETS, "auto"))
    add_set_flags(parser)
    parser.add_argument("--effort", type=int, metavar="N", help="trial loads, instead of a time limit")
    parser.add_argument("--generations", type=int, default=40, metavar="N")
    parser.add_argument("--population", type=int, default=16, metavar="N", help="candidates in a generation")
    parser.add_argument("--sample", type=int, default=40, metavar="N", help="instances for each generation")
    parser.add_argument("--check", type=int, default=100, metavar="N", help="instances kept back for the comparison")
    parser.add_argument("--spread", type=float, default=0.25, help="of the first generation, as a share of each figure")
    parser.add_argument("--seed", type=int, default=0, metavar="N")
    parser.add_argument("--workers", type=int, default=1, metavar="N", help="jobs solved at once; default: 1")
    parser.set_defaults(time=0.3)
    args = parser.parse_args(arguments)
    jobs = [job_of(instance, args) for instances in chosen_classes(args).values() for instance in instances]
    if not jobs:
        parser.error("no instance is left to tune on")
    engine.warm_up()
    with ExitStack() as stack:
        run: Callable[..., Iterable[float]] = map
        if args.workers > 1:
            run = stack.enter_context(ProcessPoolExecutor(args.workers, initializer=engine.warm_up)).map
        tuned = tune(args, jobs, partial(run, partial(score, args.effort)))
    print(", ".join(f"{name}={value:g}" for name, value in tuned.items()))


if __name__ == "__main__":
    main()
