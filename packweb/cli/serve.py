"""`packweb serve` and `packweb worker`."""

import argparse
import os

from packweb.cli.installation import with_django
from packweb.cli.processes import usable_cores
from packweb.server import address
from packweb.server.signals import on_ending_signal
from packweb.server.streams import prepare_streams

MAX_SLOTS = 32


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    serve = subparsers.add_parser("serve", help="run the web application and its worker")
    serve.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets colleagues in (default: %(default)s)")
    serve.add_argument("--port", type=_port, default=8000, help="0 picks a free one (default: %(default)s)")
    beside = serve.add_mutually_exclusive_group()
    beside.add_argument("--no-worker", action="store_true", help="leave the runs to `packweb worker` processes")
    serve.set_defaults(run=_serve)

    worker = subparsers.add_parser("worker", help="run a worker alone")
    worker.add_argument("--supervised", action="store_true", help=argparse.SUPPRESS)
    worker.set_defaults(run=_work)

    for flags in (beside, worker):
        flags.add_argument(
            "--slots",
            type=_slots,
            # Two at least, so that one long run never blocks all.
            default=min(max(usable_cores(), 2), 8),
            metavar="N",
            help="runs that the worker solves at once (default: one per core, from 2 to 8)",
        )


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError("must be a number from 0 to 65535")
    return int(text)


def _slots(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= MAX_SLOTS):
        raise argparse.ArgumentTypeError(f"must be a number from 1 to {MAX_SLOTS}")
    return int(text)


def _end_quietly() -> None:
    """Until a command has something to save, it ends on the spot. An interrupted migration rolls back."""
    on_ending_signal(lambda _at_once: os._exit(0))


def _serve(args: argparse.Namespace) -> int:
    prepare_streams()
    _end_quietly()
    if not (os.environ.get("PACKWEB_ALLOWED_HOSTS") or os.environ.get("PACKWEB_URL")):
        os.environ["PACKWEB_ALLOWED_HOSTS"] = address.allowed_hosts(args.host)
    return _run_web(args)


def _work(args: argparse.Namespace) -> int:
    prepare_streams()
    _end_quietly()
    # Each slot holds a connection, and so do the heartbeat, the clearing and the two queues of background tasks.
    os.environ["PACKWEB_DATABASE_CONNECTIONS"] = str(args.slots + 4)
    return _run_worker(args)


@with_django
def _run_web(args: argparse.Namespace) -> int:
    address.check_free(args.host, args.port)
    from packweb.server.web import serve

    return serve(args.host, args.port, None if args.no_worker else ["--slots", str(args.slots)])


@with_django
def _run_worker(args: argparse.Namespace) -> int:
    from packweb.server.worker import work

    return work(slot_count=args.slots, cores=usable_cores(), supervised=args.supervised)
