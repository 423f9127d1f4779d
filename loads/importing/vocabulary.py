"""Looks text up in the word lists of `words/`."""

import re
import tomllib
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files

_IDEOGRAPH = "\u3040-\u30ff\u3400-\u9fff"
_TOKEN = re.compile(rf"[{_IDEOGRAPH}]|(?:[cd]?m|ft|\u043c)3(?!\d)|[^\W\d_{_IDEOGRAPH}]+|\d+|[#@]")
_WITHOUT_ACCENT = str.maketrans({"ł": "l", "\u0131": "i", "ø": "o"})
_BREAK = re.compile(r"[,;)\]\0]")
_LONGEST_COMPOUND = 40
_JOINTS = ("", "s", "n", "en")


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


def fold(text: str) -> str:
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_WITHOUT_ACCENT)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


class _Lexicon:
    def __init__(self) -> None:
        self.phrases: dict[tuple[str, ...], _Entry] = {}
        self.stems: dict[str, _Entry] = {}
        self.cells: dict[str, str] = {}
        self.numbers: dict[str, int] = {}
        self.longest: dict[str, int] = defaultdict(int)
        # English comes first, and keeps a spelling that another language shares.
        for path in sorted(
            (files(__package__) / "words").iterdir(), key=lambda path: (path.name != "en.toml", path.name)
        ):
            language = tomllib.loads(path.read_text(encoding="utf-8"))
            is_english = path.name == "en.toml"
            for senses, words in language["words"].items():
                self._add(words, _Entry(frozenset(senses.split()), None, is_english))
            for unit, words in language.get("units", {}).items():
                self._add(words, _Entry(frozenset(), unit, is_english))
            for number, word in enumerate(language.get("numbers", "").split(), 1):
                self.numbers[fold(word)] = number
            for meaning, words in language["cells"].items():
                self.cells |= {_cell_key(word.strip()): meaning for word in words.split(",")}

    def _add(self, words: str, entry: _Entry) -> None:
        for word in words.split(","):
            tokens = tuple(_TOKEN.findall(fold(word)))
            if word.endswith("*"):
                self.stems.setdefault(tokens[0], entry)
            else:
                self.phrases.setdefault(tokens, entry)
                self.longest[tokens[0]] = max(self.longest[tokens[0]], len(tokens))

    def word(self, word: str) -> _Entry | None:
        stems = (self.stems.get(word[:end]) for end in range(min(len(word), _LONGEST_COMPOUND), 2, -1))
        return self.phrases.get((word,)) or next(filter(None, stems), None)

    def compound(self, word: str) -> list[_Entry]:
        """The parts of "Gesamtbruttogewicht" or "lengthcm"; none unless all of them are known."""
        for end in range(len(word) - 2, 2, -1) if len(word) <= _LONGEST_COMPOUND else ():
            if first := self.phrases.get((word[:end],)):
                for rest in (word[end + len(joint) :] for joint in _JOINTS if word.startswith(joint, end)):
                    last = self.word(rest)
                    if last and (len(rest) > 2 or rest in ("mm", "cm", "kg", "lb", "no", "nr", "id", "wt")):
                        return [first, last]
                    if others := self.compound(rest):
                        return [first, *others]
        return []


_lexicon = cache(_Lexicon)


def _cell_key(text: str) -> str:
    return text if text == "×" else fold(text).rstrip(".!") or text


@lru_cache(maxsize=4096)
def cell_meaning(text: str) -> str | None:
    """What a whole cell says, as a key of the `[cells]` tables."""
    return _lexicon().cells.get(_cell_key(text))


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
def terms_of(text: str) -> tuple[Term, ...]:
    lexicon, tokens = _lexicon(), _tokens(text)
    words = [word for word, _, _ in tokens]
    terms: list[Term] = []
    at = 0
    while at < len(tokens):
        most = min(lexicon.longest.get(words[at], 1), len(words) - at)
        # "Height (H), mm" has no phrase that runs over the bracket.
        most = next((n for n in range(1, most) if _BREAK.search(text, tokens[at + n - 1][2], tokens[at + n][1])), most)
        count = next((count for count in range(most, 1, -1) if tuple(words[at : at + count]) in lexicon.phrases), 1)
        phrase = tuple(words[at : at + count])
        entry = lexicon.phrases.get(phrase) or lexicon.word(phrase[0])
        place = (" ".join(phrase), tokens[at][1], tokens[at + count - 1][2])
        entries = [entry] if entry else lexicon.compound(phrase[0])
        terms += [Term(*place, entry.senses, entry.unit, entry.is_english) for entry in entries] or [Term(*place)]
        at += count
    return tuple(terms)


def senses_of(text: str) -> frozenset[str]:
    return frozenset().union(*(term.senses for term in terms_of(text)))


@cache
def _telling_words(sense: str) -> re.Pattern[str]:
    lexicon = _lexicon()
    words = [max(phrase, key=len) for phrase, entry in lexicon.phrases.items() if sense in entry.senses]
    words += [stem for stem, entry in lexicon.stems.items() if sense in entry.senses]
    return re.compile("|".join(map(re.escape, sorted(set(words)))))


def may_have_sense(text: str, sense: str) -> bool:
    """A quick look, for columns too long to take each cell apart."""
    return _telling_words(sense).search(fold(text)) is not None


def number_named(word: str) -> int | None:
    return _lexicon().numbers.get(fold(word))


def unit_named(text: str) -> str | None:
    """The unit, if the text is nothing else."""
    terms = terms_of(text)
    return terms[0].unit if len(terms) == 1 else None
