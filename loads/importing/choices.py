"""What the planner has settled about a list. It is plain names and values, so it can be stored beside a header."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from loads.importing.findings import Option, Refusal, listed, quoted
from loads.importing.roles import ROLES, UNUSED
from loads.importing.units import KILOGRAMS, METRES


@dataclass(frozen=True)
class OptionHelp:
    text: str
    placeholder: str = ""
    values: tuple[str, ...] = ()


OPTIONS = {
    "sheet": OptionHelp("a sheet to read, by name or number, or all; may be repeated", "NAME"),
    "header-row": OptionHelp("the row that holds the headings, or 0 for none", "N"),
    "column": OptionHelp("what a column holds, by its letter or heading; may be repeated", "COLUMN=ROLE"),
    "length-unit": OptionHelp("the unit that the measures are in", values=tuple(METRES)),
    "weight-unit": OptionHelp("the unit that the weights are in", values=tuple(KILOGRAMS)),
    "weight-per": OptionHelp("what a weight is for", values=("piece", "row", "article")),
    "packages": OptionHelp("what is loaded, where a list gives both", values=("cartons", "pallets")),
    "decimal": OptionHelp("the decimal mark in numbers such as 1,200", values=("point", "comma")),
    "bad-rows": OptionHelp("leave out the rows that cannot be read", values=("skip",)),
    "encoding": OptionHelp("a text file's encoding, such as cp1251", "NAME"),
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
    encoding: str | None = None


def choices_from(options: Iterable[Option]) -> Choices:
    """Of two values for one option or column, the later holds."""
    choices = Choices()
    for name, value in options:
        if name not in OPTIONS:
            raise Refusal(f"{quoted(name)} is not an option. The options are {', '.join(OPTIONS)}.")
        if OPTIONS[name].values and value not in OPTIONS[name].values:
            raise Refusal(f"{name} cannot be {quoted(value)}. It takes {listed(OPTIONS[name].values)}.")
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
