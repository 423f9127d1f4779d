"""Rules about which pieces travel where, whatever their positions."""

from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np

from engine.faults import Fault
from engine.job import Item, Job
from engine.plan import Layout, placed_counts


def faults(job: Job, layout: Layout) -> Iterator[Fault]:
    for check in (_quantities, _container_counts, _pins, _groups):
        yield from check(job, layout)


def classes(job: Job, aboard: list[Item]) -> Iterator[Fault]:
    present = {item.goods_class for item in aboard}
    for first, second in job.rules.separate:
        if first in present and second in present:
            yield Fault("separate", f"class {first} travels with class {second}")


def _quantities(job: Job, layout: Layout) -> Iterator[Fault]:
    left: Counter[int] = Counter()
    for line in layout.unplaced:
        left[line.item] += line.quantity
        if not line.reason:
            yield Fault("unplaced", f"{job.items[line.item].id} has no reason")
    for index, placed in enumerate(placed_counts(job, layout.containers).tolist()):
        item = job.items[index]
        if placed + left[index] != (placed if item.quantity is None else item.quantity):
            wanted = "max" if item.quantity is None else item.quantity
            yield Fault("quantity", f"{item.id} has {placed} placed and {left[index]} unplaced, of {wanted}")


def _container_counts(job: Job, layout: Layout) -> Iterator[Fault]:
    used = Counter(loaded.container.id for loaded in layout.containers)
    for container in job.containers:
        if container.count is not None and used[container.id] > container.count:
            yield Fault("count", f"{used[container.id]} of {container.id} are used, of {container.count}")


def _pins(job: Job, layout: Layout) -> Iterator[Fault]:
    for number, pinned in enumerate(job.pinned):
        present: Counter[tuple[int, ...]] = Counter()
        if number < len(layout.containers) and (loaded := layout.containers[number]).container is pinned.container:
            present.update(map(tuple, np.column_stack([loaded.items, loaded.low, loaded.high - loaded.low]).tolist()))
        present.subtract((pin.item, *pin.box.corner, *pin.box.size) for pin in pinned.placements)
        if -present:
            yield Fault("pinned", "the pinned pieces are not kept", number)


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
            names = ", ".join(item.id for item in job.items if item.group == group)
            yield Fault("group", f"group {group} ({names}) does not travel together")
