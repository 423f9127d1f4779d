"""What the planner has settled about a list. It is plain names and values, so it can be stored beside a header."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from loads.importing.articles import Lookup
from loads.importing.findings import Option, Refusal, listed, quoted
from loads.importing.roles import ROLES, UNUSED
from loads.importing.units import KILOGRAMS, METRES

# Each option's values, where there is a fixed set of them.
OPTIONS: dict[str, tuple[str, ...]] = {
    "sheet": (),
    "header-row": (),
    "column": (),
    "length-unit": tuple(METRES),
    "weight-unit": tuple(KILOGRAMS),
    "weight-per": ("piece", "row", "article"),
    "packages": ("cartons", "pallets"),
    "decimal": ("point", "comma"),
    "bad-rows": ("skip",),
    "odd-rows": ("keep", "skip"),
    "encoding": (),
    "purpose": ("load", "catalog"),
}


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
    encoding: str | None = None
    purpose: str = "load"
    lookup: Lookup | None = None

    @property
    def is_for_catalog(self) -> bool:
        return self.purpose == "catalog"


def choices_from(options: Iterable[Option]) -> Choices:
    """Of two values for one option or column, the later holds."""
    choices = Choices()
    for name, value in options:
        if name not in OPTIONS:
            raise Refusal(f"{quoted(name)} is not an option. The options are {', '.join(OPTIONS)}.")
        if OPTIONS[name] and value not in OPTIONS[name]:
            raise Refusal(f"{name} cannot be {quoted(value)}. It takes {listed(OPTIONS[name])}.")
        if name == "sheet":
            choices.sheets.append(value)
        elif name == "column":
            column, _, role = value.rpartition("=")
            if not column or (role not in ROLES and role != UNUSED):
                raise Refusal(f"column must look like C=length. The roles are {', '.join([*ROLES, UNUSED])}.")
            choices.columns.pop(column, None)
            choices.columns[column] = role
        elif name == "header-row":
            if not value.isdecimal() or len(value) > 6:
                raise Refusal("header-row must be a row's number, or 0.")
            choices.header_row = int(value)
        else:
            setattr(choices, name.replace("-", "_"), value)
    return choices
