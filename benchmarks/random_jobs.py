"""Seeded random jobs that mix every rule of the format. The tests use them too."""

import random
from typing import Any

from engine.format.cargo import ORDER_FIELDS

Json = dict[str, Any]
ROTATIONS = ("fixed", "upright", "upright", "any", "any", ["height", "width"], ["length"])
CLASSES = ("food", "toxic", "dry")
HAZARDS = ("3", "5.1", "8", "9", "5.1 (8)", "1.4S")


def random_job(seed: int) -> Json:
    """Some are loose and some crowded; some use one rule and some nearly all."""
    rng = random.Random(seed)
    scale = rng.choice((1, 1, 10, 0.1, 0.393701))
    chance = rng.choice((0.0, 0.1, 0.1, 0.25, 0.4))
    containers = [_container(rng, f"C{number}", scale, chance) for number in range(rng.choice((1, 1, 1, 2, 3)))]
    if rng.random() < 0.3:
        for container in containers:
            container["cost"] = rng.randint(1, 20)
    weighed = rng.random() < 0.85
    items = [_item(rng, f"I{number}", scale, chance, weighed) for number in range(rng.choice((1, 2, 3, 5, 8, 14)))]
    rules: Json = {"min_support": rng.choice((0, 0.3, 0.5, 0.75, 0.75, 0.75, 0.9, 1))}
    if rng.random() < 2 * chance:
        rules["light_on_heavy"] = rng.choice((True, 3, 1.5, 0.8))
    if rng.random() < 2 * chance:
        rules["separate"] = [["food", "toxic"]]
    options = {"seed": seed, "compact": rng.choice(("length", "length", "height"))}
    return {"containers": containers, "items": items, "rules": rules, "options": options}


def random_dock_job(seed: int) -> Json:
    """The seed's `random_job`, with some or all of the rules of the dock and the trip added."""
    job, rng = random_job(seed), random.Random(f"dock {seed}")
    share, rules = rng.choice((0.3, 0.6, 0.6, 1)), job["rules"]
    scale = job["containers"][0]["length"] / 200
    forklift = {"side": _measure(rng, 0, 4, scale), "lift": _measure(rng, 0, 5, scale)}
    options = {
        "stack_strength": rng.choice((0.5, 1, 1.5, 3)),
        "reach": _measure(rng, 0, 60, scale),
        "forklift": forklift | {"reach": _measure(rng, 0, 40, scale)},
        "zones": {"by": rng.choice(("stop", "group", "item")), "overlap": _measure(rng, 0, 60, scale)},
    }
    rules |= {rule: value for rule, value in options.items() if rng.random() < share}
    handlings = rng.choice((("hand",), ("forklift",), ("hand", "hand", "forklift", "forklift", "crane")))
    for item in job["items"]:
        item["handling"] = rng.choice(handlings)
    for container in job["containers"]:
        if rng.random() < share / 2:
            container["floor"] = {"span": _measure(rng, 10, 50, scale), "max_load": rng.choice((40, 100, 200, 500))}
    if rng.random() < share:
        job["transport"] = {"modes": rng.choice((["road"], ["road", "sea_c"]))}
        if rng.random() < 0.7:
            del job["options"]["compact"]
    return job


def with_equipment(job: Json, seed: int) -> Json:
    """The job with openings, decks, slopes, overhangs and slides, some pieces too large, and some dangerous goods."""
    rng = random.Random(f"equipment {seed}")
    containers = [_equipped(rng, container) for container in job["containers"]]
    inside, items = containers[0], []
    for item in job["items"]:
        if "overhang" in inside and rng.random() < 0.4:
            sides = rng.sample(("length", "width", "height"), rng.choice((1, 1, 2)))
            item = item | {side: round(inside[side] * rng.uniform(1, 1.3), 1) for side in sides}
            item |= {"quantity": rng.randint(1, 3)}
        if seed % 3 == 0 and rng.random() < 0.4:
            item = item | {"hazard_class": rng.choice(HAZARDS), "un_number": rng.choice(("1263", "2014"))}
        items.append({key: value for key, value in item.items() if key != "nesting" or value < item["height"]})
    return job | {"containers": containers, "items": items}


def _equipped(rng: random.Random, container: Json) -> Json:
    length, width, height = (container[side] for side in ("length", "width", "height"))

    def part(whole: float, least: float, most: float) -> float:
        return round(whole * rng.uniform(least, most), 1)

    def axles(of_length: float) -> list[Json]:
        return [
            {"position": part(of_length, -0.1, 0.2), "max_load": 400},
            {"position": part(of_length, 0.7, 0.9), "max_load": 600},
        ]

    openings = rng.choice(
        (["rear"], ["rear"], ["rear", "sides"], ["rear", "top"], ["top"], ["sides"], ["sides", "top"])
    )
    fields: Json = {"openings": openings}
    shape = rng.choice(("box", "box", "stacked", "bodies", "step", "slopes"))
    level, cut = part(height, 0.4, 0.5), part(length, 0.4, 0.5)
    if shape == "stacked":
        fields["decks"] = [{"height": level}, {"y": part(height, 0.51, 0.52), "height": part(height, 0.4, 0.47)}]
    elif shape == "bodies":
        fields["decks"] = [{"length": cut}, {"z": part(length, 0.51, 0.52), "length": part(length, 0.4, 0.47)}]
    elif shape == "step":
        rise = part(height, 0.1, 0.2)
        fields["decks"] = [
            {"z": cut, "length": round(length - cut, 6)},
            {"length": cut, "y": rise, "height": round(height - rise, 6)},
        ]
    elif shape == "slopes":
        corners = rng.sample(
            [(side, edge) for side in ("left", "right") for edge in ("floor", "roof")], rng.randint(1, 3)
        )
        fields["slopes"] = [
            {"side": side, "edge": edge, "width": part(width, 0.15, 0.4), "height": part(height, 0.15, 0.4)}
            for side, edge in corners
        ]
    for deck in fields.get("decks", ()):
        deck |= (
            {"length": length, "height": height}
            | deck
            | ({"max_weight": rng.randint(50, 900)} if rng.random() < 0.5 else {})
        )
        if shape == "bodies" and "axles" not in container and rng.random() < 0.5:
            deck["axles"] = axles(deck["length"])
    if "top" in openings and shape != "slopes":
        fields["overhang"] = {
            "width": part(width, 0, 0.3) * rng.randint(0, 1),
            "height": part(height, 0, 0.5),
            "length": part(length, 0, 0.19) * rng.randint(0, 1),
        }
        if rng.random() < 0.3:
            fields["top_opening"] = {"length": part(length, 0.7, 1), "width": part(width, 0.7, 1)}
    if "axles" in container and rng.random() < 0.6:
        front, rear = container["axles"]
        slide = {"slide": part(length, 0.05, 0.1), "slide_step": rng.choice((0, part(length, 0.01, 0.02)))}
        fields |= {"axles": [front, rear | slide], "tare": rng.choice((0, 200))}
    return container | fields


def with_shapes(job: Json, seed: int) -> Json:
    """The job with round and nesting cargo, nearly level tops and the rules on an item's stacks."""
    rng, scale = random.Random(f"shapes {seed}"), job["containers"][0]["length"] / 200
    items: list[Json] = []
    for given in job["items"]:
        item = dict(given)
        if items and rng.random() < 0.2:  # Drums of one size, or pallets that are nearly as high as each other.
            item |= {key: items[-1][key] for key in ("length", "width", "height", "shape") if key in items[-1]}
            item["height"] = round(item["height"] + rng.choice((0, _measure(rng, 1, 2, scale))), 6)
        elif rng.random() < 0.5:
            item |= {"shape": "cylinder", "width": item["length"] if rng.random() < 0.95 else item["width"]}
            item["height"] = round(item["height"] * rng.choice((1, 1, 3)), 6)
        options = {
            "nesting": round(item["height"] * rng.choice((0.05, 0.5, 0.8, 0.9)), 6),
            "own_kind_only": True,
            "max_stack_height": _measure(rng, 30, 110, scale),
        }
        item |= {
            field: value for field, value in options.items() if rng.random() < (0.3 if field == "nesting" else 0.1)
        }
        if item["quantity"] != "max" and len(job["items"]) < 5:
            item["quantity"] *= rng.choice((1, 3))
        items.append(item)
    rules = {"stagger": rng.random() < 0.9} | (
        {"level_tolerance": _measure(rng, 1, 4, scale)} if rng.random() < 0.5 else {}
    )
    return job | {"items": items, "rules": job["rules"] | rules}


def with_demands(job: Json, seed: int) -> Json:
    """The job with ranges, multiples and up to two sets among its items, and with its freight shared out."""
    rng = random.Random(f"demands {seed}")
    sets = {name: (rng.choice((0, 0, 2, 6)), rng.choice((None, None, 0, 5))) for name in ("S1", "S2")}
    items = []
    for number, item in enumerate(job["items"]):
        kind = rng.choice(("S1", "S1", "S2", "single", "plain")[: 5 if number else 4])
        if kind == "plain":
            items.append(item)
            continue
        lot = rng.choice((1, 1, 2, 3, 4))
        least, more = sets.get(kind) or (rng.choice((0, 1, 4)), rng.choice((None, 0, 3, 20)))
        fields: Json = {"quantity": "max" if more is None else (least + more) * lot}
        fields |= {} if more == 0 else {"min_quantity": least * lot}
        items.append(item | fields | ({"set": kind, "per_set": lot} if kind in sets else {"multiple": lot}))
    return job | {"items": items, "options": job.get("options", {}) | {"freight": True}}


def with_planned_counts(job: Json, plan: Json) -> Json:
    """The job with fixed quantities as the plan has them, for a checker that knows no ranges, multiples or sets."""
    counts = {line["item"]: max(line["pieces"], line["least"]) for line in plan.get("quantities", ())}
    items = [
        {key: value for key, value in item.items() if key not in ORDER_FIELDS}
        | ({"quantity": counts[item["id"]]} if item["id"] in counts else {})
        for item in job["items"]
    ]
    options = {key: value for key, value in job.get("options", {}).items() if key != "freight"}
    return job | {"items": items, "options": options}


def with_pins(job: Json, plan: Json, seed: int) -> Json:
    """The job with the start of a plan for it pinned. Pieces come after their supports, so any start is supported."""
    rng = random.Random(seed)
    pinned = [
        {
            "container": loaded["container"],
            "placements": loaded["placements"][: rng.randint(1, len(loaded["placements"]))],
        }
        for loaded in plan["containers"][: rng.randint(1, 2)]
    ]
    if "handling" in job["items"][0]:
        pinned = [container | {"aboard": rng.random() < 0.5} for container in pinned]
    return job | {"pinned": pinned}


def _measure(rng: random.Random, least: int, most: int, scale: float) -> float:
    return round(rng.randint(least, most) * scale, 6)


def _container(rng: random.Random, name: str, scale: float, chance: float) -> Json:
    length, width, height = (
        _measure(rng, 100, 300, scale),
        _measure(rng, 60, 120, scale),
        _measure(rng, 60, 120, scale),
    )
    payload = rng.randint(100, 2000)
    arch = {"y": 0, "z": _measure(rng, 0, 70, scale), "width": 10 * scale, "height": 20 * scale, "length": 30 * scale}
    options = {
        "max_weight": payload,
        "clearance": {side: _measure(rng, 0, 5, scale) for side in ("door", "roof", "walls")},
        "door": {"width": round(width * rng.uniform(0.5, 1), 6), "height": round(height * rng.uniform(0.6, 1), 6)},
        "obstacles": [{"x": 0, **arch}, {"x": round(width - 10 * scale, 6), **arch}],
        "balance": {"length": rng.choice((0.02, 0.05, 0.1, 0.2)), "width": rng.choice((0.05, 0.1, 0.2))},
        "axles": [
            {"position": round(length * rng.uniform(-0.2, 0.15), 6), "max_load": payload * 0.4},
            {"position": round(length * rng.uniform(0.65, 0.9), 6), "max_load": payload * 0.8},
        ],
    }
    container = {"id": name, "length": length, "width": width, "height": height}
    if rng.random() < 0.5:
        container["count"] = rng.choice((1, 1, 2))
    return container | {field: value for field, value in options.items() if rng.random() < 1.5 * chance}


def _item(rng: random.Random, name: str, scale: float, chance: float, weighed: bool) -> Json:
    longest = rng.choice((30, 50, 50, 70, 130))
    item: Json = {"id": name, **{side: _measure(rng, 12, longest, scale) for side in ("length", "width", "height")}}
    item |= {"quantity": rng.choice((1, 2, 3, 6, 12, 25)), "rotation": rng.choice(ROTATIONS)}
    item["weight"] = rng.choice((0.1, 1, 5, 20, 60)) * rng.randint(1, 3) if weighed else 0
    options = {
        "floor_only": True,
        "no_top": True,
        "fragile": True,
        "max_layers_above": rng.randint(0, 3),
        "max_load": rng.choice((0, 10, 50, 200)),
        "gap": _measure(rng, 1, 6, scale),
        "group": rng.choice("ab"),
    }
    item |= {field: value for field, value in options.items() if rng.random() < chance}
    common = {"priority": rng.randint(-1, 2), "stop": rng.randint(1, 3), "class": rng.choice(CLASSES)}
    item |= {field: value for field, value in common.items() if rng.random() < 2 * chance}
    if rng.random() < chance / 4:
        item["quantity"] = "max"
    return item
