"""What lists need to know of a job or a plan. It is stored beside them, so that no list has to read either."""

import hashlib
import json
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from engine import limits
from loads.measures import DEFAULT_UNITS, converted, units_of
from loads.reports.shipment import Shipment
from loads.searching import search_text

Json = Mapping[str, Any]

# Of millimetres and kilograms: coarser than what a switch of units rounds away.
PLACES_COMPARED = 2
# More than any valid job has. A larger draft is compared as written, which is quick.
MOST_VALUES_COMPARED = 400_000
PIN_FIELDS = ("pinned", "pinned_pallets")


def question_of(job: Json) -> str:
    """The same for two jobs, or drafts, that a plan answers equally: units, pins and search time make no difference."""
    options = job["options"] if isinstance(job.get("options"), dict) else {}
    asked = {key: value for key, value in job.items() if key not in ("units", *PIN_FIELDS) and value not in ({}, [])}
    asked["items"] = [item for item in _items_of(job) if set(item) - {"id", "rotation"}]
    asked["options"] = {key: value for key, value in options.items() if key not in ("time_limit", "freight")}
    text = json.dumps([units_of(job), asked], sort_keys=True)
    if text.count(",") <= MOST_VALUES_COMPARED:
        text = json.dumps(converted(asked, "", units_of(job), DEFAULT_UNITS, PLACES_COMPARED), sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()


def words_of(name: str, job: Json) -> str:
    """What a search finds a load by: its name, and its items' names, order numbers and article codes."""
    items = islice(_items_of(job), limits.ITEMS)
    return search_text([name, *(item.get(key) for item in items for key in ("name", "ref", "order", "id"))])


def outcome_of(job: Json, plan: Json) -> dict[str, Any]:
    """The verdict on a plan, in figures. A loaded pallet counts as its cartons."""
    names = {container["id"]: container.get("name") or container["id"] for container in job["containers"]}
    volumes = {kind["id"]: kind["length"] * kind["width"] * kind["height"] for kind in job["containers"]}
    used, shipment = plan["containers"], Shipment(dict(job), dict(plan), "")
    room = sum(volumes[loaded["container"]] for loaded in used)
    taken = sum(volumes[loaded["container"]] * loaded["summary"]["fill"] for loaded in used)
    return {
        "placed": shipment.placed_pieces,
        "unplaced": shipment.left_pieces,
        "containers": [
            {"name": names[kind], "count": count}
            for kind, count in Counter(loaded["container"] for loaded in used).items()
        ],
        "fill": round(taken / room, 6) if room else 0.0,
        "faults": len(plan.get("faults", ())),
        "edited": bool(plan.get("edited")),
        **({"tone": plan["verdict"]["tone"], "verdict": plan["verdict"]["code"]} if "verdict" in plan else {}),
    }


def _items_of(job: Json) -> Iterator[dict[str, Any]]:
    items = job.get("items")
    return (item for item in (items if isinstance(items, list) else ()) if isinstance(item, dict))
