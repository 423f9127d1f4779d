"""The table of fields against all that follows from it."""

import json
from dataclasses import fields

import pytest
from jsonschema import Draft202012Validator

import engine
from benchmarks.random_jobs import random_job
from benchmarks.shipping_jobs import shipping_job
from engine.format.conversion import converted
from engine.format.job import JOB
from engine.format.plan import PLAN
from engine.format.schema import job_schema
from engine.job import Balance, Floor, Forklift, Transport, Walls, Zones
from engine.messages import sentence
from engine.units import Units
from packweb.cli import main
from scripts.generate_format import ROOT, generated
from tests.engine.loading import at, box, holding, job_of, problems_of
from tests.engine.test_reading_jobs import BAD_VALUES, CARTON, EVERY_FIELD, VAN, changed

VALIDATOR = Draft202012Validator(job_schema())
# Mistakes that show only against another field, or that JSON Schema cannot express.
ONLY_THE_PARSER_SEES = {
    *("clearance_fills_container", "one_axle", "axles_out_of_order", "least_load_above_most"),
    *("id_used_twice", "no_such_container", "no_such_item", "text_unprintable"),
}
DOCK = job_of(
    VAN
    | {"floor": {"span": 100, "max_load": 3000}, "walls": {"front": 5000, "side": 0}, "balance": {"width": 0.05}}
    | {"axles": [{"position": -50, "max_load": 600}, {"position": 220, "max_load": 900}]},
    CARTON | {"handling": "forklift", "max_load": 10},
    units={"length": "cm", "weight": "kg"},
    transport={"modes": ["sea_c", "road", "road"]},
    rules={"stack_strength": 0, "reach": 0, "forklift": {"side": 2, "lift": 5, "reach": 40}, "zones": {"by": "item"}},
    pinned=[holding(VAN, at(CARTON, x=60)) | {"aboard": True}],
)


def test_the_generated_files_are_up_to_date():
    stale = [path.name for path, text in generated().items() if path.read_text("utf-8") != text]
    assert stale == [], "run python scripts/generate_format.py"


def test_the_command_prints_a_schema_that_takes_valid_jobs(capsys):
    assert main(["schema"]) == 0
    schema = json.loads(capsys.readouterr().out)

    Draft202012Validator.check_schema(schema)
    examples = [json.loads((ROOT / "docs" / name).read_text()) for name in ("cartons.json", "pallets.json")]
    for job in (EVERY_FIELD, DOCK, *examples, *map(random_job, range(5)), *map(shipping_job, range(5))):
        Draft202012Validator(schema).validate(job)


def test_the_schema_refuses_what_the_parser_does_and_each_refusal_is_a_fact():
    for field, value, _ in BAD_VALUES:
        job = changed(field, value)
        with pytest.raises(engine.JobError) as raised:
            engine.parse_job(job)
        [problem] = raised.value.problems

        assert sentence(problem.code, json.loads(json.dumps(problem.params))) == problem.message
        # NaN is not JSON, and a pin may carry whatever a plan's placement does.
        if problem.code not in ONLY_THE_PARSER_SEES and value == value and not field.endswith(".turned"):
            assert not VALIDATOR.is_valid(job), field


def test_a_problem_is_still_made_and_compared_by_its_field_and_message():
    with pytest.raises(engine.JobError) as raised:
        engine.parse_job(changed("items[0].stop", 0))
    [problem] = raised.value.problems

    assert {problem} == {engine.Problem("items[0].stop", "must be at least 1")}
    assert problem.at("stop").to_json() == {
        "field": "stop",
        "message": "must be at least 1",
        "code": "number_too_small",
        "params": {"least": 1},
    }


def test_the_rules_of_the_dock_are_read_and_zero_is_a_value():
    job = engine.parse_job(DOCK)

    assert (job.containers[0].floor, job.containers[0].walls) == (Floor(100_000_000, 3000), Walls(5000, None, 0))
    assert (job.rules.stack_strength, job.rules.reach, job.rules.zones) == (0, 0, Zones("item", 0))
    assert job.rules.forklift == Forklift(2_000_000, 5_000_000, 40_000_000)
    assert (job.transport, job.options.compact) == (Transport(("road", "sea_c"), 0.3), "securing")
    assert (job.items[0].handling, job.pinned[0].aboard) == ("forklift", True)
    assert engine.parse_job(DOCK | {"options": {"compact": "length"}}).options.compact == "length"


def test_a_quote_leaves_those_rules_out():
    job = engine.parse_job(DOCK | {"options": {"quote": True}})

    [container] = job.containers
    assert (container.floor, container.axles, container.balance, job.transport) == (None, (), Balance(), None)
    assert [field.name for field in fields(job.rules) if getattr(job.rules, field.name) not in (None, ())] == [
        "min_support"
    ]
    assert (job.pinned[0].container, job.options.compact) == (container, "length")


@pytest.mark.parametrize(
    ("change", "field", "message"),
    [
        ({"transport": {}}, "transport.modes", "is required"),
        ({"transport": {"modes": []}}, "transport.modes", "one or more of road, rail"),
        ({"transport": {"modes": [["road"]]}}, "transport.modes", "one or more of road, rail"),
        ({"transport": {"modes": "road"}}, "transport.modes", "must be a list"),
        ({"transport": {"modes": ["road"], "friction": 45}}, "transport.friction", "at most 1"),
        ({"rules": {"forklift": {"side": 2, "lift": 5}}}, "rules.forklift.reach", "is required"),
        ({"rules": {"zones": {"by": "class"}}}, "rules.zones.by", "stop, group, item"),
        ({"containers": [VAN | {"floor": {"span": 0, "max_load": 1}}]}, "containers[0].floor.span", "above zero"),
        ({"containers": [VAN | {"walls": {"sides": 0}}]}, "containers[0].walls.sides", 'did you mean "side"'),
        ({"items": [CARTON | {"handling": None}]}, "items[0].handling", "hand, forklift, crane"),
    ],
)
def test_a_bad_rule_of_the_dock_is_refused_by_its_field(change, field, message):
    problems = problems_of(engine.parse_job, DOCK | change)
    assert list(problems) == [field]
    assert message in problems[field]


@pytest.mark.parametrize(
    ("means", "field"),
    [
        ({"kind": "glue"}, "kind"),
        ({"kind": "brace", "x": 0, "y": 0, "z": 50, "width": 10, "height": 10}, "length"),
        ({"kind": "lashing", "pieces": [0]}, "straps"),
        ({"kind": "lashing", "pieces": [], "straps": 1}, "pieces"),
        ({"kind": "lashing", "pieces": [0, 1], "straps": 1}, "pieces[1]"),
        ({"kind": "bedding", "pieces": [-1], "z": 0, "length": 90}, "pieces[0]"),
    ],
)
def test_unreadable_securing_is_refused_by_the_check_but_replaced_by_a_description(means, field):
    job = engine.parse_job(job_of(VAN, CARTON | {"quantity": 1}))
    plan = {"containers": [holding(VAN, at(CARTON)) | {"securing": [means]}]}

    assert list(problems_of(lambda data: engine.check_plan(job, data), plan)) == [f"containers[0].securing[0].{field}"]
    assert "securing" not in engine.describe_plan(job, plan)["containers"][0]


def test_conversion_rounds_demands_down_and_allowances_up_and_leaves_shares():
    job = converted(DOCK | {"note": {"length": 3.0}}, JOB, Units("cm", "kg"), Units("in", "lb"))

    [container], [item] = job["containers"], job["items"]
    assert (container["length"], item["length"]) == (118.110237, 15.748031)
    assert container["floor"] == {"span": 39.370078, "max_load": 6613.867866}
    assert (container["walls"], container["balance"]) == ({"front": 11023.11311, "side": 0}, {"width": 0.05})
    assert job["rules"]["forklift"] == {"side": 0.787401, "lift": 1.968503, "reach": 15.748032}
    assert (item["max_load"], item["quantity"], job["note"]) == (22.046227, 2, {"length": 3})


def differences(document, shape, path=""):
    """Fields that the table lacks, and fields that it promises in vain."""
    yield from (f"undeclared {path}.{name}" for name in document if name not in shape.by_name)
    for field in shape.fields:
        value = document.get(field.name)
        if value is None and shape.is_output and not (field.nullable if field.name in document else field.sometimes):
            yield f"missing {path}.{field.name}"
        elif value and field.shape:
            for entry in value if field.type == "list" else [value]:
                yield from differences(entry, field.shape, f"{path}.{field.name}")


def test_plans_have_exactly_the_fields_of_the_table():
    pallets = json.loads((ROOT / "docs/pallets.json").read_text())
    pallets |= {"items": [pallets["items"][0] | {"quantity": 16}], "transport": {"modes": ["road"]}}
    pinned = job_of(VAN, CARTON, box("L", 900, 1, 1), pinned=DOCK["pinned"])
    for job in (pallets, pinned, *map(random_job, range(3)), *map(shipping_job, range(6))):
        plan = engine.solve(engine.parse_job(job), effort=3).to_json()

        assert set(differences(plan, PLAN)) == set()
