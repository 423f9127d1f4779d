"""A small load whose every step is known, and ways to store and share it."""

import re
from pathlib import Path

from benchmarks.chromium import post

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
CRATE = {"length": 1000, "width": 1000, "height": 1000}
VAN = {"id": "Van", "length": 5000, "width": 2000, "height": 2400, "cost": 4321}
ITEMS = [
    {"id": "A", "name": "Tiles", **CRATE, "weight": 50, "quantity": 8, "stop": 2},
    {"id": "B", "name": "<b>Paint</b>", **CRATE, "weight": 20, "quantity": 2, "stop": 1},
    {"id": "C", "name": "Lamps", **CRATE, "weight": 5, "quantity": 1, "stop": 1, "fragile": True},
]
JOB = {"containers": [VAN], "items": ITEMS}


def without_webgl(page):
    page.add_init_script("HTMLCanvasElement.prototype.getContext = () => null")


def crate(item, x, y, z):
    return {"item": item, "x": x, "y": y, "z": z, **CRATE}


# Two walls of four A, then two B with a C on one of them.
PLACEMENTS = [
    *(crate("A", x, y, z) for z in (0, 1000) for y in (0, 1000) for x in (0, 1000)),
    crate("B", 0, 0, 2000),
    crate("B", 1000, 0, 2000),
    crate("C", 0, 1000, 2000),
]


def stored(context, path, body):
    response = post(context, f"/api/v1/{path}/", body)
    assert response.ok, response.text()
    return response.json()


def change(context, method, path, body=None):
    token = next(cookie["value"] for cookie in context.cookies() if cookie["name"] == "csrftoken")
    assert context.request.fetch(f"/api/v1/{path}/", method=method, data=body, headers={"X-CSRFToken": token}).ok


def store_plan(context, load, *containers):
    plan = {"containers": [{"container": "Van", "placements": placements} for placements in containers], "unplaced": []}
    stored(context, "plans", {"load": load["id"], "job": load["job"], "plan": plan})


def open_van(page):
    load = stored(page.context, "loads", {"name": "Week 12", "job": JOB})
    store_plan(page.context, load, PLACEMENTS)
    page.goto(f"/loads/{load['id']}/")
    return load


def dialog_names():
    [names] = re.findall(r"\{\{name: ([^,]+),", (Path(__file__).parents[2] / "static/state/focus.js").read_text())
    return re.findall(r'"([\w-]+)"', names)


def open_dialog(page, name):
    script = "async (name) => { (await import('/static/built/inspect.js')).focus.dialog.value = { name, index: 0 } }"
    page.evaluate(script, name)


def slide(page, slider, share):
    """Drags its thumb from the middle to this share of its length."""
    box = slider.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + 1 + (box["width"] - 2) * share, box["y"] + box["height"] / 2, steps=3)
    page.mouse.up()
