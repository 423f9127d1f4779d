"""What routes ask for: the files, steps and checks of a plan. Work on a small plan stays in the request's thread."""

import json
from typing import Any

from loads import hand_edits, limits
from loads.background.functions import Json, as_json
from loads.background.store import Task
from loads.background.waiting import outcome, unwrapped
from loads.models import Run


def file_of(run: Run, name: str, choices: Json) -> bytes:
    """One of `EXPORTS`.

    `choices` may hold `title`, `link`, `details`, `length`, `weight`, `language`, `paper`, `container` and
    `alternative`. With `shows_costs`, the file holds only what a share link gives away.
    """
    is_small = _is_small_run(run)
    task = Task.of("file", _canonical(choices | {"name": name}), run, is_slow=not is_small)
    # Even a small plan's PDF takes long enough to hold up other requests.
    return outcome(task, is_small=is_small) if name.endswith(".pdf") else _made(task, is_small=is_small)


def steps_of_run(run: Run, choices: Json) -> Json:
    """`choices` are those of a file. They may also name a `pallet`, or hold a `plan` to take the place of the run's."""
    is_small = _is_small(run.job, _pieces_in(choices["plan"])) if "plan" in choices else _is_small_run(run)
    task = Task.of("steps", _canonical({name: value for name, value in choices.items() if name != "run"}), run)
    return dict(json.loads(_made(task, is_small=is_small)))


def thumbnail_of(run: Run) -> bytes:
    return _made(Task.of("thumbnail", b"{}", run), is_small=_is_small_run(run))


def checked_plan(job: Json, plan: object) -> Json:
    """The plan with fresh summaries and its `faults`. Raises JobError, with fields under `job` or `plan`."""
    if _is_small(job, _pieces_in(plan)):
        return hand_edits.checked_plan(job, plan)
    task = Task.of("check", as_json({"job": job, "plan": plan}))
    return dict(json.loads(outcome(task, is_small=False)))


def patterns_of(given: Json) -> Json:
    """For a `job` and an `item`. Raises JobError. Small cartons take long enough to hold up other requests."""
    task = Task.of("patterns", _canonical(given))
    return dict(json.loads(outcome(task, is_small=_is_small(given["job"], 0))))


def _made(task: Task, *, is_small: bool) -> bytes:
    return unwrapped(task.work().perform()) if is_small else outcome(task, is_small=False)


def _canonical(choices: Json) -> bytes:
    return as_json(dict(sorted(choices.items())))


def _is_small_run(run: Run) -> bool:
    return _is_small(run.job, (run.outcome or {}).get("placed", 0))


def _is_small(job: object, pieces: int) -> bool:
    return pieces <= limits.SMALL_PLAN_PIECES and len(_listed(job, "items")) <= limits.SMALL_PLAN_ITEMS


def _pieces_in(plan: object) -> int:
    """At least as many as the plan holds, with the cartons on its pallets. It may have any shape."""
    placed = sum(len(_listed(loaded, "placements")) or 1 for loaded in _listed(plan, "containers"))
    cartons = [len(_listed(pallet, "placements")) or 1 for pallet in _listed(plan, "pallets")]
    return max(placed * max(cartons, default=1), sum(cartons))


def _listed(document: object, field: str) -> list[Any]:
    value = document.get(field) if isinstance(document, dict) else None
    return value if isinstance(value, list) else []
