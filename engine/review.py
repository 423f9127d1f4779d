"""Describes and judges a plan that the search did not make, such as one edited by hand."""

from collections.abc import Sequence
from typing import Any

from engine.checker.checks import Checker
from engine.faults import Fault
from engine.job import Job, PlacedContainer
from engine.pallets.checking import plan_faults
from engine.plan import Layout
from engine.reading.plans import parse_plan
from engine.writing import finished, layout_json


def faults_as_given(job: Job, plan: object) -> list[Fault]:
    return _faults(job, *parse_plan(job, plan))


def reviewed(job: Job, plan: object, pinned: Sequence[PlacedContainer]) -> tuple[dict[str, Any], list[Fault]]:
    """The plan with fresh summaries, securing and verdict, and its faults with that securing.

    Of `pinned`, only those that are aboard count here: they are marked, and nothing may go in behind them.
    """
    loading, layout = parse_plan(job, plan, with_securing=False)
    complete = finished(loading, layout, pinned)
    faults = _faults(job, loading, complete)
    return layout_json(loading, layout, complete, len(faults)), faults


def _faults(job: Job, loading: Job, layout: Layout) -> list[Fault]:
    return plan_faults(job, loading, layout) if job.pallets else Checker(job).faults(layout)
