"""The catalogue of sentences. The page must word the cases of tests/messages.json alike."""

import json
import re
from collections import Counter
from pathlib import Path

import pytest
from fluent.syntax import FluentParser, ast
from fluent.syntax.visitor import Visitor

from engine.messages import ENGLISH, sentence, worded
from engine.messages.catalogue import files as files_of
from engine.messages.quantities import Quantities
from engine.planning.liftable_rules import LIFTABLE
from engine.units import Units

ROOT = Path(__file__).parents[2]
CASES = json.loads((ROOT / "tests" / "messages.json").read_text("utf-8"))


class References(Visitor):
    def __init__(self, resource):
        self.messages, self.functions = set(), set()
        self.visit(resource)

    def visit_MessageReference(self, node):  # noqa: N802
        self.messages.add(node.id.name)

    def visit_FunctionReference(self, node):  # noqa: N802
        self.functions.add(node.id.name)


@pytest.fixture(scope="module")
def files():
    return [FluentParser(with_spans=False).parse(source) for source in files_of(ENGLISH).values()]


def ids_of(resource):
    return [entry.id.name for entry in resource.body if isinstance(entry, ast.Message)]


@pytest.mark.parametrize(("code", "params", "units", "shown", "expected"), CASES)
def test_figures_are_rounded_in_the_readers_units(code, params, units, shown, expected):
    assert sentence(code, params, Units(*units.split()), Units(*shown.split())) == expected


def test_every_file_parses_and_stands_by_itself(files):
    for source, resource in zip(files_of(ENGLISH).values(), files, strict=True):
        references = References(resource)
        assert [entry.content for entry in resource.body if isinstance(entry, ast.Junk)] == []
        assert all(f"\n{code} =" in source for code in ids_of(resource))
        assert references.messages <= set(ids_of(resource))
        assert references.functions <= {"NUMBER", *Quantities(Units(), Units()).functions()}


def test_no_code_is_defined_twice(files):
    counts = Counter(code for resource in files for code in ids_of(resource))
    assert [code for code, count in counts.items() if count > 1] == []


def test_every_code_that_the_engine_names_has_a_sentence(files):
    pattern = re.compile(r'\bfact\(\s*"(\w+)"[,)]|"((?:fault|reason|verdict)_\w+)"')
    text = "".join(path.read_text("utf-8") for path in (ROOT / "engine").rglob("*.py"))
    named = {first or second for first, second in pattern.findall(text)}
    named |= {f"{prefix}_{rule}" for rule in LIFTABLE for prefix in ("reason", "rule")}
    assert named - {code for resource in files for code in ids_of(resource)} == set()


def test_a_missing_code_or_figure_is_an_error():
    for code in ("no_such_code", "void_across"):
        with pytest.raises(LookupError):
            sentence(code)


@pytest.mark.parametrize(
    "stored",
    [
        {"code": "voids", "message": "as stored"},
        {"cause": "no_room", "reason": "as stored"},
        {"code": "no_such_code", "params": {}, "message": "as stored"},
        {"code": "voids", "params": {"voids": [{"code": 7, "params": 7}]}, "message": "as stored"},
        {"code": "void_across", "params": {"length": "wide"}, "message": "as stored"},
        {"code": "detail_left", "params": {"count": 10**400}, "message": "as stored"},
    ],
)
def test_a_fact_that_cannot_be_worded_keeps_its_stored_sentence(stored):
    assert worded(stored, Units()) == "as stored"
