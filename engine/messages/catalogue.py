"""The catalogue's files, cut into messages without parsing them: Fluent's parser takes a second for a language."""

import re
from collections.abc import Mapping
from functools import cache

from engine.messages.language import ENGLISH, FOLDER, PSEUDO

# A message or a term runs on until a line begins with a name or a comment.
_ENTRY = re.compile(r"^(-?[a-zA-Z][\w-]*) *=.*(?:\n(?![a-zA-Z#-]).*)*", re.MULTILINE)


@cache
def files(language: str) -> Mapping[str, str]:
    """The text of each file in a language's folder, by the file's name."""
    return {path.name: path.read_text("utf-8-sig") for path in sorted((FOLDER / language).glob("*.ftl"))}


def entries_in(source: str) -> dict[str, str]:
    """The text of each message and term, by its id."""
    return {found[1]: f"{found[0].rstrip()}\n" for found in _ENTRY.finditer(source)}


@cache
def _entries(language: str) -> Mapping[str, str]:
    return entries_in("\n".join(files(language).values()))


def is_in_catalogue(code: str) -> bool:
    return code in _entries(ENGLISH)


def entry(code: str, language: str) -> str:
    """The Fluent text of one message or term: the English one where the language has none."""
    text = _entries(language).get(code) or _entries(ENGLISH).get(code)
    if text is None:
        raise LookupError(f"{code} is not in the catalogue")
    if language == PSEUDO:
        from engine.messages.pseudo import disguised

        return disguised(text)
    return text


@cache
def sources(language: str = ENGLISH) -> Mapping[str, str]:
    """The whole catalogue in a language, without comments, by the name of each English file.

    A message that the language lacks is in English. The language's own terms are in the file that defines them.
    """
    found = {}
    for name, source in files(ENGLISH).items():
        terms = [code for code in entries_in(files(language).get(name, "")) if code.startswith("-")]
        found[name] = "".join(entry(code, language) for code in (*terms, *entries_in(source)))
    return found
