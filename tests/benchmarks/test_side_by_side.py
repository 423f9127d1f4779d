"""The comparison with other packers, and the run of known cases, judge rightly."""

import json
from xml.etree import ElementTree

import pytest

from benchmarks import cases, fill
from benchmarks.plot import mean_fill
from benchmarks.runner import Solved
from benchmarks.side_by_side import verdict_on
from tests.engine.loading import at, box, holding, job_of

CRATE = box("crate", 30, 20, 10, quantity=2)
SHAFT = box("C", 10, 20, 60, count=1)


def write_lines(path, *documents):
    path.write_text("\n".join(map(json.dumps, documents)))
    return str(path)


def test_a_verdict_names_broken_rules_and_counts_floating_pieces():
    container = box("C", 30, 20, 60, count=1)
    pieces = at(CRATE), at(CRATE, y=20, height=30, length=10)
    plan = {"containers": [holding(container, *pieces)], "unplaced": []}
    verdict = verdict_on(job_of(container, CRATE, rules={"min_support": 0}), Solved(plan, 1, []))
    assert verdict[:3] == (pytest.approx(100 / 3, abs=0.01), {"rotation"}, 50)


def test_a_job_counts_as_empty_until_its_first_plan():
    results = [Solved({}, 3, [(0.1, 0.5), (2, 0.9)]), Solved({}, 3, [(1, 0.7)])]
    assert [mean_fill(results, second) for second in (0.05, 0.5, 1, 3)] == pytest.approx([0, 25, 60, 80])


def test_the_peers_are_asked_the_same_and_judged_alike(tmp_path, capsys):
    """Only on its end does the crate go into the shaft, which one of the two items allows."""
    for peer in ("packingsolver3d", "py3dbp"):
        pytest.importorskip(peer)
    items = CRATE | {"rotation": ["length"], "quantity": 1}, CRATE | {"id": "upright", "quantity": 1}
    instance = {"name": "shaft", "class": "one", "job": job_of(SHAFT, *items), "best_known": 0.5}
    plot = tmp_path / "plot.svg"
    fill.main([write_lines(tmp_path / "set.jsonl", instance), "--time", "30", "--peers", "--plot", str(plot)])
    rows = {name: cells for name, *cells in map(str.split, capsys.readouterr().out.splitlines()[-3:])}
    assert rows["Packweb"][:4] == rows["packingsolver3d"][:4] == ["50.00", "0.00", "0", "1"]
    assert rows["py3dbp"][:4] + rows["py3dbp"][-2:] == ["100.00", "-50.00", "1", "0", "rotation", "1"]
    assert len(ElementTree.parse(plot).findall("{*}polyline")) == 3


def test_cases_that_are_missed_are_named(tmp_path, capsys):
    job = job_of(box("C", 30, 20, 10, cost=7), CRATE)
    path = write_lines(
        tmp_path / "cases.jsonl",
        {"name": "held", "job": job, "expect": {"unplaced": 0, "container_ids": ["C", "C"], "placed_at_least": 1}},
        {"name": "dear", "job": job, "expect": {"cost_at_most": 13, "containers_at_most": 3}},
        {"name": "bad", "job": job | {"items": 3}, "expect": {"refused": True}},
    )
    cases.main([path, "--effort", "5"])
    assert capsys.readouterr().out.splitlines() == ["dear: cost_at_most 13, but 14", "2 of 3 cases hold"]
