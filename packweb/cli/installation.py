"""What the commands that work on an installation share. Django is imported only once one runs, so `pack` is quick."""

import argparse
import os
import sys
from collections.abc import Callable

from packweb.server.address import CannotListen

Command = Callable[[argparse.Namespace], int]


def with_django(command: Command) -> Command:
    """Ends with one line, and status 1, on what the operator can mend."""

    def run(args: argparse.Namespace) -> int:
        os.environ.setdefault("DJANGO_SETTINGS_MODULE", "packweb.settings")
        import django
        from django.conf import settings
        from django.core.exceptions import ImproperlyConfigured
        from django.core.management import CommandError
        from django.db import DatabaseError

        try:
            django.setup()
            return command(args)
        except (ImproperlyConfigured, CommandError, CannotListen) as error:
            print(f"packweb: {error}", file=sys.stderr)
        except DatabaseError as error:
            print(f"packweb: cannot use the database in {settings.DATA_PLACE}: {error}", file=sys.stderr)
        return 1

    return run
