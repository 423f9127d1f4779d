"""/api/v1/runs/"""

from typing import Any

from django.db import IntegrityError
from django.db.models import QuerySet
from django.utils.decorators import method_decorator
from django.views.decorators.gzip import gzip_page
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.mixins import CreateModelMixin, RetrieveModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from loads.access import accessible
from loads.api.resource import Resource, StrictSerializer
from loads.models import Load, Run
from loads.runs.lifecycle import fail_if_abandoned, start_run, stop_runs


class RunSerializer(StrictSerializer[Run]):
    load = serializers.UUIDField(source="load_id")
    error = serializers.SerializerMethodField()

    class Meta:
        model = Run
        fields = ("id", "load", "status", "progress", "error", "job", "plan", "created_at")
        read_only_fields = ("status", "progress", "job")

    def get_error(self, run: Run) -> str | None:
        return run.error or None

    def create(self, validated_data: dict[str, Any]) -> Run:
        try:
            return start_run(accessible(Load, self.context["request"].session).get(id=validated_data["load_id"]))
        except (Load.DoesNotExist, IntegrityError):  # The second, if the load is deleted at this very moment.
            raise serializers.ValidationError({"load": "is not one of your loads"}) from None


@method_decorator(gzip_page, name="dispatch")
class RunViewSet(CreateModelMixin, RetrieveModelMixin, Resource[Run]):
    serializer_class = RunSerializer

    def get_queryset(self) -> QuerySet[Run]:
        return accessible(Run, self.request.session)

    def get_object(self) -> Run:
        run = super().get_object()
        fail_if_abandoned(run)
        return run

    @action(detail=True, methods=["post"])
    def stop(self, request: Request, pk: str) -> Response:
        stop_runs(Run.objects.filter(id=self.get_object().id))
        return self.retrieve(request)
