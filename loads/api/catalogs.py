"""/api/v1/catalogs/"""

from typing import Any
from uuid import UUID

from django.db.models import Count, QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from loads.api import throttles
from loads.api.articles import code_field
from loads.api.fields import Body, BoundedList, StrictModel, UnitsField, shaped, workspace_field
from loads.api.resource import EditableResource, Filters
from loads.articles import store_articles
from loads.limits import CATALOG_ARTICLES, WORKSPACE_CATALOGS
from loads.measures import DEFAULT_UNITS
from loads.models import Catalog
from loads.problems import error_text, refusal


class CatalogSerializer(StrictModel[Catalog]):
    workspace = workspace_field()
    units = UnitsField(required=False)
    article_count = serializers.IntegerField(read_only=True, default=0)

    class Meta:
        model = Catalog
        fields = ("id", "workspace", "name", "units", "article_count", "created_at")

    def validate_units(self, units: dict[str, str]) -> dict[str, str]:
        if isinstance(self.instance, Catalog) and units != self.instance.units and self.instance.articles.exists():
            raise serializers.ValidationError(error_text("error_catalog_units"))
        return units


class EntrySerializer(Body):
    code = code_field()
    item = shaped("ArticleItem")


class EntriesSerializer(Body):
    units = UnitsField(required=False, help_text="Of these articles, if not the catalog's.")
    articles = BoundedList(child=EntrySerializer(), max_length=CATALOG_ARTICLES)


class StoredSerializer(serializers.Serializer[Any]):
    created = serializers.IntegerField()
    updated = serializers.IntegerField()


class CatalogViewSet(EditableResource[Catalog]):
    """A named set of articles in one pair of units. Deleting it deletes them."""

    model = Catalog
    serializer_class = CatalogSerializer
    filterset_class = Filters

    def rows(self) -> QuerySet[Catalog]:
        return super().rows().annotate(article_count=Count("articles__catalog")).order_by("created_at", "id")

    def perform_create(self, serializer: serializers.BaseSerializer[Catalog]) -> None:
        given = serializer.validated_data
        workspace = self.storing_in(given.get("workspace_id"))
        if workspace.catalogs.count() >= WORKSPACE_CATALOGS:
            raise refusal("", error_text("error_too_many_catalogs", most=WORKSPACE_CATALOGS))
        serializer.save(workspace_id=workspace.id, units=given.get("units", DEFAULT_UNITS))

    def perform_update(self, serializer: serializers.BaseSerializer[Catalog]) -> None:
        serializer.validated_data.pop("workspace_id", None)
        serializer.save()

    @extend_schema(request=EntriesSerializer, responses=StoredSerializer)
    @action(detail=True, methods=["post"], throttle_classes=[throttles.Files])
    def articles(self, request: Request, id: UUID) -> Response:
        """Adds articles, and replaces those whose code is there already: all, or none if one is at fault."""
        catalog, given = self.get_object(), EntriesSerializer.read(request.data)
        created, updated = store_articles(catalog, given["articles"], given.get("units", catalog.units))
        return Response({"created": created, "updated": updated})
