"""`packweb import`: a packing list in, its cargo out as JSON. It needs no database."""

import argparse
import json
import shlex
import sys
from pathlib import Path

from loads.importing.choices import OPTIONS
from loads.importing.files import limits
from loads.importing.findings import Question, Refusal, figure
from packweb.cli.batch import Status


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = subparsers.add_parser(
        "import",
        help="read a packing list and print its cargo as JSON",
        description="Read a packing list and print its units and items as JSON. Notes go to standard error.",
    )
    parser.add_argument(
        "list", metavar="LIST", help="an xlsx, xls, ods, CSV, text or JSON file, or - for standard input"
    )
    for name, about in OPTIONS.items():
        parser.add_argument(
            f"--{name}",
            dest=name,
            action="append",
            default=[],
            choices=about.values or None,
            metavar=about.placeholder or None,
            help=about.text,
        )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from loads.importing import read_list

    try:
        reading = read_list(_read(args.list), [(name, value) for name in OPTIONS for value in getattr(args, name)])
    except Refusal as refusal:
        _say(f"packweb import: {args.list}: {refusal}")
        return Status.REFUSED
    if reading.questions:
        for question in reading.questions:
            _say(f"packweb import: {args.list}: {question.text}\n{_flags(question)}")
        return Status.REFUSED
    document, totals = reading.document(), reading.totals
    for note in reading.notes:
        _say(f"{'warning' if note.is_warning else 'note'}: {note.text}")
    pieces, weight, volume = (figure(total or 0) for total in (totals.pieces, totals.weight, totals.volume))
    _say(f"items: {len(document['items']):,}, pieces: {pieces}, weight: {weight} kg, volume: {volume} m3")
    print(json.dumps(document))
    return 0


def _read(path: str) -> bytes:
    try:
        with sys.stdin.buffer if path == "-" else Path(path).open("rb") as file:
            return file.read(limits.BYTES + 1)
    except OSError as error:
        raise Refusal(f"The file cannot be read: {error.strerror}.") from error


def _flags(question: Question) -> str:
    lines = [
        f"  {' '.join(f'--{name} {shlex.quote(value)}' for name, value in answer.options)}  ({answer.label})"
        for answer in question.answers
    ]
    return "\n".join(lines) or f"  --{question.option} {OPTIONS[question.option].placeholder}"


def _say(text: str) -> None:
    print(text, file=sys.stderr)
