"""/api/v1/solve/"""

import time

from django.http import HttpResponseBase
from django.urls import reverse
from django.utils.decorators import method_decorator
from django.views.decorators.gzip import gzip_page
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.response import Response

from engine import JobError, parse_job
from loads.api import throttles
from loads.api.resource import Route
from loads.api.runs import RunSerializer
from loads.api.schema import reference
from loads.background.client import has_client_left
from loads.background.waiting import ClientLeft, give_connection_back
from loads.models import Run
from loads.models.run import UNFINISHED, Status
from loads.problems import error_text
from loads.runs.lifecycle import start_trial

# Beyond the job's time limit, for the queue and for storing the plan.
EXTRA_WAIT_SECONDS = 30
POLL_SECONDS = 0.05


class NotPlanned(APIException):
    status_code = 422


@method_decorator(gzip_page, name="dispatch")
class Solve(Route):
    throttle_classes = (throttles.Runs,)

    @extend_schema(
        request={"application/json": reference("Job")},
        responses={
            200: OpenApiResponse(reference("Plan"), "The plan."),
            202: OpenApiResponse(RunSerializer, "The workers are busy. Poll this run."),
        },
    )
    def post(self, request: Request) -> HttpResponseBase:
        """Takes a job and waits for its plan. `Location` names the run, whose files can be fetched for a day."""
        try:
            run = start_trial(self.storing_in(), dict(request.data))
        except JobError as error:
            raise JobError([one.at(one.field[len("job.") :]) for one in error.problems]) from error
        _wait_for(run, parse_job(run.job).most_seconds + EXTRA_WAIT_SECONDS)
        headers = {"Location": reverse("run-detail", args=[run.id])}
        if not run.finished:
            return Response(RunSerializer(run).data, status=202, headers=headers)
        plan = run.plan
        if plan is None or run.status == Status.FAILED:
            raise NotPlanned(run.error.splitlines() or error_text("error_run_stopped"))
        return Response(plan, headers=headers)


def _wait_for(run: Run, seconds: float) -> None:
    deadline = time.monotonic() + seconds
    while Run.objects.filter(id=run.id, status__in=UNFINISHED).exists() and time.monotonic() < deadline:
        if has_client_left():
            raise ClientLeft
        give_connection_back()
        time.sleep(POLL_SECONDS)
    run.refresh_from_db()
