"""Holds the page's scripts to the catalogue without running them. tests/browser/test_languages.py runs them."""

import re
from pathlib import Path

import pytest

from engine.messages import ENGLISH
from engine.messages.catalogue import entries_in, files
from loads.page_catalogue import SERVER_FILES
from tests.script_text import HOLE, literals, parts_of_html

ROOT = Path(__file__).parents[2]
# Attributes, and properties of components, whose value a person reads or hears.
READ = {"text", "about", "advice", "alt", "aria-label", "aria-valuetext", "data-label", "headline", "help", "hint"}
READ |= {"label", "placeholder", "title"}
# Literals that look like words for a person, and are keys or stored values.
NOT_WORDS = re.compile(
    r"Packweb|Letter|Industrial pallet"
    r"|[A-Z]\w+(-[A-Z]\w+)+|Prefer|Files"  # headers, and what is dragged
    r"|Arrow\w*|Enter|Escape|Space|Backspace|Delete|Tab|Home|End|(Mod|Shift|Alt)(\+.*)?"  # keys
    r"|Top|Side|Door|Above"  # sides of a view
)


@pytest.fixture(scope="module")
def scripts():
    paths = (path for path in sorted((ROOT / "static").rglob("*.js")) if path.parts[-2] != "built")
    return {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in paths}


@pytest.fixture(scope="module")
def found(scripts):
    return [(name, literal) for name, source in scripts.items() for literal in literals(source)]


def messages_in(is_wanted):
    return entries_in("\n".join(source for name, source in files(ENGLISH).items() if is_wanted(name)))


def calls_in(source):
    """The arguments of each call that makes a sentence."""
    for call in re.finditer(r"\b(?:sentence|rich)\(", source):
        depth = 1
        for bracket in re.compile(r"[()]").finditer(source, call.end()):
            depth += 1 if bracket[0] == "(" else -1
            if not depth:
                yield source[call.end() : bracket.start()]
                break


def test_each_sentence_that_the_page_asks_for_exists_and_is_given_its_variables(scripts):
    messages, mistakes = messages_in(lambda name: not name.startswith(SERVER_FILES)), []
    for name, source in scripts.items():
        for call in calls_in(source):
            choice, _, params = call.partition(",")
            for code in re.findall(r'(?:^|[?:])\s*"(\w+)"', choice):
                needed = set(re.findall(r"\$(\w+)", messages.get(code, "")))
                is_spelt_out = re.match(r"\s*($|\{)", params) and "..." not in params
                if code not in messages or (is_spelt_out and needed - set(re.findall(r"\w+", params))):
                    mistakes.append(f"{name}: {code}")
    assert mistakes == []


def test_each_message_of_the_page_is_used(found):
    named = {literal.text for _, literal in found}
    prefixes = tuple(match[1] for text in named if (match := re.match(rf"(\w+_){HOLE}", text)))
    templates = "".join(path.read_text("utf-8") for path in (ROOT / "templates").glob("*.html"))
    messages = messages_in(lambda name: name.startswith("page-"))
    named |= {*re.findall(r"\w+", templates), *re.findall(r"\{ (\w+) \}", "".join(messages.values()))}
    assert [code for code in messages if code not in named and not code.startswith(prefixes)] == []


def test_no_script_holds_words_of_its_own(scripts, found):
    sections = re.findall(r'^  "(.+)": \{"title"', scripts["static/format/fields.js"], re.MULTILINE)
    words = []
    for name, literal in found:
        if literal.kind == "html":
            texts = [part.text for part in parts_of_html(literal) if part.kind in READ]
            texts = [text for text in texts if re.search("[A-Za-z]{2}", text)]
        else:
            is_capitalised = re.match(r"[A-Z][a-z]", literal.text) and not name.startswith("static/format/")
            texts = [literal.text] if is_capitalised and literal.text not in sections else []
        words += [f"{name}: {text.strip()!r}" for text in texts if not NOT_WORDS.fullmatch(text.strip())]
    assert words == [], "put these into engine/messages/en/"


def test_the_scanner_tells_words_from_code():
    source = """// "Comment"
    const half = a / 2, rule = /"[/]/;
    html`<p class="x" title="Tip ${f({ a: "Inner" })}">Said</p>`"""

    inner, html = literals(source)

    assert inner.text == "Inner"
    parts = [(part.kind, part.text.rstrip(HOLE)) for part in parts_of_html(html)]
    assert parts == [("class", "x"), ("title", "Tip "), ("text", "Said")]
