"""All that the importer and the API tell a person is a fact of the catalogue, so that a page can word it."""

import ast
import re
from pathlib import Path

import pytest
from django.urls import get_resolver
from rest_framework.exceptions import APIException

from engine.messages import ENGLISH, PSEUDO, in_english, in_language, sentence
from engine.messages.catalogue import entries_in, entry, files
from loads import limits
from loads.importing.roles import ROLES

ROOT = Path(__file__).parents[2]
FACTS = {"Prefer": "facts"}
# Besides the API's exceptions, these take what a person will read.
SPEAKERS = {"refusal", "Problem", "problem_of", "Report", "Refusal", "BadRow", "Unreadable", "Skip", "verbatim"}
SPEAKERS |= {"Note", "Question", "Answer", "answer", "ask", "tell", "warn"}
FACT_MAKERS = {"say", "error_text", "fact"}


@pytest.fixture(scope="module")
def sources():
    paths = (path for path in (ROOT / "loads").rglob("*.py") if not {"migrations", "management"} & set(path.parts))
    return {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in paths}


@pytest.fixture(scope="module")
def calls(sources):
    """The place, the name and the node of each call. An exception's default text counts as a call of its own."""
    found = []
    for path, source in sources.items():
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Call):
                found.append((f"{path}:{node.lineno}", getattr(node.func, "attr", getattr(node.func, "id", "")), node))
            elif isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "") == "default_detail":
                found.append((f"{path}:{node.lineno}", "APIException", node))
    return found


def texts_in(node):
    """Its literal texts, without the English that stands beside a fact."""
    if isinstance(node, ast.Constant):
        return [node.value] if isinstance(node.value, str) else []
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "with_fact":
        return []
    return [text for child in ast.iter_child_nodes(node) for text in texts_in(child)]


def names_of(kind):
    return {kind.__name__}.union(*map(names_of, kind.__subclasses__()))


def variables_of(code):
    text = entry(code, ENGLISH)
    return set(re.findall(r"\$(\w+)", text)).union(*map(variables_of, re.findall(r"\{ ([a-z_]+) \}", text)))


def test_no_sentence_is_written_in_the_code(calls):
    assert get_resolver().url_patterns  # Loads every view, and so every kind of exception.
    speakers = SPEAKERS | names_of(APIException)
    spoken = [(place, text) for place, name, node in calls if name in speakers for text in texts_in(node)]
    assert len(spoken) > 200
    assert [(place, text) for place, text in spoken if re.search(r"[a-z] [a-z]|^[A-Z][a-z]+$", text)] == []


def test_each_message_is_both_defined_and_used(sources):
    scripts = (path for path in (ROOT / "static").rglob("*.js") if "built" not in path.parts)
    own = files(ENGLISH)["import.ftl"] + files(ENGLISH)["errors.ftl"]
    code = "".join([*sources.values(), *(path.read_text("utf-8") for path in scripts)])
    used = set(re.findall(r'"((?:import|error)_\w+)"', code)) - {"error_fact", "error_type"}
    used |= {f"import_role_{role}" for role in ROLES} | set(re.findall(r"\{ (\w+) \}", own))
    assert used - set(entries_in("\n".join(files(ENGLISH).values()))) == set()
    assert set(entries_in(own)) - used == set()


def test_each_fact_has_what_its_sentence_needs(calls):
    lacking = []
    for place, name, node in calls:
        if name in FACT_MAKERS and node.args and isinstance(node.args[0], ast.Constant):
            given = {keyword.arg for keyword in node.keywords}
            given |= {"row_count"} if "rows" in given else set()
            lacking += [] if None in given else [(place, name) for name in variables_of(node.args[0].value) - given]
    assert lacking == []


def post_list(browser, content, **more):
    return browser.generic("POST", "/api/v1/imports/", content, content_type="text/plain", **more).json()


def test_a_preview_gives_the_fact_of_each_sentence_to_those_who_prefer_it(owner):
    content = b"Name;Qty;L;W;H;Stackable\nCrate;2;48;40;30;maybe\nBox;x;48;40;30;yes\nTotal;2;;;;\n"
    preview = post_list(owner, content, headers=FACTS)
    findings = preview["questions"] + preview["notes"]
    said = [(finding["text"], finding["fact"]) for finding in findings]
    said += [(answer["label"], answer["fact"]) for finding in findings for answer in finding["answers"]]
    said += [(skip["reason"], skip["fact"]) for row in preview["tables"][0]["rows"] if (skip := row["skipped"])]
    assert len(said) > 10
    assert [text for text, _ in said] == [in_english(**fact) for _, fact in said]
    with in_language(PSEUDO):
        words = re.findall("[A-Za-z]{3,}", " ".join(sentence(**fact) for _, fact in said))
    assert set(words) <= set(re.findall("[A-Za-z]+", content.decode()))
    assert "fact" not in str(post_list(owner, content))


def test_an_error_keeps_its_message_and_code_and_gains_a_fact_on_request(owner):
    (plain,) = post_list(owner, b"%PDF-1.7")["errors"]
    assert plain == {"field": None, "message": in_english("import_damaged_pdf"), "code": "invalid", "params": {}}
    fact = {"code": "import_damaged_pdf", "params": {}}
    assert post_list(owner, b"%PDF-1.7", headers=FACTS)["errors"] == [plain | {"fact": fact}]


def test_the_frameworks_errors_gain_their_figures(owner, monkeypatch):
    def refused():
        body = {"name": "n" * 201}
        return owner.post("/api/v1/catalogs/", body, headers=FACTS).json()["errors"][0]

    too_long = refused()
    assert (too_long["code"], too_long["fact"]) == ("max_length", {"code": "text_too_long", "params": {"most": 200}})
    monkeypatch.setattr(limits, "USER_REQUESTS_PER_MINUTE", 0)
    monkeypatch.setattr(limits, "VISITOR_REQUESTS_PER_MINUTE", 0)
    too_often = refused()
    assert too_often["code"] == "throttled"
    assert re.fullmatch(
        r".* limit of 0 requests a minute\. Try again in \d+ seconds?\.", in_english(**too_often["fact"])
    )
