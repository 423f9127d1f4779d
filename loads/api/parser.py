"""Request bodies: JSON of bounded size that any database can store and any browser can read back."""

import re
import sys
from collections.abc import Mapping
from typing import IO, Any

from rest_framework.exceptions import APIException
from rest_framework.parsers import BaseParser

from engine import decode_json
from loads.limits import NESTING, REQUEST_BYTES
from loads.problems import refusal

_LARGEST = sys.float_info.max
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class BodyTooLarge(APIException):
    status_code = 413


class StrictJSONParser(BaseParser):
    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        body = stream.read(REQUEST_BYTES + 1)
        if len(body) > REQUEST_BYTES:
            raise BodyTooLarge(f"The request is larger than the limit of {REQUEST_BYTES / 2**20:g} MB.")
        document = decode_json(body)
        if not isinstance(document, dict):
            raise refusal("", "the request must be a JSON object")
        _check_storable(document, "", 0)
        return document


def _check_storable(value: object, field: str, depth: int) -> None:
    if depth > NESTING:
        raise refusal(field, f"is nested more than {NESTING} levels deep")
    match value:
        case dict():
            for key, inner in value.items():
                if type(inner) in (int, float) and abs(inner) <= _LARGEST and key.isidentifier() and depth < NESTING:
                    continue  # Nearly all of a large plan.
                _check_storable(key, field, depth)
                # Cut, since the path is copied for everything inside.
                _check_storable(inner, f"{field}.{key[:64]}" if depth else key[:64], depth + 1)
        case list():
            for index, inner in enumerate(value):
                _check_storable(inner, f"{field}[{index}]", depth + 1)
        case str() if _UNSTORABLE.search(value):
            raise refusal(field, "must not contain a NUL character or half a surrogate pair")
        case int() | float() if not abs(value) <= _LARGEST:  # NaN fails every comparison.
            raise refusal(field, "must be a finite number")
