"""Rows as lines of JSON that any database can take back.

Not Django's serializers: they read rows only into today's models, and cut times to the millisecond.
"""

import base64
import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.models import Field, JSONField, Model

Migration = tuple[str, str]  # its application and its name

BATCH_ROWS = 5  # few, because one row may be a plan of tens of megabytes


def tables_after(migrations: Iterable[Migration]) -> list[type[Model]]:
    """The models as these migrations left them, with the tables behind many-to-many fields."""
    state = MigrationLoader(None).project_state(list(migrations))
    models = state.apps.get_models(include_auto_created=True)
    return [model for model in models if model._meta.managed and not model._meta.proxy]


@contextmanager
def snapshot() -> Iterator[None]:
    """Every read in the block sees the database at one moment, and keeps no writer waiting."""
    begin = "BEGIN DEFERRED" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
    with connection.cursor() as cursor:
        cursor.execute(begin)
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def read_rows(table: type[Model]) -> Iterator[bytes]:
    for row in table._base_manager.order_by("pk").values(*_columns(table)).iterator(BATCH_ROWS):
        yield json.dumps(row, default=_as_text, separators=(",", ":")).encode() + b"\n"


@contextmanager
def replacing(tables: list[type[Model]]) -> Iterator[None]:
    """Empties the tables for the block to fill. Readers see the old rows until all the new ones are in."""
    names = [connection.ops.quote_name(table._meta.db_table) for table in tables]
    with transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(f"LOCK TABLE {', '.join(names)} IN EXCLUSIVE MODE")
        for name in names:
            cursor.execute(f"DELETE FROM {name}")
        yield
        for statement in connection.ops.sequence_reset_sql(no_style(), tables):
            cursor.execute(statement)


def write_rows(table: type[Model], lines: Iterable[bytes]) -> int:
    """Inserts the rows as they are, with no default or automatic time, and returns their number."""
    columns = _columns(table)
    names = ", ".join(connection.ops.quote_name(str(field.column)) for field in columns.values())
    places = ", ".join(["%s"] * len(columns))
    insert = f"INSERT INTO {connection.ops.quote_name(table._meta.db_table)} ({names}) VALUES ({places})"
    count = 0
    with connection.cursor() as cursor:
        for row in map(json.loads, lines):
            cursor.execute(insert, [_storable(field, row[name]) for name, field in columns.items()])
            count += 1
    return count


def _columns(table: type[Model]) -> "dict[str, Field[Any, Any]]":
    return {field.attname: field for field in table._meta.concrete_fields}


def _as_text(value: object) -> str:
    """In the form that the value's field reads back."""
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def _storable(field: "Field[Any, Any]", value: object) -> Any:
    if value is None and isinstance(field, JSONField) and not field.null:
        return field.get_db_prep_value(None, connection)  # JSON's null, not SQL's
    return field.get_db_prep_save(field.to_python(value), connection)
