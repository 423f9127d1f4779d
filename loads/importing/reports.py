"""Says what a reading took the columns for, what it assumed, and what it left out."""

from loads.importing.choices import Choices
from loads.importing.columns.mapping import Mapping
from loads.importing.findings import Findings, listed, rows_named
from loads.importing.rows.line import Line, Skip

_MOST_BAD_NAMED = 3
_ASSUMPTIONS = {
    "one piece": "There is no quantity in {rows}, so one piece is taken.",
    "merged quantity": "The quantity is merged over {rows}, and is taken for each of them.",
    "contents weight": "The weight in {rows} is added to the package above.",
    "not ticked": "“Stackable” is not ticked in {rows}, so nothing goes on top.",
    "remarks": "Handling rules were read from the words in {rows}.",
}
_SKIPS = {
    "total": "Skipped as a total: {rows}.",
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


def report_columns(mapping: Mapping, lines: list[Line], choices: Choices, findings: Findings) -> None:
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
            findings.tell(meaning.format(title=column.title))
    if unused := [column.title for column in mapping.columns if column.sample and not column.role]:
        findings.tell(f"Not used: {listed(unused)}.")


def report_rows(skips: list[Skip], assumed: dict[str, list[int]], choices: Choices, findings: Findings) -> None:
    for assumption, rows in assumed.items():
        say = findings.warn if assumption in ("one piece", "merged quantity") else findings.tell
        say(_ASSUMPTIONS[assumption].format(rows=rows_named(rows)))
    bad = [skip for skip in skips if skip.kind == "bad"]
    if bad and not choices.bad_rows:
        faults = " ".join(f"Row {skip.row}: {skip.reason}." for skip in bad[:_MOST_BAD_NAMED])
        more = (
            f" There are also faults in {rows_named(skip.row for skip in bad[_MOST_BAD_NAMED:])}."
            if bad[_MOST_BAD_NAMED:]
            else ""
        )
        label = "Leave it out" if len(bad) == 1 else f"Leave these {len(bad):,} rows out"
        findings.ask(f"{faults}{more}", "bad-rows", {"skip": label})
    for kind, text in _SKIPS.items():
        rows = [skip.row for skip in skips if skip.kind == kind]
        if rows and (kind != "bad" or choices.bad_rows):
            say = findings.warn if kind in ("unmeasured", "odd", "bad") else findings.tell
            say(text.format(rows=rows_named(rows), count=f"{len(rows):,}"))
