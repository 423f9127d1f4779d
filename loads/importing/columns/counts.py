"""Finds the column that counts what is loaded, as against what is inside it."""

import math
import re
from itertools import permutations, product

from loads.importing.columns.column import Column
from loads.importing.columns.evidence import has_ranges, is_flag
from loads.importing.columns.offers import Offers
from loads.importing.figures import Figures, is_bare_number, is_count
from loads.importing.headings import PACKAGES
from loads.importing.messages import Message, say
from loads.importing.roles import SIZE_ROLES, UNUSED, WEIGHTS
from loads.importing.sheet import text_of
from loads.importing.vocabulary import is_plural, pattern, spellings, unit_named

_ONE_OF_SO_MANY = re.compile(rf"\d+ ?(?:/|{pattern('of')}) ?\d+")
_COUNTING = PACKAGES | {"count", "piece"}


def loaded_package(offers: Offers) -> str:
    """The measures tell, or else what is counted. Pallet numbers beside a count of cartons leave it open."""
    counted = offers.free("quantity") if not offers.get("quantity") else []
    numbered = _packages(offers.free("numbers"))
    sized = _packages(offers.free(*(role for role in SIZE_ROLES if not offers.get(role))))
    packages = sized or _packages(counted) | (numbered if len(numbered) == 1 else set())
    if not sized and numbered == _packages(offers.free(*WEIGHTS)) == {"pallet"}:
        return "pallet"
    if not sized and packages == PACKAGES and numbered == {"carton"} and "carton" not in _packages(counted):
        return "pallet"
    if packages == PACKAGES:
        columns = offers.free(*SIZE_ROLES) if sized else counted
        cartons, pallets = ([column for column in columns if kind in column.senses] for kind in sorted(PACKAGES))
        if offers.are_complementary(cartons, pallets):
            return ""
        are_round = any("round" in column.senses for column in cartons)
        labels = {
            "cartons": say("import_answer_reels" if are_round else "import_answer_cartons"),
            "pallets": say("import_answer_pallets"),
        }
        labels |= {"both": say("import_answer_both")} if sized and _packages(counted) == PACKAGES else {}
        question = say("import_reels_or_pallets_ask" if are_round else "import_cartons_or_pallets_ask")
        offers.findings.ask(question, "packages", labels)
    return min(packages, default="carton")


def _packages(columns: list[Column]) -> set[str]:
    return {package for column in columns for package in column.senses & PACKAGES}


def take_counts(offers: Offers) -> None:
    offers.withdraw([column for column in offers.free("numbers") if column.senses & PACKAGES != {offers.package}])
    numbers = offers.get("numbers") or offers.best("numbers")
    is_palletised = offers.package == "pallet"
    offers.withdraw([column for column in offers.free("per_package") if ("pallet" in column.senses) != is_palletised])
    if is_palletised:
        _take_cartons_as_contents(offers)
        offers.withdraw([column for column in offers.free("quantity") if numbers and "pallet" not in column.senses])
    offers.take("quantity")
    articles = offers.get("articles") or offers.best("articles")
    is_inside = offers.get("articles") or offers.get("per_package") or offers.best("per_package")
    if quantity := offers.get("quantity"):
        offers.take("articles")
        _question_packages(offers, quantity)
    elif is_inside or (numbers and _numbers_count(offers, numbers, articles)):
        offers.take("articles")
    elif articles:
        articles.role = "quantity"
        _question_articles(offers, articles, numbers)
    elif not offers.missing_measures:
        _offer_quantity(offers)


def _take_cartons_as_contents(offers: Offers) -> None:
    """Cartons, and cartons per pallet, give the pallets."""
    per_pallet, count = offers.best("per_package"), offers.best("quantity")
    if per_pallet and "carton" in per_pallet.senses:
        offers.withdraw(offers.free("articles"))
        if count and "pallet" not in count.senses and not offers.get("articles"):
            count.role = "articles"


def _is_measured_as(offers: Offers, packages: frozenset[str]) -> bool:
    return any(column.senses & packages for column in offers.columns if column.role in SIZE_ROLES)


def _numbers_count(offers: Offers, numbers: Column, articles: Column | None) -> bool:
    """Whether the packages' numbers surely tell how many there are."""
    if numbers.is_chosen or offers.best("last_number") or has_ranges(numbers):
        return True
    if numbers.mostly(lambda cell: _ONE_OF_SO_MANY.fullmatch(text_of(cell))):
        return True
    if not articles:
        is_measured = _is_measured_as(offers, numbers.senses & PACKAGES)
        return not offers.free("quantity") and (is_measured or not _unclaimed_counts(offers))
    sizes = [column.index for column in offers.columns if column.role in SIZE_ROLES]
    lists_contents = any(
        row.at(articles.index) != "" and all(row.at(index) == "" for index in (numbers.index, *sizes))
        for row in offers.table.rows[:-1]
    )
    is_shared = "article" in articles.senses and len(set(numbers.sample)) < len(numbers.sample)
    return lists_contents or is_shared or _is_measured_as(offers, numbers.senses & PACKAGES)


def _question_packages(offers: Offers, quantity: Column) -> None:
    if quantity.is_chosen:
        return
    if not quantity.senses & {"count", "total"} and quantity.runs_on(_least_run(quantity)):
        answers = (
            quantity.answer(say("import_answer_count"), "quantity"),
            quantity.answer(say("import_answer_numbers"), "numbers"),
        )
        offers.ask(say("import_count_or_numbers_ask", column=quantity.title), *answers)
    elif quantity.heading.strange_words and quantity.senses & {"piece", "article"}:
        _ask_what_is_counted(offers, quantity, "import_counted_ask_both")
    elif offers.package not in quantity.senses and offers.package == "pallet":
        _ask_what_is_counted(offers, quantity, "import_counted_ask_pallet")
    else:
        offers.ask_among_equals("quantity")


def _least_run(quantity: Column) -> int:
    """How many rows must go 1, 2, 3 before a count is in doubt. "No. of cartons" is plainly one."""
    if is_plural(quantity.heading.text):
        return 5 if "number" in quantity.senses else 3
    return 3 if quantity.heading.is_foreign else 2


def _question_articles(offers: Offers, articles: Column, numbers: Column | None) -> None:
    beside = offers.columns[articles.index + 1 : articles.index + 2]
    is_bulk = any(
        column.senses == {"unit"}
        and any(unit_named(text_of(cell)) in ("kg", "t", "lb", "m3") for cell in column.sample)
        for column in beside
    )
    if all(text_of(cell) == "1" for cell in articles.sample):
        return
    if numbers:
        _ask_what_is_counted(offers, articles, "import_counted_ask_numbered", other=numbers.title)
    elif is_bulk:
        _ask_what_is_counted(offers, articles, "import_counted_ask_bulk", other=beside[0].title)
    elif articles.senses & {"piece", "article"} and _is_measured_as(offers, PACKAGES):
        _ask_what_is_counted(offers, articles, "import_counted_ask_package")
    elif articles.senses & {"piece", "article"} and (rivals := _counts_of_unknown_things(offers)):
        answers = (column.answer(column.title, "quantity") for column in (*rivals, articles))
        offers.ask(say("import_which_counts_loaded_ask"), *answers)
    else:
        offers.ask_among_equals("quantity", "articles")


def _counts_of_unknown_things(offers: Offers) -> list[Column]:
    """Beside "Pieces", "Trolley count" may count what holds them."""
    return [
        column
        for column in offers.free("articles")
        if column.heading.strange_words and not column.senses - {"count", "number"}
    ]


def _ask_what_is_counted(offers: Offers, column: Column, code: str, other: Message | None = None) -> None:
    offers.ask(
        say(code, column=column.title, other=other),
        column.answer(say("import_answer_pieces_to_load"), "quantity"),
        column.answer(say("import_answer_contents"), "articles"),
    )


def _unclaimed_counts(offers: Offers) -> list[Column]:
    """Columns of small whole numbers, whose headings are unknown or speak of counting among other things."""
    return [
        column
        for column in offers.free("", "name")
        if _may_count(column)
        and not is_flag(column)
        and all(is_count(cell) and Figures().amount(cell, whole=True).value < 10_000 for cell in column.sample)
        and not column.runs_on()
    ]


def _may_count(column: Column) -> bool:
    if column.heading.text.lower().removesuffix(".") in spellings("no"):
        counts = [Figures().amount(cell, whole=True).value for cell in filter(is_count, column.sample)]
        return counts != sorted(counts)
    if column.heading.role == "name":
        return column.senses == {"article"} and is_plural(column.heading.text)
    return (column.senses <= {"unit", "total"} and not column.heading.units) or bool(
        column.senses & _COUNTING and "each" not in column.senses
    )


def _multiplies_weights(offers: Offers, count: Column) -> bool:
    """Whether, row by row, it takes one column of weights to another."""

    def values(column: Column) -> list[set[float]]:
        cells = (row.at(column.index) for row in offers.table.rows[:20] if is_count(row.at(count.index)))
        return [
            {Figures(mark).amount(cell).value for mark in ".,"} if is_bare_number(cell) else set() for cell in cells
        ]

    for each, whole in permutations(offers.free(*WEIGHTS)[:4], 2):
        rows = [row for row in zip(values(count), values(each), values(whole), strict=True) if all(row)]
        agree = (any(math.isclose(n * one, total, rel_tol=0.01) for n, one, total in product(*row)) for row in rows)
        if any(row[0] != {1} for row in rows) and all(agree):
            return True
    return False


def _offer_quantity(offers: Offers) -> None:
    columns = _unclaimed_counts(offers) if offers.table.header else []
    numbers = [column for column in offers.free("") if column.senses == {"number"} and column not in columns]
    if len(proven := [column for column in (*columns, *numbers) if _multiplies_weights(offers, column)]) == 1:
        proven[0].role = "quantity"
    elif len(columns) == 1:
        answers = (
            columns[0].answer(say("import_answer_yes"), "quantity"),
            columns[0].answer(say("import_answer_no"), UNUSED),
        )
        offers.ask(say("import_is_quantity_ask", column=columns[0].title), *answers)
    elif columns:
        offers.ask_which_counts(columns)
