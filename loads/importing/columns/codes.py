"""Finds the column whose codes stand for the measures that rows lack."""

from collections.abc import Mapping
from dataclasses import dataclass

from loads.importing.articles import Article, Lookup
from loads.importing.columns.column import Column
from loads.importing.columns.offers import Offers
from loads.importing.figures import has_digit, is_count
from loads.importing.messages import say
from loads.importing.prose.spelling import has_sizes
from loads.importing.roles import SIZE_ROLES
from loads.importing.sheet import Row, text_of

_LABELS = ("id", "ref", "name")
_SAMPLE = 60


@dataclass(frozen=True)
class Codes:
    column: Column
    articles: Mapping[str, Article]

    def code_in(self, row: Row) -> str:
        return text_of(row.at(self.column.index))

    def article_in(self, row: Row) -> Article | None:
        return self.articles.get(self.code_in(row))


def take_codes(offers: Offers, lookup: Lookup) -> Codes | None:
    """The column with the most known codes, among the rows without measures."""
    table = offers.table
    sizes = [column.index for column in offers.columns if column.role in SIZE_ROLES]
    rows = [row for row in table.rows if not any(has_digit(row.at(index)) for index in sizes)]
    is_whole = bool(offers.missing_measures)
    # Measures that the list gives, however it does, are never set aside for a catalog's.
    if not rows or (is_whole and (sizes or (not table.header and _mention_sizes(rows)))):
        return None
    candidates = _candidates(offers, is_whole=is_whole)
    samples = {column: _texts(column, rows[:_SAMPLE]) for column in candidates}
    known = lookup(set().union(*samples.values()))
    best = max(candidates, key=lambda column: len(samples[column] & known.keys()), default=None)
    articles = lookup(_texts(best, rows)) if best else {}
    if not best or not articles:
        if is_whole and (labelled := offers.get("id")):
            offers.findings.warn(say("import_codes_unknown", column=labelled.title))
        return None
    best.role = best.role or "id"
    if is_whole:
        _take_quantity(offers)
    return Codes(best, articles)


def _candidates(offers: Offers, *, is_whole: bool) -> list[Column]:
    """Likeliest first. Without an id, a column under an unknown heading or none may hold the codes."""
    labelled = [column for role in _LABELS if (column := offers.get(role))]
    if (chosen := offers.get("id")) and chosen.is_chosen:
        return [chosen]
    if not is_whole or offers.get("id"):
        return labelled
    return labelled + [column for column in _spare(offers) if "serial" not in column.senses]


def _spare(offers: Offers) -> list[Column]:
    return [column for column in offers.columns if column.sample and not column.role and not column.is_chosen]


def _texts(column: Column, rows: list[Row]) -> set[str]:
    return {text_of(row.at(column.index)) for row in rows} - {""}


def _mention_sizes(rows: list[Row]) -> bool:
    return has_sizes([(row.number, " ".join(row.texts())) for row in rows[:_SAMPLE]])


def _take_quantity(offers: Offers) -> None:
    """A code with one whole number beside it is an order line. Any more, or a heading, and it is asked about."""
    if any(map(offers.get, ("quantity", "numbers", "per_package"))):
        return
    counts = [column for column in _spare(offers) if column.mostly(is_count) and not column.senses - {"unit", "total"}]
    if len(counts) == 1 and not counts[0].heading.text:
        counts[0].role = "quantity"
    elif counts:
        offers.ask_which_counts(counts)
