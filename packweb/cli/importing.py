"""`packweb import`: a packing list in, its cargo out as JSON. It needs no database.

The readers load only when it runs, so that the other commands do not wait for them.
"""

import argparse
import gc
import json
import shlex
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from packweb.cli.batch import Status

if TYPE_CHECKING:
    from loads.importing.findings import Answer, Question

FLAGS = {
    "sheet": ("NAME", "a sheet to read, by name or number, or all; may be repeated"),
    "header-row": ("N", "the row that holds the headings, or 0 for none"),
    "column": ("COLUMN=ROLE", "what a column holds, by its letter or heading, as in C=length; may be repeated"),
    "length-unit": ("UNIT", "what the measures are in: mm, cm, dm, m, in or ft"),
    "weight-unit": ("UNIT", "what the weights are in: kg, g, t, lb, oz or short-ton"),
    "weight-per": ("WHAT", "what a weight is for: piece, row, article or shipment"),
    "packages": ("KIND", "what is loaded where a list has cartons and pallets: cartons, pallets or both"),
    "decimal": ("MARK", "the decimal mark in numbers such as 1,200: point or comma"),
    "bad-rows": ("skip", "leave out the rows that cannot be read"),
    "odd-rows": ("WHAT", "keep or skip the rows that are too heavy for their size"),
    "hidden": ("WHAT", "read or skip the rows and columns that are hidden or filtered out; skip by default"),
    "extra-lines": ("WHAT", "read or skip cargo that is described beside a table, or quoted from an earlier message"),
    "unread": ("skip", "go on without scanned pages and attachments, and cut names that are too long"),
    "same-number": ("merge", "take rows with one package's number for one package, even across consignees"),
    "sections": ("WHAT", "what the headings between the rows are: stops or titles"),
    "no-top": ("floor", "keep cargo that may have nothing on top on the floor too"),
    "orders": ("HOW", "apart gives each item its order, for a plan of each; together by default"),
    "size": ("SIZE", "the size in every row of a table without measures, as in 60x40x30cm"),
    "cell": ("CELL=TEXT", "read this in place of a cell, as in B4=12, or of a line, as in 4=TEXT; may be repeated"),
    "encoding": ("NAME", "a text file's encoding, such as cp1251"),
}


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = subparsers.add_parser(
        "import",
        help="read a packing list and print its cargo as JSON",
        description="Read a packing list and print its units and items as JSON. Notes go to standard error.",
    )
    add_list_arguments(parser)
    parser.set_defaults(run=run)


def add_list_arguments(parser: argparse.ArgumentParser, without: str = "") -> None:
    parser.add_argument(
        "list", metavar="LIST", help="a workbook, or a CSV, text, PDF, docx or JSON file; - for standard input"
    )
    for name, (placeholder, text) in FLAGS.items():
        if name != without:
            parser.add_argument(f"--{name}", dest=name, action="append", default=[], metavar=placeholder, help=text)


def run(args: argparse.Namespace) -> int:
    if (document := read_cargo(args, "import")) is None:
        return Status.REFUSED
    print(json.dumps(document))
    return 0


def read_cargo(args: argparse.Namespace, command: str) -> dict[str, Any] | None:
    """Notes go to standard error. None if the list is refused, or has questions, which go there too."""
    # A long list makes many small objects and no cycles.
    gc.disable()
    try:
        return _read(args, command)
    finally:
        gc.enable()


def _read(args: argparse.Namespace, command: str) -> dict[str, Any] | None:
    from engine.messages.quantities import number
    from loads.importing import Refusal, read_list
    from loads.importing.files.limits import BYTES

    def refuse(*causes: str) -> None:
        for cause in causes:
            _say(f"packweb {command}: {args.list}: {cause}")

    try:
        with sys.stdin.buffer if args.list == "-" else Path(args.list).open("rb") as file:
            content = file.read(BYTES + 1)
    except OSError as error:
        refuse(f"The file cannot be read: {error.strerror}.")
        return None
    try:
        reading = read_list(content, [(name, value) for name in FLAGS for value in getattr(args, name)])
    except Refusal as refusal:
        refuse(str(refusal))
        return None
    if reading.questions:
        refuse(*(f"{question.text}\n{_flags(question)}" for question in reading.questions))
        return None
    document, totals = reading.document(), reading.totals
    for note in reading.notes:
        _say(f"{'warning' if note.is_warning else 'note'}: {note.text}")
        if note.answers:
            _say(_answers(note.answers))
    pieces, weight, volume = (number(round(total or 0, 3)) for total in (totals.pieces, totals.weight, totals.volume))
    _say(f"items: {len(document['items']):,}, pieces: {pieces}, weight: {weight} kg, volume: {volume} m3")
    return document


def _flags(question: "Question") -> str:
    return _answers(question.answers) or f"  --{question.option} {FLAGS[question.option][0]}"


def _answers(answers: "tuple[Answer, ...]") -> str:
    return "\n".join(
        f"  {' '.join(f'--{name} {shlex.quote(value)}' for name, value in answer.options)}  ({answer.label})"
        for answer in answers
    )


def _say(text: str) -> None:
    print(text, file=sys.stderr)
