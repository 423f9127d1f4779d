"""Lists what a translation lacks, and its mistakes: `python -m scripts.check_languages [LANGUAGE ...]`."""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from functools import cache

from fluent.syntax import FluentParser, ast
from fluent.syntax.visitor import Visitor

from engine.messages import ENGLISH, languages
from engine.messages.catalogue import files
from engine.messages.quantities import babel_locale

PLURALS = {"zero", "one", "two", "few", "many", "other"}
MARK = re.compile(r"</?\d>")
SHEET_NAME = re.compile(r"[^\[\]:*?/\\']([^\[\]:*?/\\]{0,29}[^\[\]:*?/\\'])?")

Entries = dict[str, ast.Message | ast.Term]


class Uses(Visitor):
    """What a message draws on, with the messages that it refers to."""

    def __init__(self, code: str, entries: Entries) -> None:
        self.variables: set[str] = set()
        self.shown: set[str] = set()  # the variables that reach the text, and do not only select
        self.calls: set[str] = set()
        self.unknown: set[str] = set()
        self.selections: dict[str, list[set[str]]] = {}  # the keys of each selection, by its variable
        self.text = ""
        self._entries, self._seen = entries, {code}
        self.visit(entries[code].value)

    def visit_TextElement(self, node: ast.TextElement) -> None:
        self.text += node.value

    def visit_VariableReference(self, node: ast.VariableReference) -> None:
        self.variables.add(node.id.name)
        self.shown.add(node.id.name)

    def visit_FunctionReference(self, node: ast.FunctionReference) -> None:
        # With its rounding: a limit that is rounded the other way tells an untruth.
        options = [f"{each.name.name}: {each.value.value}" for each in node.arguments.named]
        rounding = [option for option in options if option.startswith("rounding")]
        self.calls.add(f"{node.id.name}({''.join(rounding)})")
        self.visit(node.arguments.positional)

    def visit_SelectExpression(self, node: ast.SelectExpression) -> None:
        if isinstance(node.selector, ast.VariableReference):
            keys = {each.key.name if isinstance(each.key, ast.Identifier) else each.key.value for each in node.variants}
            self.variables.add(node.selector.id.name)
            self.selections.setdefault(node.selector.id.name, []).append(keys)
        self.visit([variant.value for variant in node.variants])

    def visit_MessageReference(self, node: ast.MessageReference) -> None:
        self._follow(node.id.name)

    def visit_TermReference(self, node: ast.TermReference) -> None:
        if f"-{node.id.name}" not in self._entries:
            self.unknown.add(f"-{node.id.name}")

    def _follow(self, code: str) -> None:
        if code not in self._entries:
            self.unknown.add(code)
        elif code not in self._seen:
            self._seen.add(code)
            self.visit(self._entries[code].value)


@cache
def _parsed(language: str) -> dict[str, ast.Resource]:
    return {name: FluentParser(with_spans=False).parse(source) for name, source in files(language).items()}


def _entries_of(resource: ast.Resource) -> Iterator[tuple[str, ast.Message | ast.Term]]:
    for entry in resource.body:
        if isinstance(entry, ast.Message | ast.Term):
            yield f"-{entry.id.name}" if isinstance(entry, ast.Term) else entry.id.name, entry


def missing(language: str) -> dict[str, list[str]]:
    """The ids that have no translation, by the name of their English file."""
    own = {code for resource in _parsed(language).values() for code, _ in _entries_of(resource)}
    lacking = {
        name: [code for code, _ in _entries_of(resource) if code not in own and not code.startswith("-")]
        for name, resource in _parsed(ENGLISH).items()
    }
    return {name: codes for name, codes in lacking.items() if codes}


def mistakes(language: str) -> Iterator[str]:
    counts = Counter(code for resource in _parsed(language).values() for code, _ in _entries_of(resource))
    yield from (f"{code}: is defined twice" for code, count in counts.items() if count > 1)
    for name, resource in _parsed(language).items():
        for junk in (entry for entry in resource.body if isinstance(entry, ast.Junk)):
            start = (junk.content or "").strip().partition("\n")[0]
            yield f"{name}: {start!r} does not parse: {junk.annotations[0].message}"
        english, own = dict(_entries_of(_parsed(ENGLISH).get(name, ast.Resource([])))), dict(_entries_of(resource))
        for code in (code for code in own if not code.startswith("-")):
            if code not in english:
                yield f"{name}: {code}: the English file has no such message"
            else:
                found = _differences(Uses(code, english | own), Uses(code, english), language)
                yield from (f"{name}: {code}: {mistake}" for mistake in found)
        yield from _wrong_sheet_names(own)


def _differences(own: Uses, english: Uses, language: str) -> Iterator[str]:
    yield from (f"refers to {code}, which this file lacks" for code in sorted(own.unknown))
    yield from (f"uses ${name}, which the English lacks" for name in sorted(own.variables - english.variables))
    yield from (f"leaves out ${name}" for name in sorted(english.shown - own.shown))
    yield from (f"calls {call}, which the English does not" for call in sorted(own.calls - english.calls))
    yield from (f"leaves out {call}" for call in sorted(english.calls - own.calls - {"LOWER()"}))
    if set(MARK.findall(own.text)) != set(MARK.findall(english.text)):
        yield "has other <0>marks</0> than the English"
    for name in sorted(own.selections.keys() | english.selections.keys()):
        words, own_words = (_words_among(uses.selections.get(name, [])) for uses in (english, own))
        yield from (f"has no variant [{word}] for ${name}" for word in sorted(words - own_words))
        yield from (f"has a variant [{word}] for ${name} that never applies" for word in sorted(own_words - words))
        for keys in own.selections.get(name, ()):
            # "[0]" beside "[other]" is a special case, not a plural.
            if not words and keys & (PLURALS - {"other"}):
                yield from (f"has no plural [{form}] for ${name}" for form in sorted(_plurals(language) - keys))


def _words_among(selections: list[set[str]]) -> set[str]:
    return {key for keys in selections for key in keys if key not in PLURALS and not key[0].isdigit()}


def _plurals(language: str) -> set[str]:
    """Those of counts below a million: French and Spanish have one more, for whole millions."""
    return {*map(babel_locale(language).plural_form, range(200)), "other"}


def _wrong_sheet_names(entries: Entries) -> Iterator[str]:
    taken = {"cargo"}
    for code in (code for code in entries if code.startswith("workbook_sheet_")):
        name = Uses(code, entries).text
        if not SHEET_NAME.fullmatch(name) or name.lower() in taken:
            yield f"{code}: a sheet's name must be unique, at most 31 characters long, and without [ ] : * ? / \\"
        taken.add(name.lower())


def main(asked: list[str]) -> int:
    if unknown := [code for code in asked if code not in languages()]:
        print(f"engine/messages/{unknown[0]}/ has no .ftl file. The languages are {', '.join(languages())}.")
        return 2
    lines = []
    for language in asked or languages()[1:]:
        lines += [f"{language}/{name} lacks {' '.join(codes)}" for name, codes in missing(language).items()]
        lines += [f"{language}/{mistake}" for mistake in mistakes(language)]
    print("\n".join(lines) or "Nothing is missing or wrong.")
    return 1 if lines else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
