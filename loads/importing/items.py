"""Writes lines of cargo as a job's `units` and `items`."""

import re
from collections import Counter
from functools import lru_cache
from typing import Any

from engine.format.cargo import ORDER_FIELDS
from loads.importing.catalogs import give_codes
from loads.importing.figures import Amount
from loads.importing.findings import Findings
from loads.importing.handling.rules import as_fields
from loads.importing.messages import Message, listed, quoted, say
from loads.importing.parts import Part
from loads.importing.roles import LENGTH_RULES, MEASURES
from loads.importing.rows.line import Line
from loads.importing.scales import Scale
from loads.importing.sheet import letters
from loads.importing.units import convert, job_unit, six_places

Document = dict[str, Any]


def write_articles(parts: list[Part], findings: Findings) -> Document | None:
    """Items without quantities, whose ids are their codes."""
    coded = {id(line) for line in give_codes([line for part in parts for line in part.lines], findings)}
    for part in parts:
        part.lines = [line for line in part.lines if id(line) in coded]
    if not coded:
        return None
    cargo = write_cargo(parts, findings)
    if cargo.pop("rules", None):
        findings.warn(say("import_catalog_drops_separation"))
    for item in cargo["items"]:
        for name in ("quantity", "consignee", *ORDER_FIELDS):
            item.pop(name, None)
    return cargo


def write_cargo(parts: list[Part], findings: Findings) -> Document:
    lines = [(line, part) for part in parts for line in part.lines]
    scales = parts[0].scales
    lengths: Counter[str] = Counter()
    for part in parts:
        for unit, count in Counter(measure.unit for line in part.lines for measure in line.measures).items():
            lengths[part.scales.length.unit_of(Amount(0, unit))] += count
    length = job_unit(lengths.most_common(1)[0][0])
    units = {"length": "in" if length == "ft" and "in" in lengths else length, "weight": job_unit(scales.weight.unit)}
    ids = [line.labels.get("id", "") for line, _ in lines]
    keeps_ids = all(ids) and len(set(ids)) == len(ids)
    items = [
        _item(line, part, units, ids[index] if keeps_ids else letters(index))
        for index, (line, part) in enumerate(lines)
    ]
    document: Document = {"units": units, "items": items}
    if pairs := _separate([line for line, _ in lines], items, findings):
        document["rules"] = {"separate": pairs}
    return document


def _item(line: Line, part: Part, units: dict[str, str], identifier: str) -> Document:
    def value(amount: Amount, scale: Scale) -> float:
        return _job_value(amount.value, scale.unit_of(amount), units[scale.kind])

    labels, length, weight = line.labels, part.scales.length, part.scales.weight
    item: Document = {"id": identifier}
    spare_id = labels.get("id") if labels.get("id") != identifier else None
    if name := labels.get("name") or spare_id:
        item["name"] = name
    if ref := labels.get("ref") or (spare_id if spare_id != name else None):
        item["ref"] = ref
    if order := labels.get("order"):
        item["order"] = order
    for measure, amount in zip(MEASURES, line.measures, strict=True):
        item[measure] = value(amount, length) or 1e-6
    item["quantity"] = "max" if line.quantity is None else line.quantity
    for role, scale in (("weight", weight), ("max_load", weight), *((role, length) for role in LENGTH_RULES)):
        if role in line.amounts:
            item[role] = value(line.amounts[role], scale)
    if "max_load_kg" in line.rules:
        limit = _job_value(line.rules["max_load_kg"], "kg", units["weight"])
        item["max_load"] = min(limit, item.get("max_load", limit))
    return item | as_fields(line.rules) if line.rules else item


@lru_cache(maxsize=4096)
def _job_value(value: float, source: str, target: str) -> float:
    return six_places(convert(value, source, target))


def _separate(lines: list[Line], items: list[Document], findings: Findings) -> list[list[str]]:
    """Rows name what they must not travel with by id, name or class. A job says so by pairs of classes."""
    if not any("apart" in line.labels for line in lines):
        return []
    named: dict[str, list[Document]] = {}
    for line, item in zip(lines, items, strict=True):
        for name in {line.labels.get("id"), line.labels.get("name"), item.get("class")}:
            named.setdefault((name or "").casefold(), []).append(item)
    pairs: dict[tuple[str, ...], None] = {}
    unmet: dict[Message, None] = {}
    classes: dict[str, set[str]] = {}
    for line, item in zip(lines, items, strict=True):
        for name in filter(None, map(str.strip, re.split("[,;|]", line.labels.get("apart", "")))):
            key = name.casefold()
            if key not in classes:
                classes[key] = {str(other.setdefault("class", other["id"])) for other in named.get(key, [])}
            own = str(item.setdefault("class", item["id"]))
            pairs |= dict.fromkeys(tuple(sorted((own, other))) for other in sorted(classes[key] - {own})[:100])
            if not classes[key] or own in classes[key] or len(classes[key]) > 100:
                unmet[quoted(name)] = None
    if pairs:
        kept = [say("import_class_pair", first=first, second=second) for first, second in pairs]
        findings.tell(say("import_kept_apart", pairs=listed(kept)))
    if unmet:
        findings.warn(say("import_apart_unmet", names=listed(list(unmet))))
    return [list(pair) for pair in pairs]
