"""/api/v1/articles/"""

from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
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
from loads.measures import Units, item_in
from loads.merging import changes_between, with_changes
from loads.models import Article, Catalog, Role
from loads.models.catalog import LONGEST_CODE
from loads.problems import error_text, refusal


def code_field() -> serializers.CharField:
    return serializers.CharField(max_length=LONGEST_CODE, help_text="Unique in its catalog, whatever its case.")


class ArticleSerializer(StrictModel[Article]):
    catalog = serializers.UUIDField(source="catalog_id", help_text="It cannot be changed.")
    code = code_field()
    item = shaped("ArticleItem")
    units = UnitsField(
        required=False, help_text="Of `item`. An answer has the catalog's, and an item sent in others is converted."
    )
    base = shaped(
        "ArticleItem",
        write_only=True,
        required=False,
        help_text="The item before this edit, in the units of `item`. Only the fields that differ from it are changed.",
    )

    class Meta:
        model = Article
        fields = ("id", "catalog", "code", "item", "units", "base")
        validators = ()

    def validate_item(self, item: dict[str, Any]) -> dict[str, Any]:
        check_items([item], "item")
        return item

    def save(self, **fields: Any) -> Article:
        try:
            with transaction.atomic():
                return super().save(**fields)
        except IntegrityError:
            raise refusal("code", error_text("error_article_code_taken")) from None


class CodesSerializer(Body):
    codes = BoundedList(child=serializers.CharField(allow_blank=True), max_length=limits.ITEMS)
    workspace = serializers.UUIDField(required=False, help_text="By default the current one.")
    catalog = serializers.UUIDField(required=False, help_text="Looks in this one alone.")


class FoundSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="As the catalog spells it.")
    catalog = serializers.UUIDField(source="catalog_id")
    units = UnitsField()
    item = shaped("ArticleItem")


class LookupSerializer(serializers.Serializer[Any]):
    found = FoundSerializer(many=True)
    unknown = serializers.ListField(child=serializers.CharField())


class ArticleFilters(Filters):
    catalog = UUIDFilter()
    code = CharFilter(method=lambda rows, _, code: rows.filter(folded_code=folded(code)), label="In any case.")
    search = search_filter("Words in its code, name or reference.")


class ArticleViewSet(EditableResource[Article]):
    """In the order of their codes. An `item` is stored in its catalog's units, and without `base` replaced whole."""

    model = Article
    serializer_class = ArticleSerializer
    filterset_class = ArticleFilters

    def rows(self) -> QuerySet[Article]:
        return super().rows().select_related("catalog")

    def perform_create(self, serializer: serializers.BaseSerializer[Article]) -> None:
        catalog = self.named(Catalog, serializer.validated_data["catalog_id"], Role.EDITOR)
        check_size(catalog, "catalog", adding=1)
        serializer.save(item=_item_to_store(serializer.validated_data, catalog.units))

    def perform_update(self, serializer: serializers.BaseSerializer[Article]) -> None:
        article, given = serializer.instance, serializer.validated_data
        assert article is not None
        given.pop("catalog_id", None)
        serializer.save(item=_item_to_store(given, article.units, article.item))

    @extend_schema(request=CodesSerializer, responses=LookupSerializer)
    @action(detail=False, methods=["post"])
    def lookup(self, request: Request) -> Response:
        """Finds codes in a workspace's catalogs. A code that is in several comes from the oldest."""
        given = CodesSerializer.read(request.data)
        codes = dict.fromkeys(given["codes"])
        if "catalog" in given:
            articles = self.named(Catalog, given["catalog"]).articles.filter(folded_code__in=set(map(folded, codes)))
            found = {article.folded_code: article for article in articles}
        else:
            found = articles_by_code(self.caller, self.reading_in(given.get("workspace")), codes)
        unknown = [code for code in codes if folded(code) not in found]
        return Response(LookupSerializer({"found": found.values(), "unknown": unknown}).data)


def _item_to_store(given: dict[str, Any], units: Units, stored: dict[str, Any] | None = None) -> dict[str, Any] | None:
    """The item in the catalog's `units`. Takes the fields that are not the model's out of `given`."""
    sent_in, base = given.pop("units", units), given.pop("base", None)
    if "item" not in given:
        return stored

    def in_catalog_units(fields: dict[str, Any]) -> dict[str, Any]:
        return fields if sent_in == units else item_in(fields, sent_in, units)

    if base is None or stored is None:
        item = in_catalog_units(given["item"])
    else:
        item = with_changes(stored, in_catalog_units(changes_between(base, given["item"])))
    check_items([item], "item")
    return item
