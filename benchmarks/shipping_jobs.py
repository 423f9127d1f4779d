"""Seeded loads of the kind that a dock ships: pallets, crates, machines, drums and cartons, by road and by sea."""

import random
from collections.abc import Callable
from typing import Any

Json = dict[str, Any]
MOST_CARTONS = 90  # a physics trial's time grows with the pieces
RULES = {"stack_strength": 1.5, "reach": 800, "forklift": {"side": 20, "lift": 50, "reach": 400}}


def _body(name: str, kind: str, length: int, width: int, height: int, payload: int, **fields: Any) -> Json:
    balance = {"width": 0.05} | ({"length": 0.05} if kind == "sea" else {})
    measures = {"length": length, "width": width, "height": height}
    return {"id": name, "kind": kind, **measures, "max_weight": payload, "balance": balance, **fields}


def _freight_container(name: str, length: int, height: int, payload: int, line_load: int) -> Json:
    door, floor = {"width": 2340, "height": height - 113}, {"span": 1000, "max_load": line_load}
    return _body(name, "sea", length, 2352, height, payload, door=door, floor=floor)


def _axles(*supports: tuple[int, int]) -> list[Json]:
    return [{"position": position, "max_load": load} for position, load in supports]


SEMI_TRAILER = {"axles": _axles((1620, 9280), (9320, 19000))}
BY_SEA = (
    _freight_container("20 ft", 5898, 2393, 28180, 4500),
    _freight_container("40 ft", 12032, 2393, 26730, 3000),
    _freight_container("40 ft high cube", 12032, 2698, 26540, 3000),
)
BY_ROAD = (
    _body("trailer", "road", 13620, 2480, 2700, 24000, **SEMI_TRAILER),
    _body("curtainsider", "road", 13620, 2480, 2700, 24000, **SEMI_TRAILER, walls={"side": 0}),
    _body(
        "XL trailer",
        "road",
        13620,
        2480,
        2700,
        24000,
        **SEMI_TRAILER,
        walls={"front": 12000, "rear": 7200, "side": 9600},
    ),
    _body("53 ft van", "road", 16002, 2515, 2794, 20412, axles=_axles((914, 10433), (11176, 10297))),
    _body("rigid truck", "road", 7200, 2450, 2400, 9000, walls={"front": 3600, "rear": 2250, "side": 2700}),
)


def shipping_job(seed: int) -> Json:
    """Half are part loads. The others come near the container's room or payload, and some need a second one."""
    rng = random.Random(seed)
    by_sea = rng.random() < 0.5
    container = rng.choice(BY_SEA if by_sea else BY_ROAD)
    modes = rng.choice((["road", "sea_c"], ["road", "sea_c"], ["sea_b"], ["road", "rail", "sea_a"])) if by_sea else None
    fullness = rng.uniform(0.15, 0.5) if rng.random() < 0.5 else rng.uniform(0.7, 0.95)
    kinds = rng.choices(list(CARGO), weights=(5, 2, 1, 1, 2), k=rng.choice((1, 1, 2, 2, 3, 4)))
    has_stops = not by_sea and rng.random() < 0.25
    items = []
    for number, kind in enumerate(kinds, 1):
        item = {"id": f"{kind} {number}", **CARGO[kind](rng)}
        most = MOST_CARTONS // kinds.count(kind) if kind == "carton" else 3 if kind == "machine" else 48
        item["quantity"] = max(1, min(most, int(_most_that_fit(item, container) * fullness / len(kinds))))
        items.append(item | ({"stop": number} if has_stops else {}))
    transport = {"modes": modes or ["road"], "friction": rng.choice((0.3, 0.45, 0.45, 0.45, 0.6))}
    return {
        "containers": [container],
        "items": items,
        "rules": RULES,
        "transport": transport,
        "options": {"seed": seed},
    }


def _most_that_fit(item: Json, container: Json) -> float:
    tiers = 1 if item.get("no_top") else max(1, (container["height"] - 150) // item["height"])
    by_room = 0.9 * tiers * container["length"] * container["width"] / (item["length"] * item["width"])
    return float(min(by_room, 0.9 * container["max_weight"] / item["weight"]))


def _lifted(length: int, width: int, height: int, density: float, **fields: Any) -> Json:
    weight = round(density * length * width * height / 1e9)
    return {"length": length, "width": width, "height": height, "weight": weight, "handling": "forklift", **fields}


def _pallet(rng: random.Random) -> Json:
    length, width = rng.choice(((1200, 800), (1200, 800), (1200, 1000), (1219, 1016), (1100, 1100)))
    return _lifted(length, width, rng.randrange(600, 2000, 50), rng.uniform(120, 700), no_top=rng.random() < 0.3)


def _crate(rng: random.Random) -> Json:
    measures = rng.randrange(800, 3000, 50), rng.randrange(500, 1500, 50), rng.randrange(500, 1800, 50)
    return _lifted(*measures, rng.uniform(150, 600))


def _machine(rng: random.Random) -> Json:
    if rng.random() < 0.3:
        return _lifted(800, rng.choice((400, 500, 600)), rng.choice((1800, 2000, 2100)), 350, no_top=True)
    measures = rng.randrange(1300, 3000, 100), rng.randrange(1000, 2000, 100), rng.randrange(1100, 2200, 100)
    return _lifted(*measures, rng.uniform(400, 1300), no_top=True, floor_only=True)


def _drum(rng: random.Random) -> Json:
    return _lifted(585, 585, 880, rng.uniform(600, 800), shape="cylinder")


def _carton(rng: random.Random) -> Json:
    length, width, height = rng.randrange(400, 850, 50), rng.randrange(300, 650, 50), rng.randrange(250, 650, 50)
    weight = min(30, round(rng.uniform(80, 250) * length * width * height / 1e9))
    return {"length": length, "width": width, "height": height, "weight": weight}


CARGO: dict[str, Callable[[random.Random], Json]] = {
    "pallet": _pallet,
    "crate": _crate,
    "machine": _machine,
    "drum": _drum,
    "carton": _carton,
}
