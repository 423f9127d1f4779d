"""A load's plans that no search of its own made: hand edits, adopted trials, and earlier plans brought back."""

import json
from typing import Any

from django.db import transaction

from loads.models import Load, Run
from loads.models.run import Status, StoredPlan
from loads.runs.lifecycle import make_way_for
from loads.synopsis import outcome_of, question_of


def store_version(load: Load, job: dict[str, Any], plan: dict[str, Any]) -> Run:
    """Makes a plan that has been through the checker the load's latest."""
    version = Run(
        workspace_id=load.workspace_id,
        load=load,
        status=Status.DONE,
        progress={"seconds": plan["search"]["seconds"], "share": 1.0, "trace": {}},
        plan_revision=1,
        edited=bool(plan.get("edited")),
        outcome=outcome_of(job, plan),
        question=question_of(job),
        job=job,
    )
    text = json.dumps(plan, separators=(",", ":"))
    with transaction.atomic():
        make_way_for(version)
        version.save()
        StoredPlan.objects.create(run=version, text=text)
    return version
