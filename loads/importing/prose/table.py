"""Joins what the statements say into rows, under headings that the table reader knows."""

import re
from dataclasses import dataclass
from itertools import pairwise, product, takewhile

from loads.importing.choices import Choices
from loads.importing.findings import Findings
from loads.importing.handling.rules import STRICT, Rules, as_remark, described, permissions
from loads.importing.handling.wording import may_give_rules, wording_of
from loads.importing.headings import PACKAGES, Heading
from loads.importing.messages import listed, quoted, say
from loads.importing.prose.facts import Facts, Weight, facts_of
from loads.importing.prose.sentences import Statement, statements
from loads.importing.prose.spelling import NumberedLine, has_sizes
from loads.importing.sheet import Cell, Row, Sheet
from loads.importing.tables import Table
from loads.importing.vocabulary import Term, senses_of, stem, terms_of

# What the table reader takes each column by, and the code of the name that a person sees.
_HEADINGS = {
    "Name": "import_role_name",
    "Size": "import_heading_size",
    "Quantity": "import_role_quantity",
    "Weight each": "import_heading_weight_each",
    "Total weight": "import_heading_total_weight",
    "Weight": "import_heading_weight",
    "Volume": "import_heading_volume",
    "Stop": "import_role_stop",
    "Handling": "import_heading_handling",
}
STOP_COLUMN, RULES_COLUMN = map(list(_HEADINGS).index, ("Stop", "Handling"))
_LONGEST_STATEMENT = 1000
_ELLIPSIS_WORDS = 6


@dataclass(eq=False)
class _Entry:
    """A statement, with the facts of those that were joined to it."""

    statement: Statement
    facts: Facts

    @property
    def is_item(self) -> bool:
        return bool(self.facts.size)


def prose_table(lines: list[NumberedLine], choices: Choices, findings: Findings) -> Table:
    entries = [
        _Entry(statement, _facts(statement)) for statement in statements(_without_quotes(lines, choices, findings))
    ]
    _repeat_sizes(entries, findings)
    _repeat_rules(entries, findings)
    entries = _joined(entries, _common_counts(entries))
    _continue_stops(entries)
    rows = []
    for at, entry in enumerate(entries):
        shared = _take_shared_remarks(entry, entries[at - entry.statement.place : at], entries[at + 1 : at + 2])
        rows += [_row(entry), *shared]
    _report([entry.facts for entry in entries if entry.is_item], findings)
    headings = [Heading((text,), say(code)) for text, code in _HEADINGS.items()]
    return Table(Sheet("", rows), [], headings, rows, is_prose=True, lines=dict(lines))


def _facts(statement: Statement) -> Facts:
    text = statement.text
    if len(text) <= _LONGEST_STATEMENT:
        return facts_of(statement.number, text)
    fault = say("import_line_too_long", most=_LONGEST_STATEMENT)
    return Facts(statement.number, text, fault=fault if re.search(r"\d", text) or may_give_rules(text) else None)


def _without_quotes(lines: list[NumberedLine], choices: Choices, findings: Findings) -> list[NumberedLine]:
    """A reply that lists cargo may replace the cargo that it quotes, or add to it."""
    quotes, own = [line for line in lines if line[1].startswith(">")], [line for line in lines if line[1][:1] != ">"]
    if choices.extra_lines == "read" or not (has_sizes(quotes) and has_sizes(own)):
        return lines
    rows = [number for number, _ in quotes]
    if choices.extra_lines:
        findings.warn(say("import_left_out_quoted", rows=rows))
    else:
        labels = {"read": say("import_answer_load_too"), "skip": say("import_answer_leave_cargo_out")}
        findings.ask(say("import_quoted_cargo_ask", rows=rows), "extra-lines", labels)
    return own


def _repeat_sizes(entries: list[_Entry], findings: Findings) -> None:
    """ "2 more pallets of the same size" have the size above, and its weight too if they say "and weight"."""
    above: Facts | None = None
    for facts in (entry.facts for entry in entries):
        senses = senses_of(facts.text)
        is_like = above and not _name_other_packages(facts, above)
        if (
            above
            and is_like
            and not facts.size
            and facts.count
            and senses >= {"same", "size"}
            and "correction" not in senses
        ):
            facts.size, facts.name = above.size, above.name
            if "weight" in senses and not facts.weights:
                facts.weights = [weight for weight in above.weights if "each" in weight.senses]
            findings.warn(say("import_same_size", row=facts.number, other=str(above.number)))
        above = facts if facts.size else above


def _repeat_rules(entries: list[_Entry], findings: Findings) -> None:
    """Spells out the rules that "the same goes for the drums" and "these are not" take from the last rule above."""
    above: Rules = {}
    for facts in (entry.facts for entry in entries):
        if facts.remarks:
            above = wording_of(facts.remarks[-1][0], is_name=facts.remarks[-1][1]).rules
            continue
        tail = facts.text[max(facts.size_at, 0) :]
        senses, terms = senses_of(tail), terms_of(tail, True)
        if "same" in senses and not senses & {"size", "party"} and (facts.size or facts.is_silent):
            rules = {rule: value for rule, value in above.items() if rule not in permissions(above)}
        elif len(terms) > 1 and "not" in terms[-1].senses and (facts.size or len(terms) <= _ELLIPSIS_WORDS):
            rules = {rule: STRICT[rule] for rule in permissions(above)}
        else:
            continue
        if words := as_remark(rules):
            findings.warn(say("import_same_rule", row=facts.number, rules=described(rules)))
            if facts.size:
                facts.remarks.append((words, False))
            else:
                subject = (
                    facts.text[term.start : term.end] for term in terms if not term.senses & {"not", "condition"}
                )
                facts.text = f"{' '.join(subject)}: {words}"


def _continue_stops(entries: list[_Entry]) -> None:
    """An item's stop holds to the end of its sentence. "Then" or "finally", with a new name, opens the next."""
    items = [entry for entry in entries if entry.is_item]
    for above, entry in pairwise(items):
        facts, stop = entry.facts, above.facts.stop
        if stop and not facts.stop:
            opening = terms_of(facts.text[: facts.size_at])
            has_name = any(not term.is_known and facts.text[term.start].isupper() for term in opening)
            if has_name and any("then" in term.senses for term in opening):
                facts.stop = str(int(stop) + 1)
            elif not has_name and above.statement.sentence == entry.statement.sentence:
                facts.stop = stop


def _common_counts(entries: list[_Entry]) -> set[_Entry]:
    """A count over several sizes, as in "3 pallets:", is their sum and belongs to none of them."""
    counting = set()
    for at, entry in enumerate(entries):
        if entry.facts.count and not entry.is_item:
            below = (entries[index] for index in range(at + 1, len(entries)))
            sizes = len(list(takewhile(lambda other: other.is_item and not other.facts.count, below)))
            if sizes > 1:
                counting.add(entry)
                if entry.facts.count != str(sizes):
                    entry.facts.fault = say("import_line_count_differs", count=entry.facts.count, sizes=sizes)
    return counting


def _joined(entries: list[_Entry], counting: set[_Entry]) -> list[_Entry]:
    """A piece may be described over several lines: its count above its size, its weight below."""
    telling = [entry for entry in entries if entry.is_item or not entry.facts.is_silent]
    taken, kept = set(), telling[:1]
    for entry, following in zip(telling[1:], [*telling[2:], None], strict=False):
        previous = kept[-1]
        is_near = previous.statement.paragraph == entry.statement.paragraph
        is_only_item = previous.is_item and not following and not any(other.is_item for other in kept[:-1])
        if following and following.statement.paragraph != entry.statement.paragraph:
            following = None
        if (is_near or is_only_item) and counting.isdisjoint((previous, entry)) and _goes_on(kept, entry, following):
            previous.facts.take(entry.facts)
            taken.add(entry)
        else:
            kept.append(entry)
    return [entry for entry in entries if entry not in taken]


def _goes_on(kept: list[_Entry], entry: _Entry, following: _Entry | None) -> bool:
    previous, facts = kept[-1].facts, entry.facts
    if not previous.can_take(facts) or (senses_of(facts.text) & {"correction", "vehicle"} and not facts.size):
        return False
    if not previous.size and not previous.count and "vehicle" in senses_of(previous.text):
        return False
    if facts.size:
        return bool(previous.count) or not (following and following.is_item)
    opens_next = facts.count and facts.name and following and following.is_item and not following.facts.count
    earlier = [other.facts for other in kept[-3:-1] if other.is_item]
    has_own_totals = any("total" in weight.senses for other in earlier for weight in other.weights)
    senses = frozenset().union(*(term.senses for term in terms_of(facts.text, True)))
    is_for_all = earlier and ("all" in senses or ("total" in senses and not has_own_totals))
    if entry.statement.number == previous.number and "pronoun" in senses and not previous.weights:
        is_for_all = is_for_all and not all(other.weights for other in earlier)
    is_other_cargo = _name_other_packages(facts, previous)
    is_second_weight = previous.weights and not any(
        weight.senses & {"total", "each", "gross", "net"} for weight in facts.weights
    )
    return not (opens_next or is_for_all or is_other_cargo or is_second_weight)


def _name_other_packages(one: Facts, other: Facts) -> bool:
    """As "crates" and "pallets" do. "Ctn" and "cartons" are the same."""
    own, theirs = ([term for term in terms_of(facts.text) if term.senses & PACKAGES] for facts in (one, other))
    return bool(own and theirs) and not any(_is_same_package(*pair) for pair in product(own, theirs))


def _is_same_package(one: Term, other: Term) -> bool:
    if "pallet" in one.senses | other.senses:
        return "pallet" in one.senses & other.senses
    short, long = sorted((stem(one.text), stem(other.text)), key=len)
    return re.match(".*".join(map(re.escape, short)), long) is not None


def _take_shared_remarks(entry: _Entry, before: list[_Entry], after: list[_Entry]) -> list[Row]:
    """Rules after the last of a sentence's items may hold for all of them, and so become a note."""
    statement, remarks = entry.statement, entry.facts.remarks
    if not (statement.place and entry.is_item and remarks) or (
        after and after[0].statement.sentence == statement.sentence
    ):
        return []
    text, is_name = remarks[-1]
    senses = frozenset().union(*(phrase.senses for phrase in wording_of(text).phrases))
    is_own = re.search(r"\([^)]*$", text[: wording_of(text).spans[0][0] + 1]) if not is_name else True
    if is_own or (any(other.facts.remarks for other in before) and not senses & {"all", "except"}):
        return []
    remarks.pop()
    words = text.rpartition("\0")[2] if may_give_rules(text.rpartition("\0")[2]) else text.replace("\0", "")
    cells: list[Cell] = [words.strip(" ,")]
    return [Row(statement.number, cells, paragraph=statement.paragraph, remarks=((text, False),), ends_sentence=True)]


def _row(entry: _Entry) -> Row:
    facts, paragraph = entry.facts, entry.statement.paragraph
    if not entry.is_item:
        return Row(facts.number, [facts.text], facts.fault, paragraph=paragraph)
    weights = [weight for weight in facts.weights if weight.senses & {"net", "gross"} != {"net"}] or facts.weights
    by_basis: dict[str, str] = {}
    for weight in weights:
        if by_basis.setdefault(_basis(facts, weight, weights), weight.text) != weight.text:
            facts.fault = facts.fault or say("import_line_two_weights")
    rules = ", ".join(as_remark(wording_of(text, is_name=is_name).rules) for text, is_name in facts.remarks)
    cells: list[Cell] = [
        facts.name,
        facts.size,
        facts.count,
        *(by_basis.get(basis, "") for basis in ("each", "total", "")),
    ]
    cells += [facts.volume, facts.stop, rules]
    return Row(facts.number, cells, facts.fault, paragraph=paragraph, remarks=tuple(facts.remarks), hazard=facts.hazard)


def _basis(facts: Facts, weight: Weight, weights: list[Weight]) -> str:
    """ "each", "total", or "" where the words leave it open."""
    if weight.senses & {"each", "total"}:
        return "each" if "each" in weight.senses else "total"
    others = frozenset().union(*(other.senses for other in weights))
    if facts.count in ("", "1") or "total" in others:
        return "each"
    return "total" if "each" in others else ""


def _report(items: list[Facts], findings: Findings) -> None:
    for facts in items:
        if facts.unused and not facts.fault:
            findings.warn(say("import_figures_unused", row=facts.number, texts=listed(list(map(quoted, facts.unused)))))
        if "correction" in senses_of(facts.text):
            findings.warn(say("import_may_replace", row=facts.number))
    if unread := [facts for facts in items if facts.unread and not facts.fault]:
        words = listed(list(dict.fromkeys(quoted(text) for facts in unread for text in facts.unread)))
        findings.warn(say("import_no_rule_read", rows=(facts.number for facts in unread), words=words))
    seen: dict[tuple[str, ...], int] = {}
    repeats = [
        facts.number
        for facts in items
        if facts.count not in ("", "1")
        and seen.setdefault((facts.size, facts.count, facts.name), facts.number) != facts.number
    ]
    if repeats:
        findings.warn(say("import_cargo_repeated", rows=repeats))
    if net := [
        facts.number
        for facts in items
        if facts.weights and all(weight.senses & {"net", "gross"} == {"net"} for weight in facts.weights)
    ]:
        findings.warn(say("import_net_weight_rows", rows=net))
