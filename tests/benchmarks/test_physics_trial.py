"""The physics trial tells a load that shifts from one that is held."""

import pytest

import engine
from tests.engine.loading import at, box, holding, job_of

pytest.importorskip("pybullet")

from benchmarks import securing

TWENTY = box("C", 5898, 2352, 2393, kind="sea", max_weight=28000)
CRATE = box("A", 1200, 1000, 1000, weight=500, quantity=2)


def test_two_crates_hold_only_with_their_securing():
    job = job_of(TWENTY, CRATE, transport={"modes": ["road", "sea_c"], "friction": 0.45})
    plan = engine.describe_plan(engine.parse_job(job), {"containers": [holding(TWENTY, at(CRATE), at(CRATE, x=1000))]})
    assert securing.tried(job, plan) == (2, True, 0, 0)
    assert securing.tried(job, plan, is_bare=True) == (2, True, 500, 1)


def test_the_command_counts_the_loads_that_hold_and_saves_them(tmp_path, capsys):
    securing.main(["--loads", "1", "--first", "4", "--effort", "3", "--save", str(tmp_path)])
    assert "1 of 1 loads hold" in capsys.readouterr().out
    assert (tmp_path / "load-4.plan.json").exists()
