"""Looks text up in the word lists of `words/`."""

import re
import tomllib
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from itertools import groupby
from pathlib import Path
from typing import Any

_IDEOGRAPH = "\u3040-\u30ff\u3400-\u9fff"
_TOKEN = re.compile(rf"[{_IDEOGRAPH}]|(?:[cd]?m|ft|\u043c)3(?!\d)|[^\W\d_{_IDEOGRAPH}]+|\d+|[#@]")
_WITHOUT_ACCENT = str.maketrans({"ł": "l", "\u0131": "i", "ø": "o"})
_BREAK = re.compile(r"[,;)\]\0×]")
_LONGEST_COMPOUND = 40
_HEADS = frozenset({"length", "width", "height", "weight", "count", "carton", "pallet", "remarks"})


@dataclass(frozen=True, slots=True)
class Term:
    """A word or phrase, and where it stands in its text. An unknown one has neither senses nor unit."""

    text: str
    start: int
    end: int
    senses: frozenset[str] = frozenset()
    unit: str | None = None
    is_english: bool = True

    @property
    def is_known(self) -> bool:
        return bool(self.senses or self.unit)


@dataclass(frozen=True, slots=True)
class _Entry:
    senses: frozenset[str]
    unit: str | None
    is_english: bool


@cache
def _languages() -> dict[str, dict[str, Any]]:
    paths = sorted(Path(__file__).with_name("words").iterdir(), key=lambda path: (path.name != "en.toml", path.name))
    return {path.name.removesuffix(".toml"): tomllib.loads(path.read_text(encoding="utf-8")) for path in paths}


@cache
def spellings(key: str) -> tuple[str, ...]:
    """The words under a key of the `[patterns]` tables."""
    entries = (language.get("patterns", {}).get(key) for language in _languages().values())
    return tuple(word.strip() for entry in entries if entry for word in entry.split(","))


def pattern(*keys: str) -> str:
    """A regular expression for any of those words."""
    words = sorted((word for key in keys for word in spellings(key)), key=len, reverse=True)
    return f"(?:{'|'.join(map(re.escape, words))})"


def stem(word: str) -> str:
    """Without a plural's ending."""
    return reduce(str.removesuffix, (*spellings("plural"), *spellings("inflection")), word)


def is_plural(text: str) -> bool:
    return text.lower().endswith(spellings("plural"))


def fold(text: str) -> str:
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_WITHOUT_ACCENT)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


class _Lexicon:
    """Of several tables, the first keeps a spelling that they share, and English one that languages share."""

    def __init__(self, *tables: str) -> None:
        self.phrases: dict[tuple[str, ...], _Entry] = {}
        self.stems: dict[str, _Entry] = {}
        self.foreign: dict[str, _Entry] = {}
        self.longest: dict[str, int] = defaultdict(int)
        self.entries = lru_cache(maxsize=8192)(self._entries)
        for table in tables:
            earlier_stems = tuple(self.stems)
            for code, language in _languages().items():
                for key, words in language.get(table, {}).items():
                    senses, unit = (frozenset(), key) if table == "units" else (frozenset(key.split()), None)
                    self._add(words, _Entry(senses, unit, code == "en"), earlier_stems)

    def _add(self, words: str, entry: _Entry, earlier_stems: tuple[str, ...]) -> None:
        for word in words.split(","):
            tokens = tuple(_TOKEN.findall(fold(word)))
            if not (entry.is_english or tokens[1:]):
                self.foreign.setdefault(tokens[0], entry)
            if word.endswith("*"):
                self.stems.setdefault(tokens[0], entry)
            elif tokens[1:] or not tokens[0].startswith(earlier_stems):
                self.phrases.setdefault(tokens, entry)
                self.longest[tokens[0]] = max(self.longest[tokens[0]], len(tokens))

    def _entries(self, phrase: tuple[str, ...]) -> list[_Entry]:
        entry = self.phrases.get(phrase) or self.word(phrase[0])
        return [entry] if entry else self.compound(phrase[0]) or self.headed_compound(phrase[0])

    def word(self, word: str) -> _Entry | None:
        stems = (self.stems.get(word[:end]) for end in range(min(len(word), _LONGEST_COMPOUND), 2, -1))
        return self.phrases.get((word,)) or next(filter(None, stems), None)

    def compound(self, word: str) -> list[_Entry]:
        """The parts of "Gesamtbruttogewicht" or "lengthcm"; none unless all of them are known."""
        for end in range(len(word) - 2, 2, -1) if len(word) <= _LONGEST_COMPOUND else ():
            if first := self.phrases.get((word[:end],)):
                joints = ("", *spellings("joint"))
                for rest in (word[end + len(joint) :] for joint in joints if word.startswith(joint, end)):
                    # The "maß" of "Kistenmaß" is German too, and not the English "mass".
                    last = (not first.is_english and self.foreign.get(rest)) or self.word(rest)
                    if last and (len(rest) > 2 or rest in spellings("short_ending")):
                        return [first, last]
                    if others := self.compound(rest):
                        return [first, *others]
        return []

    def headed_compound(self, word: str) -> list[_Entry]:
        """ "Kostümkisten" are boxes of some unknown kind. English would write such a word as two."""
        for start in range(3, min(len(word), _LONGEST_COMPOUND) - 3):
            if (head := self.foreign.get(word[start:])) and head.senses & _HEADS and len(word) - start > 4:
                return [_Entry(frozenset(), None, False), head]
        return []


@cache
def _lexicon(is_wording: bool) -> _Lexicon:
    return _Lexicon(*["wording"] * is_wording, "words", "units")


@cache
def _cell_meanings() -> dict[str, str]:
    entries = (entry for language in _languages().values() for entry in language["cells"].items())
    return {_cell_key(word.strip()): meaning for meaning, words in entries for word in words.split(",")}


def _cell_key(text: str) -> str:
    return text if text == "×" else fold(text).rstrip(".!") or text


@lru_cache(maxsize=4096)
def cell_meaning(text: str) -> str | None:
    """What a whole cell says, as a key of the `[cells]` tables."""
    return _cell_meanings().get(_cell_key(text))


def _tokens(text: str) -> list[tuple[str, int, int]]:
    """Folded letter by letter, so that each token keeps its place in the text."""
    if text.isascii():
        return [(match[0], *match.span()) for match in _TOKEN.finditer(text.lower())]
    letters = ["o" if letter == "°" else fold(letter) for letter in text]
    places = [place for place, folded in enumerate(letters) for _ in folded]
    return [
        (match[0], places[match.start()], places[match.end() - 1] + 1) for match in _TOKEN.finditer("".join(letters))
    ]


@lru_cache(maxsize=2048)
def terms_of(text: str, is_wording: bool = False) -> tuple[Term, ...]:
    """With `is_wording`, words have the senses that they have in a handling remark."""
    lexicon, tokens = _lexicon(is_wording), _tokens(text)
    words = [word for word, _, _ in tokens]
    terms: list[Term] = []
    at = 0
    while at < len(tokens):
        most = min(lexicon.longest.get(words[at], 1), len(words) - at)
        count = 1
        if most > 1:
            # "Height (H), mm" has no phrase that runs over the bracket.
            gaps = ((tokens[at + n - 1][2], tokens[at + n][1]) for n in range(1, most))
            most = next((n for n, gap in enumerate(gaps, 1) if _BREAK.search(text, *gap)), most)
            count = next((n for n in range(most, 1, -1) if tuple(words[at : at + n]) in lexicon.phrases), 1)
        phrase = tuple(words[at : at + count])
        place = (" ".join(phrase), tokens[at][1], tokens[at + count - 1][2])
        entries = lexicon.entries(phrase)
        terms += [Term(*place, entry.senses, entry.unit, entry.is_english) for entry in entries] or [Term(*place)]
        at += count
    return tuple(terms)


@lru_cache(maxsize=2048)
def senses_of(text: str) -> frozenset[str]:
    return frozenset().union(*(term.senses for term in terms_of(text)))


@cache
def _telling_words(senses: frozenset[str]) -> re.Pattern[str]:
    lexicon = _lexicon(True)
    phrases = [phrase for phrase, entry in lexicon.phrases.items() if senses & entry.senses]
    words = {"[\\W_]*".join(phrase) for phrase in phrases}
    words |= {stem for stem, entry in lexicon.stems.items() if senses & entry.senses}
    # A short word counts only by itself, and a long one also inside a compound.
    short = {"[\\W_]*".join(phrase) for phrase in phrases if (word := "".join(phrase)).isascii() and len(word) < 5}
    endings = {word: f"(?<![a-z].){word[1:]}(?![a-z])" if word in short else word[1:] for word in words}
    by_initial = groupby(sorted(words), key=lambda word: word[0])
    return re.compile("|".join(f"{first}(?:{'|'.join(endings[word] for word in same)})" for first, same in by_initial))


def may_have_senses(text: str, senses: frozenset[str]) -> bool:
    """A quick test for a handling remark, for columns too long to take each cell apart."""
    return _telling_words(senses).search(fold(text)) is not None


@cache
def _numbers(key: str) -> dict[str, tuple[int, str]]:
    """The value and the language of each word."""
    numbers: dict[str, tuple[int, str]] = {}
    for code, language in _languages().items():
        for value, spellings in zip([*range(1, 20), *range(20, 101, 10)], language.get(key, "").split(), strict=False):
            for word in spellings.split("/"):
                numbers.setdefault(fold(word), (value, code))
    return numbers


@lru_cache(maxsize=4096)
def number_named(word: str) -> int | None:
    """Also of "vierundzwanzig" and "zweihundert"."""
    word = fold(word)
    if word in _numbers("numbers"):
        return _numbers("numbers")[word][0]
    for known, (value, _) in _numbers("numbers").items():
        if value == 100 and known in word:
            hundreds, _, rest = word.partition(known)
            factor, addend = number_named(hundreds) if hundreds else 1, number_named(rest) if rest else 0
            return None if factor is None or addend is None else 100 * factor + addend
        if 20 <= value < 100 and word.endswith(known):
            joints = (word[: -len(known)].removesuffix(joint) for joint in words_for("and"))
            if unit := next(filter(None, map(_numbers("numbers").get, joints)), None):
                return value + unit[0]
    return None


def is_sure_number(word: str) -> bool:
    """Whether it is no everyday word of another language."""
    entry = _numbers("numbers").get(fold(word))
    return not entry or _languages()[entry[1]].get("has_sure_numbers", False)


def ordinal_named(word: str) -> int | None:
    return _numbers("ordinals").get(fold(word), (None,))[0]


@cache
def words_for(sense: str) -> tuple[str, ...]:
    """The folded words and phrases that have only this sense in a handling remark."""
    return tuple(" ".join(phrase) for phrase, entry in _lexicon(True).phrases.items() if entry.senses == {sense})


def abbreviation(place: str, word: str) -> frozenset[str]:
    """The senses of a word in one of the places of the `[abbreviations]` tables."""
    tables = (language.get("abbreviations", {}).get(place, {}) for language in _languages().values())
    return frozenset(table[word] for table in tables if word in table)


def unit_named(text: str) -> str | None:
    """The unit, if the text is nothing else."""
    terms = terms_of(text)
    return terms[0].unit if len(terms) == 1 else None
