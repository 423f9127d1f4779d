"""/api/v1/containers/"""

from typing import Any

from django.db import transaction
from django.db.models import F, QuerySet
from django_filters import BooleanFilter, CharFilter
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

import engine
from loads.access import within
from loads.api.fields import Body, StrictModel, UnitsField, shaped, workspace_field
from loads.api.resource import EditableResource, Filters
from loads.folding import folded
from loads.limits import WORKSPACE_CONTAINERS
from loads.measures import DEFAULT_UNITS, converted
from loads.merging import changes_between, with_changes
from loads.models import Container, Workspace
from loads.problems import error_text, refusal, under

ANY_ITEM = {"id": "any", "length": 1, "width": 1, "height": 1}
MOST_RETIRED_CODES = 1_000
DECIMAL_PLACES = 6


class ContainerSerializer(StrictModel[Container]):
    workspace = workspace_field()
    builtin = serializers.BooleanField(read_only=True)
    units = UnitsField(required=False)
    spec = shaped("ContainerType")
    base = shaped(
        "ContainerType",
        write_only=True,
        required=False,
        help_text="The spec before this edit, in the units of `spec`. Only the fields that differ from it are changed.",
    )

    class Meta:
        model = Container
        fields = ("id", "workspace", "builtin", "units", "spec", "base")

    def validate_spec(self, spec: dict[str, Any]) -> dict[str, Any]:
        with under("spec", instead_of="containers[0]"):
            engine.parse_job({"containers": [spec], "items": [ANY_ITEM]})
        return spec

    def validate(self, given: dict[str, Any]) -> dict[str, Any]:
        base, stored = given.pop("base", None), self.instance
        if base is None or "spec" not in given or not isinstance(stored, Container):
            return given
        spec, units = stored.spec, given.get("units", stored.units)
        if units != stored.units:
            # A client may round otherwise. Its figures stand wherever they differ by no more than that.
            in_new_units = converted(spec, "containers", stored.units, units, DECIMAL_PLACES)
            spec = with_changes(base, changes_between(base, in_new_units, tolerance=2 * 10**-DECIMAL_PLACES))
        return given | {"spec": self.validate_spec(with_changes(spec, changes_between(base, given["spec"])))}


class CodesQuery(Body):
    workspace = serializers.UUIDField(required=False, help_text="By default the current one.")


class UsedCodesSerializer(serializers.Serializer[Any]):
    codes = serializers.ListField(child=serializers.CharField())


class ContainerFilters(Filters):
    builtin = BooleanFilter("workspace", "isnull")
    search = CharFilter(method="find", label="Words in its id or name.", max_length=200)

    def find(self, containers: QuerySet[Container], name: str, search: str) -> QuerySet[Container]:
        words = folded(search).split()
        texts = {one.id: folded(f"{one.spec['id']} {one}") for one in containers}
        return containers.filter(id__in=[pk for pk, text in texts.items() if all(word in text for word in words)])


class ContainerViewSet(EditableResource[Container]):
    """The built-in equipment, which is read-only, and the workspace's own."""

    model = Container
    serializer_class = ContainerSerializer
    filterset_class = ContainerFilters

    def rows(self) -> QuerySet[Container]:
        return super().rows().order_by(F("workspace").asc(nulls_first=True), "position", "created_at")

    def perform_create(self, serializer: serializers.BaseSerializer[Container]) -> None:
        given = serializer.validated_data
        workspace = self.storing_in(given.get("workspace_id"))
        if workspace.containers.count() >= WORKSPACE_CONTAINERS:
            raise refusal("", error_text("error_too_many_containers", most=WORKSPACE_CONTAINERS))
        _require_free_id(given["spec"], workspace, None)
        serializer.save(workspace_id=workspace.id, units=given.get("units", DEFAULT_UNITS))

    def perform_update(self, serializer: serializers.BaseSerializer[Container]) -> None:
        container = serializer.instance
        assert container is not None
        if "spec" in serializer.validated_data:
            _require_free_id(serializer.validated_data["spec"], container.workspace, container)
        code = container.spec["id"]
        if serializer.save(workspace_id=container.workspace_id).spec["id"] != code:
            _retire(code, container)

    @transaction.atomic
    def perform_destroy(self, container: Container) -> None:
        _retire(container.spec["id"], container)
        container.delete()

    @extend_schema(parameters=[CodesQuery], responses=UsedCodesSerializer)
    @action(detail=False, filter_backends=(), pagination_class=None)
    def codes(self, request: Request) -> Response:
        """Every `spec.id` in use, and those of deleted containers, which loads may still hold."""
        workspace = self.reading_in(CodesQuery.read(request.query_params.dict()).get("workspace"))
        in_use = [container.spec["id"] for container in within(self.rows(), workspace)]
        return Response({"codes": sorted({*in_use, *(workspace.retired_container_codes if workspace else ())})})


def _retire(code: str, container: Container) -> None:
    """Call it within a transaction."""
    row = Workspace.objects.filter(containers=container)
    retired = row.select_for_update(of=["self"], no_key=True).get().retired_container_codes
    row.update(retired_container_codes=[*(other for other in retired if other != code), code][-MOST_RETIRED_CODES:])


def _require_free_id(spec: dict[str, Any], workspace: Workspace | None, its_own: Container | None) -> None:
    """Two types with one id could not stand in one job."""
    if any(one.spec["id"] == spec["id"] for one in within(Container.objects.all(), workspace) if one != its_own):
        raise refusal("spec.id", error_text("error_container_id_taken"))
