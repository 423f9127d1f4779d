"""Holds what a heading suggests against the cells under it."""

import re
from itertools import pairwise

from loads.importing.columns.column import Column
from loads.importing.figures import (
    MEASURE_SENSES,
    Unreadable,
    is_count,
    is_error,
    is_figure,
    is_footprint,
    numbers_in,
)
from loads.importing.handling.wording import wording_of
from loads.importing.roles import COUNTS, KINDS, SOME_WEIGHT
from loads.importing.rows.loose import is_loose_size
from loads.importing.sheet import Cell, text_of
from loads.importing.stops import stop_in
from loads.importing.units import SIZES
from loads.importing.vocabulary import cell_meaning, is_plural, number_named, unit_named


def borne_out(column: Column) -> str:
    """The role that the heading suggests, as far as the cells agree with it. "spread" is a size in three columns."""
    heading, role, senses = column.heading, column.heading.role, column.senses
    for kind in ("length", "weight"):
        names_units = senses & {"unit", "piece"} or not heading.is_known
        if names_units and all(unit_named(text_of(cell)) in SIZES[kind] for cell in column.sample):
            return f"{kind}_unit"
    may_be_size = role in ("size", "volume", "quantity", "per_package", SOME_WEIGHT, "") and "other" not in senses
    if may_be_size and heading.text and column.mostly(is_loose_size):
        return "size"
    if may_be_size and heading.text and column.mostly(is_footprint):
        return "footprint"
    if role == SOME_WEIGHT and column.mostly(lambda cell: text_of(cell).startswith("@")):
        return "weight"
    if role == "size":
        if any(map(is_loose_size, column.sample)):
            return "size"
        is_volume = "volume" in senses and not heading.unit("length")
        return ("volume" if is_volume else "spread") if column.mostly(is_figure) else ""
    if role == "numbers" and "code" in senses and len(set(column.sample)) < len(column.sample):
        return ""  # A code that many packages share is their type.
    if role in ("", "remarks") and "vehicle" not in senses and all(map(_names_means, column.sample)):
        return "handling"
    if (
        role == "max_load"
        and "max" not in senses
        and all(cell_meaning(text_of(cell)) in ("yes", "no") and not is_figure(cell) for cell in column.sample)
    ):
        return "no_top" if "not" in senses else "stackable"  # "Can take weight on top?"
    if role == "upright" and len(heading.measures) == 1 and column.mostly(is_figure) and not is_flag(column):
        return heading.measures[0]  # "Height (upright)"
    if role == "rotation" and is_flag(column):
        return "may_turn"
    if role == "stop" or (role in ("", "remarks", "ref") and heading.text and all(map(_names_stop, column.sample))):
        return "stop"
    if role == "quantity" and not senses & {"count", "number", "total"} and _numbers_rows(column):
        return "numbers"
    is_ranged = role in ("quantity", "numbers") and has_ranges(column)
    if role == "quantity" and "count" not in senses:
        return "numbers" if is_ranged else role if column.mostly(is_figure) else ""
    if role == "articles" and "count" not in senses and not column.mostly(_may_be_count):
        return "name"  # "Piece" may head what the pieces are called.
    if role == "numbers" and "number" in senses and heading.starts_with_number:
        return "quantity" if column.mostly(is_count) and not (is_ranged or _numbers_rows(column)) else role
    if role in KINDS or role in COUNTS or role in MEASURE_SENSES:
        # A plain heading keeps its column even over bad cells, so that they are reported.
        is_plain = not heading.strange_words and role not in ("priority", "volume", "gap", "nesting")
        return role if is_plain or column.mostly(is_figure) else ""
    if role == "color":
        return role if column.mostly(lambda cell: text_of(cell).startswith("#")) else ""
    return role


def _numbers_rows(column: Column) -> bool:
    """Whether a heading such as "Crate" stands over 1, 2, 3. Counts under "Crates" may, but not for long."""
    is_singular = not is_plural(column.heading.text) and (not column.heading.is_foreign or not column.index)
    first = text_of(column.sample[0])
    return (first == "1" or len(first) > 3) and column.runs_on(3 if is_singular else 5)


def _may_be_count(cell: Cell) -> bool:
    return is_figure(cell) or is_error(cell) or text_of(cell)[0].isdecimal() or bool(number_named(text_of(cell)))


def _names_stop(cell: Cell) -> bool:
    return isinstance(cell, str) and stop_in(cell) is not None and not wording_of(cell).clauses


def _names_means(cell: Cell) -> bool:
    wording = wording_of(text_of(cell))
    return wording.rules.keys() == {"handling"} and not wording.is_doubtful


def is_flag(column: Column) -> bool:
    """Whether it holds only ones and zeros, and so neither counts nor weighs."""
    return "0" in (texts := set(map(text_of, column.sample))) and texts <= {"0", "1"}


def is_code(cell: Cell) -> bool:
    text = text_of(cell)
    return text.isascii() and " " not in text and re.search(r"\d", text) is not None


def are_serials(column: Column) -> bool:
    """`01-01`, `01-02` and `01-03` are one package each, however like ranges they look."""
    parts = [text.rpartition("-") for text in dict.fromkeys(map(text_of, column.sample))]
    steps = [
        int(after) - int(before)
        for (stem, _, before), (next_stem, _, after) in pairwise(parts)
        if stem and stem == next_stem and before.isdecimal() and after.isdecimal()
    ]
    return 2 * steps.count(1) >= len(parts)


def has_ranges(column: Column) -> bool:
    return any(map(_is_range, column.sample)) and not are_serials(column)


def _is_range(cell: Cell) -> bool:
    try:
        return (
            isinstance(cell, str)
            and re.search(r"\d", cell) is not None
            and not is_figure(cell)
            and numbers_in(cell) > 1
        )
    except Unreadable:
        return False
