"""A quick share of `python -m benchmarks.rules`, and properties that hold for any job."""

import copy
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import engine
from benchmarks import rules
from engine import METHODS
from tests.engine.loading import AXES, box, job_of, placements, planned

quick = settings(max_examples=25, derandomize=True, database=None, deadline=None, suppress_health_check=HealthCheck)


def boxes(name, least, most, **optional):
    measures = dict.fromkeys(AXES.values(), st.integers(least, most))
    return st.fixed_dictionaries({"id": st.just(name), **measures}, optional=optional)


ITEM_FIELDS = {
    "quantity": st.integers(0, 12),
    "weight": st.integers(0, 9),
    "rotation": st.sampled_from(["fixed", "any", ["width"]]),
    "floor_only": st.booleans(),
    "no_top": st.booleans(),
    "max_layers_above": st.integers(0, 2),
    "max_load": st.integers(0, 20),
    "gap": st.integers(0, 2),
    "priority": st.integers(0, 2),
    "stop": st.integers(1, 3),
    "group": st.sampled_from("gh"),
}
CONTAINER_FIELDS = {
    "count": st.integers(0, 2),
    "max_weight": st.integers(0, 99),
    "balance": st.fixed_dictionaries({"length": st.sampled_from([0, 0.1])}),
}
JOBS = st.builds(
    job_of,
    boxes("C", 4, 14, **CONTAINER_FIELDS),
    *(boxes(name, 1, 7, **ITEM_FIELDS) for name in "ABD"),
    rules=st.fixed_dictionaries({"min_support": st.sampled_from([0.75, 0, 0.1, 1]), "light_on_heavy": st.booleans()}),
)
JSON_VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["x", "width", "id"]), inner),
    max_leaves=4,
)


def scaled(thing, factor):
    lengths = (*AXES, *AXES.values(), "gap")
    return thing | {name: float(Decimal(thing[name]) * Decimal(factor)) for name in lengths if name in thing}


@pytest.mark.parametrize("seed", range(60))
def test_a_job_that_mixes_all_rules_is_valid_and_leaves_no_easy_load(seed):
    assert {str(rules.complaints(job, plan)) for job, plan in rules.planned(seed, effort=30)} == {"{}"}


@quick
@given(JOBS, st.sampled_from(METHODS))
def test_any_job_gets_a_valid_plan_that_leaves_no_easy_load(job, method):
    assert rules.complaints(job, planned(job, method, effort=10)) == {}


@quick
@given(JOBS, st.sampled_from(["0.1", "0.0254", "1000"]))
def test_the_scale_of_the_measures_does_not_change_the_plan(job, factor):
    # Balance moves a load by fractions of a measure, which are rounded to millionths.
    job["containers"][0].pop("balance", None)
    resized = job | {name: [scaled(each, factor) for each in job[name]] for name in ("containers", "items")}
    expected = [scaled(each, factor) for each in placements(planned(job, effort=5))]
    assert placements(planned(resized, effort=5)) == expected


@settings(quick, max_examples=200)
@given(st.sampled_from([*ITEM_FIELDS, *CONTAINER_FIELDS, "id", "length", "door", "axles", "obstacles"]), JSON_VALUES)
def test_any_value_in_any_field_is_planned_or_refused_by_that_field(field, value):
    section = "items" if field in (*ITEM_FIELDS, "id") else "containers"
    job = job_of(box("C", 9, 9, 9, count=1), box("A", 4, 4, 4, weight=1))
    job[section][0][field] = copy.deepcopy(value)
    try:
        parsed = engine.parse_job(job)
    except engine.JobError as error:
        problems = error.problems
    else:
        problems = []
        assert engine.check_plan(parsed, engine.solve(parsed, effort=1).to_json()) == []
    assert all(problem.field.startswith(f"{section}[0].{field}") for problem in problems)


@pytest.mark.parametrize("effort", range(90, 111, 2))
def test_a_plan_that_the_budget_cut_short_does_not_win_by_priority_alone(effort):
    job, plan = next(rules.planned(1441, effort, ["beam"]))
    assert rules.complaints(job, plan) == {}
