"""The benchmarks run, and count rightly on jobs whose answers are known."""

import gzip
import json

import pytest

import engine
from benchmarks import batch, fill, limits, mix, season
from benchmarks.easy_loads import easy_load_left
from tests.engine.loading import at, box, cost_of, holding, job_of

CUBES = box("A", 10, 10, 10, quantity=9)
INSTANCES = [
    {"name": "half", "class": "one", "job": job_of(box("C", 20, 20, 10, count=1), CUBES | {"quantity": 2})},
    {"name": "full", "class": "one", "job": job_of(box("C", 20, 20, 10, count=1), CUBES)},
    {"name": "three", "class": "many", "job": job_of(box("C", 20, 20, 10), CUBES)},
]
BEST_KNOWN = {"half": 0.6, "full": 1, "three": 2}


@pytest.fixture
def set_path(tmp_path):
    lines = [json.dumps(each | {"best_known": BEST_KNOWN[each["name"]]}) for each in INSTANCES]
    path = tmp_path / "set.jsonl.gz"
    path.write_bytes(gzip.compress("\n".join(lines).encode()))
    return str(path)


def table(capsys):
    """Jobs, fill, containers and gap, by class."""
    return {name: cells[:4] for name, *cells in map(str.split, capsys.readouterr().out.splitlines()[1:])}


def saved(folder, name):
    return (json.loads((folder / f"{name}.{kind}.json").read_text()) for kind in ("job", "plan"))


@pytest.mark.parametrize("workers", ["1", "2"])
def test_fill_prints_each_class_with_its_gap(set_path, capsys, workers):
    fill.main([set_path, "--effort", "5", "--workers", workers])
    rows = table(capsys)
    assert rows["one"] == ["2", "75.00", "2", "5.00"]
    assert rows["many"] == ["1", "75.00", "3", "1.00"]
    assert rows["all"][:3] == ["3", "75.00", "5"]


@pytest.mark.parametrize(("rule", "field"), [("stops", "stop"), ("balance", "weight"), ("bearing", "max_load")])
def test_fill_picks_instances_adds_a_rule_and_saves(set_path, tmp_path, capsys, rule, field):
    fill.main([set_path, "--effort", "5", "--classes", "one", "--skip", "1", "--rule", rule, "--save", str(tmp_path)])
    job, plan = saved(tmp_path, "full")
    assert table(capsys) == {name: ["1", "100.00", "1", "0.00"] for name in ("one", "all")}
    assert field in job["items"][0]
    assert engine.check_plan(engine.parse_job(job), plan) == []


def test_orders_are_seeded_and_small():
    orders = batch.orders(200, seed=3)
    assert orders == batch.orders(200, seed=3) != batch.orders(200, seed=4)
    assert {sum(item["quantity"] for item in order["items"]) for order in orders} == set(range(1, 16))


def test_batch_adds_up_the_plans_that_it_saves(tmp_path, capsys):
    batch.main(["--orders", "5", "--effort", "5", "--save", str(tmp_path)])
    cost = 0
    for number in range(1, 6):
        job, plan = saved(tmp_path, f"order-{number}")
        cost += cost_of(job, plan)
        assert engine.check_plan(engine.parse_job(job), plan) == []
    assert f"cost {cost:.2f}, 0 pieces left over" in capsys.readouterr().out


def test_mix_prints_each_methods_cost_in_its_column(tmp_path, capsys):
    mix.main(["--orders", "1", "--items", "6", "--effort", "5", "--save", str(tmp_path)])
    rows = [line.split() for line in capsys.readouterr().out.splitlines()[1:]]
    for (least, most), row in zip(mix.SIDES, rows, strict=True):
        costs = [cost_of(*saved(tmp_path, f"6-{least}-{method}-0")) for method in mix.METHODS]
        assert row[:2] == ["6", f"{least}-{most}"]
        assert row[2::2] == [f"{cost:.3f}" for cost in costs]


def test_season_leaves_the_last_container_out_of_the_fill(tmp_path, capsys):
    season.main(["--pieces", "1500", "--kinds", "3", "--effort", "1", "--save", str(tmp_path)])
    pieces, left, containers, bound, mean_fill, *_ = capsys.readouterr().out.splitlines()[1].split()
    fills = [100 * loaded["summary"]["fill"] for loaded in list(saved(tmp_path, "season-1500"))[1]["containers"]]
    assert (pieces, left) == ("1500", "0")
    assert 2 <= int(bound) <= int(containers) == len(fills)
    assert float(mean_fill) == pytest.approx(sum(fills[:-1]) / len(fills[:-1]), abs=0.01)


def test_limits_reports_the_time_that_the_plan_states(tmp_path, capsys):
    limits.main(["--jobs", "cartons", "--methods", "beam", "--time", "0.2", "--save", str(tmp_path)])
    name, method, _, searched, rest, megabytes = capsys.readouterr().out.splitlines()[1].split()
    _, plan = saved(tmp_path, "cartons-beam")
    assert (name, method, searched) == ("cartons", "beam", f"{plan['search']['seconds']:.2f}")
    assert min(float(rest), int(megabytes)) > 0


@pytest.mark.parametrize(("length", "is_easy"), [(20, True), (19, False)])
def test_an_easy_load_is_one_that_free_floor_would_take(length, is_easy):
    container = box("C", length, 10, 10, count=1)
    plan = {"containers": [holding(container, at(CUBES))], "unplaced": [{"item": "A", "quantity": 8, "reason": "?"}]}
    assert bool(easy_load_left(job_of(container, CUBES), plan)) == is_easy
