"""What a plan with ranges, multiples or sets says to order."""

from typing import Any

from engine.demands import demands_of, least_counts
from engine.job import Job
from engine.plan import Layout, pieces_loaded


def quantities_json(job: Job, layout: Layout) -> dict[str, Any]:
    demands, loaded = demands_of(job), pieces_loaded(job, layout.containers)
    least = least_counts(job, demands)
    mosts = {
        index: None if demand.most is None else demand.most * pieces
        for demand in demands
        for index, pieces in demand.pieces.items()
    }
    quantities = [
        {"item": job.items[index].id, "pieces": loaded[index], "least": least[index], "most": most}
        for index, most in sorted(mosts.items())
    ]
    sets = [
        {"set": demand.set_name, "count": min(loaded[index] // job.items[index].per_set for index in demand.pieces)}
        for demand in demands
        if demand.set_name
    ]
    return {"quantities": quantities, **({"sets": sets} if sets else {})}
