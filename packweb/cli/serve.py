"""`packweb serve` and `packweb worker`. Django is imported only once one of them runs, so `pack` starts quickly."""

import argparse
import os
import sys
from collections.abc import Callable

from packweb.server import address
from packweb.server.signals import on_ending_signal


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    serve = subparsers.add_parser("serve", help="run the web application and its worker")
    serve.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets colleagues in (default: %(default)s)")
    serve.add_argument("--port", type=_port, default=8000, help="0 picks a free one (default: %(default)s)")
    serve.set_defaults(run=lambda args: _run_with_django(_serve, args))

    worker = subparsers.add_parser("worker", help="run a worker alone, for example beside `manage.py runserver`")
    worker.add_argument("--supervised", action="store_true", help=argparse.SUPPRESS)
    worker.set_defaults(run=lambda args: _run_with_django(_work, args))


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError("must be a number from 0 to 65535")
    return int(text)


def _run_with_django(command: Callable[[argparse.Namespace], int], args: argparse.Namespace) -> int:
    """Give start-up quiet endings: a message for what the operator can mend, and nothing for a signal."""
    # Until a command has something to save, it ends on the spot. An interrupted migration rolls back.
    on_ending_signal(lambda: os._exit(0))
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "packweb.settings")
    from django.core.exceptions import ImproperlyConfigured

    try:
        return command(args)
    except (ImproperlyConfigured, address.CannotListen) as error:
        print(f"packweb: {error}", file=sys.stderr)
        return 1


def _serve(args: argparse.Namespace) -> int:
    address.check_free(args.host, args.port)
    if not os.environ.get("PACKWEB_ALLOWED_HOSTS"):
        os.environ["PACKWEB_ALLOWED_HOSTS"] = address.allowed_hosts(args.host)
    from packweb.server.web import serve

    return serve(args.host, args.port)


def _work(args: argparse.Namespace) -> int:
    from packweb.server.worker import work

    return work(supervised=args.supervised)
