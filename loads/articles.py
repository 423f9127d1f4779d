"""Checks articles by the engine's own rules for items, and stores and finds many at once."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from django.db import transaction

import engine
from engine import JobError, Problem, limits
from engine.format.cargo import LINE_FIELDS
from loads.access import Caller, accessible, within
from loads.folding import folded
from loads.limits import CATALOG_ARTICLES
from loads.measures import Units, item_in
from loads.models import Article, Catalog, Workspace

Json = dict[str, Any]

ANY_CONTAINER = {"id": "any", "length": 1, "width": 1, "height": 1}
ROWS_A_QUERY = 1_000


def check_items(items: Sequence[Json], path: str) -> None:
    """Raises JobError. `path` names an item, with `{}` in the place of its index."""
    for index, item in enumerate(items):
        for field in set(LINE_FIELDS) & set(item):
            raise JobError([Problem.of(f"{path.format(index)}.{field}", "not_of_an_article")])
    for start in range(0, len(items), limits.ITEMS):
        batch = [item | {"id": str(index)} for index, item in enumerate(items[start : start + limits.ITEMS])]
        try:
            engine.parse_job({"containers": [ANY_CONTAINER], "items": batch})
        except JobError as error:
            raise JobError([_renamed(problem, path, start) for problem in error.problems]) from error


def store_articles(catalog: Catalog, entries: Sequence[Json], units: Units) -> tuple[int, int]:
    """Adds each `{code, item}`, or replaces the article with its code: all or none. Counts those added and replaced."""
    first_with_code: dict[str, int] = {}
    for index, entry in enumerate(entries):
        if (first := first_with_code.setdefault(folded(entry["code"]), index)) != index:
            raise JobError([Problem.of(f"articles[{index}].code", "code_used_twice", other=f"articles[{first}]")])
    items = [entry["item"] for entry in entries]
    check_items(items, "articles[{}].item")
    if units != catalog.units:
        items = [item_in(item, units, catalog.units) for item in items]
        check_items(items, "articles[{}].item")
    articles = [Article(catalog=catalog, code=one["code"], item=item) for one, item in zip(entries, items, strict=True)]
    for article in articles:
        article.index()

    with transaction.atomic():
        before = catalog.articles.count()
        Article.objects.bulk_create(
            articles,
            batch_size=ROWS_A_QUERY,
            update_conflicts=True,
            unique_fields=["catalog", "folded_code"],
            update_fields=["code", "item", "search_text"],
        )
        created = check_size(catalog, "articles") - before
    return created, len(articles) - created


def articles_by_code(caller: Caller, workspace: Workspace | None, codes: Iterable[str]) -> dict[str, Article]:
    """By folded code. Of several catalogs that have a code, the oldest decides."""
    articles = within(accessible(Article, caller), workspace).filter(folded_code__in=set(map(folded, codes)))
    newest_first = articles.prefetch_related("catalog").order_by("-catalog__created_at")
    return {article.folded_code: article for article in newest_first}


def check_size(catalog: Catalog, field: str, adding: int = 0) -> int:
    size = catalog.articles.count() + adding
    if size > CATALOG_ARTICLES:
        raise JobError([Problem.of(field, "too_many_articles", most=CATALOG_ARTICLES)])
    return size


def _renamed(problem: Problem, path: str, start: int) -> Problem:
    field = re.sub(r"^items\[(\d+)\]", lambda match: path.format(start + int(match[1])), problem.field)
    return problem.at(field)
