"""Reads a packing list that is sent as the request's body. Nothing is stored."""

from collections.abc import Mapping
from typing import IO, Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import UnsupportedMediaType, ValidationError
from rest_framework.parsers import BaseParser
from rest_framework.request import Request
from rest_framework.response import Response

from loads.api import throttles
from loads.api.errors import prefers_facts
from loads.api.parser import BodyTooLarge
from loads.api.resource import Route
from loads.importing import Refusal, preview, read_list
from loads.importing.files import limits
from loads.list_lookup import lookup_in
from loads.problems import error_text, text_of


class FileParser(BaseParser):
    """The bytes decide what a file is, so any media type will do."""

    media_type = "*/*"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        if media_type and media_type.startswith("multipart/"):
            raise UnsupportedMediaType(media_type, error_text("error_file_in_form"))
        content = stream.read(limits.BYTES + 1)
        if len(content) > limits.BYTES:
            raise BodyTooLarge(text_of(limits.TOO_LARGE.fact))
        return {"content": content}


class ImportQuery(serializers.Serializer[Any]):
    workspace = serializers.UUIDField(required=False, help_text="Whose catalogs to use; by default the current one's.")


class Imports(Route):
    parser_classes = (FileParser,)
    throttle_classes = (throttles.Files,)

    @extend_schema(
        parameters=[ImportQuery],
        request={"application/octet-stream": OpenApiTypes.BINARY},
        responses=OpenApiTypes.OBJECT,
    )
    def post(self, request: Request) -> Response:
        """Reads a packing list. Answers with its `job`, or with `questions` that query parameters settle.

        Rows that give a code and no measures are completed from the workspace's catalogs.
        """
        options = [
            (name, value) for name, values in request.query_params.lists() for value in values if name != "workspace"
        ]
        content = request.data.get("content", b"") if isinstance(request.data, Mapping) else b""
        named = ImportQuery(data=request.query_params)
        named.is_valid(raise_exception=True)
        lookup = lookup_in(self.caller, self.reading_in(named.validated_data.get("workspace")))
        try:
            return Response(preview(read_list(content, options, lookup), with_facts=prefers_facts(request)))
        except Refusal as refusal:
            raise ValidationError(text_of(refusal.message.fact)) from refusal
