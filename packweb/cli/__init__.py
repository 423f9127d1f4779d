"""The `packweb` command. Each subcommand is a module with a `register` function."""

import argparse
from collections.abc import Sequence
from importlib.metadata import version

from packweb.cli import importing, orders, pack, report, schema, serve, upkeep


def main(arguments: Sequence[str] | None = None) -> int:
    args = command_line().parse_args(arguments)
    status: int = args.run(args)
    return status


def command_line() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="packweb", description="Plan loads for containers and trucks.")
    parser.add_argument("--version", action="version", version=f"packweb {version('packweb')}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    pack.register(subparsers)
    importing.register(subparsers)
    orders.register(subparsers)
    report.register(subparsers)
    schema.register(subparsers)
    serve.register(subparsers)
    upkeep.register(subparsers)
    return parser
