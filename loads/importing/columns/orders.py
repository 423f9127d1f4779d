"""The column that names each row's order."""

import re
from functools import cache

from loads.importing.columns.column import Column
from loads.importing.vocabulary import fold, spellings


def order_column(columns: list[Column]) -> Column | None:
    """By its heading alone. "Order no." is one, and neither "Order date" nor "Loading order"."""
    free = sorted((column for column in columns if not column.is_chosen), key=lambda column: not column.sample)
    headed = (
        column
        for words in ("order", "shipment")
        for column in free
        if _heading(words).fullmatch(_letters_of(column.heading.text))
    )
    return next(headed, None)


def _letters_of(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text)))


@cache
def _heading(words: str) -> re.Pattern[str]:
    name, beside = ("|".join(map(_letters_of, spellings(key))) for key in (words, "beside_order"))
    return re.compile(f"(?:{beside}){{0,3}}(?:{name})(?:{beside}){{0,3}}")
