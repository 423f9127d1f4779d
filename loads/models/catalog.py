"""The articles that a workspace ships again and again."""

from typing import Any

from django.db import models

from loads.folding import folded
from loads.models.record import Document, Record
from loads.models.workspace import Workspace
from loads.searching import search_text

LONGEST_CODE = 100


class Catalog(Document):
    workspace = models.ForeignKey(Workspace, on_delete=models.CASCADE, related_name="catalogs")
    name = models.CharField(max_length=200)
    units = models.JSONField(help_text="Of all its articles.")

    class Meta:
        ordering = ("created_at", "id")

    def __str__(self) -> str:
        return self.name


class Article(Record):
    """A load takes a copy of `item`, so that a change here alters no load and no plan."""

    catalog = models.ForeignKey(Catalog, on_delete=models.CASCADE, related_name="articles")
    code = models.CharField(max_length=LONGEST_CODE)
    folded_code = models.TextField(editable=False)
    search_text = models.TextField(editable=False)
    item = models.JSONField(help_text="One entry of a job's `items`, without `id` and `quantity`.")

    class Meta:
        ordering = ("folded_code", "catalog_id")
        constraints = (models.UniqueConstraint(fields=["catalog", "folded_code"], name="one_article_a_code"),)
        indexes = (models.Index(fields=["folded_code"]),)

    def __str__(self) -> str:
        return self.code

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.index()
        super().save(*args, **kwargs)

    @property
    def units(self) -> dict[str, str]:
        return dict(self.catalog.units)

    def index(self) -> None:
        """Renews what look-ups and searches go by. Saving in bulk must call it."""
        self.folded_code = folded(self.code)
        self.search_text = search_text([self.code, self.item.get("name"), self.item.get("ref")])
