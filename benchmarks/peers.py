"""Other packers, asked the same question as the engine. They are imported only when they are used.

They get a job's first container and its items' measures, quantities and, as far as they can take them, rotations.
"""

import time
from collections import Counter
from importlib import import_module
from typing import NamedTuple

from benchmarks.runner import Json, Packer, Solved
from engine import parse_job
from engine.job import EXTENTS

MILLIONTHS = 10**6


class Piece(NamedTuple):
    item: str
    x: int
    y: int
    z: int
    width: int
    height: int
    length: int


def packingsolver3d(job: Json) -> Solved:
    """Its z is up. A rotation's name tells which of the item's measures lies along x, y and z."""
    peer, container = import_module("packingsolver3d"), job["containers"][0]
    capacity, item_types = container["length"] * container["width"] * container["height"], []
    for item, parsed in zip(job["items"], parse_job(job).items, strict=True):
        measures = {"X": item["length"], "Y": item["width"], "Z": item["height"]}
        allowed = {tuple(extent // MILLIONTHS for extent in (s.length, s.width, s.height)) for s in parsed.orientations}
        turns = {tuple(measures[axis] for axis in turn.value): turn for turn in reversed(peer.Rotation)}
        rotations = [turn for extents, turn in turns.items() if extents in allowed]
        item_types.append(peer.ItemType(*measures.values(), copies=item.get("quantity", 1), rotations=rotations))
    bin_type = peer.BinType(container["length"], container["width"], container["height"])
    instance = peer.Instance([bin_type], item_types, peer.Objective.KNAPSACK)
    fills, started = [], time.perf_counter()
    result = peer.box.solve(
        instance,
        time_limit=job["options"]["time_limit"],
        progress_callback=lambda event: fills.append((time.perf_counter() - started, event.profit / capacity)),
    )
    seconds = time.perf_counter() - started
    pieces = [
        Piece(job["items"][each.item_type_id]["id"], each.y, each.z, each.x, each.ly, each.lz, each.lx)
        for each in result.placements
    ]
    return Solved(_plan(job, pieces), seconds, fills)


def py3dbp(job: Json) -> Solved:
    """It makes one pass, largest pieces first, and has no time limit and no way to forbid a rotation."""
    peer, container = import_module("py3dbp"), job["containers"][0]
    started, packer = time.perf_counter(), peer.Packer()
    packer.add_bin(loaded := peer.Bin(container["id"], *(container[name] for name in EXTENTS), 1))
    for item in job["items"]:
        for _ in range(item.get("quantity", 1)):
            packer.add_item(peer.Item(item["id"], *(item[name] for name in EXTENTS), 0))
    packer.pack(bigger_first=True, number_of_decimals=0)
    seconds = time.perf_counter() - started
    pieces = [Piece(each.name, *map(int, each.position), *map(int, each.get_dimension())) for each in loaded.items]
    fill = float(sum(each.get_volume() for each in loaded.items) / loaded.get_volume())
    return Solved(_plan(job, pieces), seconds, [(seconds, fill)])


PEERS: dict[str, Packer] = {"packingsolver3d": packingsolver3d, "py3dbp": py3dbp}


def _plan(job: Json, pieces: list[Piece]) -> Json:
    """The peers give no loading order, so the lowest pieces are listed first."""
    placed = Counter(piece.item for piece in pieces)
    left = {item["id"]: item.get("quantity", 1) - placed[item["id"]] for item in job["items"]}
    placements = [piece._asdict() for piece in sorted(pieces, key=lambda piece: piece.y)]
    return {
        "containers": [{"container": job["containers"][0]["id"], "placements": placements}] if pieces else [],
        "unplaced": [{"item": item, "quantity": count, "reason": "no room"} for item, count in left.items() if count],
    }
