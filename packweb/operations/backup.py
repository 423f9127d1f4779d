"""A backup: one ZIP file with a manifest, the secret, and each table as lines of JSON."""

import json
import os
import tempfile
import zipfile
import zlib
from dataclasses import asdict, dataclass
from importlib.metadata import version
from pathlib import Path
from typing import IO

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import CommandError
from django.db import IntegrityError, connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from loads.models import Run, Worker, Workspace
from loads.runs.queue import requeue
from packweb.operations import schema, tables

FORMAT = 1
MANIFEST = "manifest.json"
CACHE_TABLES = ("loads_backgroundtask", "loads_taskcontent")  # Left empty: what they hold is made again on demand.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, IntegrityError, KeyError, TypeError, ValidationError, ValueError)


@dataclass(frozen=True)
class Manifest:
    format: int
    packweb: str
    taken_at: str
    secret_key: str  # It signs the sessions, which are visitors' only keys.
    migrations: list[tables.Migration]
    rows: dict[str, int]  # by table

    def __str__(self) -> str:
        counts = (f"{name}s: {self.rows.get(f'loads_{name}', 0):,}" for name in ("workspace", "load", "run"))
        return f"the data of {self.taken_at} ({', '.join(counts)})"


def back_up(path: Path) -> Manifest:
    """Writes the file whole or not at all, for its owner alone, and returns its manifest."""
    try:
        with tempfile.TemporaryDirectory(prefix=".packweb-", dir=path.parent) as folder:
            draft = Path(folder) / "backup"
            draft.touch(0o600)
            with draft.open("wb") as file:
                manifest = _write(file)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
    except OSError as error:
        raise CommandError(f"cannot write {path}: {error.strerror}") from error
    return manifest


def restore(path: Path, *, replace: bool) -> Manifest:
    """Puts the backup's rows in place of all others, in one transaction, and returns its manifest."""
    try:
        with zipfile.ZipFile(path) as archive:
            manifest = _read_manifest(archive)
            migrations = {(application, name) for application, name in manifest.migrations}
            _make_tables(migrations, replace)
            _fill_tables(archive, migrations, manifest.rows)
    except OSError as error:
        raise CommandError(f"cannot read {path}: {error.strerror}") from error
    except _DAMAGE as error:
        raise CommandError(f"{path} is damaged, or not a backup of Packweb: {error}") from error
    schema.migrate()
    # The workers that the backup names are not these.
    Worker.objects.all().delete()
    requeue(Run.objects.all())
    return manifest


def _write(file: IO[bytes]) -> Manifest:
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive, tables.snapshot():
        migrations = set(MigrationLoader(connection).applied_migrations)
        if not migrations:
            raise CommandError("there is nothing to back up. Check PACKWEB_DATA_DIR and DATABASE_URL.")
        _require_known(migrations, "the database")
        taken_at, rows = timezone.now().isoformat(timespec="seconds"), {}
        for table in tables.tables_after(migrations):
            name = table._meta.db_table
            rows[name] = 0
            with archive.open(f"tables/{name}.jsonl", "w", force_zip64=True) as member:
                for line in () if name in CACHE_TABLES else tables.read_rows(table):
                    member.write(line)
                    rows[name] += 1
        manifest = Manifest(FORMAT, version("packweb"), taken_at, settings.SECRET_KEY, sorted(migrations), rows)
        archive.writestr(MANIFEST, json.dumps(asdict(manifest), indent=1))
    return manifest


def _read_manifest(archive: zipfile.ZipFile) -> Manifest:
    if damaged := archive.testzip():
        raise ValueError(f"{damaged} fails its checksum")
    fields = json.loads(archive.read(MANIFEST))
    if fields["format"] != FORMAT:
        raise CommandError("the backup comes from a later release of Packweb. Upgrade first.")
    return Manifest(**fields)


def _require_known(migrations: set[tables.Migration], what: str) -> None:
    if migrations - set(MigrationLoader(None).graph.nodes):
        raise CommandError(f"{what} comes from a later release of Packweb. Upgrade first.")


def _make_tables(migrations: set[tables.Migration], replace: bool) -> None:
    """Brings the database to the state that the backup was taken in."""
    _require_known(migrations, "the backup")
    executor = MigrationExecutor(connection)
    applied = set(executor.loader.applied_migrations)
    if applied - migrations:
        raise CommandError(
            "the backup comes from an earlier release than this database. "
            "Restore it into a new data folder or an empty database, which upgrades it."
        )
    if (
        not replace
        and Workspace._meta.db_table in connection.introspection.table_names()
        and Workspace.objects.exists()
    ):
        raise CommandError("this installation holds data. Add --replace to put the backup in its place.")
    for migration in sorted(migrations - applied):
        executor = MigrationExecutor(connection)
        if migration not in executor.loader.applied_migrations:  # Aiming at an applied one would undo its followers.
            executor.migrate([migration])


def _fill_tables(archive: zipfile.ZipFile, migrations: set[tables.Migration], rows: dict[str, int]) -> None:
    models = tables.tables_after(migrations)
    with tables.replacing(models):
        for table in models:
            name = table._meta.db_table
            with archive.open(f"tables/{name}.jsonl") as lines:
                if tables.write_rows(table, lines) != rows[name]:
                    raise ValueError(f"rows of {name} are missing")
