"""Finds the literal text in a script: its strings, and the fixed parts of its templates."""

import re
from collections.abc import Iterator
from typing import NamedTuple

HOLE = "\0"  # stands for each character of a template's ${…}
# A slash after one of these signs begins a regular expression, and otherwise divides.
_TOKEN = re.compile(
    r"""//.*|/\*[\s\S]*?\*/|(?P<string>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|[`{}]"""
    r"|(?:[(,=:?&|!]|return)\s*/(?![/*])(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])+/"
)
_IN_TEMPLATE = re.compile(r"\\.|`|\$\{")


class Literal(NamedTuple):
    kind: str  # "string", "template" or "html"
    start: int
    text: str


def literals(source: str) -> list[Literal]:
    found: list[Literal] = []
    _read_code(source, 0, found)
    return found


def _read_code(source: str, place: int, found: list[Literal]) -> int:
    """Up to the brace that closes a template's hole, or to the end."""
    depth = 0
    while depth >= 0 and (token := _TOKEN.search(source, place)):
        place = token.end()
        depth += {"{": 1, "}": -1}.get(token[0], 0)
        if token["string"]:
            found.append(Literal("string", token.start() + 1, token[0][1:-1]))
        elif token[0] == "`":
            place = _read_template(source, place, found)
    return place


def _read_template(source: str, start: int, found: list[Literal]) -> int:
    text = ""
    while (token := _IN_TEMPLATE.search(source, start + len(text)))[0] != "`":
        text += source[start + len(text) : token.start()]
        text += HOLE * (_read_code(source, token.end(), found) - token.start()) if token[0] == "${" else token[0]
    text += source[start + len(text) : token.start()]
    found.append(Literal("html" if source.endswith("html`", 0, start) else "template", start, text))
    return token.end()


def parts_of_html(html: Literal) -> Iterator[Literal]:
    """Its text nodes, of the kind "text", and its attributes' values, whose kind is the attribute's name."""
    for part in re.finditer(r'<(?:"[^"]*"|[^">])*>|([^<]+)', html.text):
        if part[1]:
            yield Literal("text", html.start + part.start(), part[1])
        else:
            for value in re.finditer(r'([\w-]+)="([^"]*)"', part[0]):
                yield Literal(value[1], html.start + part.start() + value.start(2), value[2])
