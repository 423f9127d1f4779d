"""Applies one person's edit to a record that a colleague may have changed meanwhile."""

from typing import Any

Json = dict[str, Any]


def changes_between(before: Json, after: Json) -> Json:
    """The fields that differ, as a JSON merge patch (RFC 7386): None removes a field, and a list counts as one."""
    changes: Json = dict.fromkeys(before.keys() - after.keys())
    for field, value in after.items():
        old = before.get(field)
        if value != old:
            changes[field] = changes_between(old, value) if isinstance(old, dict) and isinstance(value, dict) else value
    return changes


def with_changes(stored: Json, changes: Json) -> Json:
    """`stored` with a merge patch applied."""
    merged = dict(stored)
    for field, value in changes.items():
        if value is None:
            merged.pop(field, None)
        elif isinstance(value, dict):
            inner = stored.get(field)
            merged[field] = with_changes(inner if isinstance(inner, dict) else {}, value)
        else:
            merged[field] = value
    return merged
