"""What a share link leaves out of a job and its plan. Free of Django, for the process that draws sheets."""

from typing import Any

Json = dict[str, Any]

PRICES = ("cost", "freight")


def for_link(job: Json, plan: Json, *, shows_costs: bool, shows_papers: bool = False) -> tuple[Json, Json]:
    """Without the alternatives that the planner passed over, and without prices and consignees unless it shows them."""
    if not shows_papers:
        job = job | {"items": [{key: item[key] for key in item if key != "consignee"} for item in job["items"]]}
    chosen = {key: value for key, value in plan.items() if key not in ("alternatives", "label")}
    if not shows_papers and any("consignee" in each for each in chosen.get("freight", {}).get("consignments", ())):
        chosen["freight"] = chosen["freight"] | {"consignments": []}
    return (job, chosen) if shows_costs else (without_costs(job), without_costs(chosen))


def without_costs(value: Any) -> Any:
    """Every price is in a field named in `PRICES`. Placements have none, and are too many to search."""
    if isinstance(value, list):
        return [without_costs(inner) for inner in value]
    if not isinstance(value, dict):
        return value
    return {
        key: inner if key == "placements" else without_costs(inner) for key, inner in value.items() if key not in PRICES
    }
