"""The benchmarks run, and count rightly on jobs whose answers are known."""

import gzip
import json

import pytest

import engine
from benchmarks import batch, fill
from benchmarks.easy_loads import easy_load_left
from tests.engine.loading import at, box, holding, job_of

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


def test_fill_prints_each_class_with_its_gap(set_path, capsys):
    fill.main([set_path, "--effort", "5"])
    rows = table(capsys)
    assert rows["one"] == ["2", "75.00", "2", "5.00"]
    assert rows["many"] == ["1", "75.00", "3", "1.00"]
    assert rows["all"][:3] == ["3", "75.00", "5"]


@pytest.mark.parametrize(("rule", "field"), [("stops", "stop"), ("balance", "weight"), ("bearing", "max_load")])
def test_fill_picks_instances_adds_a_rule_and_saves(set_path, tmp_path, capsys, rule, field):
    fill.main([set_path, "--effort", "5", "--classes", "one", "--skip", "1", "--rule", rule, "--save", str(tmp_path)])
    job, plan = saved(tmp_path, "full")
    assert table(capsys) == dict.fromkeys(["one", "all"], ["1", "100.00", "1", "0.00"])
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
        prices = {carton["id"]: carton["cost"] for carton in job["containers"]}
        cost += sum(prices[loaded["container"]] for loaded in plan["containers"])
        assert engine.check_plan(engine.parse_job(job), plan) == []
    assert f"cost {cost:.2f}, 0 pieces left over" in capsys.readouterr().out


@pytest.mark.parametrize(("length", "is_easy"), [(20, True), (19, False)])
def test_an_easy_load_is_one_that_free_floor_would_take(length, is_easy):
    container = box("C", length, 10, 10, count=1)
    plan = {"containers": [holding(container, at(CUBES))], "unplaced": [{"item": "A", "quantity": 8, "reason": "?"}]}
    assert bool(easy_load_left(job_of(container, CUBES), plan)) == is_easy
