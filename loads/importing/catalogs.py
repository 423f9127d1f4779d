"""A list that is read for a catalog: its rows are articles, each under a code of its own."""

from loads.folding import folded
from loads.importing.findings import Findings
from loads.importing.messages import say
from loads.importing.rows.line import Line
from loads.importing.sheet import Sheet

_EXPORT_HEADINGS = {"Code", "Do not stack", "Max layers above", "Colour"}
# A CSV export puts an apostrophe before these, so that no spreadsheet program runs the text as a formula.
_GUARDED = ("'=", "'+", "'-", "'@")


def is_exported(sheet: Sheet) -> bool:
    return bool(sheet.rows) and set(sheet.rows[0].cells) >= _EXPORT_HEADINGS


def unguard(sheet: Sheet) -> None:
    for row in sheet.rows if sheet.separator else ():
        row.cells = [cell[1:] if isinstance(cell, str) and cell.startswith(_GUARDED) else cell for cell in row.cells]


def give_codes(lines: list[Line], findings: Findings) -> list[Line]:
    """The lines that have a code of their own, with that as their id. Without ids, references or names serve."""
    label = next((label for label in ("id", "ref", "name") if _tells_apart(lines, label)), "id")
    if label != "id":
        findings.warn(say("import_codes_from_names" if label == "name" else "import_codes_from_references"))
    coded: dict[str, Line] = {}
    uncoded, repeated = [], []
    for line in lines:
        code = line.labels.pop(label, "")
        if not code:
            uncoded.append(line.row)
        elif coded.setdefault(folded(code), line) is line:
            line.labels["id"] = code
        else:
            repeated.append(line.row)
    if uncoded:
        findings.warn(say("import_left_out_uncoded", count=len(uncoded), rows=uncoded))
    if repeated:
        findings.warn(say("import_left_out_same_code", count=len(repeated), rows=repeated))
    return list(coded.values())


def _tells_apart(lines: list[Line], label: str) -> bool:
    """A reference that many rows share is an order's number."""
    texts = {line.labels[label] for line in lines if label in line.labels}
    return len(texts) == len(lines) if label == "ref" else bool(texts)
