"""What a solver process does: search, and report down its pipe. It has no database."""

import json
import os
import threading
import time
import traceback
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Any, Literal

import engine
from engine.messages import Fact, fact
from loads.problems import ErrorText, error_text, with_fact
from loads.processes import be_first_to_be_killed
from loads.synopsis import outcome_of

WARM_ENGINE = "loads.runs.warm_engine"

REPORT_SECONDS = 0.1
# Writing a huge plan is slow, so each report is followed by a rest this many times as long, up to the most.
REST_FACTOR = 4
MAX_REST_SECONDS = 2.0

Json = dict[str, Any]


@dataclass(frozen=True)
class FoundPlan:
    text: str
    outcome: Json

    @classmethod
    def of(cls, job: Json, plan: Json) -> "FoundPlan":
        return cls(json.dumps(plan, separators=(",", ":")), outcome_of(job, plan))


@dataclass(frozen=True)
class Report:
    progress: Json | None = None
    plan: FoundPlan | None = None  # only when it is new
    ending: Literal["done", "stopped", "failed"] | None = None
    error: str = ""  # for the planner
    details: str = ""  # for the log


def warm_up(pipe: Connection) -> None:
    """Reports once the engine is loaded, and is then a spare solver."""
    import_module(WARM_ENGINE)
    with suppress(OSError):
        pipe.send(Report(ending="done"))
    wait_for_work(pipe)


def wait_for_work(pipe: Connection) -> None:
    """Loads the engine, and then calls the function that comes down the pipe."""
    import_module(WARM_ENGINE)
    try:
        work, arguments = pipe.recv()
    except (EOFError, OSError):
        return
    work(pipe, *arguments)


def solve(pipe: Connection, job: Json, kept_plan: str | None, threads: int) -> None:
    """`kept_plan` is the best of an earlier attempt at the same run. No worse one is reported."""
    be_first_to_be_killed()
    cancelled = threading.Event()
    threading.Thread(target=_follow_worker, args=(pipe, cancelled), daemon=True).start()
    try:
        report = _Search(pipe, job, kept_plan).run(cancelled, threads)
    except engine.JobError as error:
        report = Report(ending="failed", error=_refused(error))
    except MemoryError:
        report = Report(ending="failed", error=error_text("error_run_out_of_memory"))
    except Exception:
        report = Report(ending="failed", error=error_text("error_run_fault"), details=traceback.format_exc())
    with suppress(OSError):
        pipe.send(report)


def _refused(error: engine.JobError) -> ErrorText:
    def placed(problem: engine.Problem) -> Fact:
        own = fact(problem.code, **problem.params)
        return fact("error_run_problem", field=problem.field, problem=own) if problem.field else own

    return with_fact(str(error), fact("error_run_refused", problems=list(map(placed, error.problems))))


def _follow_worker(pipe: Connection, cancelled: threading.Event) -> None:
    with suppress(EOFError, OSError):
        while pipe.recv():
            cancelled.set()
    os._exit(0)  # The worker has gone, and nothing else would end this process.


class _Search:
    """Reports from a thread of its own, so that the search never waits for the worker."""

    def __init__(self, pipe: Connection, job: Json, kept_plan: str | None) -> None:
        self._pipe, self._job_document, self._job = pipe, job, engine.parse_job(job)
        self._kept_plan: Json | None = None if kept_plan is None else json.loads(kept_plan)
        self._progress: engine.Progress | None = None
        self._best: engine.Plan | None = None
        self._wake = threading.Event()
        self._ended = False

    def run(self, cancelled: threading.Event, threads: int) -> Report:
        reporter = threading.Thread(target=self._keep_reporting)
        reporter.start()
        try:
            plan = engine.solve(self._job, on_progress=self._note, cancelled=cancelled.is_set, threads=threads)
        finally:
            self._ended = True
            self._wake.set()
            reporter.join()
        document = plan.to_json()
        search = document["search"]
        if self._kept_plan and self._falls_short(document):
            document = self._kept_plan | {"search": self._kept_plan["search"] | {"stopped": search["stopped"]}}
        found = FoundPlan.of(self._job_document, document)
        progress = self._progress_json() | {"seconds": search["seconds"]}
        if search["stopped"] == "cancelled":
            return Report(progress, found, "stopped")
        return Report(progress | {"share": 1.0}, found, "done")

    def _note(self, progress: engine.Progress) -> None:
        self._progress = progress
        if progress.plan is not None:
            is_first = self._best is None
            self._best = progress.plan
            if is_first:
                self._wake.set()

    def _keep_reporting(self) -> None:
        reported, rest = None, REPORT_SECONDS
        while True:
            self._wake.wait(rest)
            self._wake.clear()
            if self._ended:
                return
            started, best, found = time.monotonic(), self._best, None
            if best is not None and best is not reported:
                reported, document = best, best.to_json()
                if not self._falls_short(document):
                    found = FoundPlan.of(self._job_document, document)
            with suppress(OSError):
                self._pipe.send(Report(self._progress_json(), found))
            rest = min(max(REPORT_SECONDS, REST_FACTOR * (time.monotonic() - started)), MAX_REST_SECONDS)

    def _falls_short(self, plan: Json) -> bool:
        """Of the kept plan. Once one does not, none of the better ones after it will."""
        if self._kept_plan is not None and not _beats(self._job, self._kept_plan, plan):
            self._kept_plan = None
        return self._kept_plan is not None

    def _progress_json(self) -> Json:
        if (progress := self._progress) is None:
            return {"seconds": 0.0, "share": 0.0, "trace": {}}
        return {"seconds": progress.seconds, "share": progress.share, "trace": progress.trace}


def _beats(job: engine.Job, plan: Json, other: Json) -> bool:
    # Late, since the web process imports this module and has no use for Numba.
    from engine.ranking import Rank
    from engine.reading.plans import parse_plan

    # Two attempts may build different pallets, whose own volume says nothing of the cargo on them.
    if job.pallets and _pieces_carried(plan) != _pieces_carried(other):
        return _pieces_carried(plan) > _pieces_carried(other)
    (its_job, layout), (other_job, other_layout) = parse_plan(job, plan), parse_plan(job, other)
    return Rank(its_job, layout.containers).beats(Rank(other_job, other_layout.containers))


def _pieces_carried(plan: Json) -> int:
    cartons = {pallet["id"]: len(pallet["placements"]) for pallet in plan.get("pallets", ())}
    return sum(cartons.get(placed["item"], 1) for loaded in plan["containers"] for placed in loaded["placements"])
