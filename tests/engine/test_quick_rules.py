"""The cases of tests/quick_rules.json, which tests/static/quick-rules.test.js puts to the editor's quick rules."""

import json
from pathlib import Path

import pytest

import engine

COMMON = json.loads((Path(__file__).parent.parent / "quick_rules.json").read_text())


def faults_of(case, pieces):
    items = {name: COMMON["item"] | own for name, own in case["items"].items()}
    container = COMMON["container"] | case.get("container", {})

    def contents(some):
        placements = [
            {"item": name, "x": x, "y": y, "z": z} | {key: items[name][key] for key in ("width", "height", "length")}
            for name, x, y, z in some
        ]
        return {"container": container["id"], "placements": placements}

    job = {
        "containers": [container],
        "items": [
            item | {"id": name, "quantity": sum(piece[0] == name for piece in pieces)} for name, item in items.items()
        ],
        "rules": case.get("rules", {}),
        "options": case.get("options", {}),
        "pinned": [contents(case["loaded"]) | {"aboard": True}] if case.get("aboard") else [],
    }
    plan = {"containers": [contents(pieces)] if pieces else [], "unplaced": []}
    return sorted({fault.rule for fault in engine.check_plan(engine.parse_job(job), plan)})


@pytest.mark.parametrize("case", COMMON["cases"], ids=lambda case: case["name"])
def test_the_checker_names_the_rules_that_the_editor_does(case):
    assert faults_of(case, case["loaded"]) == []
    pieces = [*case["loaded"], case["piece"]]
    assert faults_of(case, [pieces[index] for index in case.get("order", range(len(pieces)))]) == case["broken"]
