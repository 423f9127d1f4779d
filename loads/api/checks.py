"""/api/v1/checks/"""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from loads.api.fields import Body, shaped
from loads.api.resource import Route
from loads.api.schema import reference
from loads.background.plans import checked_plan
from loads.models import Run
from loads.problems import error_text, refusal


class CheckSerializer(Body):
    run = serializers.UUIDField(required=False, help_text="Gives the job.")
    job = shaped("Job", required=False)
    plan = shaped("Layout")


class Checks(Route):
    @extend_schema(request=CheckSerializer, responses={200: reference("Plan")})
    def post(self, request: Request) -> Response:
        """Answers with the plan, its summaries, and in `faults` each rule that it breaks. Nothing is stored."""
        given = CheckSerializer.read(request.data)
        return Response(checked_plan(job_named(self, given), given["plan"]))


def job_named(route: Route, given: dict[str, Any]) -> dict[str, Any]:
    """The job that a request holds, or that of the run which it names."""
    if ("run" in given) == ("job" in given):
        raise refusal("run", error_text("error_run_or_job"))
    job: dict[str, Any] = given["job"] if "job" in given else route.named(Run, given["run"]).job
    return job
