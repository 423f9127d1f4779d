"""Value correction finds cheaper mixes than filling container after container, and keeps the rules."""

import numpy as np
import pytest

import engine
from benchmarks.mix import order
from engine.budget import Budget
from engine.checker.checks import Checker
from engine.methods.beam.search import Beam
from engine.methods.method import Turn
from engine.placing.cargo import Cargo
from engine.plan import Layout
from engine.planning.context import SearchContext
from engine.planning.incumbent import Incumbent
from engine.planning.type_choice import complete
from engine.planning.value_correction import ValueCorrection


def with_rules(job):
    items = [
        item | {"class": {0: "food", 1: "toxic"}.get(number % 8), "group": "kit" if number in (2, 3, 4) else None}
        for number, item in enumerate(job["items"])
    ]
    containers = [container | {"count": 2} for container in job["containers"]]
    return job | {"containers": containers, "items": items, "rules": {"separate": [["food", "toxic"]]}}


@pytest.mark.parametrize("variant", [dict, with_rules])
def test_it_betters_greedy_plans_with_valid_ones(variant):
    savings = 0
    for number in range(3):
        job = engine.parse_job(variant(order(24, (20, 35), number)))
        context = SearchContext(Cargo(job), Checker(job), Budget(1, effort=10**9))
        best, greedy = Incumbent(context.cargo, context.bounds), context.partial_plan(context.loader(Beam(), Turn(0)))
        assert complete(greedy)
        best.consider(greedy.loads)
        strategy = ValueCorrection(context, context.bounds.choices, Beam(), np.random.default_rng(0), 1)

        for _ in range(6):
            for plan in strategy.take_turn(Turn(0), best) if strategy.is_due(best, None) else ():
                assert Checker(job).faults(Layout(tuple(load.loaded for load in plan), ())) == []
                before = best.objective
                best.consider(plan)
                savings += best.objective > before
    assert savings >= 2
