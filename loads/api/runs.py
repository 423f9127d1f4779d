"""/api/v1/runs/"""

from typing import Any
from uuid import UUID

from django.db import IntegrityError
from django.db.models import QuerySet
from django.urls import reverse
from django.utils.decorators import method_decorator
from django.views.decorators.gzip import gzip_page
from django_filters import BooleanFilter, ChoiceFilter, UUIDFilter
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.throttling import BaseThrottle
from rest_framework.viewsets import ReadOnlyModelViewSet

from loads.api import throttles
from loads.api.fields import Body, StrictModel, shaped
from loads.api.resource import Filters, Resource
from loads.models import Load, Role, Run
from loads.models.run import Origin, Status
from loads.problems import error_text, refusal
from loads.runs.lifecycle import start_run, start_trial, stop_runs
from loads.runs.queue import QueueState, QueueView


def thumbnail_address(run_id: UUID | None, outcome: dict[str, Any] | None) -> str | None:
    return reverse("run-thumbnail", args=[run_id]) if outcome and outcome["containers"] else None


class RunSummarySerializer(StrictModel[Run]):
    load = serializers.UUIDField(source="load_id", allow_null=True)
    error = serializers.SerializerMethodField()
    origin = serializers.ChoiceField(Origin.values, read_only=True)
    outcome = shaped("Outcome", read_only=True, allow_null=True)
    thumbnail = serializers.SerializerMethodField()

    class Meta:
        model = Run
        fields: tuple[str, ...] = (
            *("id", "load", "status", "error", "edited", "origin", "choice"),
            *("outcome", "thumbnail", "created_at"),
        )

    def get_error(self, run: Run) -> str | None:
        return run.error or None

    def get_thumbnail(self, run: Run) -> str | None:
        return thumbnail_address(run.id, run.outcome)


class RunSerializer(RunSummarySerializer):
    progress = shaped("Progress", read_only=True)
    queue = serializers.SerializerMethodField(help_text="Set while it waits, or its worker is silent.")
    job = shaped("Job", read_only=True)
    plan = shaped("Plan", read_only=True, allow_null=True)

    class Meta(RunSummarySerializer.Meta):
        fields = (*RunSummarySerializer.Meta.fields, "progress", "queue", "job", "plan")

    def to_representation(self, run: Run) -> dict[str, Any]:
        return super().to_representation(run) | ({"error_fact": run.error_fact} if run.error_fact else {})

    def get_queue(self, run: Run) -> QueueState | None:
        return QueueView().state_of(run.id, run.status)


class StartSerializer(Body):
    load = serializers.UUIDField(required=False, allow_null=True, help_text="Plans this load's job.")
    job = shaped("Job", required=False, help_text="Without `load`: plans this job as a trial, which is kept for a day.")

    def to_internal_value(self, data: Any) -> Any:
        # A run may be sent back as it was received, to plan its load again.
        ignored = set(RunSerializer.Meta.fields) - {"load" if data.get("load") else "job"}
        return super().to_internal_value({name: value for name, value in data.items() if name not in ignored})


class RunFilters(Filters):
    load = UUIDFilter()
    status = ChoiceFilter(choices=Status.choices)
    edited = BooleanFilter()


@method_decorator(gzip_page, name="dispatch")
class RunReading(Resource[Run], ReadOnlyModelViewSet[Run]):
    model = Run
    filterset_class = RunFilters

    def rows(self) -> QuerySet[Run]:
        runs = super().rows().order_by("-created_at")
        return runs.defer("job") if self.action == "list" else runs

    def get_serializer_class(self) -> type[RunSummarySerializer]:
        return RunSummarySerializer if self.action == "list" else RunSerializer


class RunViewSet(RunReading):
    """One search, with its own copy of the job and the best plan so far. The latest come first."""

    def get_throttles(self) -> list[BaseThrottle]:
        return [throttles.Runs()] if self.action == "create" else super().get_throttles()

    @extend_schema(request=StartSerializer, responses={201: RunSerializer})
    def create(self, request: Request) -> Response:
        """Starts a run, and stops the load's earlier ones. Poll it, or watch `/ws/runs/ID/`."""
        given = StartSerializer.read(request.data)
        if "job" in given:
            run = start_trial(self.storing_in(), given["job"])
        elif "load" in given:
            try:
                run = start_run(self.named(Load, given["load"], Role.EDITOR))
            except IntegrityError:  # The load is removed at this very moment.
                raise refusal("load", error_text("error_not_yours", kind="load")) from None
        else:
            raise refusal("load", error_text("error_load_required"))
        return Response(RunSerializer(run).data, status=201)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def stop(self, request: Request, id: UUID) -> Response:
        """Ends the run with its best plan. It may be `running` for a moment longer."""
        stop_runs(Run.objects.filter(id=self.get_object().id))
        return self.retrieve(request)
