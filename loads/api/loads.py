"""/api/v1/loads/"""

from datetime import UTC, datetime
from typing import Any
from uuid import UUID, uuid4, uuid5

from django.db import transaction
from django.db.models import Exists, F, JSONField, OuterRef, QuerySet, Subquery
from django.utils import timezone
from django_filters import BooleanFilter, IsoDateTimeFilter, UUIDFilter
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ModelViewSet

from loads import limits
from loads.access import accessible, reach
from loads.api import throttles
from loads.api.errors import Conflict
from loads.api.fields import StrictModel, shaped, workspace_field
from loads.api.resource import Filters, Resource, search_filter
from loads.api.runs import thumbnail_address
from loads.details import change_details
from loads.loading import glance, with_progress
from loads.models import Load, Role, Run, Share, Workspace
from loads.models.load import LONGEST_NAME
from loads.models.share import is_live
from loads.problems import error_text, refusal
from loads.runs.lifecycle import stop_runs
from loads.synopsis import question_of, words_of
from loads.versions import store_copy

COPY_MARK = " (copy)"
UNLISTED = ("job", "search_text", "details_text", "notes")
# A copy is another shipment, with a booking and containers of its own.
COPIED_DETAILS = ("customer", "shipper", "notes")


def with_synopsis(loads: QuerySet[Load]) -> QuerySet[Load]:
    runs = Run.objects.filter(load=OuterRef("id"))
    planned = runs.planned()[:1]
    summarised = loads.annotate(
        latest_run=Subquery(runs.order_by("-created_at").values("id")[:1]),
        planned_id=Subquery(planned.values("id")),
        planned_question=Subquery(planned.values("question")),
        outcome=Subquery(planned.values("outcome"), output_field=JSONField()),
        shared=Exists(Share.objects.filter(is_live(), load=OuterRef("id"))),
        updater=F("updated_by__email"),
    )
    return with_progress(summarised)


class GlanceSerializer(serializers.Serializer[Any]):
    share = serializers.FloatField(help_text="Of the current plan's pieces that the dock has ticked off, 0 to 1.")
    replanned = serializers.BooleanField(help_text="All of its ticks are on an earlier plan.")


class LoadSummarySerializer(StrictModel[Load]):
    workspace = workspace_field()
    latest_run = serializers.UUIDField(read_only=True, allow_null=True)
    current_plan = serializers.UUIDField(
        source="planned_id", read_only=True, allow_null=True, help_text="The latest run that has ended with a plan."
    )
    outcome = shaped("Outcome", read_only=True, allow_null=True)
    out_of_date = serializers.SerializerMethodField()
    thumbnail = serializers.SerializerMethodField()
    shared = serializers.BooleanField(read_only=True)
    loading = serializers.SerializerMethodField(help_text="Null without ticks, and without a link that records them.")
    updated_by = serializers.CharField(source="updater", read_only=True, allow_null=True)

    class Meta:
        model = Load
        fields: tuple[str, ...] = (
            *("id", "workspace", "name", "revision", "latest_run", "current_plan", "outcome", "out_of_date"),
            *("thumbnail", "shared", "loading", "created_at", "updated_at", "updated_by", "deleted_at"),
            *("customer", "booking"),
        )
        read_only_fields = ("revision", "deleted_at", "customer", "booking")
        # A name is saved while it is typed, so a space at its end is about to be followed by a word.
        extra_kwargs = {"name": {"trim_whitespace": False}}  # noqa: RUF012

    def get_out_of_date(self, load: Any) -> bool:
        return load.planned_question not in (None, load.question)

    @extend_schema_field(GlanceSerializer(allow_null=True))
    def get_loading(self, load: Any) -> dict[str, Any] | None:
        return glance(load)

    def get_thumbnail(self, load: Any) -> str | None:
        return None if load.deleted_at else thumbnail_address(load.planned_id, load.outcome)


class LoadSerializer(LoadSummarySerializer):
    job = shaped("Draft", required=False)
    base_revision = serializers.IntegerField(
        write_only=True, required=False, help_text="The revision that this change builds on; 409 if it is not the last."
    )
    creation_key = serializers.CharField(
        write_only=True,
        required=False,
        max_length=100,
        help_text="Any random text. A second POST with it answers with the load that the first made.",
    )

    class Meta(LoadSummarySerializer.Meta):
        fields = (*LoadSummarySerializer.Meta.fields, "job", "base_revision", "creation_key")


class LoadFilters(Filters):
    naming_a_row = ("id",)

    id = UUIDFilter(label="One load without its job, for a quick look at whether it has changed.")
    search = search_filter(
        "Words in its name, customer, booking, container numbers or seals, or in its items' names and codes.",
        "details_text",
    )
    updated_after = IsoDateTimeFilter(method="changed_after")
    shared = BooleanFilter(label="Whether it has a live link.")
    deleted = BooleanFilter(method="unfiltered", label="Lists the deleted loads instead.")

    def changed_after(self, loads: QuerySet[Load], name: str, moment: datetime) -> QuerySet[Load]:
        try:
            return loads.filter(updated_at__gt=moment.astimezone(UTC))
        except OverflowError:
            raise refusal("updated_after", error_text("error_outside_calendar")) from None


class LoadViewSet(Resource[Load], ModelViewSet[Load]):
    """A named draft of a job, which is stored as sent and checked when a run starts. The last changed come first."""

    model = Load
    filterset_class = LoadFilters

    def rows(self) -> QuerySet[Load]:
        if self.action != "list":
            return with_synopsis(super().rows()) if self.action == "retrieve" else super().rows()
        deleted = self.request.query_params.get("deleted", "").lower() in ("true", "1")
        return with_synopsis(accessible(Load, self.caller, deleted=deleted)).defer(*UNLISTED)

    def get_serializer_class(self) -> type[LoadSummarySerializer]:
        return LoadSummarySerializer if self.action == "list" else LoadSerializer

    def perform_create(self, serializer: serializers.BaseSerializer[Load]) -> None:
        given = serializer.validated_data
        workspace = self.storing_in(given.get("workspace_id"))
        load_id = uuid5(workspace.id, given["creation_key"]) if "creation_key" in given else uuid4()
        load = workspace.loads.filter(id=load_id).first()
        serializer.instance = _reloaded(
            load or self._new_load(workspace, load_id, given.get("name", ""), given.get("job", {}))
        )

    def _new_load(self, workspace: Workspace, load_id: UUID, name: str, job: dict[str, Any]) -> Load:
        if workspace.loads.filter(deleted_at=None).count() >= limits.WORKSPACE_LOADS:
            raise refusal("", error_text("error_too_many_loads", most=limits.WORKSPACE_LOADS))
        fields = {"name": name, "job": job, "updated_by_id": self.caller.user_id}
        return workspace.loads.get_or_create(id=load_id, defaults=fields)[0]

    def perform_update(self, serializer: serializers.BaseSerializer[Load]) -> None:
        given, row = serializer.validated_data, Load.objects.filter(id=self.kwargs["id"])
        # Before the lock, which on SQLite keeps every other writer waiting.
        changes = {"job": given["job"], "question": question_of(given["job"])} if "job" in given else {}
        with transaction.atomic():
            # Read again under a lock, so that a rename does not undo a job saved at the same moment.
            load = row.select_for_update().first()
            if load is None:
                raise NotFound
            name, job = given.get("name", load.name), given.get("job", load.job)
            # A repeat of the last save, whose answer was lost on its way, is no conflict.
            if (name, job) != (load.name, load.job):
                if given.get("base_revision", load.revision) != load.revision:
                    raise Conflict({"base_revision": error_text("error_out_of_date", revision=load.revision)})
                changes |= {"revision": load.revision + 1, "updated_by": self.caller.user_id}
            row.update(name=name, search_text=words_of(name, job), updated_at=timezone.now(), **changes)
            serializer.instance = _reloaded(load)

    def perform_destroy(self, load: Load) -> None:
        Load.objects.filter(id=load.id).update(deleted_at=timezone.now())
        stop_runs(load.runs.all())

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, id: UUID) -> Response:
        """Brings back a deleted load, with its runs and links."""
        load = reach(accessible(Load, self.caller, deleted=True), self.caller, id, Role.EDITOR, deleted=True)
        Load.objects.filter(id=load.id).update(deleted_at=None)
        return Response(LoadSerializer(_reloaded(load)).data)

    @extend_schema(request=None, responses={201: LoadSerializer})
    @action(detail=True, methods=["post"], throttle_classes=[throttles.Files])
    def copy(self, request: Request, id: UUID) -> Response:
        """A new load with the same job and the latest plan, but no links, booking or container numbers."""
        load = self.get_object()
        name = str(load)[: LONGEST_NAME - len(COPY_MARK)] + COPY_MARK
        copy = self._new_load(load.workspace, uuid4(), name, load.job)
        change_details(copy, {name: getattr(load, name) for name in COPIED_DETAILS}, [], [])
        if (run := load.planned_run()) and (plan := run.plan):
            store_copy(copy, run, plan)
        return Response(LoadSerializer(_reloaded(copy)).data, status=201)


def _reloaded(load: Load) -> Load:
    return with_synopsis(Load.objects.all()).get(id=load.id)
