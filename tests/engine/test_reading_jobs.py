import copy
import json
import math
import pickle
import re

import pytest

import engine
from tests.engine.loading import at, box, holding, job_of, problems_of

CARTON = box("A", 40, 30, 20, quantity=2)
VAN = box("van", 300, 170, 180)
AXLES = [{"position": -50, "max_load": 600}, {"position": 220, "max_load": 900}]
MISSING = object()

EVERY_FIELD = job_of(
    VAN
    | {"name": "Van", "kind": "van", "tare": 2000, "count": 2, "cost": 90.5, "max_weight": 1200}
    | {"clearance": {"door": 5, "roof": 2, "walls": 1}, "door": {"width": 150, "height": 170}}
    | {"obstacles": [{"x": 0, "y": 0, "z": 180, "width": 20, "height": 30, "length": 80}]}
    | {"balance": {"length": 0.2, "width": 0.1}, "axles": [AXLES[0] | {"min_load": 0}, AXLES[1]]},
    CARTON
    | {"name": "Jam", "ref": "PO 17", "color": "#AA00ff", "shape": "cylinder", "weight": 4, "rotation": ["height"]}
    | {"floor_only": False, "no_top": False, "max_layers_above": 2, "max_load": 30, "fragile": True, "gap": 0.5}
    | {"priority": -1, "stop": 2, "group": "g", "class": "food"},
    box("B", 10, 10, 10, quantity="max"),
    units={"length": "cm", "weight": "kg"},
    rules={"min_support": 0.8, "light_on_heavy": 2, "separate": [["food", "toxic"]]},
    options={"time_limit": 1, "seed": 7, "method": "beam", "compact": "height"},
    pinned=[holding(VAN, at(CARTON, x=60, z=100))],
)


def changed(field, value):
    job = holder = copy.deepcopy(EVERY_FIELD)
    *steps, last = [int(step) if step.isdecimal() else step for step in re.findall(r"\w+", field)]
    for step in steps:
        holder = holder[step]
    if value is MISSING:
        del holder[last]
    else:
        holder[last] = value
    return job


def test_every_field_is_accepted_and_the_document_left_as_it_was():
    document = copy.deepcopy(EVERY_FIELD)
    assert isinstance(engine.parse_job(document), engine.Job)
    assert document == EVERY_FIELD


def test_fields_left_out_take_their_defaults():
    item = box("A", 40, 30, 20)
    spelt_out = job_of(
        VAN | {"name": "van", "tare": 0, "count": None, "clearance": {"door": 0, "roof": 0, "walls": 0}},
        item
        | {"name": "A", "quantity": 1, "weight": 0, "rotation": "upright", "gap": 0, "priority": 0}
        | {"floor_only": False, "no_top": False, "fragile": False, "stop": None},
        units={"length": "mm", "weight": "kg"},
        rules={"min_support": 0.75, "light_on_heavy": False},
        options={"time_limit": 4.5, "seed": 0, "method": "auto", "compact": "length"},
    )
    assert engine.parse_job(job_of(VAN, item)) == engine.parse_job(spelt_out)


BAD_VALUES = [
    ("items[0].length", -4, "above zero"),
    ("items[0].length", 0, "above zero"),
    ("items[0].length", 1e-9, "at least 0.000001"),
    ("items[0].length", MISSING, "required"),
    ("items[0].width", None, "required"),
    ("items[0].width", "30", 'must be a number, not "30"'),
    ("items[0].width", True, "must be a number"),
    ("items[0].height", math.nan, "not NaN"),
    ("items[0].height", math.inf, "at most 1,000,000"),
    ("items[0].height", 10**400, "at most 1,000,000"),
    ("items[0].weight", -0.1, "zero or more"),
    ("items[0].weight", None, "must be a number"),
    ("items[0].quantity", 10**9, "at most 200,000"),
    ("items[0].quantity", 2.5, "whole number"),
    ("items[0].quantity", -1, "zero or more"),
    ("items[0].quantity", "many", "must be a number"),
    ("items[0].quantity", None, "must be a number"),
    ("items[1].id", "A", "used twice"),
    ("items[1].id", "", "empty"),
    ("items[1].id", 12, "text in quotes"),
    ("items[1].id", MISSING, "required"),
    ("items[0].name", "x" * 501, "at most 500"),
    ("items[0].name", "half \ud83d", "not text"),
    ("items[0].ref", "nul \0", "not text"),
    ("items[0].color", "red", "#1a7f64"),
    ("items[0].shape", "ball", "box, cylinder"),
    ("items[0].rotation", "free", '"upright"'),
    ("items[0].rotation", [], '"upright"'),
    ("items[0].rotation", ["depth"], '"upright"'),
    ("items[0].rotation", [["height"]], '"upright"'),
    ("items[0].floor_only", "yes", "true or false"),
    ("items[0].no_top", 1, "true or false"),
    ("items[0].fragile", None, "true or false"),
    ("items[0].max_layers_above", -1, "zero or more"),
    ("items[0].max_load", -1, "zero or more"),
    ("items[0].gap", -1, "zero or more"),
    ("items[0].priority", 0.5, "whole number"),
    ("items[0].stop", 0, "at least 1"),
    ("items[0].group", 3, "text in quotes"),
    ("items[0].class", ["food"], "not a list"),
    ("items[0].wieght", 4, 'did you mean "weight"'),
    ("items[0].Length", 4, 'did you mean "length"'),
    ("items[1]", "B", "must be an object"),
    ("containers[0].length", -1, "above zero"),
    ("containers[0].kind", "ship", "sea, road"),
    ("containers[0].count", 1.5, "whole number"),
    ("containers[0].cost", -5, "zero or more"),
    ("containers[0].max_weight", math.nan, "must be a number"),
    ("containers[0].payload", 5, "not a known field"),
    ("containers[0].clearance", 5, "must be an object"),
    ("containers[0].clearance.walls", 85, "no room"),
    ("containers[0].clearance.roof", 180, "no room"),
    ("containers[0].clearance.floor", 1, "not a known field"),
    ("containers[0].door.height", MISSING, "required"),
    ("containers[0].door.depth", 1, "not a known field"),
    ("containers[0].obstacles[0].x", -1, "zero or more"),
    ("containers[0].obstacles[0].z", MISSING, "required"),
    ("containers[0].obstacles[0].name", "arch", "not a known field"),
    ("containers[0].balance.length", 5, "at most 0.5"),
    ("containers[0].balance.height", 0.1, "not a known field"),
    ("containers[0].axles", AXLES[:1], "two entries"),
    ("containers[0].axles", [*AXLES, AXLES[1]], "the limit is 2"),
    ("containers[0].axles[1].position", -50, "greater than the front"),
    ("containers[0].axles[1].max_load", MISSING, "required"),
    ("containers[0].axles[0].min_load", 601, "not be above max_load"),
    ("containers[0].axles[0].load", 1, "not a known field"),
    ("units.length", "yd", "mm, cm, m, in, ft"),
    ("units.weight", "KG", "kg, g, t, lb"),
    ("units.volume", "m3", "not a known field"),
    ("rules.min_support", 75, "at most 1"),
    ("rules.light_on_heavy", 0, "above zero"),
    ("rules.separate[0]", ["food"], "two different classes"),
    ("rules.separate[0]", "ab", "two different classes"),
    ("rules.min_suport", 1, 'did you mean "min_support"'),
    ("options.time_limit", 0, "above zero"),
    ("options.time_limit", 3601, "at most 3,600"),
    ("options.seed", -1, "zero or more"),
    ("options.method", "best", "auto, beam"),
    ("options.compact", "width", "length, height"),
    ("options.threads", 2, "not a known field"),
    ("pinned[0].container", "lorry", 'no container "lorry"'),
    ("pinned[0].placements", [], "at least one"),
    ("pinned[0].placements[0].item", "Z", 'no item "Z"'),
    ("pinned[0].placements[0].y", MISSING, "required"),
    ("pinned[0].placements[0].turned", True, "not a known field"),
    ("cargo", [], "not a known field"),
]


@pytest.mark.parametrize(("field", "value", "message"), BAD_VALUES, ids=[row[0] for row in BAD_VALUES])
def test_a_bad_value_is_refused_by_its_field(field, value, message):
    problems = problems_of(engine.parse_job, changed(field, value))
    assert list(problems) == [field]
    assert message in problems[field]


def cubes(count, **fields):
    return [box(f"n{number}", 1, 1, 1, **fields) for number in range(count)]


BAD_JOBS = {
    "a list": ([], "", "must be an object"),
    "no items": ({"containers": [VAN]}, "items", "required"),
    "no containers": (job_of([], CARTON), "containers", "at least one"),
    "items by id": ({"containers": [VAN], "items": {"A": CARTON}}, "items", "must be a list"),
    "a type twice": (job_of([VAN, VAN], CARTON), "containers[1].id", "used twice"),
    "one cost of two": (job_of([VAN, box("b", 1, 1, 1, cost=0)], CARTON), "containers[0].cost", "required"),
    "pieces in all": (job_of(VAN, *cubes(3, quantity=70_000)), "items[2].quantity", "200,000 pieces"),
    "endless max": (job_of(VAN, *cubes(1, quantity="max")), "items[0].quantity", "200,000 pieces"),
    "items": (job_of(VAN, *cubes(10_001)), "items", "limit is 10,000"),
    "types": (job_of(cubes(201), CARTON), "containers", "limit is 200"),
    "pins past quantity": (job_of(VAN, CARTON, pinned=[holding(VAN, *[at(CARTON)] * 3)]), "pinned", "quantity is 2"),
    "pins past count": (
        job_of(VAN | {"count": 1}, CARTON, pinned=[holding(VAN, at(CARTON))] * 2),
        "pinned",
        "count is 1",
    ),
}


@pytest.mark.parametrize("name", BAD_JOBS)
def test_a_bad_job_is_refused_by_its_field(name):
    job, field, message = BAD_JOBS[name]
    problems = problems_of(engine.parse_job, job)
    assert list(problems) == [field]
    assert message in problems[field]


def test_all_problems_are_reported_at_once_up_to_a_limit():
    job = job_of(VAN | {"width": 0}, CARTON | {"length": -1, "stop": "x"}, rule={})
    assert list(problems_of(engine.parse_job, job)) == [
        "containers[0].width",
        "items[0].length",
        "items[0].stop",
        "rule",
    ]
    assert len(problems_of(engine.parse_job, job_of(VAN, *cubes(5000, weight=-1)))) == 200


def test_an_error_reads_as_lines_and_crosses_processes():
    with pytest.raises(engine.JobError) as raised:
        engine.parse_job(job_of(VAN, CARTON | {"length": 0, "weight": -1}))
    text = "items[0].length: must be above zero\nitems[0].weight: must be zero or more"
    assert str(raised.value) == str(pickle.loads(pickle.dumps(raised.value))) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_json_is_read_in_any_unicode_encoding(encoding):
    assert engine.decode_json('{"id": "Möbel 箱"}\r\n'.encode(encoding)) == {"id": "Möbel 箱"}


BAD_TEXTS = {
    "empty": (b" \n", "empty"),
    "cut off": ('{\n"items": [\n', "line 3, column 1"),
    "one line": ('{"a": 1,}', "at column 9"),
    "Windows-1252": ('{\n"id": "Möbel"}'.encode("cp1252"), "line 2 is not UTF-8"),
    "a key twice": ('{"weight": 1, "weight": 2}', '"weight" is given twice'),
    "too deep": ("[" * 200_000, "nested too deeply"),
    "endless digits": ("1" * 5000, "too many digits"),
}


@pytest.mark.parametrize("name", BAD_TEXTS)
def test_broken_json_says_where_or_why(name):
    text, message = BAD_TEXTS[name]
    assert message in problems_of(engine.decode_json, text)[""]


def test_nan_in_json_text_is_named_by_its_field():
    text = json.dumps(job_of(VAN, CARTON | {"weight": math.nan}))
    assert list(problems_of(engine.parse_job, engine.decode_json(text))) == ["items[0].weight"]
