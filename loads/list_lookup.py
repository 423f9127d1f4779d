"""Finds the articles that the rows of a packing list name, for the importer, which knows nothing of the database."""

from collections import Counter
from collections.abc import Collection

from django.db.models import TextField
from django.db.models.fields.json import KT
from django.db.models.functions import Cast

from loads import importing
from loads.access import Caller, accessible, within
from loads.articles import articles_by_code
from loads.folding import folded
from loads.models import Article, Workspace

TEXTS_A_QUERY = 10_000


def lookup_in(caller: Caller, workspace: Workspace | None) -> importing.Lookup | None:
    """By code or, failing that, by a name that only one article has. None where there are no articles."""
    articles = within(accessible(Article, caller), workspace)

    def find(texts: list[str]) -> dict[str, Article]:
        coded = articles_by_code(caller, workspace, texts)
        others = [text for text in texts if folded(text) not in coded]
        named = (
            articles.alias(name=Cast(KT("item__name"), TextField())).filter(name__in=others).prefetch_related("catalog")
        )
        uses = Counter(article.item["name"] for article in named)
        return {article.item["name"]: article for article in named if uses[article.item["name"]] == 1} | {
            text: coded[folded(text)] for text in texts if folded(text) in coded
        }

    def look_up(texts: Collection[str]) -> dict[str, importing.Article]:
        ordered = list(texts)
        return {
            text: importing.Article(article.catalog.units, article.item)
            for start in range(0, len(ordered), TEXTS_A_QUERY)
            for text, article in find(ordered[start : start + TEXTS_A_QUERY]).items()
        }

    return look_up if articles.exists() else None
