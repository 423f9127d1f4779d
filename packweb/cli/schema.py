"""`packweb schema`: the JSON Schema of a job, for editors and for programs that write jobs."""

import argparse
import json

from engine.format.schema import job_schema


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = subparsers.add_parser(
        "schema", help="print the JSON Schema of a job", description="Print the JSON Schema (2020-12) of a job."
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    print(json.dumps(job_schema(), indent=2))
    return 0
