"""The work of each kind of task. It has no database, and runs alike in a child process and in a request's thread."""

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from engine import JobError, Problem, parse_job
from engine.messages import ENGLISH
from engine.verdict import judged
from loads.hand_edits import checked_plan, without_pins
from loads.problems import WordedProblem, error_text, refusal, under
from loads.redaction import for_link
from loads.reports.details import Details, planned_containers
from loads.reports.exports import EXPORTS, Printing, chosen_plan
from loads.reports.shipment import Shipment
from loads.reports.steps import steps_of
from loads.reports.thumbnail import thumbnail

Json = dict[str, Any]

# The statuses of a result. The first two follow from the task alone, and so may be kept.
MADE, REFUSED, TOO_LARGE, FAILED, NOT_STORED = 200, 400, 422, 500, 507


class Result(NamedTuple):
    """`data` is what was made, or a JSON list of problems if the task was refused, a fact if it was too large."""

    status: int
    data: bytes = b""

    def problems(self) -> list[Problem]:
        return [WordedProblem(**problem | {"field": problem["field"] or ""}) for problem in json.loads(self.data)]


@dataclass(frozen=True)
class Work:
    """`job` and `plan_text` are those of the run that the task is about, if it names one."""

    function: str
    arguments_json: bytes
    job: Json
    plan_text: str | None

    def perform(self) -> Result:
        try:
            return Result(MADE, _FUNCTIONS[self.function](self))
        except JobError as error:
            return Result(REFUSED, as_json(list(map(asdict, error.problems))))

    @cached_property
    def arguments(self) -> Json:
        return dict(json.loads(self.arguments_json))

    @property
    def plan(self) -> Json:
        plan: Json = json.loads(self.plan_text or "{}")
        # An earlier release stored no verdict.
        return plan if "verdict" in plan else judged(parse_job(without_pins(self.job)), plan)


def as_json(document: object) -> bytes:
    return json.dumps(document, separators=(",", ":")).encode()


def _shipment(work: Work) -> Shipment:
    job, given = work.job, work.arguments
    if "plan" in given:
        plan = checked_plan(job, given["plan"])
    elif "shows_costs" in given:
        job, plan = for_link(job, work.plan, shows_costs=given["shows_costs"], shows_papers="details" in given)
    else:
        plan = chosen_plan(work.plan, given.get("alternative", 0))
    units, language = (given.get("length"), given.get("weight")), given.get("language", ENGLISH)
    details = Details.from_json(given["details"], planned_containers(job, plan)) if "details" in given else Details()
    return Shipment(job, plan, given.get("title", ""), *units, given.get("link"), language, details)


def _file(work: Work) -> bytes:
    given = work.arguments
    printing = Printing(given.get("paper"), given.get("container"), given.get("order"))
    return EXPORTS[given["name"]].make(_shipment(work), printing)


def _steps(work: Work) -> bytes:
    shipment, given = _shipment(work), work.arguments
    if "pallet" in given and "container" in given:
        raise refusal("pallet", error_text("error_not_with_container"))
    field, choices = ("pallet", shipment.builds) if "pallet" in given else ("container", shipment.containers)
    number = given.get(field, 1)
    if number > len(choices):
        raise refusal(field, error_text("not_in_this_plan", most=len(choices)))
    return as_json(steps_of(shipment, choices[number - 1]))


def _patterns(work: Work) -> bytes:
    from engine.pallets.choices import pattern_choices  # Late, since it loads Numba.

    with under("job"):
        job = parse_job(without_pins(work.arguments["job"]))
    return as_json({"patterns": pattern_choices(job, work.arguments["item"])})


_FUNCTIONS: dict[str, Callable[[Work], bytes]] = {
    "file": _file,
    "steps": _steps,
    "patterns": _patterns,
    "thumbnail": lambda work: thumbnail(work.job, work.plan),
    "check": lambda work: as_json(checked_plan(work.arguments["job"], work.arguments["plan"])),
}
