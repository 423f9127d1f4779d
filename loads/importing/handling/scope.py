"""Applies the rules in notes to the rows that they speak of. Where that is unclear, a ban holds for all rows."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import dropwhile, takewhile

from loads.importing.findings import Findings
from loads.importing.handling.phrases import TOPICS, Phrase
from loads.importing.handling.rules import STRICT, Rules, conflict, described, permissions, stricter
from loads.importing.handling.wording import Clause, Wording, wording_about
from loads.importing.headings import PACKAGES
from loads.importing.messages import quoted, say
from loads.importing.rows.line import Line
from loads.importing.sheet import Row
from loads.importing.subjects import Rows, Subjects
from loads.importing.vocabulary import Term

_MOST_REPORTED = 30


@dataclass(frozen=True)
class _Ruling:
    """A general one yields to a ruling that names its rows. A default also yields to what a row itself says."""

    note: Row
    rows: Rows
    rules: Rules
    is_doubtful: bool
    is_general: bool = False
    is_default: bool = False
    excepted: Rows = frozenset()

    @property
    def may_permit(self) -> bool:
        return self.is_doubtful or not self.rules or bool(permissions(self.rules))


class Scope:
    """`rows` has the sources of the lines, and the notes, in the list's order."""

    def __init__(self, lines: list[Line], rows: list[Row], subjects: Subjects, *, is_prose: bool) -> None:
        self._lines, self._rows, self._subjects, self._is_prose = lines, rows, subjects, is_prose
        self._line_at = {id(line.source): place for place, line in enumerate(lines)}
        self._row_at = {id(row): place for place, row in enumerate(rows)}
        self._all = frozenset(range(len(lines)))
        self._paragraphs: dict[int, list[int]] = defaultdict(list)
        for place, line in enumerate(lines):
            self._paragraphs[line.source.paragraph].append(place)
        # The places of the notes that give rules, by paragraph.
        self._ruling_places: dict[int, list[int]] = defaultdict(list)

    def apply(self, notes: list[Row], headed: set[str], findings: Findings) -> list[Row]:
        """Returns the notes that gave rules. `headed` are the rules that the table has columns for."""
        texts = {note: note.remarks[0][0] if note.remarks else note.text for note in notes}
        wordings = {text: wording_about(text, self._subjects.is_subject) for text in set(texts.values())}
        ruling_notes = [note for note in notes if wordings[texts[note]].clauses]
        for note in ruling_notes:
            self._ruling_places[note.paragraph].append(self._row_at[id(note)])
        rulings = [ruling for note in ruling_notes for ruling in self._rulings(note, wordings[texts[note]])]
        # Of notes that say the same of all rows, one will do.
        general = {
            (str(ruling.rules), ruling.is_default, ruling.rows): ruling for ruling in rulings[::-1] if ruling.is_general
        }
        rulings = [*(ruling for ruling in rulings if not ruling.is_general), *reversed(general.values())]
        # A template explains its columns above the table.
        legends = [
            ruling
            for ruling in rulings
            if ruling.is_doubtful and ruling.rules.keys() <= headed and ruling.note.number < self._lines[0].row
        ]
        rulings = [ruling for ruling in rulings if ruling not in legends]
        for ruling in legends:
            _report(ruling, [], False, findings)
        own = [dict(line.rules) for line in self._lines]
        named: list[set[str]] = [set() for _ in self._lines]
        for count, ruling in enumerate(rulings):
            changed, is_conflict = [], False
            for place in sorted(ruling.rows):
                line = self._lines[place]
                settled = (named[place] if ruling.is_general else set()) | (
                    own[place].keys() if ruling.is_default else set()
                )
                rules = {
                    rule: value
                    for rule, value in ruling.rules.items()
                    if rule not in settled or not (permissions({rule: line.rules[rule]}) or permissions({rule: value}))
                }
                is_conflict |= conflict(line.rules, rules)
                line.rules = stricter(line.rules, rules)
                named[place] |= set() if ruling.is_general else rules.keys()
                changed += [line.row] if rules else []
            if count < _MOST_REPORTED or ruling.is_doubtful:
                _report(ruling, changed, is_conflict, findings)
        return ruling_notes

    def _rulings(self, note: Row, wording: Wording) -> list[_Ruling]:
        rulings: list[_Ruling] = []
        phrases, start = list(wording.phrases), 0
        for clause in wording.clauses:
            at = phrases.index(clause.phrase)
            trailing = phrases[at + 1 :]
            if clause is not wording.clauses[-1]:
                trailing = list(takewhile(lambda other: "except" in other.senses, trailing))
            trailing = [other for other in trailing if all(other is not later.phrase for later in wording.clauses)]
            shared = [] if trailing else self._shared_exception(phrases[at + 1 :])
            rulings += self._clause_rulings(note, clause, phrases[start : at + 1], trailing or shared, rulings[-1:])
            start = at + 1 + len(trailing)
        return rulings

    def _shared_exception(self, following: list[Phrase]) -> list[Phrase]:
        """In "do not stack or tilt, except the drums" it holds for both verbs."""
        for phrase in takewhile(lambda other: other.link not in ("start", "but"), following):
            terms = list(dropwhile(lambda term: "except" not in term.senses, phrase.terms))
            if self._subjects.mentions(phrase.terms[: len(phrase.terms) - len(terms)]):
                break
            if terms:
                return [Phrase("comma", terms)]
        return []

    def _clause_rulings(
        self, note: Row, clause: Clause, leading: list[Phrase], trailing: list[Phrase], earlier: list[_Ruling]
    ) -> list[_Ruling]:
        included, excepted = self._mentioned(clause, leading or [clause.phrase], trailing)
        terms = (term for phrase in (*leading, *trailing) for term in phrase.terms)
        # In "do not put anything on these", it is not all the cargo that is meant.
        senses = frozenset().union(*(term.senses for term in terms if "indefinite" not in term.senses))
        rules, is_doubtful = clause.rules, clause.is_doubtful
        bans = {rule: STRICT[rule] for rule in permissions(rules)}
        is_partial = clause.phrase.terms[0].senses == {"figure"} and not rules.keys() - STRICT.keys()
        if note.ends_sentence:
            included = included & self._sentence_before(note)
        is_unsure = False
        after_permission = bool(earlier and not bans and earlier[0].may_permit)
        if after_permission and excepted and leading and leading[0].link != "start" and "except" in leading[0].senses:
            # In "all stackable, except the glass: nothing on it", the exception is from the permission.
            included, excepted = excepted, frozenset()
        if included:
            rows, is_general, is_default = included, False, False
            # A word that is not known may name further rows, or only some of these.
            words = (term for phrase in leading for term in phrase.terms if not term.is_known and term.text[2:])
            is_unsure = not bans and not all(map(self._subjects.named_by, words))
            counted = sum(self._lines[place].pieces for place in rows)
            if is_partial and clause.phrase.terms[0].text != str(counted):
                rules, is_doubtful = rules | bans, True
        elif earlier and earlier[0].excepted and not excepted and _explains_exception(clause, earlier[0]):
            rows, is_general, is_default = earlier[0].excepted, False, False
        elif earlier and not excepted and not senses & {"all", "rest"}:
            rows, is_general, is_default = earlier[0].rows, earlier[0].is_general, earlier[0].is_default
        else:
            rows, is_sure = self._rows_by_place(note, senses, has_exception=bool(excepted))
            is_general = len(rows) == len(self._all) and len(rows) > 1
            is_default = is_general and ("all" not in senses or bool(senses & {"rest", "condition"}))
            is_named = any(not term.is_known for term in clause.phrase.terms[:3]) or senses & {"carton", "pallet"}
            is_doubtful |= len(rows) > 1 and (not is_sure or bool(is_named and "all" not in senses))
            if ("except" in senses and not excepted) or is_partial:
                rules, is_doubtful = rules | bans, True
        if excepted and rows <= excepted:
            # Nothing would be left, so the exception is misread.
            rules, excepted, is_doubtful = rules | bans, frozenset(), True
        # What is excepted from a permission, or left out by "only", is banned.
        others = excepted | (self._all - included if included and "only" in senses else frozenset())
        if "rest" in senses and included and any(phrase.negations and "rest" in phrase.senses for phrase in trailing):
            others |= self._all - included
        if clause.is_doubtful:
            # It was read strictly, but may be a permission, whose exceptions are the real bans.
            bans |= {rule: STRICT[rule] for rule in rules.keys() & STRICT.keys()}
        opposite = [_Ruling(note, others, bans, is_doubtful)] if others and bans else []
        return [
            *opposite,
            _Ruling(
                note,
                rows - excepted if excepted else rows,
                rules,
                is_doubtful or is_unsure,
                is_general,
                is_default,
                excepted,
            ),
        ]

    def _mentioned(self, clause: Clause, leading: list[Phrase], trailing: list[Phrase]) -> tuple[Rows, Rows]:
        """The rows that the clause is about, and those that are excepted from it."""
        phrases = [*leading, *trailing]
        terms = [term for phrase in phrases for term in phrase.terms]
        # The word stands before the exceptions, or ends their phrase, as in "glass excepted".
        starts = (
            phrase.span[0] - 1 if term is phrase.terms[-1] and not phrase.senses & TOPICS else term.start
            for phrase in phrases
            for term in phrase.terms
            if "except" in term.senses
        )
        start = next(starts, None)
        # Exceptions that come first end where the rule's own phrase begins.
        end = clause.phrase.span[0] if start is not None and start < clause.phrase.span[0] - 1 else math.inf

        def is_excepted(term: Term) -> bool:
            return start is not None and start < term.start < end

        # In "pallets are stackable, crates are not" the last phrase says the opposite.
        is_ban = not permissions(clause.rules)
        opposed: list[tuple[int, int]] = []
        is_joined = False
        for phrase in reversed(trailing):
            is_opposed = phrase.senses & {"be", "permit"} and not phrase.negations if is_ban else phrase.negations
            opposed += [phrase.span] if is_opposed or is_joined else []
            is_joined = bool(is_opposed or is_joined) and (phrase.link in ("and", "or") or not is_ban)
        included: Rows = frozenset()
        excepted: Rows = frozenset()
        mentions = self._subjects.mentions(terms)
        # In "do not put the tiles on top of the mirrors", it is the mirrors that bear nothing.
        onto = next((term.start for term in clause.phrase.terms if "above" in term.senses), None)
        if onto is not None and is_ban and any(onto < term.start < clause.phrase.span[1] for term, _ in mentions):
            mentions = [(term, rows) for term, rows in mentions if not clause.phrase.span[0] <= term.start < onto]
        for term, rows in _narrowed(mentions, phrases, is_excepted):
            if is_excepted(term) or any(first <= term.start < last for first, last in opposed):
                excepted |= rows
            else:
                included |= rows
        return included, excepted

    def _rows_by_place(self, note: Row, senses: frozenset[str], *, has_exception: bool) -> tuple[Rows, bool]:
        """For a note that names no rows: those that its place suggests, and whether that is sure."""
        at = self._row_at[id(note)]
        if note.ends_sentence:
            return self._sentence_before(note), "all" in senses or has_exception
        below = self._block(at, 1)
        if below and (note.text.endswith(":") or self._is_one_of_headings(note)):
            return below, True
        if note.text.startswith("*") and (marked := self._starred):
            return marked, True
        beside = frozenset(place for place in self._block(at, -1) if self._lines[place].row == note.number)
        if (
            len(beside) == 1
            and not senses & {"all", "rest", "carton", "pallet"}
            and not has_exception
            and self._is_prose
        ):
            return beside, "pronoun" in senses or "above" in senses or len(self._all) == 1
        if senses & {"all", "rest"} or has_exception:
            return self._all, True
        paragraph = self._paragraphs[note.paragraph]
        if not self._is_prose or not paragraph:
            return self._all, not (below and self._block(at, -1))
        first, last = (self._row_at[id(self._lines[place].source)] for place in (paragraph[0], paragraph[-1]))
        places = self._ruling_places[note.paragraph]
        is_interleaved = bisect_left(places, first) < bisect_left(places, last)
        if is_interleaved and places[0] < first and places[-1] < last:
            return frozenset(sorted(below)[:1]), True
        above = sorted(self._block(at, -1))
        if above and (is_interleaved or "pronoun" in senses or self._lines[above[-1]].row == note.number):
            same_line = frozenset(place for place in above if self._lines[place].row == self._lines[above[-1]].row)
            return (frozenset(above) if "pronoun" in senses and not is_interleaved else same_line), False
        return frozenset(paragraph), len(paragraph) < max(2, len(self._all)) or at < first

    def _is_one_of_headings(self, note: Row) -> bool:
        """Whether the table is cut into sections by rules, such as "Stackable" and "Not stackable"."""
        places = self._ruling_places[note.paragraph]
        first, last = (self._row_at[id(self._lines[place].source)] for place in (0, -1))
        return not self._is_prose and places[0] < first < places[-1] < last

    @cached_property
    def _starred(self) -> Rows:
        """The lines that a footnote is for."""
        texts = (line.source.texts() for line in self._lines)
        return frozenset(place for place, own in enumerate(texts) if any(text.endswith(("*", "*)")) for text in own))

    def _block(self, at: int, step: int) -> Rows:
        """The lines that follow or precede a note, as far as the next note."""
        places = range(at + 1, len(self._rows)) if step > 0 else range(at - 1, -1, -1)
        start = next(
            (count for count, place in enumerate(places[:6]) if id(self._rows[place]) in self._line_at), len(places)
        )
        keys = takewhile(self._line_at.__contains__, (id(self._rows[place]) for place in places[start:]))
        return frozenset(map(self._line_at.__getitem__, keys))

    def _sentence_before(self, note: Row) -> Rows:
        above = self._block(self._row_at[id(note)], -1)
        return frozenset(place for place in above if self._lines[place].row == note.number) or above


def _narrowed(
    mentions: list[tuple[Term, Rows]], phrases: list[Phrase], is_excepted: Callable[[Term], bool]
) -> list[tuple[Term, Rows]]:
    """ "The pallets with the pumps" are not all pallets."""

    def place(term: Term) -> tuple[int, bool]:
        at = next(at for at, phrase in enumerate(phrases) if term in phrase.terms)
        return at, is_excepted(term)

    specific = {place(term) for term, _ in mentions if not term.senses & PACKAGES}
    return [(term, rows) for term, rows in mentions if not term.senses & PACKAGES or place(term) not in specific]


def _explains_exception(clause: Clause, earlier: _Ruling) -> bool:
    """As the ban does in "all stackable except the glass, nothing goes on top of that"."""
    is_same_rule = earlier.may_permit and clause.rules.keys() & earlier.rules.keys()
    return "pronoun" in clause.phrase.terms[0].senses or bool(is_same_rule)


def _report(ruling: _Ruling, rows: list[int], is_conflict: bool, findings: Findings) -> None:
    row, text, rules = ruling.note.number, quoted(ruling.note.text), described(ruling.rules)
    if not rules or not rows:
        if ruling.is_doubtful:
            findings.warn(say("import_note_not_understood", row=row, text=text))
    elif ruling.is_doubtful:
        findings.warn(say("import_note_read_strictly", row=row, text=text, rows=rows, rules=rules))
    elif is_conflict:
        findings.warn(say("import_note_at_odds", row=row, text=text, rows=rows))
    else:
        findings.tell(say("import_note_read", row=row, text=text, rows=rows, rules=rules))
