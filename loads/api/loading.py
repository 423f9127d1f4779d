"""/api/v1/shared/TOKEN/loading/ and /api/v1/loads/ID/loading/: what the dock has ticked off and entered."""

from typing import Any
from uuid import UUID

from django.utils.decorators import method_decorator
from django.views.decorators.gzip import gzip_page
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response

from engine.messages import fact
from loads import limits
from loads.access import accessible, reach
from loads.api import throttles
from loads.api.errors import Conflict
from loads.api.fields import Body, BoundedList, Strict
from loads.api.parser import BodyTooLarge
from loads.api.resource import Route
from loads.api.shared import ByLink
from loads.loading import progress, record
from loads.models import Load, Role
from loads.models.details import LONGEST_MARK
from loads.problems import error_text, text_of

MADE_AT = "When it was made; by default now. It is ignored if the same or a later change has arrived."


class TickSerializer(Strict[Any]):
    step = serializers.IntegerField(min_value=1, help_text="One of the container's steps, counted from 1.")
    done = serializers.BooleanField(help_text="False takes the tick back.")
    at = serializers.DateTimeField(required=False, help_text=MADE_AT)


class LoadingChangeSerializer(Body):
    planned_at = serializers.DateTimeField(help_text="Of the plan that the loader has in hand.")
    container = serializers.IntegerField(min_value=1, help_text="Counted from 1.")
    ticks = BoundedList(child=TickSerializer(), max_length=limits.REQUEST_TICKS, required=False)
    number = serializers.CharField(max_length=LONGEST_MARK, allow_blank=True, required=False)
    seal = serializers.CharField(max_length=LONGEST_MARK, allow_blank=True, required=False)
    at = serializers.DateTimeField(required=False, help_text=f"Of `number` and `seal`. {MADE_AT}")


class TickedContainerSerializer(serializers.Serializer[Any]):
    container = serializers.IntegerField(help_text="Counted from 1.")
    steps = serializers.ListField(child=serializers.IntegerField(), help_text="Those that are ticked off, from 1.")
    step_count = serializers.IntegerField(help_text="0 before the first tick.")
    loaded_pieces = serializers.IntegerField()


class ContainerProgressSerializer(TickedContainerSerializer):
    pieces = serializers.IntegerField()
    number = serializers.CharField()
    seal = serializers.CharField()
    order = serializers.CharField(required=False, help_text="Only if orders are planned apart.")


class LoadingSerializer(serializers.Serializer[Any]):
    planned_at = serializers.DateTimeField(allow_null=True, help_text="Of the load's current plan.")
    container_count = serializers.IntegerField()
    pieces = serializers.IntegerField(help_text="A loaded pallet counts as one.")
    loaded_pieces = serializers.IntegerField()
    containers = ContainerProgressSerializer(many=True, help_text="Those with a tick, a number or a seal.")
    earlier = TickedContainerSerializer(many=True, help_text="Ticks on an earlier plan, which do not count.")
    updated_at = serializers.DateTimeField(allow_null=True, help_text="When the dock's last change arrived.")
    now = serializers.DateTimeField(help_text="The server's clock, to set `at` by.")


@method_decorator(gzip_page, name="dispatch")
class LoadLoading(Route):
    @extend_schema("loads_loading", responses=LoadingSerializer)
    def get(self, request: Request, id: UUID) -> Response:
        """How far the dock has come with the load's current plan."""
        load = reach(accessible(Load, self.caller).only("id"), self.caller, id, Role.VIEWER)
        return Response(LoadingSerializer(progress(load)).data)


@method_decorator(gzip_page, name="dispatch")
class SharedLoading(ByLink):
    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if not self.share.records_loading:
            raise PermissionDenied(text_of(fact("error_read_only_link"), "read_only_link"))

    @extend_schema("shared_loading", responses=LoadingSerializer, auth=[])
    def get(self, request: Request, token: str) -> Response:
        """How far the dock has come. A link that does not record loading answers 403."""
        return Response(LoadingSerializer(progress(self.share.load)).data)

    @extend_schema("shared_record", request=LoadingChangeSerializer, responses={200: LoadingSerializer}, auth=[])
    def post(self, request: Request, token: str) -> Response:
        """Ticks off steps of one container, or sets its number or seal: all of it, or nothing."""
        throttles.LinkChanges().allow_request(request, self)
        if int(request.headers.get("Content-Length") or 0) > limits.LINK_REQUEST_BYTES:
            raise BodyTooLarge(error_text("error_larger_than_kilobytes", most=limits.LINK_REQUEST_BYTES // 2**10))
        given, load = LoadingChangeSerializer.read(request.data), self.share.load
        run = load.runs.planned().filter(created_at=given["planned_at"]).first()
        if run is None:
            raise Conflict({"planned_at": text_of(fact("error_unknown_plan"), "unknown_plan")})
        record(load, run, given["container"], given)
        return Response(LoadingSerializer(progress(load)).data)
