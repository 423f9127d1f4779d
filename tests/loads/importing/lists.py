"""Lists for the tests to read, and a reading in terms that do not depend on its units."""

from io import BytesIO

from xlsxwriter import Workbook

from loads.importing import read_list
from loads.importing.units import KILOGRAMS, METRES

RULES = ("no_top", "floor_only", "fragile", "rotation", "max_layers_above", "max_load", "stop", "handling")


def read(text, **options):
    """`|` stands for a tab."""
    data = text if isinstance(text, bytes) else text.replace("|", "\t").encode()
    return read_list(data, [(name.replace("_", "-"), value) for name, value in options.items()])


def cargo(reading):
    """A line for each item, in centimetres and kilograms: `12 120x80x150 450 no_top`."""
    document = reading.document()
    to_cm, to_kg = 100 * METRES[document["units"]["length"]], KILOGRAMS[document["units"]["weight"]]

    def line(item):
        size = "x".join(f"{round(item[measure] * to_cm, 1):g}" for measure in ("length", "width", "height"))
        rules = [
            rule if item[rule] is True else f"{rule}={item[rule]}"
            for rule in RULES
            if item.get(rule, "upright") != "upright"
        ]
        return " ".join([str(item["quantity"]), size, f"{round(item.get('weight', 0) * to_kg, 1):g}", *rules])

    return "; ".join(map(line, document["items"]))


def outcome(text, **options):
    """The cargo, or the options that are asked for: `? length-unit`."""
    reading = read(text, **options)
    return (
        f"? {' '.join(dict.fromkeys(question.option for question in reading.questions))}"
        if reading.questions
        else cargo(reading)
    )


def workbook(merged=(), hidden=(), **sheets):
    """`merged` are ranges of the first sheet."""
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        for number, (name, rows) in enumerate(sheets.items()):
            sheet = book.add_worksheet(name)
            for cells in merged if number == 0 else ():
                sheet.merge_range(cells, "")
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    if cell != "":
                        sheet.write(row, column, cell)
            if name in hidden:
                sheet.hide()
    return file.getvalue()
