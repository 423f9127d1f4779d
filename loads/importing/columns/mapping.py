"""Gives out the roles: first as the planner chose, then measures, counts and weights, then the rest."""

from loads.importing.choices import Choices
from loads.importing.columns.codes import take_codes
from loads.importing.columns.column import Column, columns_of
from loads.importing.columns.counts import loaded_package, take_counts
from loads.importing.columns.evidence import is_code
from loads.importing.columns.guesses import ask_for_measures
from loads.importing.columns.measures import take_measures
from loads.importing.columns.offers import Offers
from loads.importing.columns.orders import order_column
from loads.importing.columns.rules import take_rule_columns
from loads.importing.figures import is_figure
from loads.importing.findings import Findings
from loads.importing.handling.cells import RULE_ROLES
from loads.importing.headings import PACKAGES
from loads.importing.roles import BULK_WEIGHT, ROLES, SIZE_ROLES, SOME_WEIGHT, UNUSED, WEIGHTS
from loads.importing.sheet import letters
from loads.importing.tables import Table
from loads.importing.vocabulary import fold, spellings

_SETTLED_FIRST = (*SIZE_ROLES, *WEIGHTS, "quantity", "articles")


class Mapping:
    """The columns of a table, and the one that has each role. A table that `is_coded` has codes and no measures."""

    def __init__(self, table: Table, choices: Choices, findings: Findings) -> None:
        self.columns = columns_of(table)
        for key, role in choices.columns.items():
            if column := self.named(key):
                if rival := self.get(role):
                    rival.role = ""
                column.role, column.is_chosen = ("" if role == UNUSED else role), True
        if (
            (choices.is_by_order or table.is_trusted)
            and not self.get("order")
            and (found := order_column(self.columns))
        ):
            found.role = "order"
        offers = Offers(table, self.columns, findings)
        offers.package = choices.packages.removesuffix("s") if choices.packages else loaded_package(offers)
        take_measures(offers)
        take_counts(offers)
        _take_weights(offers)
        for role in (*SIZE_ROLES, *WEIGHTS, "quantity"):
            offers.take_stand_ins(role)
        offers.take_stand_ins("quantity", "articles")
        take_rule_columns(offers)
        for role in ROLES:
            if role not in (*_SETTLED_FIRST, *RULE_ROLES):
                offers.take(role)
        _take_consignee(offers)
        _take_spare_labels(offers)
        self.codes = take_codes(offers, choices.lookup) if choices.lookup else None
        self.is_coded = bool(offers.missing_measures and self.codes)
        self.lacks_measures = bool(offers.missing_measures and not self.codes)
        if self.lacks_measures:
            findings.questions.clear()
            ask_for_measures(offers)

    def get(self, role: str) -> Column | None:
        return next((column for column in self.columns if column.role == role), None)

    def named(self, key: str) -> Column | None:
        places = (column for column in self.columns if key.upper() in (letters(column.index), str(column.index + 1)))
        by_heading = (column for column in self.columns if fold(column.key) == fold(key))
        return next(by_heading, None) or next(places, None)

    @property
    def counts_packages(self) -> bool:
        """Whether a row's count is surely of what is loaded, and not of what is inside."""
        quantity = self.get("quantity")
        return bool(quantity.senses & PACKAGES if quantity else self.get("numbers") or self.get("per_package"))


def _take_weights(offers: Offers) -> None:
    if offers.table.is_prose:
        for role in WEIGHTS:
            offers.take(role)
    if any(map(offers.get, WEIGHTS)):
        return
    others = PACKAGES - {offers.package} if offers.package else frozenset()
    _pass_over(offers, [column for column in offers.free(*WEIGHTS) if column.senses & others])
    _pass_over(offers, [column for column in offers.free(*WEIGHTS) if column.heading.is_net])
    offers.take("weight")
    offers.take("row_weight")
    if offers.get("weight"):
        offers.take("row_weight", SOME_WEIGHT)
    elif offers.get("row_weight"):
        offers.take("weight", SOME_WEIGHT)
    elif offers.free(SOME_WEIGHT):
        offers.take(SOME_WEIGHT)
    else:
        offers.take("row_weight", BULK_WEIGHT)


def _pass_over(offers: Offers, weights: list[Column]) -> None:
    if len(weights) < len(offers.free(*WEIGHTS)):
        offers.withdraw(weights)


def _take_consignee(offers: Offers) -> None:
    """Only under a heading that says no more: "Consignee address" or "Customer" may be something else."""
    headings = set(map(fold, spellings("consignee")))
    named = (column for column in offers.columns if fold(column.heading.text).strip(" :") in headings)
    if not offers.get("consignee") and (column := next((c for c in named if not (c.role or c.is_chosen)), None)):
        column.role = "consignee"


def _take_spare_labels(offers: Offers) -> None:
    """A "Name" of article numbers beside a "Description" is an id, and a column of "S01 - 07" a reference."""
    if (spare := offers.best("name")) and spare.mostly(is_code):
        offers.take("id", "name")
    for column in offers.free("") if offers.table.header else ():
        if column.mostly(is_figure):
            continue
        if column.senses == {"number"} and not offers.get("ref"):
            column.role = "ref"
        elif not column.heading.is_known and not offers.get("name") and not offers.get("id") and column.index < 2:
            column.role = "name"
    # Under a heading that only says "Box" or "Handling unit", the words of the first column still name the rows.
    first = offers.columns[0] if offers.columns and offers.table.header else None
    if first and not (
        first.role or first.is_chosen or "other" in first.senses or offers.get("name") or offers.get("id")
    ):
        first.role = "name" if first.mostly(lambda cell: isinstance(cell, str) and not is_figure(cell)) else ""
