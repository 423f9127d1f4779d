"""Looks for cargo that a plan left behind although plain rows on free floor would have taken it."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import engine
from benchmarks.random_jobs import Json


def easy_load_left(job: Json, plan: Json) -> str | None:
    """Names a piece, or a whole group, with which the checker still accepts the plan."""
    parsed = engine.parse_job(job)
    items = {item["id"]: item for item in job["items"]}
    types = {container["id"]: container for container in job["containers"]}
    loads = [(loaded["container"], loaded["placements"]) for loaded in plan["containers"]]
    empty: list[tuple[str, list[Json]]] = [(name, []) for name in types]
    for lot in _lots(items, plan["unplaced"]):
        unplaced = [line | {"quantity": line["quantity"] - lot[line["item"]]} for line in plan["unplaced"]]
        for number, (name, placements) in [*enumerate(loads), *((len(loads), each) for each in empty)]:
            for added in _rows([items[item] for item in lot.elements()], types[name], placements):
                changed = [*loads[:number], (name, placements + added), *loads[number + 1 :]]
                containers = [{"container": each, "placements": pieces} for each, pieces in changed]
                if not engine.check_plan(parsed, {"containers": containers, "unplaced": unplaced}):
                    return f"{', '.join(lot)} would fit on the floor of container {number + 1} ({name})"
    return None


def _lots(items: dict[str, Json], unplaced: list[Json]) -> list[Counter[str]]:
    lots: dict[Any, Counter[str]] = {}
    for line in unplaced:
        group = items[line["item"]].get("group")
        lots.setdefault(group or (line["item"],), Counter())[line["item"]] = line["quantity"] if group else 1
    return list(lots.values())


def _rows(pieces: list[Json], container: Json, placements: list[Json]) -> Iterator[list[Json]]:
    """The pieces as they were given, in centred rows: behind the load, in the middle of the floor, and at the door."""
    clearance = container.get("clearance", {})
    gap = max(piece.get("gap", 0) for piece in pieces)
    rows: list[list[Json]] = [[]]
    for piece in pieces:
        if sum(each["width"] + gap for each in rows[-1]) + piece["width"] > container["width"] - 2 * clearance.get(
            "walls", 0
        ):
            rows.append([])
        rows[-1].append(piece)
    if not all(rows):
        return
    depths = [max(piece["length"] for piece in row) + gap for row in rows]
    first = max((each["z"] + each["length"] + gap for each in placements), default=0)
    last = container["length"] - clearance.get("door", 0) - sum(depths) + gap
    for z in (first, (first + last) / 2, last) if first <= last else ():
        added = []
        for row, depth in zip(rows, depths, strict=True):
            x = round((container["width"] + gap - sum(piece["width"] + gap for piece in row)) / 2, 6)
            for piece in row:
                size = {name: piece[name] for name in ("width", "height", "length")}
                added.append({"item": piece["id"], "x": x, "y": 0, "z": round(z, 6), **size})
                x += piece["width"] + gap
            z = round(z, 6) + depth
        yield added
