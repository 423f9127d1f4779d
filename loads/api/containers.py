"""/api/v1/containers/"""

from typing import Any

from django.db.models import F, QuerySet
from django_filters import BooleanFilter, CharFilter
from rest_framework import serializers

import engine
from loads.access import within
from loads.api.fields import StrictModel, UnitsField, shaped, workspace_field
from loads.api.resource import EditableResource, Filters
from loads.folding import folded
from loads.limits import WORKSPACE_CONTAINERS
from loads.measures import DEFAULT_UNITS
from loads.models import Container, Workspace
from loads.problems import refusal, under

ANY_ITEM = {"id": "any", "length": 1, "width": 1, "height": 1}


class ContainerSerializer(StrictModel[Container]):
    workspace = workspace_field()
    builtin = serializers.BooleanField(read_only=True)
    units = UnitsField(required=False)
    spec = shaped("ContainerType")

    class Meta:
        model = Container
        fields = ("id", "workspace", "builtin", "units", "spec")

    def validate_spec(self, spec: dict[str, Any]) -> dict[str, Any]:
        with under("spec", instead_of="containers[0]"):
            engine.parse_job({"containers": [spec], "items": [ANY_ITEM]})
        return spec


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
            raise refusal("", f"A workspace keeps at most {WORKSPACE_CONTAINERS:,} containers of its own.")
        _require_free_id(given["spec"], workspace, None)
        serializer.save(workspace_id=workspace.id, units=given.get("units", DEFAULT_UNITS))

    def perform_update(self, serializer: serializers.BaseSerializer[Container]) -> None:
        container = serializer.instance
        assert container is not None
        if "spec" in serializer.validated_data:
            _require_free_id(serializer.validated_data["spec"], container.workspace, container)
        serializer.save(workspace_id=container.workspace_id)


def _require_free_id(spec: dict[str, Any], workspace: Workspace | None, its_own: Container | None) -> None:
    """Two types with one id could not stand in one job."""
    if any(one.spec["id"] == spec["id"] for one in within(Container.objects.all(), workspace) if one != its_own):
        raise refusal("spec.id", "is the id of another container; choose a different one")
