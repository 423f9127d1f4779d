"""Joins what the lines say into rows, under headings that the table reader knows."""

import re
from itertools import takewhile

from loads.importing.findings import Findings
from loads.importing.headings import Heading
from loads.importing.prose.facts import Facts, Weight, facts_of
from loads.importing.prose.spelling import NumberedLine, statements
from loads.importing.sheet import Cell, Row, Sheet
from loads.importing.tables import Table
from loads.importing.vocabulary import senses_of

_HEADINGS = ("Name", "Size", "Quantity", "Weight each", "Total weight", "Handling")
_FOR_ALL = re.compile(r"\b(?:all|alle|alles|tous|toutes|tout|todos|todo|tutti|everything|both)\b", re.I)


def prose_table(lines: list[NumberedLine], weight_per: str | None, findings: Findings) -> Table:
    facts = [facts_of(number, text) for number, text in statements(lines)]
    shared = _take_shared_rules(facts)
    _check_common_counts(facts)
    joined = [line for line in _joined(facts) if line.text]
    for line in joined:
        line.rules = shared + line.rules if line.size else line.rules
    rows = [_row(line, weight_per, findings) for line in joined]
    return Table(Sheet("", rows), [], [Heading((text,)) for text in _HEADINGS], rows, is_prose=True)


def _take_shared_rules(facts: list[Facts]) -> list[str]:
    """A line of rules alone holds for all cargo if it says so, or is the only one and stands outside the list."""
    alone = [line for line in facts if line.rules and not (line.size or line.count or line.weights)]
    sized = [line.number for line in facts if line.size]
    shared = []
    for line in alone:
        is_outside = len(alone) == 1 and not (sized and sized[0] < line.number < sized[-1])
        if is_outside or _FOR_ALL.search(line.text):
            shared += line.rules
            line.rules = []
    return shared


def _check_common_counts(facts: list[Facts]) -> None:
    """A count over several sizes, as in "3 pallets:", is their sum and belongs to none of them."""
    for at, line in enumerate(facts):
        if line.count and not line.size:
            below = (facts[index] for index in range(at + 1, len(facts)))
            sizes = len(list(takewhile(lambda other: other.size and not other.count, below)))
            if sizes > 1:
                if line.count != str(sizes):
                    line.fault = f"It counts {line.count} pieces, but {sizes} sizes follow; give each its count"
                line.count = ""
                for other in facts[at + 1 : at + 1 + sizes]:
                    other.rules = line.rules + other.rules
                line.rules = []


def _joined(facts: list[Facts]) -> list[Facts]:
    """A piece may be described over several lines: its count above its size, its weight and rules below."""
    joined: list[Facts] = []
    for at, line in enumerate(facts):
        previous = joined[-1] if at and line.number - facts[at - 1].number <= 1 else None
        following = facts[at + 1] if at + 1 < len(facts) and facts[at + 1].number - line.number <= 1 else None
        if previous and (not line.text or _goes_on(joined, line, following)):
            previous.take(line)
        else:
            joined.append(line)
    return joined


def _goes_on(joined: list[Facts], line: Facts, following: Facts | None) -> bool:
    previous = joined[-1]
    if not previous.can_take(line) or (previous.is_silent and not previous.size):
        return False
    if line.size:
        return bool(previous.count) or not (following and following.size)
    opens_next = line.count and line.name and following and following.size and not following.count
    earlier = [other for other in joined[-3:-1] if other.size]
    has_own_totals = any("total" in weight.senses for other in earlier for weight in other.weights)
    is_for_all = earlier and (_FOR_ALL.search(line.text) or ("total" in senses_of(line.text) and not has_own_totals))
    return not (line.is_silent or opens_next or is_for_all)


def _row(line: Facts, weight_per: str | None, findings: Findings) -> Row:
    is_total = "total" in senses_of(line.text) and not line.size
    if not line.size and not is_total:
        fault = "" if line.is_silent else "It speaks of cargo but gives no size"
        return Row(line.number, [line.text], line.fault or fault)
    weights = [weight for weight in line.weights if weight.senses & {"net", "gross"} != {"net"}] or line.weights
    by_basis: dict[str, str] = {}
    for weight in weights:
        basis = "row" if is_total else _basis(line, weight, weights, weight_per, findings)
        if by_basis.setdefault(basis, weight.text) != weight.text:
            line.fault = line.fault or "It gives two weights"
    cells: list[Cell] = ["Total" if is_total else line.name, line.size, line.count]
    cells += [by_basis.get("piece", ""), by_basis.get("row", ""), ", ".join(line.rules)]
    return Row(line.number, cells, line.fault)


def _basis(line: Facts, weight: Weight, weights: list[Weight], chosen: str | None, findings: Findings) -> str:
    if weight.senses & {"each", "total"}:
        return "piece" if "each" in weight.senses else "row"
    if line.count in ("", "1") or line.fault:
        return "piece"
    others = frozenset().union(*(other.senses for other in weights))
    if others & {"each", "total"}:
        return "row" if "each" in others else "piece"
    if not chosen and not findings.is_asking("weight-per"):
        text = f"Line {line.number} gives {weight.text} for {line.count} pieces. What is that the weight of?"
        findings.ask(text, "weight-per", {"piece": "One piece", "row": "The whole line"})
    return "row" if chosen == "row" else "piece"
