"""The rules that a planner might lift to load more, and the job without each."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from engine.faults import Fault
from engine.job import Balance, Container, Item, Job
from engine.messages import Fact, fact


class Liftable(NamedTuple):
    cause: str  # of the pieces that it keeps out
    is_used: Callable[[Job], bool]
    lift: Callable[[Job], Job]


def _of_containers(cause: str, field: str, off: Any) -> Liftable:
    def lifted(container: Container) -> Container:
        if field == "max_weight":
            return replace(
                container, max_weight=None, decks=tuple(d._replace(max_weight=None) for d in container.decks)
            )
        return container.without_axles() if field == "axles" else replace(container, **{field: off})

    def is_given(container: Container) -> bool:
        return any(getattr(each, field, off) != off for each in (container, *container.decks))

    def lift(job: Job) -> Job:
        types = {container.id: lifted(container) for container in job.containers}
        pinned = tuple(each._replace(container=types[each.container.id]) for each in job.pinned)
        return replace(job, containers=tuple(types.values()), pinned=pinned)

    return Liftable(cause, lambda job: any(map(is_given, job.containers)), lift)


def _of_items(cause: str, field: str, applies: Callable[[Item], bool] = lambda _: True) -> Liftable:
    off: dict[str, Any] = {field: None}
    return Liftable(
        cause,
        lambda job: any(getattr(item, field) is not None and applies(item) for item in job.items),
        lambda job: replace(job, items=tuple(replace(item, **off) if applies(item) else item for item in job.items)),
    )


def _of_rules(field: str, off: Any = None) -> Liftable:
    return Liftable(
        field,
        lambda job: getattr(job.rules, field) != off,
        lambda job: replace(job, rules=replace(job.rules, **{field: off})),
    )


def is_fragile_without_weight(item: Item) -> bool:
    """It may bear half its weight, which is nothing."""
    return item.fragile and not item.weight and item.max_load == 0


# Where several would each help, a leftover names the first. The names are those of the checker's rules.
LIFTABLE = {
    "max_weight": _of_containers("payload", "max_weight", None),
    "axles": _of_containers("balance", "axles", ()),
    "balance": _of_containers("balance", "balance", Balance()),
    "floor": _of_containers("floor", "floor", None),
    "group": _of_items("group", "group"),
    "separate": _of_rules("separate", ()),
    "segregation": _of_items("segregation", "hazard_class"),
    "aboard": Liftable(
        "aboard",
        lambda job: any(each.aboard for each in job.pinned),
        lambda job: replace(job, pinned=tuple(each._replace(aboard=False) for each in job.pinned)),
    ),
    "stop": _of_items("stop", "stop"),
    "zones": _of_rules("zones"),
    "light_on_heavy": _of_rules("light_on_heavy"),
    "max_load": _of_items("max_load", "max_load", is_fragile_without_weight),
    "stack_strength": _of_rules("stack_strength"),
    "forklift": _of_rules("forklift"),
    "reach": _of_rules("reach"),
    "obstacles": _of_containers("obstacles", "obstacles", ()),
}
DOCK_RULES = ("floor", "aboard", "zones", "stack_strength", "forklift", "reach")


def rules_in_use(job: Job) -> list[str]:
    return [name for name, rule in LIFTABLE.items() if rule.is_used(job)]


def without(job: Job, rules: Iterable[str]) -> Job:
    for name in rules:
        job = LIFTABLE[name].lift(job)
    return job


def rule_behind(fault: Fault) -> str:
    """The rule whose lifting would do away with the fault."""
    if fault.rule == "legs":
        return "axles" if "axle" in fault.params else "balance"
    return {"bedding": "floor", "hazard_access": "segregation"}.get(fault.rule, fault.rule)


def named(rules: Iterable[str]) -> list[Fact]:
    return [fact(f"rule_{name}") for name in rules]
