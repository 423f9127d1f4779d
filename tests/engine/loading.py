"""Short ways to write a job or a plan, and to read figures off a plan. Measures go length, width, height."""

import math
from collections import Counter

import engine

EFFORT = 60
AXES = {"x": "width", "y": "height", "z": "length"}


def box(name, length, width, height, **fields):
    """A container or an item."""
    return {"id": name, "length": length, "width": width, "height": height, **fields}


def job_of(containers, *items, **sections):
    return {
        "containers": containers if isinstance(containers, list) else [containers],
        "items": list(items),
        **sections,
    }


def at(item, x=0, y=0, z=0, **extents):
    """A placement of the item as it was given, unless extents say otherwise."""
    return {"item": item["id"], "x": x, "y": y, "z": z} | {name: item[name] for name in AXES.values()} | extents


def holding(container, *placements):
    return {"container": container["id"], "placements": list(placements)}


def planned(job, method="auto", effort=EFFORT, **options):
    """The plan as JSON, checked again in that form, alternatives included."""
    parsed = engine.parse_job(job | {"options": job.get("options", {}) | {"method": method} | options})
    plan = engine.solve(parsed, effort=effort).to_json()
    for arrangement in (plan, *plan.get("alternatives", [])):
        assert engine.check_plan(parsed, arrangement) == []
    return plan


def placements(plan, item=None):
    return [each for loaded in plan["containers"] for each in loaded["placements"] if item in (None, each["item"])]


def placed(plan):
    return dict(Counter(each["item"] for each in placements(plan)))


def left_over(plan):
    return {line["item"]: line["quantity"] for line in plan["unplaced"]}


def container_ids(plan):
    return sorted(loaded["container"] for loaded in plan["containers"])


def cost_of(job, plan):
    prices = {container["id"]: container.get("cost") or 0 for container in job["containers"]}
    return round(sum(prices[loaded["container"]] for loaded in plan["containers"]), 6)


def cut_up(dice, container, count):
    """The sizes of pieces that fill the container exactly: the largest is cut in two until there are enough."""
    sizes = [(container["length"], container["width"], container["height"])]
    while len(sizes) < count:
        size = sizes.pop(sizes.index(max(sizes, key=math.prod)))
        axis = dice.choice([axis for axis in range(3) if size[axis] >= 4])
        cut = dice.randint(size[axis] // 4, size[axis] // 2)
        sizes += [(*size[:axis], part, *size[axis + 1 :]) for part in (cut, size[axis] - cut)]
    return sizes


def end(placement, axis):
    return round(placement[axis] + placement[AXES[axis]], 6)


def extent(pieces, axis):
    return round(max(end(each, axis) for each in pieces) - min(each[axis] for each in pieces), 6)


def crosses(one, other, axes):
    """Whether two placements' spans overlap on every one of these axes."""
    return all(one[axis] < end(other, axis) and other[axis] < end(one, axis) for axis in axes)


def rests_on(upper, lower):
    return upper["y"] == end(lower, "y") and crosses(upper, lower, "xz")


def blocks(outer, inner):
    """Whether `outer` stands between `inner` and the door."""
    return outer["z"] >= end(inner, "z") and crosses(outer, inner, "xy")


def problems_of(action, *arguments):
    """The message for each field of the `JobError` that the action raises."""
    try:
        action(*arguments)
    except engine.JobError as error:
        return {problem.field: problem.message for problem in error.problems}
    raise AssertionError("it was accepted")
