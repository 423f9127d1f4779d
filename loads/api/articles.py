"""/api/v1/articles/"""

from typing import Any

from django.db import IntegrityError, transaction
from django_filters import CharFilter, UUIDFilter
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from engine import limits
from loads.api.fields import Body, BoundedList, StrictModel, UnitsField, shaped
from loads.api.resource import EditableResource, Filters, search_filter
from loads.articles import articles_by_code, check_items, check_size
from loads.folding import folded
from loads.models import Article, Catalog, Role
from loads.models.catalog import LONGEST_CODE
from loads.problems import refusal


def code_field() -> serializers.CharField:
    return serializers.CharField(max_length=LONGEST_CODE, help_text="Unique in its catalog, whatever its case.")


class ArticleSerializer(StrictModel[Article]):
    catalog = serializers.UUIDField(source="catalog_id", help_text="It cannot be changed.")
    code = code_field()
    item = shaped("ArticleItem")

    class Meta:
        model = Article
        fields = ("id", "catalog", "code", "item")
        validators = ()

    def validate_item(self, item: dict[str, Any]) -> dict[str, Any]:
        check_items([item], "item")
        return item

    def save(self, **fields: Any) -> Article:
        try:
            with transaction.atomic():
                return super().save(**fields)
        except IntegrityError:
            raise refusal("code", "is the code of another article in this catalog") from None


class CodesSerializer(Body):
    codes = BoundedList(child=serializers.CharField(allow_blank=True), max_length=limits.ITEMS)
    workspace = serializers.UUIDField(required=False, help_text="By default the current one.")


class FoundSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="As the catalog spells it.")
    catalog = serializers.UUIDField(source="catalog_id")
    units = UnitsField(source="catalog.units")
    item = shaped("ArticleItem")


class LookupSerializer(serializers.Serializer[Any]):
    found = FoundSerializer(many=True)
    unknown = serializers.ListField(child=serializers.CharField())


class ArticleFilters(Filters):
    catalog = UUIDFilter()
    code = CharFilter(method=lambda rows, _, code: rows.filter(folded_code=folded(code)), label="In any case.")
    search = search_filter("Words in its code, name or reference.")


class ArticleViewSet(EditableResource[Article]):
    """In the order of their codes. An `item` is in its catalog's units, and is replaced whole."""

    model = Article
    serializer_class = ArticleSerializer
    filterset_class = ArticleFilters

    def perform_create(self, serializer: serializers.BaseSerializer[Article]) -> None:
        check_size(self.named(Catalog, serializer.validated_data["catalog_id"], Role.EDITOR), "catalog", adding=1)
        serializer.save()

    def perform_update(self, serializer: serializers.BaseSerializer[Article]) -> None:
        serializer.validated_data.pop("catalog_id", None)
        serializer.save()

    @extend_schema(request=CodesSerializer, responses=LookupSerializer)
    @action(detail=False, methods=["post"])
    def lookup(self, request: Request) -> Response:
        """Finds codes in a workspace's catalogs. A code that is in several comes from the oldest."""
        given = CodesSerializer.read(request.data)
        codes = dict.fromkeys(given["codes"])
        found = articles_by_code(self.caller, self.reading_in(given.get("workspace")), codes)
        unknown = [code for code in codes if folded(code) not in found]
        return Response(LookupSerializer({"found": found.values(), "unknown": unknown}).data)
