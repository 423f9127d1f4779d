"""One solve of a load. The row is all that the web and worker processes share."""

import json
from typing import Any, Self

from django.db import models
from django.utils import timezone

import engine
from engine.verdict import judged
from loads.hand_edits import without_pins
from loads.models.load import Load
from loads.models.record import Document
from loads.models.workspace import Workspace


class Status(models.TextChoices):
    QUEUED = "queued"
    COMPILING = "compiling"
    RUNNING = "running"
    DONE = "done"
    STOPPED = "stopped"
    FAILED = "failed"


class Origin(models.TextChoices):
    """What made a plan. A copy has the origin of its source."""

    SEARCH = "search"
    HAND = "hand"
    FILL_UP = "fill_up"


WAITING = (Status.QUEUED, Status.COMPILING)
UNFINISHED = (*WAITING, Status.RUNNING)


def no_progress() -> dict[str, object]:
    return {"seconds": 0.0, "share": 0.0, "trace": {}}


class RunQuerySet(models.QuerySet["Run"]):
    def planned(self) -> Self:
        """Those that have ended with a plan, the latest first."""
        return self.filter(plan_revision__gt=0).exclude(status__in=UNFINISHED).order_by("-created_at")


class Run(Document):
    """Holds its own copy of the job, so that editing the load never alters a plan.

    Several processes write the row. They change it only by conditional updates on `status`, never by `save()`.
    """

    workspace = models.ForeignKey(Workspace, on_delete=models.CASCADE, related_name="runs")
    load = models.ForeignKey(
        Load, null=True, blank=True, on_delete=models.CASCADE, related_name="runs", help_text="A trial has none."
    )
    status = models.CharField(max_length=16, choices=Status, default=Status.QUEUED, db_index=True)
    stop_requested = models.BooleanField(default=False)
    heartbeat_at = models.DateTimeField(default=timezone.now, help_text="When a worker last vouched for the run.")
    turn = models.PositiveBigIntegerField(default=0, help_text="The round of the queue in which it starts.")
    attempts = models.PositiveIntegerField(default=0, help_text="Rises with each claim, which voids the one before.")
    worker_id = models.UUIDField(null=True, blank=True, help_text="The worker that claimed it last.")
    deaths = models.FloatField(default=0, help_text="Its share in the deaths of solvers and workers.")
    progress = models.JSONField(default=no_progress)
    error = models.TextField(blank=True)
    error_fact = models.JSONField(null=True, blank=True, help_text="From which a page words the error.")
    plan_revision = models.PositiveIntegerField(default=0, help_text="Rises with each plan stored.")
    edited = models.BooleanField(default=False, help_text="Its plan was made by hand, and may break rules.")
    filled_up = models.BooleanField(default=False, help_text="Its plan is an earlier one with more pieces added.")
    choice = models.PositiveSmallIntegerField(
        default=0, help_text="The rank of its plan among those that the search offered. The search's best is 0."
    )
    outcome = models.JSONField(null=True, blank=True, help_text="The verdict on its plan.")
    question = models.CharField(max_length=64, default="", help_text="A digest of what the job asks.")
    job = models.JSONField()

    objects = RunQuerySet.as_manager()

    class Meta:
        indexes = (models.Index(fields=["load", "-created_at"]), models.Index(fields=["workspace", "-created_at"]))

    def __str__(self) -> str:
        return f"Run {self.id} ({self.status})"

    @property
    def finished(self) -> bool:
        return self.status not in UNFINISHED

    @property
    def origin(self) -> Origin:
        if self.filled_up:
            return Origin.FILL_UP
        return Origin.HAND if self.edited else Origin.SEARCH

    @property
    def plan(self) -> dict[str, Any] | None:
        """The best so far, read from the database at each use."""
        text = StoredPlan.objects.filter(run=self).values_list("text", flat=True).first()
        if text is None:
            return None
        plan: dict[str, Any] = json.loads(text)
        # An earlier release stored no verdict.
        return plan if "verdict" in plan else judged(engine.parse_job(without_pins(self.job)), plan)


class StoredPlan(models.Model):
    """Apart from its run's row, which each heartbeat rewrites whole: a plan can take tens of megabytes."""

    run = models.OneToOneField(Run, on_delete=models.CASCADE, primary_key=True, related_name="stored_plan")
    text = models.TextField(help_text="JSON, which a socket passes on unparsed.")

    def __str__(self) -> str:
        return f"Plan of run {self.pk}"
