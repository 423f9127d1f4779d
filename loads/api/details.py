"""/api/v1/loads/ID/details/ and /api/v1/letterhead/: what the papers print beyond the plan."""

from base64 import b64encode
from collections.abc import Mapping
from typing import IO, Any
from uuid import UUID

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import BaseParser
from rest_framework.request import Request
from rest_framework.response import Response

from loads import limits
from loads.access import accessible, reach
from loads.api import throttles
from loads.api.fields import Body, BoundedList
from loads.api.resource import Route
from loads.details import change_details, container_details, containers_of, letterhead_of
from loads.logos import encoded_logo
from loads.models import Letterhead, Load, Role
from loads.reports.details import CONTAINER_TEXTS, CONTAINER_WEIGHTS, LETTERHEAD_TEXTS, LOAD_TEXTS, PlannedContainer

LONGEST = LOAD_TEXTS | LETTERHEAD_TEXTS | CONTAINER_TEXTS


def _text(name: str, about: str | None = None) -> serializers.CharField:
    return serializers.CharField(max_length=LONGEST[name], allow_blank=True, required=False, help_text=about)


def _kilograms(name: str, about: str) -> serializers.FloatField:
    least, most = CONTAINER_WEIGHTS[name]
    return Kilograms(min_value=least, max_value=most, allow_null=True, required=False, help_text=about)


class Kilograms(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        # DRF would read the text "nan", which passes both limits.
        if isinstance(data, bool | str):
            self.fail("invalid")
        return super().to_internal_value(data)


class ContainerDetailsSerializer(Body):
    position = serializers.IntegerField(min_value=1, help_text="In the load's current plan.")
    equipment = serializers.CharField(
        required=False, trim_whitespace=False, help_text="Its type's id. If sent, it must still be so."
    )
    ordinal = serializers.IntegerField(required=False, help_text="Among those of its type. Likewise.")
    name = serializers.CharField(read_only=True)
    kind = serializers.CharField(read_only=True, allow_null=True)
    order = serializers.CharField(read_only=True, allow_null=True, help_text="Null unless orders are planned apart.")
    number = _text("number", "By ISO 6346 for a sea container. A new one clears `tare_kg`, unless that comes with it.")
    seal = _text("seal")
    tare_kg = _kilograms("tare_kg", "As marked on this very container.")
    securing_kg = _kilograms("securing_kg", "Of its dunnage and securing material.")


class LoadDetailsSerializer(Body):
    customer = _text("customer")
    booking = _text("booking")
    shipper = _text("shipper", "If it is not the letterhead's company.")
    notes = _text("notes")
    containers = BoundedList(child=ContainerDetailsSerializer(), max_length=limits.CONTAINERS_CHANGED, required=False)


class LoadDetails(Route):
    @extend_schema(responses=LoadDetailsSerializer)
    def get(self, request: Request, id: UUID) -> Response:
        """A load's references, and the numbers of its current plan's containers."""
        load = self._load(id, Role.VIEWER)
        return _details_of(load, containers_of(load.planned_run()))

    @extend_schema(request=LoadDetailsSerializer, responses=LoadDetailsSerializer)
    def patch(self, request: Request, id: UUID) -> Response:
        """Sets the fields that are sent, also within a container. The load's revision and its plan stay as they are."""
        load, given = self._load(id, Role.EDITOR), LoadDetailsSerializer.read(request.data)
        containers, planned = given.pop("containers", []), containers_of(load.planned_run())
        change_details(load, given, planned, containers)
        return _details_of(self._load(id, Role.VIEWER), planned)

    def _load(self, load_id: UUID, role: Role) -> Load:
        return reach(accessible(Load, self.caller).defer("job"), self.caller, load_id, role)


def _details_of(load: Load, planned: list[PlannedContainer]) -> Response:
    texts = {name: getattr(load, name) for name in LOAD_TEXTS}
    return Response(texts | {"containers": container_details(load, planned)})


class LetterheadQuery(serializers.Serializer[Any]):
    workspace = serializers.UUIDField(required=False, help_text="One of your workspaces; by default the current one.")


class LetterheadSerializer(Body):
    company = _text("company")
    address = _text("address", "In lines.")
    signatory = _text("signatory", "Who signs declarations of gross mass.")
    place = _text("place", "Where they are signed.")
    logo = serializers.CharField(read_only=True, allow_null=True, help_text="A PNG, as a `data:` URL.")


class OfLetterhead(Route):
    @property
    def workspace_id(self) -> UUID | None:
        query = LetterheadQuery(data=self.request.query_params.dict())
        query.is_valid(raise_exception=True)
        return query.validated_data.get("workspace")  # type: ignore[no-any-return]

    def changed(self, **changes: Any) -> Response:
        workspace = self.storing_in(self.workspace_id)
        return self.shown(Letterhead.objects.update_or_create(workspace=workspace, defaults=changes)[0])

    def shown(self, letterhead: Letterhead) -> Response:
        logo = f"data:image/png;base64,{b64encode(letterhead.logo).decode()}" if letterhead.logo else None
        return Response({name: getattr(letterhead, name) for name in LETTERHEAD_TEXTS} | {"logo": logo})


class LetterheadView(OfLetterhead):
    @extend_schema(parameters=[LetterheadQuery], responses=LetterheadSerializer)
    def get(self, request: Request) -> Response:
        """What heads all of a workspace's papers."""
        workspace = self.reading_in(self.workspace_id)
        return self.shown(letterhead_of(workspace.id if workspace else None))

    @extend_schema(parameters=[LetterheadQuery], request=LetterheadSerializer, responses=LetterheadSerializer)
    def patch(self, request: Request) -> Response:
        """Sets the fields that are sent."""
        return self.changed(**LetterheadSerializer.read(request.data))


class PictureParser(BaseParser):
    """The bytes decide what a file is, so any media type will do. One byte past the limit is enough to refuse it."""

    media_type = "*/*"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        return {"content": stream.read(limits.LOGO_BYTES + 1)}


class Logo(OfLetterhead):
    parser_classes = (PictureParser,)
    throttle_classes = (throttles.Files,)

    @extend_schema(
        parameters=[LetterheadQuery],
        request={"application/octet-stream": OpenApiTypes.BINARY},
        responses=LetterheadSerializer,
    )
    def post(self, request: Request) -> Response:
        """Takes a PNG, JPEG, GIF or WebP file as the body, not as a form, and keeps a small copy of its picture."""
        content = request.data.get("content", b"") if isinstance(request.data, Mapping) else b""
        return self.changed(logo=encoded_logo(content))

    @extend_schema(parameters=[LetterheadQuery], responses={200: LetterheadSerializer})
    def delete(self, request: Request) -> Response:
        """Removes the logo."""
        return self.changed(logo=b"")
