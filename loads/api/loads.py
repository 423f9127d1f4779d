"""/api/v1/loads/"""

from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Exists, F, JSONField, OuterRef, QuerySet, Subquery
from django.utils import timezone
from django_filters import BooleanFilter, IsoDateTimeFilter
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ModelViewSet

from loads.access import accessible, reach
from loads.api.errors import Conflict
from loads.api.fields import StrictModel, shaped, workspace_field
from loads.api.resource import Filters, Resource, search_filter
from loads.api.runs import thumbnail_address
from loads.models import Load, Role, Run, Share
from loads.models.load import LONGEST_NAME
from loads.models.share import is_live
from loads.runs.lifecycle import stop_runs
from loads.versions import store_version

COPY_MARK = " (copy)"


def with_synopsis(loads: QuerySet[Load]) -> QuerySet[Load]:
    runs = Run.objects.filter(load=OuterRef("id"))
    planned = runs.planned()[:1]
    return loads.annotate(
        latest_run=Subquery(runs.order_by("-created_at").values("id")[:1]),
        planned_id=Subquery(planned.values("id")),
        planned_question=Subquery(planned.values("question")),
        outcome=Subquery(planned.values("outcome"), output_field=JSONField()),
        shared=Exists(Share.objects.filter(is_live(), load=OuterRef("id"))),
        updater=F("updated_by__email"),
    )


class LoadSummarySerializer(StrictModel[Load]):
    workspace = workspace_field()
    latest_run = serializers.UUIDField(read_only=True, allow_null=True)
    outcome = shaped("Outcome", read_only=True, allow_null=True)
    out_of_date = serializers.SerializerMethodField()
    thumbnail = serializers.SerializerMethodField()
    shared = serializers.BooleanField(read_only=True)
    updated_by = serializers.CharField(source="updater", read_only=True, allow_null=True)

    class Meta:
        model = Load
        fields: tuple[str, ...] = (
            *("id", "workspace", "name", "revision", "latest_run", "outcome", "out_of_date", "thumbnail", "shared"),
            *("created_at", "updated_at", "updated_by", "deleted_at"),
        )
        read_only_fields = ("revision", "deleted_at")
        # A name is saved while it is typed, so a space at its end is about to be followed by a word.
        extra_kwargs = {"name": {"trim_whitespace": False}}  # noqa: RUF012

    def get_out_of_date(self, load: Any) -> bool:
        return load.planned_question not in (None, load.question)

    def get_thumbnail(self, load: Any) -> str | None:
        return None if load.deleted_at else thumbnail_address(load.planned_id, load.outcome)


class LoadSerializer(LoadSummarySerializer):
    job = shaped("Draft", required=False)
    base_revision = serializers.IntegerField(
        write_only=True, required=False, help_text="The revision that this change builds on; 409 if it is not the last."
    )

    class Meta(LoadSummarySerializer.Meta):
        fields = (*LoadSummarySerializer.Meta.fields, "job", "base_revision")


class LoadFilters(Filters):
    search = search_filter("Words in its name, or in the names, references and codes of its items.")
    updated_after = IsoDateTimeFilter("updated_at", "gt")
    shared = BooleanFilter(label="Whether it has a live link.")
    deleted = BooleanFilter(method="pass_over", label="Lists the deleted loads instead.")


class LoadViewSet(Resource[Load], ModelViewSet[Load]):
    """A named draft of a job, which is stored as sent and checked when a run starts. The last changed come first."""

    model = Load
    filterset_class = LoadFilters

    def rows(self) -> QuerySet[Load]:
        if self.action != "list":
            return with_synopsis(super().rows()) if self.action == "retrieve" else super().rows()
        deleted = self.request.query_params.get("deleted", "").lower() in ("true", "1")
        return with_synopsis(accessible(Load, self.caller, deleted=deleted)).defer("job", "search_text")

    def get_serializer_class(self) -> type[LoadSummarySerializer]:
        return LoadSummarySerializer if self.action == "list" else LoadSerializer

    def perform_create(self, serializer: serializers.BaseSerializer[Load]) -> None:
        given = serializer.validated_data
        load = Load.objects.create(
            workspace=self.storing_in(given.get("workspace_id")),
            name=given.get("name", ""),
            job=given.get("job", {}),
            updated_by_id=self.caller.user_id,
        )
        serializer.instance = _afresh(load)

    def perform_update(self, serializer: serializers.BaseSerializer[Load]) -> None:
        given = serializer.validated_data
        with transaction.atomic():
            # Read again under a lock, so that a rename does not undo a job saved at the same moment.
            load = Load.objects.select_for_update().filter(id=self.kwargs["id"]).first()
            if load is None:
                raise NotFound
            changed = (given.get("name", load.name), given.get("job", load.job))
            # A repeat of the last save, whose answer was lost on its way, is no conflict.
            if changed != (load.name, load.job):
                if given.get("base_revision", load.revision) != load.revision:
                    raise Conflict({"base_revision": f"is out of date: the load is at revision {load.revision}"})
                load.revision += 1
                load.updated_by_id = self.caller.user_id
            load.name, load.job = changed
            load.save()
            serializer.instance = _afresh(load)

    def perform_destroy(self, load: Load) -> None:
        Load.objects.filter(id=load.id).update(deleted_at=timezone.now())
        stop_runs(load.runs.all())

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, id: UUID) -> Response:
        """Brings back a deleted load, with its runs and links."""
        load = reach(accessible(Load, self.caller, deleted=True), self.caller, id, Role.EDITOR, deleted=True)
        Load.objects.filter(id=load.id).update(deleted_at=None)
        return Response(LoadSerializer(_afresh(load)).data)

    @extend_schema(request=None, responses={201: LoadSerializer})
    @action(detail=True, methods=["post"])
    def copy(self, request: Request, id: UUID) -> Response:
        """A new load with the same job and the latest plan, but no links."""
        load = self.get_object()
        name = str(load)[: LONGEST_NAME - len(COPY_MARK)] + COPY_MARK
        with transaction.atomic():
            copy = Load.objects.create(
                workspace_id=load.workspace_id, name=name, job=load.job, updated_by_id=self.caller.user_id
            )
            if (run := load.planned_run()) and (plan := run.plan):
                store_version(copy, run.job, plan)
        return Response(LoadSerializer(_afresh(copy)).data, status=201)


def _afresh(load: Load) -> Load:
    return with_synopsis(Load.objects.all()).get(id=load.id)
