"""/api/v1/plans/"""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from loads.api.checks import job_named
from loads.api.errors import Conflict
from loads.api.fields import Body, shaped
from loads.api.runs import RunReading, RunSerializer
from loads.models import Load, Role, Run
from loads.models.run import UNFINISHED
from loads.problems import error_text, refusal
from loads.versions import store_copy, store_fill_up, store_hand_edit


class VersionSerializer(Body):
    load = serializers.UUIDField()
    run = serializers.UUIDField(required=False, help_text="Gives the job, and without `plan` also the plan.")
    job = shaped("Job", required=False, help_text="In place of `run`.")
    plan = shaped(
        "Layout", required=False, help_text="A plan made by hand. It is stored with the rules that it breaks."
    )
    alternative = serializers.IntegerField(
        required=False, min_value=0, help_text="With `run` alone: this alternative, from 1, becomes the plan."
    )
    filled_from = serializers.UUIDField(
        required=False, help_text="With `plan`: the run whose plan it adds pieces to. It is then no hand edit."
    )


class PlanViewSet(RunReading):
    """The runs that have ended with a plan, and the versions made of them. A plan has its run's id."""

    def rows(self) -> QuerySet[Run]:
        return super().rows().filter(plan_revision__gt=0).exclude(status__in=UNFINISHED)

    @extend_schema(request=VersionSerializer, responses={201: RunSerializer})
    def create(self, request: Request) -> Response:
        """Stores a new version, which becomes the load's latest plan."""
        given = VersionSerializer.read(request.data)
        load, job = self.named(Load, given["load"], Role.EDITOR), job_named(self, given)
        if "plan" in given and "alternative" in given:
            raise refusal("alternative", error_text("error_not_with_plan"))
        if "plan" not in given and ("run" not in given or "filled_from" in given):
            code = "error_plan_required_with_job" if "job" in given else "error_plan_required_with_filling"
            raise refusal("plan", error_text(code))
        if "filled_from" in given:
            before = self.named(Run, given["filled_from"], field="filled_from")
            version = store_fill_up(load, job, given["plan"], before)
        elif "plan" in given:
            version = store_hand_edit(load, job, given["plan"])
        elif plan := (run := self.named(Run, given["run"])).plan:
            version = store_copy(load, run, plan, given.get("alternative", 0))
        else:
            raise Conflict({"run": error_text("error_run_without_plan")})
        return Response(RunSerializer(version).data, status=201)
