"""Takes the cargo from a job in JSON."""

import math

from engine import JobError, Problem, decode_json, parse_job
from engine.messages.catalogue import is_in_catalogue
from loads.importing.findings import Refusal
from loads.importing.items import Document
from loads.importing.messages import Message, joined, say, verbatim
from loads.importing.parts import Totals
from loads.importing.roles import MEASURES
from loads.importing.units import KILOGRAMS, METRES

_MOST_PROBLEMS = 5
# Cargo alone is no job, and the engine checks only jobs.
_STAND_IN = [{"id": "any", "length": 0.001, "width": 0.001, "height": 0.001}]


def read_job(text: str) -> Document:
    try:
        decoded = decode_json(text)
        job = decoded if isinstance(decoded, dict) else {"items": decoded}
        units = parse_job(job | {"containers": job.get("containers") or _STAND_IN}).units
    except JobError as error:
        raise Refusal(joined("import_semicolon", map(_complaint, error.problems[:_MOST_PROBLEMS]))) from None
    return {key: value for key, value in job.items() if value} | {
        "units": {"length": units.length, "weight": units.weight}
    }


def _complaint(problem: Problem) -> Message:
    is_coded = is_in_catalogue(problem.code)
    message = Message(problem.code, tuple(problem.params.items())) if is_coded else verbatim(problem.message)
    return say("import_in_place", place=problem.field, sentence=message) if problem.field else message


def job_totals(job: Document) -> Totals:
    counted = [(item, 1 if item.get("quantity") is None else item["quantity"]) for item in job["items"]]
    counted = [(item, count) for item, count in counted if count != "max"]
    volume = sum(count * math.prod(item[measure] for measure in MEASURES) for item, count in counted)
    return Totals(
        sum(count for _, count in counted),
        sum(count * (item.get("weight") or 0) for item, count in counted) * KILOGRAMS[job["units"]["weight"]],
        volume * METRES[job["units"]["length"]] ** 3,
    )
