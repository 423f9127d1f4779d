"""What the planner has settled about a list. It is plain names and values, so it can be stored beside a header."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from loads.importing.articles import Lookup
from loads.importing.figures import is_size
from loads.importing.findings import Option, Refusal
from loads.importing.messages import quoted, say
from loads.importing.roles import ROLES, UNUSED
from loads.importing.units import KILOGRAMS, METRES

# Each option's values, where there is a fixed set of them.
OPTIONS: dict[str, tuple[str, ...]] = {
    "sheet": (),
    "header-row": (),
    "column": (),
    "length-unit": tuple(METRES),
    "weight-unit": tuple(KILOGRAMS),
    "weight-per": ("piece", "row", "article", "shipment"),
    "packages": ("cartons", "pallets", "both"),
    "decimal": ("point", "comma"),
    "bad-rows": ("skip",),
    "odd-rows": ("keep", "skip"),
    "hidden": ("read", "skip"),
    "extra-lines": ("read", "skip"),
    "unread": ("skip",),
    "same-number": ("merge",),
    "sections": ("stops", "titles"),
    "no-top": ("floor",),
    "orders": ("apart", "together"),
    "size": (),
    "cell": (),
    "encoding": (),
    "purpose": ("load", "catalog"),
}


_CELL = re.compile(r"(?:(.*?)!)??([A-Za-z]{0,2})([0-9]{1,7})=(.*)", re.DOTALL)


class Edit(NamedTuple):
    """A cell's new text or, without a column, a line's. Without a sheet's name it holds for each sheet."""

    sheet: str
    column: str
    row: int
    text: str


@dataclass
class Choices:
    sheets: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    header_row: int | None = None
    length_unit: str | None = None
    weight_unit: str | None = None
    weight_per: str | None = None
    packages: str | None = None
    decimal: str | None = None
    bad_rows: str | None = None
    odd_rows: str | None = None
    hidden: str | None = None
    extra_lines: str | None = None
    unread: str | None = None
    same_number: str | None = None
    sections: str | None = None
    no_top: str | None = None
    orders: str | None = None
    size: str | None = None
    edits: list[Edit] = field(default_factory=list)
    encoding: str | None = None
    purpose: str = "load"
    lookup: Lookup | None = None

    @property
    def is_for_catalog(self) -> bool:
        return self.purpose == "catalog"

    @property
    def is_by_order(self) -> bool:
        """Naming the column of orders asks for that too."""
        is_asked = self.orders == "apart" if self.orders else "order" in self.columns.values()
        return is_asked and not self.is_for_catalog


def choices_from(options: Iterable[Option]) -> Choices:
    """Of two values for one option or column, the later holds."""
    choices = Choices()
    for name, value in options:
        if name not in OPTIONS:
            raise Refusal(say("import_option_unknown", name=quoted(name), options=", ".join(OPTIONS)))
        if OPTIONS[name] and value not in OPTIONS[name]:
            raise Refusal(say("import_option_value", name=name, value=quoted(value), values=OPTIONS[name]))
        if name == "sheet":
            choices.sheets.append(value)
        elif name == "column":
            column, _, role = value.rpartition("=")
            if not column or (role not in ROLES and role != UNUSED):
                raise Refusal(say("import_option_column", roles=", ".join([*ROLES, UNUSED])))
            choices.columns.pop(column, None)
            choices.columns[column] = role
        elif name == "cell":
            if not (edit := _CELL.fullmatch(value)):
                raise Refusal(say("import_option_cell"))
            choices.edits.append(Edit(edit[1] or "", edit[2].upper(), int(edit[3]), edit[4]))
        elif name == "size" and not is_size(value):
            raise Refusal(say("import_option_size"))
        elif name == "header-row":
            if not value.isdecimal() or len(value) > 6:
                raise Refusal(say("import_option_header_row"))
            choices.header_row = int(value)
        else:
            setattr(choices, name.replace("-", "_"), value)
    return choices
