"""Finds the columns that give a piece's size."""

import re

from loads.importing.columns.column import Column
from loads.importing.columns.offers import Offers
from loads.importing.figures import TIMES, Figures, is_figure
from loads.importing.headings import PACKAGES
from loads.importing.messages import say
from loads.importing.prose.spelling import has_sizes
from loads.importing.roles import MEASURES
from loads.importing.sheet import text_of
from loads.importing.vocabulary import fold


def take_measures(offers: Offers) -> None:
    size, single = offers.best("size"), offers.best("height") or offers.best("length")
    may_take_size = size and not any(map(offers.get, MEASURES))
    is_size_better = size and may_take_size and (not single or offers.rank(size)[:4] > offers.rank(single)[:4])
    if not offers.get("size") and not is_size_better:
        _take_single_measures(offers)
    if offers.missing_measures == ["length", "width"]:
        offers.take("footprint")
    if may_take_size and offers.missing_measures:
        for column in offers.columns:
            column.role = "" if column.role in MEASURES else column.role
        offers.take("size")
    _take_spread_size(offers)
    _take_size_in_name(offers)
    gaps = (
        not re.search("[1-9]", text_of(row.at(column.index)))
        for column in offers.columns
        if column.role in MEASURES
        for row in offers.table.rows
    )
    if offers.missing_measures or (offers.best("diameter") and any(gaps)):
        offers.take("diameter")
    _pass_over_wound_length(offers)
    for measure in MEASURES:
        _take_inches(offers, measure)
    offers.ask_among_equals("size")
    _report_other_height(offers)
    if not offers.findings.questions:
        offers.ask_among_equals("height")


def _pass_over_wound_length(offers: Offers) -> None:
    """Beside a reel's diameter and width, a length is that of the cable or the paper on it."""
    length = offers.get("length")
    if length and not length.is_chosen and offers.get("diameter") and offers.get("width") and not offers.get("height"):
        length.role = ""
        offers.findings.warn(say("import_wound_length", column=length.title))


def _report_other_height(offers: Offers) -> None:
    """A height that has no length of its own, as "Pallet height" may, can be the whole piece's or only its deck's."""
    height, lengths = offers.get("height"), {_thing(column) for column in offers.free("length")}
    for other in offers.free("height") if height and not height.is_chosen and "gross" not in height.senses else ():
        if height and "pallet" in other.senses - height.senses and _thing(other) not in lengths:
            offers.findings.warn(say("import_other_height", column=height.title, other=other.title))


def _take_single_measures(offers: Offers) -> None:
    for measure in MEASURES:
        length = offers.get("length")
        # "Pallet height" beside a plain "Length" and "Height" is another thing's height.
        alike = [column for column in offers.free(measure) if length and _thing(column) == _thing(length)]
        best = offers.best(measure)
        if alike and best and "gross" not in best.senses and not offers.get(measure):
            max(alike, key=offers.rank).role = measure
        offers.take(measure)
    _take_length_beside_width(offers)
    for measure in offers.missing_measures[:1]:
        offers.take(measure, "depth")


def _thing(column: Column) -> frozenset[str]:
    return column.senses & (PACKAGES | {"article"})


def _take_length_beside_width(offers: Offers) -> None:
    """Of two columns headed L, one may be the French width, or a size of garment."""
    length, second, width = offers.get("length"), offers.best("length"), offers.get("width")
    if not length or length.is_chosen or not second or fold(second.heading.text) != fold(length.heading.text):
        return
    if not width:
        second.role = "width"
    elif abs(second.index - width.index) < abs(length.index - width.index):
        length.role, second.role = "", "length"


def _take_spread_size(offers: Offers) -> None:
    """One heading, "Size", may stand over three columns of figures, with or without an x between them."""
    for first in offers.free("spread") if len(offers.missing_measures) == 3 else ():
        following = [
            column
            for column in offers.columns[first.index + 1 : first.index + 5]
            if not column.mostly(lambda cell: text_of(cell).lower() in TIMES)
        ][:2]
        is_spread = all(
            column.heading.text in ("", first.heading.text) and column.mostly(is_figure) for column in following
        )
        if len(following) == 2 and is_spread:
            for column, measure in zip([first, *following], measure_order(first.heading.measures), strict=True):
                column.role, column.heading = measure, first.heading
            return


def _take_size_in_name(offers: Offers) -> None:
    for column in offers.free("name") if len(offers.missing_measures) == 3 else ():
        if column.mostly(lambda cell: has_sizes([(0, text_of(cell))])):
            column.role = "size"
            offers.findings.warn(say("import_measures_from_names", column=column.title))
            return


def _take_inches(offers: Offers, measure: str) -> None:
    """Inches beside feet add to them if they stay under twelve. Otherwise they say the same again."""
    feet = offers.get(measure)
    if feet and feet.heading.unit("length") == "ft":
        for column in offers.columns[feet.index + 1 : feet.index + 2]:
            is_inches = not column.role and not column.is_chosen and column.heading.units == ["in"]
            if is_inches and all(Figures().amount(cell).value < 12 for cell in filter(is_figure, column.sample)):
                column.role = f"{measure}_inches"


def measure_order(written: list[str]) -> list[str]:
    """Length, width and height in the order of a size's figures. Depth stands for the one that is not named."""
    if len(written) != 3:
        return list(MEASURES)
    spare = [measure for measure in MEASURES if measure not in written]
    return [measure if measure in MEASURES else spare.pop(0) for measure in written]
