"""Rules about which pieces travel where, whatever their positions."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from engine.checker import demands, handling
from engine.checker.context import CheckContext
from engine.faults import MOST_FAULTS_PER_RULE, Fault
from engine.hold_loads import hold_loads
from engine.job import Item, Job, PlacedContainer
from engine.messages import fact, some_of
from engine.plan import Layout, LoadedContainer, placed_counts


def faults(job: Job, layout: Layout) -> Iterator[Fault]:
    for check in (_quantities, demands.faults, _container_counts, _pins, _groups, _orders):
        yield from check(job, layout)


def classes(job: Job, items: list[Item]) -> Iterator[Fault]:
    present = {item.goods_class for item in items}
    for first, second in job.rules.separate:
        if first in present and second in present:
            yield Fault.of("separate", fact("fault_separate", first=first, second=second), job.units)


def _quantities(job: Job, layout: Layout) -> Iterator[Fault]:
    left: Counter[int] = Counter()
    for line in layout.unplaced:
        left[line.item] += line.quantity
        if not (line.reason or line.fact):
            yield Fault.of("unplaced", fact("fault_no_reason", item=job.items[line.item].id), job.units)
    for index, placed in enumerate(placed_counts(job, layout.containers).tolist()):
        item = job.items[index]
        if not item.is_demand and placed + left[index] != (placed if item.quantity is None else item.quantity):
            wanted = "max" if item.quantity is None else item.quantity
            found = fact("fault_quantity", item=item.id, placed=placed, unplaced=left[index], quantity=wanted)
            yield Fault.of("quantity", found, job.units)


def _container_counts(job: Job, layout: Layout) -> Iterator[Fault]:
    used = Counter(loaded.container.id for loaded in layout.containers)
    for container in job.containers:
        if container.count is not None and used[container.id] > container.count:
            found = fact("fault_count", container=container.id, used=used[container.id], count=container.count)
            yield Fault.of("count", found, job.units)


def _pins(job: Job, layout: Layout) -> Iterator[Fault]:
    for number, pinned in enumerate(job.pinned):
        present: Counter[tuple[int, ...]] = Counter()
        if number < len(layout.containers) and (loaded := layout.containers[number]).container is pinned.container:
            present.update(map(tuple, np.column_stack([loaded.items, loaded.low, loaded.high - loaded.low]).tolist()))
        present.subtract((pin.item, *pin.box.corner, *pin.box.size) for pin in pinned.placements)
        if -present:
            yield Fault.of("pinned", fact("fault_pinned"), job.units, number)
        elif pinned.aboard:
            yield from (fault.at(number) for fault in _already_loaded(job, pinned, loaded))


def _already_loaded(job: Job, pinned: PlacedContainer, loaded: LoadedContainer) -> Iterator[Fault]:
    count = len(pinned.placements)
    if {pin.box.corner for pin in pinned.placements} != set(map(tuple, loaded.low[:count].tolist())):
        yield Fault.of("aboard", fact("fault_aboard_order"), job.units)
    elif loaded.aboard != count:  # Otherwise the container's own check has covered it.
        marked = replace(loaded, aboard=count)
        contexts = [CheckContext(job, part.loaded, part.pieces) for part in hold_loads(marked)]
        for context in contexts or [CheckContext(job, marked)]:
            yield from islice(handling.aboard(context), MOST_FAULTS_PER_RULE)


def _groups(job: Job, layout: Layout) -> Iterator[Fault]:
    if not any(item.group for item in job.items):
        return
    whereabouts: defaultdict[str | None, set[int | None]] = defaultdict(set)
    for number, loaded in enumerate(layout.containers):
        for index in np.unique(loaded.items):
            whereabouts[job.items[index].group].add(number)
    for line in layout.unplaced:
        if line.quantity:
            whereabouts[job.items[line.item].group].add(None)
    for group, places in whereabouts.items():
        if group and len(places) > 1:
            items = some_of([item.id for item in job.items if item.group == group])
            yield Fault.of("group", fact("fault_group", group=group, items=items), job.units)


def _orders(job: Job, layout: Layout) -> Iterator[Fault]:
    for number, loaded in enumerate(layout.containers if job.options.by_order else ()):
        orders = sorted({job.items[index].order or "" for index in loaded.kinds[0]})
        if len(orders) > 1:
            yield Fault.of("by_order", fact("fault_orders", orders=some_of(orders)), job.units, number)
