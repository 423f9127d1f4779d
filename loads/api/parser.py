"""Request bodies: JSON of bounded size that any database can store and any browser can read back."""

import re
import sys
from collections.abc import Mapping
from typing import IO, Any

from rest_framework.exceptions import APIException
from rest_framework.parsers import BaseParser

from engine import decode_json
from loads.limits import NESTING, REQUEST_BYTES
from loads.problems import error_text, refusal

LONGEST_KEY_SHOWN = 64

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
            raise BodyTooLarge(error_text("error_larger_than_megabytes", most=REQUEST_BYTES / 2**20))
        document = decode_json(body)
        if not isinstance(document, dict):
            raise refusal("", error_text("error_request_not_object"))
        if fault := _fault_in(document, 0):
            raise refusal(fault[0].removeprefix("."), fault[1])
        return document


def _fault_in(value: Any, depth: int) -> tuple[str, str] | None:
    """The path to the first value that cannot be stored, and why. A path is only put together once there is a fault."""
    if depth > NESTING:
        return "", error_text("error_nested", most=NESTING)
    kind = type(value)
    if kind is dict:
        if _UNSTORABLE.search("".join(value)):
            return "", error_text("error_unstorable_text")
        for key, inner in value.items():
            if fault := _fault_in(inner, depth + 1):
                return f".{key[:LONGEST_KEY_SHOWN]}{fault[0]}", fault[1]
    elif kind is list:
        for index, inner in enumerate(value):
            if fault := _fault_in(inner, depth + 1):
                return f"[{index}]{fault[0]}", fault[1]
    elif kind is str:
        return ("", error_text("error_unstorable_text")) if _UNSTORABLE.search(value) else None
    elif value is not None and not abs(value) <= _LARGEST:  # NaN fails every comparison.
        return "", error_text("error_not_finite")
    return None
