"""`packweb orders`: a list of many orders in, a table of their cartons out. It needs no database."""

import argparse
import gc
import json
import sys
from pathlib import Path
from typing import Any

import engine
from engine.built_in import built_in_specs
from engine.format.conversion import converted
from engine.format.job import JOB
from engine.messages import ENGLISH, languages, sentence
from engine.units import Units
from loads.measures import units_of
from loads.reports import orders, tables
from loads.reports.exports import EXPORTS, Printing
from loads.reports.shipment import Shipment
from packweb.cli import importing
from packweb.cli.batch import Status
from packweb.cli.job_input import read_lines
from packweb.cli.pack import INTERRUPTED, OBJECTS_BETWEEN_COLLECTIONS, count, solve_with_progress
from packweb.cli.processes import usable_cores

EXPORT_BY_SUFFIX = {".csv": "orders.csv", ".xlsx": "orders.xlsx"}
MOST_PROBLEMS_SHOWN = 20

Json = dict[str, Any]


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = subparsers.add_parser(
        "orders",
        help="pack each order of a list in its own cartons, and print the table",
        description="Read a list with an order column, pack each order apart, and print a row for each as CSV. "
        "Ctrl-C stops, and gives the orders that are done.",
    )
    parser.add_argument(
        "--cartons", metavar="FILE", help="a job in JSON without items (default: the built-in cartons, unpriced)"
    )
    parser.add_argument("--stock", action="store_true", help="print which 1, 2, 3... of the sizes to stock instead")
    parser.add_argument("-o", "--output", type=_output, metavar="FILE", help="write a .csv, or an .xlsx with more")
    parser.add_argument("--language", choices=languages(), default=ENGLISH, help="of an .xlsx (default: en)")
    parser.add_argument("--job", type=Path, metavar="FILE", help="also write the job, for packweb report")
    parser.add_argument("--plan", type=Path, metavar="FILE", help="also write the plan, for packweb report")
    parser.add_argument("--effort", type=count, metavar="N", help="trial loads for each order; reproducible")
    importing.add_list_arguments(parser, without="orders")
    parser.set_defaults(run=run, orders=["apart"])


def _output(text: str) -> Path:
    if Path(text).suffix.lower() not in EXPORT_BY_SUFFIX:
        raise argparse.ArgumentTypeError("must end in .csv or .xlsx")
    return Path(text)


def run(args: argparse.Namespace) -> int:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    read = {Path(name).resolve() for name in (args.list, args.cartons) if name}
    if clash := next((path for path in (args.output, args.job, args.plan) if path and path.resolve() in read), None):
        return _refuse(f"{clash} is one of the files to be read; choose another name")
    if (cargo := importing.read_cargo(args, "orders")) is None:
        return Status.REFUSED
    try:
        document = _job(cargo, args.cartons, has_stock=args.stock)
        job = engine.parse_job(document)
    except engine.JobError as error:
        return _refuse(*(f"{_source(problem, args)}: {problem}" for problem in error.problems[:MOST_PROBLEMS_SHOWN]))
    try:
        plan = solve_with_progress(job, usable_cores(), args.effort).to_json()
        _write(args, Shipment(document, plan, Path(args.list).stem, language=args.language))
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        return _refuse(f"{error.filename or 'standard output'}: cannot be written: {error.strerror}")
    costs = [order["cost"] for order in plan["orders"] if "cost" in order]
    total = f", total cost {sum(costs):,.2f}" if costs else ""
    print(f"{sentence(**plan['verdict']['params']['answer'])}{total}", file=sys.stderr)
    return INTERRUPTED if plan["search"]["stopped"] == "cancelled" else Status.PLANNED


def _job(cargo: Json, path: str | None, *, has_stock: bool) -> Json:
    """In the list's units."""
    given: Any = {"containers": [spec for spec in built_in_specs() if spec["kind"] == "carton"]}
    if path:
        given = engine.decode_json(b"".join(read_lines(path)))
        given = given if isinstance(given, dict) else {"containers": given}
        # Its own faults are found before its figures are converted.
        engine.parse_job(given | {"items": [{"id": "any", "length": 1, "width": 1, "height": 1, "order": "any"}]})
    terms = converted(given, JOB, Units(**units_of(given)), Units(**cargo["units"]))
    rules = (terms.get("rules") or {}) | cargo.get("rules", {})
    options = (terms.get("options") or {}) | {"by_order": True} | ({"stock": True} if has_stock else {})
    return dict(terms | cargo | {"rules": rules, "options": options})


def _source(problem: engine.Problem, args: argparse.Namespace) -> str:
    if problem.field == "options.stock":
        return "--stock"
    return str(args.list if problem.field.startswith("items") or not args.cartons else args.cartons)


def _write(args: argparse.Namespace, shipment: Shipment) -> None:
    for path, document in ((args.job, shipment.job), (args.plan, shipment.plan)):
        if path:
            path.write_text(json.dumps(document) + "\n")
    if args.output:
        args.output.write_bytes(EXPORTS[EXPORT_BY_SUFFIX[args.output.suffix.lower()]].make(shipment, Printing()))
    if args.stock or not args.output:
        table = (orders.stock if args.stock else orders.orders)(Shipment(shipment.job, shipment.plan, ""))
        sys.stdout.buffer.write(tables.as_csv(table).decode("utf-8-sig").encode())
        sys.stdout.buffer.flush()


def _refuse(*lines: str) -> int:
    for line in lines:
        print(f"packweb orders: {line}", file=sys.stderr)
    return Status.REFUSED
