"""Gives the rows their stops: from a column, from headings over them, or from a sentence that lays out the route."""

import re
from collections.abc import Iterable
from itertools import pairwise, takewhile
from typing import NamedTuple

from loads.importing.choices import Choices
from loads.importing.findings import Findings, answer
from loads.importing.handling.phrases import TOPICS, phrases_of
from loads.importing.handling.wording import wording_of
from loads.importing.messages import listed, quoted, say
from loads.importing.rows.line import Line
from loads.importing.sheet import Row
from loads.importing.tables import Table
from loads.importing.vocabulary import Term, fold, is_plural, may_have_senses, number_named, ordinal_named, terms_of

# A larger figure is a postcode or a branch's number.
_MOST_STOPS = 200
# Stands for the last stop until the others are known.
_LAST = 999
_HEADING_WORDS = 5
_MOST_NOTES = 500
_LINE_HEAD = re.compile(r"\W*([^\d:]{3,40}?)(?::| [-\u2013]) ")
# "Drop" is a mishap in a handling remark.
_OF_STOPS = frozenset({"stop", "deliver", "mishap"})


class StopMark(NamedTuple):
    number: int
    start: int
    end: int


def stop_in(text: str) -> StopMark | None:
    """Of "Stop 2", "2nd drop", "drop no. 2" or "second delivery"."""
    terms = terms_of(text) if may_have_senses(text, _OF_STOPS) else ()
    for at, term in enumerate(terms):
        is_delivery = "deliver" in terms_of(term.text, True)[0].senses
        if not ("stop" in term.senses or is_delivery) or (at and "not" in terms[at - 1].senses):
            continue
        after = [other for other in terms[at + 1 : at + 3] if "number" not in other.senses][:1]
        if (
            after
            and re.fullmatch(r"\D{0,7}", text[term.end : after[0].start])
            and "," not in text[term.end : after[0].start]
        ):
            is_alone = not re.match(r"[.,:/]\d| ?[x×*] ?\d", text[after[0].end :])
            counts = any(
                other.unit or other.senses & {"carton", "pallet"} for other in terms_of(text[after[0].end :][:12])[:1]
            )
            is_marked = text[after[0].end :][:1] in ":,-"
            if (number := _number(after[0])) and is_alone and (is_marked or not (counts or is_delivery)):
                return StopMark(number, term.start, after[0].end)
        ordinal = re.search(r"(?<![\w.])(?:(\d{1,2})(?:\.|[^\W\d]{2})|([^\W\d]+)) $", text[: term.start])
        if ordinal and (number := int(ordinal[1] or 0) or _rank(ordinal[2] or "")):
            return StopMark(number, ordinal.start(), term.end)
    return None


def _rank(word: str) -> int | None:
    return _LAST if "last" in _wording_senses(word) else ordinal_named(word)


def _number(term: Term) -> int | None:
    number = int(term.text[:9]) if term.text.isdecimal() else number_named(term.text) if len(term.text) > 2 else None
    return number if number and number <= _MOST_STOPS else None


def settle_stops(
    lines: list[Line], notes: list[Row], rows: list[Row], choices: Choices, findings: Findings, table: Table
) -> list[Row]:
    """`rows` has the sources of the lines, and the notes, in the list's order. Returns the headings that gave stops."""
    headings = []
    if not any("stop" in line.labels for line in lines) or any(stop_in(note.text) for note in notes):
        headings = _label_from_headings(lines, notes, rows, choices, findings)
    if table.is_prose and choices.sections != "titles" and not any("stop" in line.labels for line in lines):
        _label_from_names(lines, notes, table, choices, findings)
    labels = dict.fromkeys(line.labels["stop"] for line in lines if "stop" in line.labels)
    numbers = {label: _stated_number(label) for label in labels}
    if table.is_trusted:
        numbers = {label: int(label) if label.isdecimal() else number for label, number in numbers.items()}
    if lasts := [label for label in labels if numbers[label] == _LAST and not table.is_trusted]:
        others = (number for number in numbers.values() if number and number != _LAST)
        numbers |= dict.fromkeys(lasts, max(others, default=len(labels) - 1) + 1)
    if lasts and len(lasts) == len(labels):
        numbers = {}  # A final destination alone sets no order.
    if None in numbers.values():
        numbers = _numbers_by_place(labels, notes, findings)
    shift = 0 in numbers.values()
    for line in lines:
        if (number := numbers.get(line.labels.pop("stop", ""))) is not None:
            line.rules["stop"] = number + shift
    if numbers and (without := [line.row for line in lines if "stop" not in line.rules]):
        findings.warn(say("import_no_stop", rows=without))
    if headings and numbers:
        findings.tell(say("import_stops_from_rows", rows=(row.number for row in headings)))
    return headings if numbers else []


def _wording_senses(text: str) -> frozenset[str]:
    return frozenset().union(*(term.senses for term in terms_of(text, True)))


def destination_in(text: str) -> str:
    """Of "4 pallets to Hamburg", the last two words."""
    pairs = pairwise(terms_of(text, True))
    found = ((word, name) for word, name in pairs if "towards" in word.senses and _is_name(text, name))
    return next((text[word.start : name.end] for word, name in found if name.start == word.end + 1), "")


def _stated_number(label: str) -> int | None:
    if mark := stop_in(label):
        return mark.number
    leading = re.match(r"(\d{1,3})(?![\d,/]|\.\d)", label)
    return int(leading[1]) if leading and (int(leading[1]) <= _MOST_STOPS or label == str(_LAST)) else _rank(label)


def _numbers_by_place(labels: Iterable[str], notes: list[Row], findings: Findings) -> dict[str, int | None]:
    places = {fold(label): label for label in labels}
    if len(places) < 2:
        return {}
    order = list(places)
    for route in map(_route, notes):
        ranks = {place: next((at for at, town in enumerate(route) if town in place), None) for place in places}
        if None not in ranks.values():
            order.sort(key=lambda place: ranks[place] or 0)
    stops = [say("import_stop", number=number, name=quoted(places[place])) for number, place in enumerate(order, 1)]
    findings.warn(say("import_stops_ordered", stops=listed(stops, 12)))
    return {label: order.index(fold(label)) + 1 for label in labels}


def _route(note: Row) -> list[str]:
    """The folded names in "We unload in Lyon first, then Paris", in their order."""
    text = note.text
    if not _speaks_of_stops(text):
        return []
    ranked = []
    for phrase in phrases_of(text):
        rank = (
            1 if "last" in phrase.senses else -1 if any(ordinal_named(term.text) == 1 for term in phrase.terms) else 0
        )
        ranked += [(rank, term.text) for term in phrase.terms if _is_name(text, term)]
    return [name for _, name in sorted(ranked, key=lambda entry: entry[0])]


def _is_name(text: str, term: Term) -> bool:
    return not term.is_known and text[term.start].isupper() and not ordinal_named(term.text)


def _label_from_headings(
    lines: list[Line], notes: list[Row], rows: list[Row], choices: Choices, findings: Findings
) -> list[Row]:
    by_source = {id(line.source): line for line in lines}
    noted = set(notes)
    marked = [note for note in notes if stop_in(note.text) and not _is_route(note)]
    titles = [row for row, below in pairwise(rows) if id(row) not in by_source and id(below) in by_source]
    titles = [row for row in titles if row in noted and _is_title(row.text)]
    followed = {id(row) for row, below in pairwise(rows) if id(below) in by_source or below in noted}
    headings = [note for note in marked if id(note) in followed and len(note.text) < 120]
    if not _head_cargo(headings, rows, by_source):
        headings = []
    if not headings and len(titles) > 1 and choices.sections != "titles":
        named = listed([quoted(title.text) for title in titles])
        routes = [fold(note.text) for note in notes[:_MOST_NOTES] if note not in titles and _speaks_of_stops(note.text)]
        is_on_route = any(all(fold(title.text.strip(": ")) in route for title in titles) for route in routes)
        if choices.sections == "stops" or is_on_route or _name_places([title.text for title in titles]):
            headings = titles
            findings.warn(
                say("import_taken_for_stops", names=named), answer(say("import_answer_no_stops"), "sections", "titles")
            )
        else:
            findings.warn(
                say("import_taken_for_titles", names=named), answer(say("import_answer_stops"), "sections", "stops")
            )
    label, heads = "", set(map(id, headings))
    for row in rows:
        label = row.text.strip(": ") if id(row) in heads else label
        if label and (line := by_source.get(id(row))):
            line.labels.setdefault("stop", label)
    if not headings:
        _label_from_route(lines, notes, findings)
    return headings


def _is_route(note: Row) -> bool:
    """Whether it names several stops, and so heads none."""
    mark = stop_in(note.text)
    return bool(mark and stop_in(note.text[mark.end :]))


def _head_cargo(headings: list[Row], rows: list[Row], by_source: dict[int, Line]) -> bool:
    """Whether most of them have cargo before the next. A list of the stops' addresses has not."""
    heads = set(map(id, headings))
    kinds = [id(row) in heads for row in rows if id(row) in heads or id(row) in by_source]
    return 2 * sum(is_head and not is_next_head for is_head, is_next_head in pairwise(kinds)) > len(headings)


def _is_title(text: str) -> bool:
    terms = terms_of(text, True)
    return 0 < len(terms) <= _HEADING_WORDS and not any(term.senses & TOPICS for term in terms)


def _name_places(titles: list[str]) -> bool:
    """Each says "deliver to", or is a name alone. Kinds of goods are told from towns by their plural."""
    names = [[term for term in terms_of(title, True) if _is_name(title, term)] for title in titles]
    others = [
        term for title, own in zip(titles, names, strict=True) for term in terms_of(title, True) if term not in own
    ]
    if all(any(term.senses & {"stop", "deliver"} for term in terms_of(title, True)) for title in titles):
        return True
    is_plain = all(term.senses & {"filler", "opening", "last"} or ordinal_named(term.text) for term in others)
    return all(names) and is_plain and not all(is_plural(own[-1].text) for own in names)


def _label_from_route(lines: list[Line], notes: list[Row], findings: Findings) -> None:
    """By the towns of a route that stand in the rows. One town alone may be said to come first or last."""
    for note in notes[:_MOST_NOTES]:
        terms = terms_of(note.text, True)
        is_first, is_last = (
            any(ordinal_named(term.text) == 1 for term in terms),
            any("last" in term.senses for term in terms),
        )
        if not _speaks_of_stops(note.text):
            if (
                len(lines) > 1
                and (is_first or is_last)
                and any("place" in term.senses for term in terms)
                and not wording_of(note.text).clauses
            ):
                findings.warn(say("import_loading_order_unused", row=note.number, text=quoted(note.text)))
            continue
        route = _route(note)
        words = [{term.text for term in terms_of(line.source.text)} for line in lines] if route else []
        towns = [sorted(own.intersection(route)) for own in words]
        named = {own[0] for own in towns if own}
        if len(named) > 1 and all(len(own) <= 1 for own in towns):
            for line, own in zip(lines, towns, strict=True):
                line.labels |= {"stop": own[0].title()} if own else {}
            return
        if len(named) == 1 and is_first != is_last and not all(towns):
            for line, own in zip(lines, towns, strict=True):
                line.labels["stop"] = "1" if bool(own) == is_first else "2"
            findings.warn(say("import_two_stops", row=note.number, text=quoted(note.text)))
            return
        if len(lines) > 1 and (is_first or is_last or stop_in(note.text)):
            findings.warn(say("import_unloading_order_unused", row=note.number, text=quoted(note.text)))


def _label_from_names(lines: list[Line], notes: list[Row], table: Table, choices: Choices, findings: Findings) -> None:
    """Where each row says "to" or "for" and a name, or opens with a name and a colon."""
    places = list(takewhile(bool, (destination_in(line.labels.get("name", "")).partition(" ")[2] for line in lines)))
    if len(places) < len(lines):
        heads = (_LINE_HEAD.match(table.lines.get(line.row, "")) for line in lines)
        places = [head[1] for head in takewhile(bool, heads) if head]
        if len(places) < len(lines) or len(set(places)) < 2 or not _name_places(places):
            return
        if choices.sections != "stops" and not any(_speaks_of_stops(note.text) for note in notes[:_MOST_NOTES]):
            named = listed(list(map(quoted, dict.fromkeys(places))))
            findings.warn(
                say("import_taken_for_names", names=named), answer(say("import_answer_stops"), "sections", "stops")
            )
            return
    if len(set(places)) > 1:
        for line, place in zip(lines, places, strict=True):
            line.labels["stop"] = place
        named = listed(list(map(quoted, dict.fromkeys(places))))
        findings.warn(
            say("import_taken_for_stops", names=named), answer(say("import_answer_no_stops"), "sections", "titles")
        )


def _speaks_of_stops(text: str) -> bool:
    terms = (*terms_of(text), *terms_of(text, True)) if may_have_senses(text, _OF_STOPS) else ()
    return any(term.senses & {"stop", "deliver"} for term in terms)
