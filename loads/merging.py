"""Applies one person's edit to a record that a colleague may have changed meanwhile."""

from fractions import Fraction
from typing import Any

Json = dict[str, Any]


def changes_between(before: Json, after: Json, tolerance: float = 0) -> Json:
    """The fields that differ, as a JSON merge patch (RFC 7386): None removes a field, and a list counts as one."""
    changes: Json = dict.fromkeys(before.keys() - after.keys())
    for field, value in after.items():
        old = before.get(field)
        if not _is_same(old, value, tolerance):
            are_objects = isinstance(old, dict) and isinstance(value, dict)
            changes[field] = changes_between(before[field], value, tolerance) if are_objects else value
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


def _is_same(one: Any, other: Any, tolerance: float) -> bool:
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(_is_same(one[key], other[key], tolerance) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(_is_same(a, b, tolerance) for a, b in zip(one, other, strict=True))
    if isinstance(one, int | float) and isinstance(other, int | float):
        return abs(Fraction(one) - Fraction(other)) <= tolerance  # As floats, a huge whole number would overflow.
    return bool(one == other)
