"""`packweb report`: a job and its plan in, a loading sheet, a paper or a spreadsheet out. It needs no database."""

import argparse
import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import engine
from engine.messages import ENGLISH, languages
from engine.units import KILOGRAMS, METRES
from loads.limits import LOGO_BYTES
from loads.reports.details import Details, PlannedContainer, planned_containers
from loads.reports.exports import EXPORTS, PAPERS, SHIPPING_PAPERS, Printing, chosen_plan
from loads.reports.figures import ranges
from loads.reports.orders import one_order
from loads.reports.papers.cargo import chosen_containers
from loads.reports.papers.gross_mass import gross_mass
from loads.reports.shipment import Shipment
from packweb.cli.batch import Status
from packweb.cli.details_file import read_details
from packweb.cli.job_input import read_lines
from packweb.cli.pack import OBJECTS_BETWEEN_COLLECTIONS, count

EXPORT_BY_SUFFIX = {".pdf": "sheet.pdf", ".xlsx": "plan.xlsx", ".csv": "placements.csv", ".json": "levels.json"}
DOCUMENTS = [name.removesuffix(".pdf") for name in ("sheet.pdf", *SHIPPING_PAPERS)]
MOST_FAULTS_SHOWN = 20


class RefusalError(Exception):
    """Its arguments are the lines to print."""


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = subparsers.add_parser(
        "report",
        help="write a plan's loading sheet, papers, workbook or CSV file",
        description="Check a plan against its job, and write its loading sheet or a paper (.pdf), workbook "
        "(.xlsx), CSV file, or its pallets and its containers as two plain jobs with their plans (.json).",
    )
    parser.add_argument("job", metavar="JOB.json", help="the job's file")
    parser.add_argument("plan", metavar="PLAN.json", help="the plan's file, or - for standard input")
    parser.add_argument(
        "-o", "--output", type=_output, required=True, metavar="FILE", help="a .pdf, .xlsx, .csv or .json"
    )
    parser.add_argument("--title", metavar="TEXT", help="the load's name (default: the job file's)")
    parser.add_argument("--alternative", type=count, metavar="N", help="the plan's Nth alternative instead of itself")
    parser.add_argument("--length", choices=METRES, help="the unit of measures (default: the job's)")
    parser.add_argument("--weight", choices=KILOGRAMS, help="the unit of weights (default: the job's)")
    parser.add_argument("--language", choices=languages(), default=ENGLISH, help="of a .pdf or an .xlsx (default: en)")
    parser.add_argument("--paper", choices=PAPERS, help="default: letter with inches or feet, else a4")
    parser.add_argument("--order", metavar="NAME", help="a sheet for one order of a plan by order")
    parser.add_argument("--container", type=count, metavar="N", help="a .pdf for the Nth container alone")
    parser.add_argument("--document", choices=DOCUMENTS, help="which .pdf to write (default: sheet)")
    parser.add_argument("--details", metavar="FILE.json", help="references, container numbers and the letterhead")
    parser.add_argument("--logo", metavar="FILE", help="a PNG, JPEG, GIF or WebP picture for the head of a .pdf")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    try:
        _report(args)
    except RefusalError as refusal:
        for line in refusal.args:
            print(f"packweb report: {line}", file=sys.stderr)
        return Status.REFUSED
    return 0


def _output(text: str) -> Path:
    if Path(text).suffix.lower() not in EXPORT_BY_SUFFIX:
        raise argparse.ArgumentTypeError("must end in .pdf, .xlsx, .csv or .json")
    return Path(text)


def _report(args: argparse.Namespace) -> None:
    name, printing = EXPORT_BY_SUFFIX[args.output.suffix.lower()], Printing(args.paper, args.container, args.order)
    if args.order is not None and not name.endswith(".pdf"):
        raise RefusalError("--order is for a .pdf only")
    if name != "sheet.pdf" and printing != Printing():
        raise RefusalError("--paper and --container are for a .pdf only")
    if name != "sheet.pdf" and (args.document or args.details or args.logo):
        raise RefusalError("--document, --details and --logo are for a .pdf only")
    name = f"{args.document}.pdf" if args.document else name
    if name == "levels.json" and (args.length or args.weight):
        raise RefusalError("--length and --weight are not for a .json, which keeps the units of its job")
    if EXPORTS[name].is_for_programs and args.language != ENGLISH:
        raise RefusalError("--language is for a .pdf or an .xlsx only: files that programs read are in English")
    if args.output.resolve() in (
        Path(path).resolve() for path in (args.job, args.plan, args.details, args.logo) if path
    ):
        raise RefusalError(f"{args.output} is one of the files to be read; choose another name")
    with _blaming(args.job):
        document: Any = engine.decode_json(b"".join(read_lines(args.job)))
        job = engine.parse_job(document)
    with _blaming(args.plan):
        plan = engine.decode_json(b"".join(read_lines(args.plan)))
        if isinstance(plan, dict):
            plan = chosen_plan(plan, args.alternative or 0)
        if faults := engine.check_plan(job, plan):
            count_line = f"{args.plan} breaks its job's rules, so nothing was written; faults found: {len(faults):,}"
            raise RefusalError(*faults[:MOST_FAULTS_SHOWN], count_line)
        # Undecodable bytes in an argument come as lone surrogates, which no file can hold.
        title = (args.title or Path(args.job).stem).encode(errors="replace").decode()
        described = engine.describe_plan(job, plan)
        details = _details(args, planned_containers(document, described))
        shipment = Shipment(document, described, title, args.length, args.weight, None, args.language, details)
        content = EXPORTS[name].make(shipment, printing)
    try:
        args.output.write_bytes(content)
    except OSError as error:
        raise RefusalError(f"{args.output}: cannot be written: {error.strerror}") from error
    if name == "vgm.pdf":
        _warn_of_drafts(shipment if args.order is None else one_order(shipment, args.order), args.container)


def _details(args: argparse.Namespace, planned: list[PlannedContainer]) -> Details:
    details = Details()
    if args.details:
        with _blaming(args.details):
            details = read_details(engine.decode_json(b"".join(read_lines(args.details))), planned)
    if args.logo:
        from loads.logos import encoded_logo  # Late, so that no other command waits for Pillow.

        try:
            with Path(args.logo).open("rb") as file, _blaming(args.logo):
                details = replace(details, logo=encoded_logo(file.read(LOGO_BYTES + 1)))
        except OSError as error:
            raise RefusalError(f"{args.logo}: cannot be read: {error.strerror}") from error
    return details


def _warn_of_drafts(shipment: Shipment, position: int | None) -> None:
    """A script must be able to tell a draft from a declaration without reading the PDF."""
    drafts = [
        loaded.number for loaded in chosen_containers(shipment, position) if gross_mass(shipment, loaded).obstacles
    ]
    if drafts:
        print(f"packweb report: not verified, and marked as a draft: container {ranges(drafts)}", file=sys.stderr)


@contextmanager
def _blaming(path: str) -> Iterator[None]:
    try:
        yield
    except engine.JobError as error:
        lines = (
            f"--{problem}" if problem.field in ("alternative", "container", "order") else f"{path}: {problem}"
            for problem in error.problems
        )
        raise RefusalError(*lines) from error
