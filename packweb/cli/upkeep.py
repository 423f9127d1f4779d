"""`packweb migrate`, `backup`, `restore` and `admin`: what an operator does to an installation's data."""

import argparse
import getpass
import sys
from pathlib import Path

from packweb.cli.installation import with_django


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    migrate = subparsers.add_parser("migrate", help="bring the database up to date, as `serve` does when it starts")
    migrate.set_defaults(run=with_django(_migrate))

    backup = subparsers.add_parser("backup", help="write all data to one file; safe while Packweb runs")
    backup.add_argument("file", type=Path, metavar="FILE", help="a ZIP file, which will hold the secret too")
    backup.set_defaults(run=with_django(_back_up))

    restore = subparsers.add_parser("restore", help="read a backup into SQLite or PostgreSQL")
    restore.add_argument("file", type=Path, metavar="FILE")
    restore.add_argument("--replace", action="store_true", help="discard the data that the installation holds")
    restore.set_defaults(run=with_django(_restore))

    admin = subparsers.add_parser("admin", help="make a user an administrator, and ask for their password")
    admin.add_argument("email", metavar="EMAIL")
    admin.set_defaults(run=with_django(_make_admin))


def _migrate(args: argparse.Namespace) -> int:
    from packweb.operations.schema import migrate

    migrate()
    print("The database is up to date.")
    return 0


def _back_up(args: argparse.Namespace) -> int:
    from packweb.operations.backup import back_up

    print(f"Wrote {back_up(args.file)} to {args.file}.")
    return 0


def _restore(args: argparse.Namespace) -> int:
    from django.conf import settings

    from packweb.data_folder import adopt_secret_key
    from packweb.operations.backup import restore
    from packweb.settings import environment

    manifest = restore(args.file, replace=args.replace)
    print(f"Restored {manifest}.")
    if manifest.secret_key == settings.SECRET_KEY:
        return 0
    if environment.text("PACKWEB_SECRET_KEY"):
        print("Set PACKWEB_SECRET_KEY to the `secret_key` in the backup's manifest.json, or visitors lose their loads.")
    else:
        adopt_secret_key(settings.DATA_DIR, manifest.secret_key)
        print("The backup's secret is now this installation's. Restart any web process that is running.")
    return 0


def _make_admin(args: argparse.Namespace) -> int:
    from packweb.operations.admins import make_admin
    from packweb.operations.schema import require_migrations

    require_migrations()
    user = make_admin(args.email, _ask_password)
    print(f"{user.email} may now sign in at /admin/.")
    return 0


def _ask_password() -> str:
    return getpass.getpass() if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
