"""The tuner runs, tries the figures that it says it tries, and leaves the engine's own as they were."""

import json

import numpy as np
import pytest

from benchmarks import tuning
from engine.methods.beam import weights
from tests.engine.loading import box, job_of

JOB = job_of(box("C", 20, 20, 10, count=1), box("A", 10, 10, 10, quantity=3))


@pytest.mark.parametrize("target", ["PARTIAL_SUPPORT", "auto"])
def test_it_prints_a_figure_for_each_name(tmp_path, capsys, target):
    path, before = tmp_path / "set.jsonl", tuning.present_figures(target)
    path.write_text("\n".join(json.dumps({"name": name, "class": "one", "job": JOB}) for name in "ab"))
    tuning.main([target, str(path), "--effort", "2", "--generations", "1", "--population", "4"])
    *_, comparison, figures = capsys.readouterr().out.splitlines()
    assert comparison == "on 1 other instances: 75.00 now, 75.00 tuned"
    assert [pair.split("=")[0] for pair in figures.split(", ")] == list(before)
    assert tuning.present_figures(target) == before


@pytest.mark.parametrize("target", [*tuning.WEIGHT_SETS, "auto"])
def test_the_search_starts_at_the_present_figures(target):
    present = tuning.present_figures(target)
    assert tuning.figures_at(target, np.zeros(len(present))) == present


def test_a_candidate_serves_every_kind_of_job():
    with tuning.using("NO_SUPPORT", tuning.present_figures("NO_SUPPORT") | {"contact": 7}):
        assert {getattr(weights, name).contact for name in tuning.WEIGHT_SETS} == {7}
