"""Turns lines of an e-mail into a table: `12 plt 120x80x150 cm 450 kg each, not stackable`."""

import re
from dataclasses import dataclass, field

from loads.importing.figures import MEASURE_SENSES, TIMES, is_size, plain
from loads.importing.findings import Findings, quoted
from loads.importing.handling import rule_phrases
from loads.importing.headings import PACKAGES, Heading
from loads.importing.sheet import Cell, Row, Sheet
from loads.importing.tables import Table
from loads.importing.units import KILOGRAMS, METRES
from loads.importing.vocabulary import Term, senses_of, terms_of

_HEADINGS = ("Name", "Size", "Quantity", "Weight each", "Total weight", "Handling")
_NUMBER = r"\d{1,9}(?:[.,']\d{1,6}){0,3}"
_FRACTION = r"(?:[ -]\d{1,2}/\d{1,2})?"
_MEASURE = rf"(?:{_NUMBER} ?(?:'|ft) ?\d{{1,2}}{_FRACTION} ?(?:\"|in\b)?|{_NUMBER}{_FRACTION})"
_UNIT = r"(?: ?(?:mm|cm|m|in|ft|\u043c\u043c|\u0441\u043c|\u043c|\"|'))?"
_LABEL = r"(?: ?\(?[LWHBD]\)?(?![a-wyz]))?"
_PART = rf"(?:(?<![a-wyz])[LWHBD][ :=]{{0,2}})?{_MEASURE}{_UNIT}{_LABEL}"
_SIZE = re.compile(
    rf"(?<![\d.,]){_PART}(?: ?(?:[{TIMES}]|by) ?{_PART}){{1}} ?(?:[{TIMES}]|by) ?(?:[LWHBD][ :=]{{0,2}})?{_MEASURE}"
    rf"|\b[LWHBD][a-z]{{0,5}}[ :=]{{0,2}}{_NUMBER}{_UNIT}(?:[ ,;]{{1,3}}[LWHBD][a-z]{{0,5}}[ :=]{{0,2}}{_NUMBER}{_UNIT}(?![a-z])){{2}}",
    re.IGNORECASE,
)
_FIGURE = re.compile(rf"(?<![\d.,])(?:\d{{1,3}}(?: \d{{3}})+(?:[.,]\d+)?(?= ?(?:kg|\u043a\u0433))|{_NUMBER})")
_BULLET = re.compile(r"^(?:[>*•·-]+ ?|\d{1,3}[.)] )+")
_COUNTED = PACKAGES | {"piece", "count", "unit"}
_NO_NAME = {"filler", "each", "total", "size", "weight", "gross", "net", "count", "piece", "volume", "unit"}


@dataclass
class _Facts:
    """What a line says. `weights` have the senses of the words around them."""

    number: int
    text: str
    size: str = ""
    count: str = ""
    weights: list[tuple[str, frozenset[str]]] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    name: str = ""
    fault: str = ""

    @property
    def is_silent(self) -> bool:
        return not (self.count or self.weights or self.rules)

    def can_take(self, other: "_Facts") -> bool:
        said = {senses & {"gross", "net", "total", "each"} for _, senses in self.weights}
        repeats = any(senses & {"gross", "net", "total", "each"} in said for _, senses in other.weights)
        return not (self.count and other.count) and not repeats

    def take(self, other: "_Facts") -> None:
        self.count = self.count or other.count
        self.weights += other.weights
        self.rules += other.rules
        self.name = self.name or other.name
        self.fault = self.fault or other.fault


def has_sizes(lines: list[str]) -> bool:
    return any(_SIZE.search(plain(line[:500])) for line in lines)


def prose_table(lines: list[tuple[int, str]], weight_per: str | None, findings: Findings) -> Table:
    facts = [_read_line(number, part) for number, line in lines for part in _parts(_BULLET.sub("", plain(line)))]
    rows = [_row(line, weight_per, findings) for line in _joined(facts)]
    return Table(Sheet("", rows), [], [Heading((text,)) for text in _HEADINGS], rows)


def _parts(line: str) -> list[str]:
    """A line with several sizes is cut before each one's count."""
    sizes = list(_SIZE.finditer(line))
    cuts = [0]
    for size, following in zip(sizes, sizes[1:], strict=False):
        marks = list(
            re.finditer(
                r"(?:[;+,.&/]|\b(?:and|und|et|y|e|plus)) (?=\d+ ?[^\d\s.,])", line[size.end() : following.start()]
            )
        )
        marks = [mark for mark in marks if not _weight_at(line, size.end() + mark.end())]
        marks = marks or list(re.finditer(r"[;+]", line[size.end() : following.start()]))
        cuts += [size.end() + marks[-1].end()] if marks else []
    parts = [line[start:end] for start, end in zip(cuts, [*cuts[1:], len(line)], strict=True)]
    return [re.sub(r" (?:and|und|et|y|e|plus) $", "", part) for part in parts]


def _weight_at(text: str, start: int) -> bool:
    figure = _FIGURE.match(text, start)
    word = figure and _word_after(text, figure.end())
    return bool(word and word.unit in KILOGRAMS)


def _word_after(text: str, end: int) -> Term | None:
    return next(
        (term for term in terms_of(text) if end <= term.start <= end + 1 and not text[end : term.start].strip()), None
    )


def _blank(text: str, start: int, end: int) -> str:
    """Takes a part out, and leaves every other where it is."""
    return text[:start] + "\0" * (end - start) + text[end:]


def _read_line(number: int, text: str) -> _Facts:
    facts = _Facts(number, text)
    rest = _take_size(facts, text)
    for _, start, end in list(rule_phrases(rest)):
        facts.rules.append(rest[start:end].strip(" ,;."))
        rest = _blank(rest, start, end)
    rest = _take_count(facts, _take_weights(facts, rest))
    if (
        facts.rules
        and (limit := re.search(r"\0[ ,(]*(?:max\D{0,6})?\d+(?![\w-])", rest))
        and "stack" in senses_of(" ".join(facts.rules))
    ):
        facts.fault = f"{quoted(limit[0].strip(chr(0) + ' ,('))} may limit the stacking; set that in the grid"
    for term in terms_of(rest):
        is_inner = rest[: term.start].rstrip(" ")[-1:].isalpha() and rest[term.end :].lstrip(" ")[:1].isalpha()
        if term.senses and term.senses <= _NO_NAME and not (is_inner and term.senses == {"filler"}):
            rest = _blank(rest, term.start, term.end)
    pieces = (piece.strip(" ,;:.-/=@()[]") for piece in re.split("\0+", re.sub("\0 \0", "\0", rest)))
    facts.name = " ".join(piece for piece in pieces if piece not in ("", "à", "a", "at", "×"))
    return facts


def _take_size(facts: _Facts, text: str) -> str:
    # In "3 x 120x80x100" the first figure is a count, and the search must start after it.
    counted = re.search(rf"(?<![\w.,])\d+ ?[{TIMES}] ?(?=\d)", text, re.IGNORECASE)
    start = counted.end() if counted and _SIZE.match(text, counted.end()) else 0
    size = _SIZE.search(text, start)
    if not size:
        if re.search(rf"\d ?(?:[cm]?m ?)?[{TIMES}] ?\d+(?![\d']| ?(?:ft|h[cq]|gp|dv))", text, re.IGNORECASE):
            facts.size, facts.fault = text, "Its size is not three measures, such as 60 × 40 × 30"
        return text
    end = size.end()
    for pattern in (
        r" ?(?:\"|')",
        r" ?\(?[LWHD]\)?(?!\w)",
        r" ?[(\[]?([^\W\d]+)[)\]]?",
        r" ?\(?(?:[LWHD]|high)\)?(?!\w)",
    ):
        more = re.compile(pattern, re.IGNORECASE).match(text, end)
        word = more and more.groups() and _word_after(text.replace("(", " ").replace("[", " "), more.start(1))
        if more and not more.groups():
            end = more.end()
        elif (
            more
            and word
            and word.unit in METRES
            and not (word.text == "in" and re.match(r" (?:total|all|a|the)\b", text[word.end :]))
        ):
            end = word.end + (text[word.end : word.end + 1] in (")", "]"))
    facts.size = re.sub(r"(?<=\d)[(\[]", " (", text[size.start() : end])
    rest = _blank(text, size.start(), end)
    if order := re.search(
        rf"\(?\b([LWHBDT]) ?[{TIMES}/] ?([LWHBDT]) ?[{TIMES}/] ?([LWHBDT])\b\)?", rest, re.IGNORECASE
    ):
        rest, figures = _blank(rest, *order.span()), re.split(f"[{TIMES}]", facts.size, flags=re.IGNORECASE)
        labels = [label.upper().replace("T", "D") for label in order.groups()]
        labelled = " x ".join(f"{label} {figure}" for label, figure in zip(labels, figures, strict=False))
        facts.size = labelled if is_size(labelled) else facts.size
    if _SIZE.search(rest):
        facts.fault = "It gives two sizes; put each on a line of its own"
    return rest


def _take_weights(facts: _Facts, text: str) -> str:
    found = [(figure, word) for figure in _FIGURE.finditer(text) if (word := _word_after(text, figure.end()))]
    found = [
        (figure, word) for figure, word in found if word.unit in KILOGRAMS and text[word.end : word.end + 1] != "-"
    ]
    for figure, word in found:
        text = _blank(text, figure.start(), word.end)
    for figure, word in found:
        before = re.split(r"[,;(\0]|\d", text[: figure.start()])[-1]
        after = re.split(r"[,;(\0]|\d", text[word.end :])[0]
        is_followed = text[word.end + len(after) :].startswith("\0") and figure is not found[-1][0]
        senses = (
            senses_of(after)
            if senses_of(after) & {"each", "total", "gross", "net"}
            and not (is_followed and senses_of(before) & {"each", "total", "gross", "net"})
            else frozenset()
        )
        senses |= senses_of(before) - ({"each", "total"} if senses & {"each", "total"} else set())
        if (
            figure is not found[0][0]
            and not re.search(r"[,;(]", text[found[0][1].end : figure.start()])
            and facts.weights[0][1] & senses_of(before) & {"each", "total", "gross", "net"}
        ):
            senses -= facts.weights[0][1]
        if re.match(r" ?/ ?\w", after) or re.search(r"(?:^| )à ?$", before):
            senses |= {"each"}
        if senses & {"load", "above"} or senses >= {"max"}:
            facts.fault = f"{quoted(figure[0] + ' ' + word.text)} may be a limit and no weight; set that in the grid"
        if per := re.match(r" ?(?:/|per|pro|par|por) ?[^\W\d]+", after):
            text = _blank(text, word.end, word.end + per.end())
        facts.weights.append((f"{figure[0]} {word.unit}", senses))
    return text


def _take_count(facts: _Facts, text: str) -> str:
    """Of "48 cartons on 2 pallets", the pallets are what is loaded."""
    ranked = []
    stray = []
    for figure in _FIGURE.finditer(text):
        before, after = text[: figure.start()], _word_after(text, figure.end())
        senses = after.senses if after else frozenset()
        label = senses_of(re.split(r"[,;\0]", before)[-1][-16:].split(" ", 1)[-1] if len(before) > 16 else before)
        times_after = re.match(rf" ?[{TIMES}](?![^\W\d])", text[figure.end() :], re.IGNORECASE)
        times_before = re.search(rf"(?<![^\W\d])[{TIMES}] ?$", before, re.IGNORECASE)
        last = [term for term in terms_of(before) if term.senses - {"filler"}][-1:]
        is_labelled = (
            last
            and not before[last[0].end :].strip(" :=.")
            and ("count" in last[0].senses or (last[0].senses & _COUNTED and ":" in before[last[0].end :]))
        )
        if after and after.unit:
            if after.unit not in METRES:
                text = _blank(text, figure.start(), after.end)
            elif label & MEASURE_SENSES and not facts.size:
                facts.size, facts.fault = facts.text, "Its size is not three measures, such as 60 × 40 × 30"
        elif is_labelled or senses & _COUNTED or times_after or times_before:
            rank = 3 if "pallet" in senses else 2 if "carton" in senses else 1
            ranked.append(
                (
                    rank,
                    -figure.start(),
                    figure[0],
                    times_before.start() if times_before else figure.start(),
                    figure.end() + (times_after.end() if times_after else 0),
                )
            )
        elif not before.strip("\0 :") or (
            before.endswith(" ") and after and senses_of(text[figure.end() :][:24]) & PACKAGES
        ):
            if facts.size or senses_of(text[figure.end() :][:24]) & PACKAGES:
                ranked.append(
                    (
                        3 if "pallet" in senses_of(text[figure.end() :][:24]) else 0,
                        -figure.start(),
                        figure[0],
                        *figure.span(),
                    )
                )
        elif (
            not before[-1:].isalnum()
            and before[-1:] not in "-#/"
            and not (last and last[0].senses & (PACKAGES | {"number", "ref", "id", "article", "serial"}))
        ):
            stray.append(figure[0])
    if ranked:
        _, _, facts.count, start, end = max(ranked)
        return _blank(text, start, end)
    if stray and facts.size:
        facts.fault = (
            facts.fault or f"It is unclear whether {quoted(stray[0])} is the count; write it as “{stray[0]} x”"
        )
    return text


def _joined(facts: list[_Facts]) -> list[_Facts]:
    """A piece may be described over several lines: its count above its size, its weight and rules below."""
    joined: list[_Facts] = []
    last_number = 0
    for at, line in enumerate(facts):
        previous = joined[-1] if joined and line.number - last_number <= 1 else None
        following = facts[at + 1] if at + 1 < len(facts) and facts[at + 1].number - line.number <= 1 else None
        opens_next = line.count and following and following.size and not following.count and line.name
        is_for_all = sum(bool(other.size) for other in joined[-3:]) > 1 and (
            re.search(r"\b(?:all|alle|tous|tout|todos|tutti|everything|both)\b", line.text, re.IGNORECASE)
            or (
                senses_of(line.text) >= {"total"}
                and not (previous and any("total" in senses for other in joined[-3:-1] for _, senses in other.weights))
            )
        )
        if previous and line.size and not previous.size and not previous.is_silent and previous.can_take(line):
            previous.take(line)
            previous.size = line.size
        elif (
            previous
            and not line.size
            and not line.is_silent
            and (previous.size or not previous.is_silent)
            and previous.can_take(line)
            and not opens_next
            and not is_for_all
        ):
            previous.take(line)
        else:
            joined.append(line)
        last_number = line.number
    return joined


def _row(line: _Facts, weight_per: str | None, findings: Findings) -> Row:
    is_total = "total" in senses_of(line.text) and not line.size
    if not line.size and not is_total:
        fault = "" if line.is_silent else "It speaks of cargo but gives no size"
        return Row(line.number, [line.text], line.fault or fault)
    weights = [entry for entry in line.weights if "net" not in entry[1] or "gross" in entry[1]] or line.weights
    by_basis: dict[str, str] = {}
    for weight, senses in weights:
        basis = "row" if is_total else "piece" if "each" in senses else "row" if "total" in senses else ""
        if not basis:
            basis = "piece" if line.count in ("", "1") else _bare_basis(line, weight, weights, weight_per, findings)
        if by_basis.setdefault(basis, weight) != weight:
            line.fault = line.fault or "It gives two weights"
    cells: list[Cell] = ["Total" if is_total else line.name, line.size, line.count or ("" if is_total else "1")]
    cells += [by_basis.get("piece", ""), by_basis.get("row", ""), ", ".join(line.rules)]
    return Row(line.number, cells, line.fault)


def _bare_basis(
    line: _Facts, weight: str, weights: list[tuple[str, frozenset[str]]], chosen: str | None, findings: Findings
) -> str:
    others = frozenset().union(*(senses for _, senses in weights))
    if others & {"each", "total"}:
        return "row" if "each" in others else "piece"
    if not chosen and not findings.is_asking("weight-per"):
        text = f"Line {line.number} gives {weight} for {line.count} pieces. What is that the weight of?"
        findings.ask(text, "weight-per", {"piece": "One piece", "row": "The whole line"})
    return "row" if chosen == "row" else "piece"
