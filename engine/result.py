"""What `solve` hands out."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from engine.job import Job
from engine.messages import Fact, with_message
from engine.orders.writing import stock_json

if TYPE_CHECKING:
    from engine.plan import Layout


@dataclass(frozen=True)
class Bound:
    """No plan that loads every loadable piece does with less."""

    containers: int
    reached: bool
    cost: float | None


@dataclass(frozen=True)
class Search:
    method: str
    seconds: float
    effort: int
    bound: Bound
    stopped: str | None
    proved: bool = False  # that no plan loads more, or has better containers


@dataclass(frozen=True)
class StockChoice:
    counts: tuple[tuple[int, int], ...]  # each stocked type's index in the job, and how many of it the orders take
    orders_left: tuple[str, ...]
    proved: bool  # that no other choice of as many types is better


@dataclass(frozen=True)
class Plan:
    """A plan that has passed the checker. `to_json` and `str` are public; the attributes may change."""

    job: Job
    layout: "Layout"
    search: Search
    label: str | None = None
    alternatives: tuple[tuple[str, "Layout"], ...] = ()
    rule_costs: tuple[Fact, ...] = ()  # rules without which fewer containers would do
    stock: tuple[StockChoice, ...] = ()

    def to_json(self) -> dict[str, Any]:
        # Late, because writing needs the compiled checker, which reading a job does not.
        from engine.writing import solved_json

        job, search = self.job, self.search
        document = {
            "units": vars(job.units).copy(),
            **solved_json(job, self.layout),
            "search": {
                "method": search.method,
                "seed": job.options.seed,
                "seconds": round(search.seconds, 3),
                "effort": search.effort,
                "bound": {name: value for name, value in vars(search.bound).items() if value is not None},
                "proved": search.proved,
                "stopped": search.stopped,
            },
        }
        if self.alternatives:
            document["label"] = self.label
            document["alternatives"] = [{"label": label, **solved_json(job, each)} for label, each in self.alternatives]
        if self.rule_costs:
            document["rule_costs"] = [with_message(cost, job.units) for cost in self.rule_costs]
        if self.stock:
            document["stock"] = stock_json(job, self.stock)
        return document

    def __str__(self) -> str:
        containers = self.layout.containers
        cartons = [len(item.build.cartons) if item.build else 0 for item in self.job.items]
        aboard = [cartons[item] for loaded in containers for item in loaded.items.tolist()]
        placed, pallets = sum(each or 1 for each in aboard), sum(map(bool, aboard))
        left = sum(line.quantity * (cartons[line.item] or 1) for line in self.layout.unplaced)
        if not containers:
            return f"0 of {left:,} pieces placed"
        from engine.checker.interlocks import shared_volume  # late, as in `to_json`

        volume = sum(loaded.volume_inside - shared_volume(self.job, loaded) for loaded in containers)
        fill = volume / sum(loaded.container.volume for loaded in containers)
        where = "1 container" if len(containers) == 1 else f"{len(containers):,} containers"
        where += f" with {pallets:,} pallet{'' if pallets == 1 else 's'}" if pallets else ""
        length = self.job.units.spell_measures(int(containers[-1].extent[-1]))
        length += " long" if len(containers) == 1 else " long in the last"
        length = f"for {len(self.job.orders):,} orders" if self.job.options.by_order else length
        proof = "; no fewer containers are possible" if len(containers) > 1 and self.search.bound.reached else ""
        quote = "; a quote only and not for loading" if self.job.options.quote else ""
        return f"{placed:,} of {placed + left:,} pieces in {where}, {fill:.1%} full, {length}{proof}{quote}"


@dataclass(frozen=True)
class Progress:
    """`share` of the budget is spent; `plan` is given only when it is better than the last."""

    seconds: float
    share: float
    plan: Plan | None
    trace: dict[str, object]
