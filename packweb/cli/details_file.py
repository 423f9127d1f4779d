"""Reads the file of `packweb report --details`, which has the fields of a load's details and of a letterhead."""

import math
from collections.abc import Collection, Mapping
from typing import Any

from engine import JobError, Problem
from engine.reading.fields import quote
from loads.container_numbers import ISO_NUMBER, checked_number
from loads.problems import under
from loads.reports.details import (
    CONTAINER_FIELDS,
    CONTAINER_TEXTS,
    CONTAINER_WEIGHTS,
    LETTERHEAD_TEXTS,
    LOAD_TEXTS,
    Details,
    PlannedContainer,
)

TEXTS = LOAD_TEXTS | LETTERHEAD_TEXTS


def read_details(document: object, planned: list[PlannedContainer]) -> Details:
    """Raises JobError. A container without a `position` has that of its place in the list."""
    given = _object(document, (*TEXTS, "containers"))
    entries = given.get("containers", [])
    if not isinstance(entries, list):
        raise _refusal("containers", "not_a_list", value=quote(entries))
    containers: dict[int, dict[str, Any]] = {}
    for index, entry in enumerate(entries):
        with under(f"containers[{index}]"):
            container = _container(entry, index + 1, planned)
            twin = next((other for other in containers.values() if other["number"] == container["number"]), None)
            if twin and ISO_NUMBER.fullmatch(twin["number"]):
                raise _refusal("number", "container_number_taken", position=twin["position"])
            if containers.setdefault(container["position"], container) is not container:
                raise _refusal("position", "container_given_twice")
    return Details.from_json(_texts(given, TEXTS) | {"containers": list(containers.values())}, planned)


def _container(entry: object, place: int, planned: list[PlannedContainer]) -> dict[str, Any]:
    given = _object(entry, (*CONTAINER_FIELDS, *PlannedContainer._fields))
    position = given.get("position", place)
    if type(position) is not int or position < 1:
        raise _refusal("position", "not_a_whole_number", value=quote(position))
    if position > len(planned):
        raise _refusal("position", "not_in_this_plan", most=len(planned))
    container, texts = planned[position - 1], _texts(given, CONTAINER_TEXTS)
    if given.get("equipment", container.equipment) != container.equipment:
        raise _refusal("position", "container_changed")
    weights = {name: _weight(given, name) for name in CONTAINER_WEIGHTS}
    return container._asdict() | texts | weights | {"number": checked_number(texts["number"], container.kind)}


def _object(given: object, known: Collection[str]) -> dict[str, Any]:
    if not isinstance(given, dict):
        raise _refusal("", "not_an_object", value=quote(given))
    if unknown := [name for name in given if name not in known]:
        raise JobError([Problem.of(quote(name).strip('"'), "field_unknown") for name in unknown])
    return given


def _texts(given: Mapping[str, Any], longest: Mapping[str, int]) -> dict[str, str]:
    for name, most in longest.items():
        if not isinstance(text := given.get(name, ""), str):
            raise _refusal(name, "not_a_text", value=quote(text))
        if len(text) > most:
            raise _refusal(name, "text_too_long", most=most)
    return {name: given.get(name, "").encode(errors="replace").decode().strip() for name in longest}


def _weight(given: Mapping[str, Any], name: str) -> float | None:
    value, (least, most) = given.get(name), CONTAINER_WEIGHTS[name]
    if value is None:
        return None
    if type(value) not in (int, float) or (isinstance(value, float) and math.isnan(value)):
        raise _refusal(name, "not_a_number", value=quote(value))
    if value < least:
        raise _refusal(name, "number_too_small", least=least)
    if value > most:
        raise _refusal(name, "number_too_large", most=most)
    return float(value)


def _refusal(field: str, code: str, **params: object) -> JobError:
    return JobError([Problem.of(field, code, **params)])
