"""Accounts for the text around the cargo: each count, weight or size in it is reconciled, asked about or warned of."""

import math
import re
from itertools import takewhile

from loads.importing.choices import Choices
from loads.importing.figures import Amount, Figures, Unreadable, has_digit
from loads.importing.findings import Findings
from loads.importing.handling.hazards import hazard_in, is_called_hazardous
from loads.importing.handling.phrases import phrases_of
from loads.importing.handling.wording import makes_unknown_demand, may_give_rules, unread_phrases
from loads.importing.messages import listed, quoted, say
from loads.importing.prose.facts import Facts, Weight, facts_of
from loads.importing.prose.spelling import SIZE, respelt
from loads.importing.rows.line import Line, Skip
from loads.importing.scales import Scales
from loads.importing.sheet import Row
from loads.importing.subjects import Subjects
from loads.importing.units import KILOGRAMS, convert
from loads.importing.vocabulary import senses_of

_AGREEMENT = 0.01
_LONGEST_NOTE = 1000
_MOST_NOTES = 500
_ROW_OF_FIGURES = re.compile(r"(?:[;,|] ?\d+){4}")


class Notes:
    """`loose` are the rows of text that describe cargo of their own, beside a table.

    `reconciled` has the numbers of the rows whose counts and weights the cargo bears out.
    """

    def __init__(
        self, notes: list[Row], rows: list[Row], lines: list[Line], subjects: Subjects, *, is_prose: bool
    ) -> None:
        self._rows, self._lines, self._subjects, self._is_prose = rows, lines, subjects, is_prose
        self._places = {row: place for place, row in enumerate(rows)}
        self._by_source = {id(line.source): line for line in lines}
        self._unexamined = [note.number for note in notes[_MOST_NOTES:] if has_digit(note.text)]
        self._unexamined += [note.number for note in notes if len(note.text) > _LONGEST_NOTE and has_digit(note.text)]
        self._facts = [
            (note, facts_of(note.number, respelt(note.text[:_LONGEST_NOTE]))) for note in notes[:_MOST_NOTES]
        ]
        self.loose = [
            note
            for note, facts in self._facts
            if SIZE.search(facts.size) and not facts.is_silent and not _is_of_vehicle(facts)
        ]
        self.reconciled: list[int] = []
        self._ruling: set[Row] = set()
        self._stop_headings: set[Row] = set()
        self._unread: list[Row] = []
        self.stated_pieces: float | None = None
        self.stated_kilograms: float | None = None

    def total_weight(self) -> Amount | None:
        """The one weight that the notes give for all the cargo."""
        weights = {
            values[-1]
            for _, facts in self._facts
            for weight in _gross_weights(facts)
            if weight.senses & {"total", "gross"} and "each" not in weight.senses and (values := _kilograms(weight))
        }
        return Amount(weights.pop(), "kg") if len(weights) == 1 else None

    def weight_basis(self) -> str | None:
        """As "Weights are per piece" says it."""
        said = [senses_of(facts.text) for _, facts in self._facts if not facts.weights and not facts.count]
        bases = {frozenset(senses & {"each", "total"}) for senses in said if "weight" in senses} - {frozenset()}
        is_per_row = any(senses >= {"weight", "each"} and senses & {"loose", "serial", "party"} for senses in said)
        return "piece" if bases == {frozenset({"each"})} and not is_per_row else None

    def give_weights(self, scales: Scales, findings: Findings) -> None:
        """A weight in a note serves the rows that have none."""
        for note, facts in self._facts:
            for weight in _gross_weights(facts) if not facts.size else ():
                groups = [
                    group for group in self._groups(note, facts) if not any("weight" in line.amounts for line in group)
                ]
                groups = [group for group in groups if not facts.count or _is_count_of(facts, group)]
                values, is_each = _kilograms(weight), "each" in weight.senses
                if (
                    not groups
                    or not values
                    or not (is_each or facts.count or weight.senses & {"total", "gross", "weight"})
                ):
                    continue
                group, total = groups[0], convert(values[-1], "kg", scales.weight.unit)
                volumes = [math.prod(scales.metres(line)) for line in group]
                volume = sum(own * line.pieces for own, line in zip(volumes, group, strict=True)) or 1
                for own, line in zip(volumes, group, strict=True):
                    line.amounts["weight"] = Amount(total if is_each else total * own / volume)
                code = "import_noted_weight_each" if is_each else "import_noted_weight_shared"
                findings.warn(say(code, row=note.number, rows=(line.row for line in group), weight=quoted(weight.text)))

    def reconcile(
        self, scales: Scales, choices: Choices, findings: Findings, ruling: list[Row], stops: list[Row]
    ) -> list[Skip]:
        """Returns the rows that have to be asked about. The last arguments are the notes that gave rules and stops."""
        self._ruling, self._stop_headings = set(ruling), set(stops)
        if self._unexamined:
            findings.warn(say("import_notes_unchecked", rows=self._unexamined))
        if self.loose and choices.extra_lines is None:
            rows = [note.number for note in self.loose]
            labels = {"read": say("import_answer_load_too"), "skip": say("import_answer_leave_cargo_out")}
            findings.ask(say("import_outside_ask", rows=rows, text=quoted(self.loose[0].text)), "extra-lines", labels)
        elif self.loose and choices.extra_lines == "skip":
            findings.warn(say("import_left_out_outside", rows=(note.number for note in self.loose)))
        faults = (self._fault(note, facts, scales, findings) for note, facts in self._facts if note not in self.loose)
        skips = list(filter(None, faults))
        if self._unread:
            rows, texts = [note.number for note in self._unread], [quoted(note.text) for note in self._unread]
            findings.warn(say("import_notes_unread", rows=rows, texts=listed(texts)))
        return skips

    def _fault(self, note: Row, facts: Facts, scales: Scales, findings: Findings) -> Skip | None:
        senses = senses_of(facts.text)
        groups = self._groups(note, facts) if facts.count or facts.weights or "correction" in senses else []
        is_total = "total" in senses
        # "4 more pallets" are not the four that are listed.
        is_listed = (is_total or "more" not in senses) and any(_is_count_of(facts, group) for group in groups)
        has_odd_count = bool(facts.count) and not is_listed
        odd = [
            weight
            for weight in _gross_weights(facts)
            if not any(_is_weight_of(weight, group, scales) for group in groups)
        ]
        if is_total:
            self._take_stated(facts, scales, has_odd_count=has_odd_count, odd=odd)
        text = quoted(note.text)
        speaks_of_cargo = has_digit(facts.text) or senses & {"carton", "pallet"} or len(groups) > 3
        if (
            "correction" in senses
            and speaks_of_cargo
            and (self._is_prose or facts.count or senses & {"carton", "pallet"})
        ):
            reason = say("import_row_may_change_cargo", text=text)
        elif (
            has_odd_count
            and self._is_prose
            and not is_total
            and not _is_of_vehicle(facts)
            and not self._is_part_of_rule(facts)
        ):
            reason = say("import_row_cargo_without_size", text=text)
        elif odd and self._is_prose and not is_total and not facts.count and len(groups) > 3:
            reason = say("import_row_other_weight", text=text)
        else:
            if is_total and (has_odd_count or odd):
                pieces, weight = sum(line.pieces for line in self._lines), _weight_of(self._lines, scales)
                findings.warn(
                    say("import_note_total_differs", row=note.number, text=text, pieces=pieces, weight=weight)
                )
            elif (
                has_odd_count
                or odd
                or facts.size
                or facts.has_measure
                or facts.is_vague
                or facts.may_add_cargo
                or _ROW_OF_FIGURES.search(note.text)
                or self._has_spare_figure(facts)
            ):
                report = findings.tell if _is_of_vehicle(facts) and not has_odd_count else findings.warn
                report(say("import_note_figures_unused", row=note.number, text=text))
            elif self._may_bear_on_cargo(note, facts):
                self._unread.append(note)
            elif (facts.count or _gross_weights(facts)) and not facts.remarks:
                self.reconciled.append(note.number)
            return None
        return Skip(note.number, "bad", reason)

    def _may_bear_on_cargo(self, note: Row, facts: Facts) -> bool:
        """Whether it takes something back, adds a weight, or says something unknown of the cargo."""
        is_per_piece = any("each" in weight.senses for weight in facts.weights if weight not in _gross_weights(facts))
        if "correction" in senses_of(facts.text) or (is_per_piece and not facts.count):
            return True
        if is_called_hazardous(facts.text) or hazard_in(facts.text):
            return True
        unread = unread_phrases(facts.text)
        if not unread or facts.text.endswith("?") or note in self._stop_headings:
            return False
        if note in self._ruling:
            # Beside a rule, other phrases may name its rows.
            return any(phrase.terms[1:] and not self._subjects.mentions(phrase.terms) for phrase in unread)
        if makes_unknown_demand(facts.text):
            return True
        terms = [term for phrase in phrases_of(facts.text) for term in phrase.terms]
        is_sentence = len(terms) > 2 and facts.text.endswith((".", "!"))
        if self._places[note] < self._places[self._lines[0].source]:
            # Before the cargo stand letterheads, and an e-mail's opening.
            return is_sentence and not self._is_prose
        is_close = not self._is_prose or note.paragraph <= self._lines[-1].source.paragraph
        return facts.is_silent and (is_sentence or (is_close and len(terms) > 2 and not facts.text.endswith(":")))

    def _has_spare_figure(self, facts: Facts) -> bool:
        """In a rule's sentence, one that neither is its limit nor names a row."""
        terms = [term for phrase in phrases_of(facts.text) for term in phrase.terms] if facts.remarks else []
        spare = set(facts.unused) - {term.text for term, _ in self._subjects.mentions(terms)}
        # A longer figure is a postcode or an order's number.
        return bool(terms) and any(len(text) < 5 for text in spare)

    def _is_part_of_rule(self, facts: Facts) -> bool:
        """As the count is in "2 of the pallets are fragile", where pallets are listed."""
        terms = [term for phrase in phrases_of(facts.text) for term in phrase.terms]
        return may_give_rules(facts.text) and bool(self._subjects.mentions(terms)) and "opening" not in terms[0].senses

    def _take_stated(self, facts: Facts, scales: Scales, *, has_odd_count: bool, odd: list[Weight]) -> None:
        if facts.count and _is_count_of(facts, self._lines):
            self.stated_pieces = sum(line.pieces for line in self._lines)
        for weight in _gross_weights(facts):
            if weight not in odd and _is_weight_of(weight, self._lines, scales) and "each" not in weight.senses:
                ours = _weight_of(self._lines, scales)
                self.stated_kilograms = min(_kilograms(weight), key=lambda value: abs(value - ours))

    def _groups(self, note: Row, facts: Facts) -> list[list[Line]]:
        """The sets of rows that a note's figures may be about, likeliest first. More than three: it names some."""
        terms = [term for phrase in phrases_of(facts.text) for term in phrase.terms]
        named = [[self._lines[place] for place in sorted(rows)] for _, rows in self._subjects.mentions(terms) if rows]
        at = self._places[note]
        below, above = (
            [self._by_source[id(row)] for row in takewhile(lambda row: id(row) in self._by_source, rows)]
            for rows in (self._rows[at + 1 :], reversed(self._rows[:at]))
        )
        by_place = (
            [below, self._lines, above] if facts.count or note.text.endswith(":") else [self._lines, below, above]
        )
        return [*named, *(group or self._lines for group in by_place)]


def _is_of_vehicle(facts: Facts) -> bool:
    return bool(senses_of(facts.text) & {"vehicle", "forklift", "crane"})


def _gross_weights(facts: Facts) -> list[Weight]:
    is_limit = _is_of_vehicle(facts) and not facts.count and "total" not in senses_of(facts.text)
    return (
        []
        if is_limit
        else [
            weight
            for weight in facts.weights
            if weight.senses & {"net", "gross"} != {"net"} and "other" not in weight.senses
        ]
    )


def _values(text: str) -> list[float]:
    """Under each decimal mark."""
    try:
        return sorted({Figures(mark).number(text) for mark in ".,"})
    except Unreadable:
        return []


def _kilograms(weight: Weight) -> list[float]:
    """The likelier reading comes last: `1,200` is thousands of kilograms, and a fraction of tonnes."""
    number, _, unit = weight.text.rpartition(" ")
    return sorted(
        (value * KILOGRAMS[unit] for value in _values(number.rpartition("-")[2])), reverse=KILOGRAMS[unit] > 1
    )


def _is_count_of(facts: Facts, lines: list[Line]) -> bool:
    articles = sum(line.amounts["articles"].value for line in lines if "articles" in line.amounts)
    return not {sum(line.pieces for line in lines), articles}.isdisjoint(_values(facts.count))


def _weight_of(lines: list[Line], scales: Scales) -> float:
    return sum(line.pieces * scales.weight.base(line.amounts["weight"]) for line in lines if "weight" in line.amounts)


def _is_weight_of(weight: Weight, lines: list[Line], scales: Scales) -> bool:
    ours = _weight_of(lines, scales) / (sum(line.pieces for line in lines) or 1 if "each" in weight.senses else 1)
    return any(math.isclose(value, ours, rel_tol=_AGREEMENT) for value in _kilograms(weight))
