"""Ranges, multiples and sets. They hold for the plan as a whole, and count the cartons on its pallets."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from engine.demands import demands_of, least_counts, unpacked
from engine.faults import Fault
from engine.job import Item, Job
from engine.messages import fact, some_of
from engine.plan import Layout, pieces_loaded


def faults(job: Job, layout: Layout) -> Iterator[Fault]:
    if not job.has_demands:
        return
    lines: Counter[int] = Counter()
    for line in layout.unplaced:
        lines[line.item] += line.quantity
    loaded, left = pieces_loaded(job, layout.containers), unpacked(job, lines)
    least = least_counts(job, demands_of(job))
    sets: defaultdict[str, list[tuple[Item, int]]] = defaultdict(list)
    for index, item in enumerate(job.items):
        if not item.is_demand:
            continue
        counts = {"item": item.id, "placed": loaded[index], "unplaced": left[index]}
        if loaded[index] + left[index] < least[index]:
            yield Fault.of("quantity", fact("fault_below_least", **counts, least=least[index]), job.units)
        if item.quantity is not None and loaded[index] + left[index] > item.quantity:
            yield Fault.of("quantity", fact("fault_above_most", **counts, most=item.quantity), job.units)
        if loaded[index] % item.multiple:
            yield Fault.of("multiple", fact("fault_multiple", **counts, multiple=item.multiple), job.units)
        if item.set_name:
            sets[item.set_name].append((item, loaded[index]))
    for name, members in sets.items():
        whole = min(placed // item.per_set for item, placed in members)
        spare = [(item, placed - whole * item.per_set) for item, placed in members]
        if beyond := [fact("pieces_of_item", count=count, item=item.name) for item, count in spare if count]:
            yield Fault.of("set", fact("fault_set", set=name, sets=whole, spare=some_of(beyond)), job.units)
