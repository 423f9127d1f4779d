"""Where a line of text may end, and how the next one keeps its direction."""

import re
import unicodedata

from engine.messages.direction import CLOSE, OPEN_EITHER, OPEN_LEFT_TO_RIGHT, OPEN_RIGHT_TO_LEFT, RIGHT_TO_LEFT

NO_BREAK_SPACE = "\N{NO-BREAK SPACE}"
OPENERS = OPEN_LEFT_TO_RIGHT + OPEN_RIGHT_TO_LEFT + OPEN_EITHER
# Signs that belong to what follows: Thai vowels that are written first, the virama of Devanagari, and a joiner.
_LEADING = "\u0e40\u0e41\u0e42\u0e43\u0e44\u094d\u200d" + OPENERS
# And to what went before, beside all combining marks: Thai vowels that are written last.
_TRAILING = "\u0e30\u0e32\u0e33\u0e45\u0e46\u200d" + CLOSE
# The space between a figure and its unit, and the one in a UN number.
_IN_A_MEASURE = re.compile(r"(?<=\d) (?:[mc]?m|ft|k?g|t|lbf?|kN|bar|psi)³?(?![A-Za-zÀ-ž])|(?<=\bUN) \d")


def tidied(text: str) -> str:
    """With one space for any run of white space, but for the two kinds that forbid a break.

    The full stop of Chinese brings its own.
    """
    return re.sub(r"[^\S\xa0\u202f]+", " ", text).replace("。 ", "。").strip()


def whole_letters(text: str, end: int) -> int:
    """The last place up to `end` that does not part a letter from its marks."""
    while 0 < end < len(text) and (
        text[end - 1] in _LEADING or text[end] in _TRAILING or unicodedata.category(text[end]).startswith("M")
    ):
        end -= 1
    return end


def line_end(text: str, fitting: int) -> int:
    """Where to break a text of which this many characters fit. A word is parted only if it fills the line."""
    for end in range(min(fitting, len(text) - 1), 0, -1):
        if (text[end] == " " and not _IN_A_MEASURE.match(text, end)) or _parts_ideographs(text[end - 1], text[end]):
            return end
    spaces = (text.rfind(space, 0, fitting + 1) for space in (" ", NO_BREAK_SPACE))
    last_resort = max(*spaces, text.rfind("-", 0, fitting) + 1)
    return last_resort or whole_letters(text, fitting) or max(fitting, 1)


def _parts_ideographs(before: str, after: str) -> bool:
    """Chinese and Japanese have no spaces. They break anywhere, but not inside a bracket or ahead of punctuation."""
    if before.isascii() and after.isascii():
        return False
    is_wide = any(unicodedata.east_asian_width(each) in "WF" for each in (before, after))
    opens = unicodedata.category(before) in ("Ps", "Pi") or before in OPENERS + NO_BREAK_SPACE + " "
    closes = unicodedata.category(after) in ("Pe", "Pf", "Po", "Mn", "Lm") or after in CLOSE + NO_BREAK_SPACE
    return is_wide and not opens and not closes


def with_fixed_directions(text: str) -> str:
    """The text and each name in it take the direction of their first letter, which a later line no longer has."""
    if not RIGHT_TO_LEFT.search(text):
        return text
    characters = [OPEN_EITHER, *text]
    opened: list[int] = []
    for index, character in enumerate(characters):
        if character in OPENERS:
            opened.append(index)
        elif character == CLOSE and opened[1:]:
            opened.pop()
        elif characters[opened[-1]] == OPEN_EITHER and (kind := unicodedata.bidirectional(character)) in (
            "L",
            "R",
            "AL",
        ):
            characters[opened[-1]] = OPEN_LEFT_TO_RIGHT if kind == "L" else OPEN_RIGHT_TO_LEFT
    return "".join(characters).replace(OPEN_EITHER, OPEN_LEFT_TO_RIGHT)


def left_open(line: str) -> str:
    """The isolates that the next line has to open again."""
    opened: list[str] = []
    for mark in re.findall(f"[{OPENERS}{CLOSE}]", line):
        opened = opened[:-1] if mark == CLOSE else [*opened, mark]
    return "".join(opened)
