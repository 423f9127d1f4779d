"""Accounts for the words in a table's cells that gave neither a figure nor a rule."""

import re
from collections.abc import Callable

from loads.importing.columns.column import Column
from loads.importing.columns.mapping import Mapping
from loads.importing.findings import Findings
from loads.importing.handling.hazards import hazard_in
from loads.importing.handling.wording import makes_unknown_demand, unread_phrases, wording_of
from loads.importing.headings import PACKAGES
from loads.importing.messages import listed, quoted, say
from loads.importing.rows.line import Line
from loads.importing.rows.rules import holds_remarks
from loads.importing.tables import Table
from loads.importing.vocabulary import cell_meaning, may_have_senses, senses_of, terms_of

_FIGURE_AND_WORD = re.compile(r"\d ?([^\W\d]+(?:[ /][^\W\d]+){0,2})")
_MOST_EXAMINED = 500


def report_asides(table: Table, lines: list[Line], mapping: Mapping, findings: Findings) -> None:
    """Warns of remarks such as "+ 1 spare carton" or "cancelled", and of names such as "Motors, 2 per crate"."""
    for column in mapping.columns:
        is_unknown = not (column.role or column.is_chosen or column.heading.is_known)
        if holds_remarks(column):
            _report(column, lines, _may_change_cargo, _is_unread, findings)
        elif is_unknown:
            _report(column, lines, _may_change_cargo, makes_unknown_demand, findings)
        elif column.role == "name" and not mapping.counts_packages:
            _report(column, lines, _tells_packing, lambda _: False, findings)
    if comments := table.sheet.comments:
        rows = [row.number for row in (*table.above, *table.header, *table.rows) if row.number in comments]
        if rows:
            texts = listed([quoted(comments[row]) for row in rows])
            findings.warn(say("import_comments", rows=rows, texts=texts))
    if struck := table.sheet.struck_rows & {line.row for line in lines}:
        findings.warn(say("import_struck", rows=struck))


def _is_unread(text: str) -> bool:
    return (bool(unread_phrases(text)) and not hazard_in(text)) or "same" in senses_of(text)


def _report(
    column: Column,
    lines: list[Line],
    changes: Callable[[str], bool],
    is_unread: Callable[[str], bool],
    findings: Findings,
) -> None:
    def rows_with(texts: set[str]) -> list[int]:
        return [line.row for line in lines if line.source.at(column.index) in texts]

    cells = dict.fromkeys(cell for line in lines if isinstance(cell := line.source.at(column.index), str) and cell)
    if odd := set(filter(changes, cells)):
        findings.warn(say("import_words_may_change_cargo", column=column.title, rows=rows_with(odd)))
    worded = [text for text in cells if text not in odd]
    unread = [text for text in worded[:_MOST_EXAMINED] if is_unread(text) and not cell_meaning(text)]
    if worded[_MOST_EXAMINED:] and is_unread is _is_unread:
        rows = rows_with(set(worded[_MOST_EXAMINED:]))
        findings.warn(say("import_remarks_unchecked", rows=rows))
    if unread:
        words = listed(list(map(quoted, unread)))
        findings.warn(say("import_words_unread", column=column.title, rows=rows_with(set(unread)), words=words))


def _may_change_cargo(text: str) -> bool:
    if not _FIGURE_AND_WORD.search(text):
        return may_have_senses(text, frozenset({"correction"}))
    is_limit = any(rule.startswith("max_") for rule in wording_of(text).rules)
    words = (term for words in _FIGURE_AND_WORD.findall(text) for term in terms_of(words))
    return "correction" in senses_of(text) or (
        not is_limit and any(term.unit or term.senses & PACKAGES for term in words)
    )


def _tells_packing(text: str) -> bool:
    senses = (senses_of(words) | ({"each"} if "/" in words else set()) for words in _FIGURE_AND_WORD.findall(text))
    return any("each" in found and found & PACKAGES for found in senses)
