"""Says what a reading took the columns for, what it assumed, and what it left out."""

import re

from loads.importing.choices import Choices
from loads.importing.columns.evidence import has_ranges
from loads.importing.columns.mapping import Mapping
from loads.importing.figures import is_figure
from loads.importing.findings import Findings, answer
from loads.importing.handling.cells import RULE_ROLES
from loads.importing.headings import PACKAGES, RULE_SENSES
from loads.importing.messages import Message, joined, quoted, say
from loads.importing.roles import SIZE_ROLES, WEIGHTS, role_in_sentence
from loads.importing.rows.line import Line, Skip
from loads.importing.rows.rules import Doubts
from loads.importing.sheet import letters
from loads.importing.tables import Table

_MOST_BAD_NAMED = 3
_MOST_DOUBTS_NAMED = 8
# The code of the sentence for each assumption, each kind of skipped row, and each column that needs explaining.
_WARNINGS = {
    "one piece": "import_assumed_one_piece",
    "merged quantity": "import_assumed_merged_quantity",
    "same number": "import_assumed_same_package",
    "other party": "import_assumed_other_party",
    "count word": "import_assumed_count_word",
    "range": "import_assumed_upper_figure",
    "split number": "import_assumed_split_number",
    "other weight": "import_assumed_other_weight",
    "reel": "import_assumed_reel",
    "not ticked": "import_assumed_not_ticked",
    "not answered": "import_assumed_not_answered",
    "name": "import_assumed_name",
    "no hazard class": "import_assumed_no_hazard_class",
    "conflict": "import_assumed_stricter",
}
_NOTES = {"contents weight": "import_assumed_contents_weight", "remarks": "import_rules_from_words"}
_OFFERS = {"other party": (answer(say("import_answer_same_package"), "same-number", "merge"),)}
_SKIPS = {
    "total": "import_skipped_totals",
    "note": "import_skipped_notes",
    "contents": "import_skipped_contents",
    "unmeasured": "import_left_out_unmeasured",
    "none": "import_left_out_zero",
    "odd": "import_left_out_heavy",
    "bad": "import_left_out_unreadable",
}
_MEANINGS = {
    "numbers": "import_column_numbers",
    "per_package": "import_column_per_package",
    "packages_each": "import_column_packages_each",
    "group": "import_column_group",
    "priority": "import_column_priority",
}


def report_columns(table: Table, mapping: Mapping, lines: list[Line], choices: Choices, findings: Findings) -> None:
    if mapping.codes and (rows := [line.row for line in lines if line.article]):
        title = mapping.codes.column.title
        findings.tell(
            say("import_all_from_catalogs", column=title)
            if mapping.is_coded
            else say("import_rows_from_catalogs", rows=rows, column=title)
        )
    quantity, articles = mapping.get("quantity"), mapping.get("articles")
    if quantity and articles:
        findings.tell(say("import_quantity_and_contents", quantity=quantity.title, contents=articles.title))
    if not (quantity or mapping.counts_packages or choices.is_for_catalog):
        findings.warn(say("import_no_quantities"))
    counted_by = "quantity" if quantity else "numbers" if mapping.get("numbers") else "per_package"
    for role, meaning in _MEANINGS.items():
        if (column := mapping.get(role)) and role in (counted_by, "packages_each", "group", "priority"):
            may_count = role == "numbers" and column.heading.role == "quantity" and not column.is_chosen
            if may_count and not has_ranges(column):
                offer = column.answer(say("import_answer_it_counts"), "quantity")
                findings.warn(say("import_column_numbers_packages", column=column.title), offer)
            else:
                findings.tell(say(meaning, column=column.title))
    for column in mapping.columns if not table.is_trusted else ():
        is_deciding = column.role in (*SIZE_ROLES, *WEIGHTS, "quantity", "max_load", "max_layers", "max_layers_above")
        # A figure may be a factor, as in "Qty (x 100)".
        is_whole = column.heading.is_whole and not re.search(r"\d\d", column.heading.text)
        if is_deciding and not column.is_chosen and not is_whole:
            findings.warn(say("import_heading_partly_known", column=column.title, role=role_in_sentence(column.role)))
        if column.role in SIZE_ROLES and column.heading.is_net:
            findings.warn(say("import_net_measure", column=column.title))
    _report_unused(table, mapping, lines, findings)


def _report_unused(table: Table, mapping: Mapping, lines: list[Line], findings: Findings) -> None:
    """A column whose heading speaks of a rule, or of a count or weight in words that are not known, gets a warning."""
    unused = [
        column
        for column in mapping.columns
        if not (column.role or column.stand_in)
        and (
            column.sample or is_figure(column.heading.text) or any(line.source.at(column.index) != "" for line in lines)
        )
    ]
    doubtful = [
        column
        for column in unused
        if not column.is_chosen
        and column.sample
        and "other" not in column.senses
        and (
            column.heading.role in RULE_ROLES
            or column.senses & (RULE_SENSES | {"stop", "sequence", "floor", "max", "min"})
            or (column.senses & {"count", "weight"} and not column.heading.is_whole)
            or (column.senses & (PACKAGES | {"piece"}) and not column.heading.is_whole and column.mostly(is_figure))
            or (not column.heading.is_known and table.header and not column.runs_on(2))
        )
    ]
    if doubtful:
        findings.warn(say("import_columns_not_understood", columns=tuple(column.title for column in doubtful)))
    if others := [column.title for column in unused if column not in doubtful]:
        findings.tell(say("import_columns_unused", columns=tuple(others)))


def report_doubts(doubts: Doubts, findings: Findings) -> None:
    entries = list(doubts.items())
    for (text, outcome), rows in entries[:_MOST_DOUBTS_NAMED]:
        findings.warn(
            say("import_words_read_strictly", rows=rows, text=quoted(text), rules=outcome)
            if outcome
            else say("import_words_not_understood", rows=rows, text=quoted(text))
        )
    if others := [row for _, rows in entries[_MOST_DOUBTS_NAMED:] for row in rows]:
        findings.warn(say("import_more_words_read_strictly", rows=others))


def report_rows(skips: list[Skip], assumed: dict[str, list[int]], choices: Choices, findings: Findings) -> None:
    for assumption, rows in assumed.items():
        report = findings.warn if assumption in _WARNINGS else findings.tell
        report(say((_WARNINGS | _NOTES)[assumption], rows=rows), *_OFFERS.get(assumption, ()))
    bad = [skip for skip in skips if skip.kind == "bad"]
    # By order, a bad row puts its order on hold instead.
    is_settled = choices.bad_rows or choices.is_by_order
    if bad and not is_settled:
        faults = list(map(_fault, bad[:_MOST_BAD_NAMED]))
        if more := [skip.row for skip in bad[_MOST_BAD_NAMED:]]:
            faults.append(say("import_more_faults", rows=more))
        label = say("import_answer_leave_rows_out", count=len(bad))
        findings.ask(joined("import_sentences", faults), "bad-rows", {"skip": label})
    for kind, code in _SKIPS.items():
        rows = [skip.row for skip in skips if kind == ("note" if skip.kind == "title" else skip.kind)]
        if rows and (kind != "bad" or is_settled):
            report = findings.warn if kind in ("unmeasured", "none", "odd", "bad") else findings.tell
            report(say(code, rows=rows, count=len(rows)))


def _fault(skip: Skip) -> Message:
    if skip.column is None:
        return say("import_fault", row=skip.row, reason=skip.reason)
    return say("import_fault_in_cell", row=skip.row, reason=skip.reason, cell=f"{letters(skip.column)}{skip.row}")
