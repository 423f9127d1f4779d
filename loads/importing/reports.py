"""Says what a reading took the columns for, what it assumed, and what it left out."""

import re

from loads.importing.choices import Choices
from loads.importing.columns.evidence import has_ranges
from loads.importing.columns.mapping import Mapping
from loads.importing.figures import is_figure
from loads.importing.findings import Findings, answer, listed, quoted, rows_named
from loads.importing.handling.cells import RULE_ROLES
from loads.importing.headings import PACKAGES, RULE_SENSES
from loads.importing.roles import ROLES, SIZE_ROLES, WEIGHTS
from loads.importing.rows.line import Line, Skip
from loads.importing.rows.rules import Doubts
from loads.importing.sheet import letters
from loads.importing.tables import Table

_MOST_BAD_NAMED = 3
_MOST_DOUBTS_NAMED = 8
_WARNINGS = {
    "one piece": "There is no quantity in {rows}, so one piece is taken.",
    "merged quantity": "The quantity is merged over {rows}, and is taken for each of them.",
    "same number": "The package in {rows} has the number and size of the one above, and is taken for the same.",
    "other party": "The package in {rows} has the number of the one above, but another consignee or reference. "
    "It is counted by itself.",
    "count word": "The word after the quantity in {rows} is not known, and is taken for a kind of package.",
    "range": "Of the range in {rows}, the upper figure is taken.",
    "split number": "A number in {rows} has a space after its decimal mark, and is read without it.",
    "other weight": "One weight in {rows} is a formula without a result, so the other is taken.",
    "reel": "The diameter and width in {rows} are read as a reel that stands on its flat side.",
    "not ticked": "“Stackable” is not ticked in {rows}, so nothing goes on top.",
    "not answered": "“Stackable” is empty in {rows}, so other cargo may go on top.",
    "name": "The name in {rows} sounds like a rule. The list has a column for that rule, and only the column counts.",
    "no hazard class": "There may be dangerous goods in {rows}. Without a hazard class, they are not treated as such.",
    "conflict": "Two rules in {rows} are at odds. The stricter holds.",
}
_NOTES = {
    "contents weight": "The weight in {rows} is added to the package above.",
    "remarks": "Handling rules were read from the words in {rows}.",
}
_OFFERS = {"other party": (answer("It is the same package", "same-number", "merge"),)}
_SKIPS = {
    "total": "Skipped as a total: {rows}.",
    "note": "Not used, being titles or notes: {rows}.",
    "contents": "Taken as more contents of the package above: {rows}.",
    "unmeasured": "Left out for want of measures ({count}): {rows}.",
    "none": "Left out for a quantity of zero: {rows}.",
    "odd": "Left out as too heavy for the size: {rows}.",
    "bad": "Left out as unreadable ({count}): {rows}.",
}
_MEANINGS = {
    "numbers": "The pieces are counted from the numbers in {title}.",
    "per_package": "The pieces are the articles divided by {title}, rounded up.",
    "packages_each": "A quantity of articles is multiplied by {title}.",
    "group": "Rows with the same {title} travel in one container.",
    "priority": "A higher {title} is loaded first.",
}


def report_columns(table: Table, mapping: Mapping, lines: list[Line], choices: Choices, findings: Findings) -> None:
    if mapping.codes and (rows := [line.row for line in lines if line.article]):
        which = "All rows" if mapping.is_coded else rows_named(rows).capitalize()
        findings.tell(f"{which}: completed from your catalogs, going by {mapping.codes.column.title}.")
    quantity, articles = mapping.get("quantity"), mapping.get("articles")
    if quantity and articles:
        findings.tell(f"{quantity.title} counts what is loaded, and {articles.title} what is inside.")
    if not (quantity or mapping.counts_packages or choices.is_for_catalog):
        findings.warn("The list gives no quantities, so each row is one piece.")
    counted_by = "quantity" if quantity else "numbers" if mapping.get("numbers") else "per_package"
    for role, meaning in _MEANINGS.items():
        if (column := mapping.get(role)) and role in (counted_by, "packages_each", "group", "priority"):
            may_count = role == "numbers" and column.heading.role == "quantity" and not column.is_chosen
            if may_count and not has_ranges(column):
                text = f"{column.title} is taken to number the packages, and not to count them."
                findings.warn(text, column.answer("It counts them", "quantity"))
            else:
                findings.tell(meaning.format(title=column.title))
    for column in mapping.columns if not table.is_trusted else ():
        is_deciding = column.role in (*SIZE_ROLES, *WEIGHTS, "quantity", "max_load", "max_layers", "max_layers_above")
        # A figure may be a factor, as in "Qty (x 100)".
        is_whole = column.heading.is_whole and not re.search(r"\d\d", column.heading.text)
        if is_deciding and not column.is_chosen and not is_whole:
            role = ROLES.get(column.role, "Weight").lower()
            findings.warn(f"Not every word of {column.title} is known. It is taken for: {role}.")
        if column.role in SIZE_ROLES and column.heading.is_net:
            findings.warn(f"{column.title} is a measure without the packaging or the pallet, which is not added.")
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
        findings.warn(f"Not understood, and not used: {listed([column.title for column in doubtful], len(doubtful))}.")
    if others := [column.title for column in unused if column not in doubtful]:
        findings.tell(f"Not used: {listed(others, len(others))}.")


def report_doubts(doubts: Doubts, findings: Findings) -> None:
    entries = list(doubts.items())
    for (text, outcome), rows in entries[:_MOST_DOUBTS_NAMED]:
        reading = (
            f"is not fully understood. To be safe it is read as: {outcome}"
            if outcome
            else "is not understood, and not used"
        )
        findings.warn(f"{quoted(text)} in {rows_named(rows)} {reading}.")
    if others := [row for _, rows in entries[_MOST_DOUBTS_NAMED:] for row in rows]:
        findings.warn(f"More words are not fully understood, and are read strictly, in {rows_named(others)}.")


def report_rows(skips: list[Skip], assumed: dict[str, list[int]], choices: Choices, findings: Findings) -> None:
    for assumption, rows in assumed.items():
        say = findings.warn if assumption in _WARNINGS else findings.tell
        say((_WARNINGS | _NOTES)[assumption].format(rows=rows_named(rows)), *_OFFERS.get(assumption, ()))
    bad = [skip for skip in skips if skip.kind == "bad"]
    if bad and not choices.bad_rows:
        faults = " ".join(map(_fault, bad[:_MOST_BAD_NAMED]))
        more = (
            f" There are also faults in {rows_named(skip.row for skip in bad[_MOST_BAD_NAMED:])}."
            if bad[_MOST_BAD_NAMED:]
            else ""
        )
        label = "Leave it out" if len(bad) == 1 else f"Leave these {len(bad):,} rows out"
        findings.ask(f"{faults}{more}", "bad-rows", {"skip": label})
    for kind, text in _SKIPS.items():
        rows = [skip.row for skip in skips if kind == ("note" if skip.kind == "title" else skip.kind)]
        if rows and (kind != "bad" or choices.bad_rows):
            say = findings.warn if kind in ("unmeasured", "none", "odd", "bad") else findings.tell
            say(text.format(rows=rows_named(rows), count=f"{len(rows):,}"))


def _fault(skip: Skip) -> str:
    cell = "" if skip.column is None else f" (cell {letters(skip.column)}{skip.row})"
    return f"Row {skip.row}: {skip.reason}{cell}."
