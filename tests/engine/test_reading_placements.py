import math

import pytest

from engine import JobError, describe_plan, parse_job

RIGHT = {"item": "A", "x": 0, "y": 0, "z": 0.1, "width": 100, "height": 100.0, "length": 99.999999}


def described(job, *placements):
    plan = {"containers": [{"container": "C", "placements": list(placements)}]}
    return describe_plan(parse_job(job), plan)["containers"][0]["placements"]


def test_a_placement_reads_the_same_among_plain_rows_and_beside_an_odd_one(small_job):
    outside = RIGHT | {"x": -100}
    assert described(small_job, RIGHT) == [RIGHT]
    assert described(small_job, RIGHT, outside) == [RIGHT, outside]


@pytest.mark.parametrize(
    "change",
    [
        {"x": True},
        {"y": "0"},
        {"z": math.nan},
        {"z": math.inf},
        {"x": None},
        {"width": 0},
        {"height": 0.0000009},
        {"length": 10**400},
        {"item": "B"},
        {"item": ["A"]},
        {"pinned": True},
    ],
    ids=lambda change: str(change)[:24],
)
def test_one_wrong_figure_among_right_rows_is_named(small_job, change):
    with pytest.raises(JobError) as raised:
        described(small_job, RIGHT, RIGHT | change, RIGHT)
    assert [problem.field for problem in raised.value.problems] == [f"containers[0].placements[1].{next(iter(change))}"]


@pytest.mark.parametrize("row", [None, 3, "item", [], {}])
def test_a_row_that_is_no_placement_is_refused(small_job, row):
    with pytest.raises(JobError, match=r"placements\[1\]"):
        described(small_job, RIGHT, row)
