"""What the API's resources share."""

from typing import Any, TypeVar

from django.db.models import Model
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.serializers import ModelSerializer
from rest_framework.viewsets import GenericViewSet

from engine import JobError, Problem

Row = TypeVar("Row", bound=Model)


class LengthRequired(APIException):
    status_code = 411
    default_detail = "Send the request with a Content-Length header."


class Resource(GenericViewSet[Row]):
    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        # DRF takes a chunked body for an empty one, and would answer a save with success having saved nothing.
        if "Transfer-Encoding" in request.headers and "Content-Length" not in request.headers:
            raise LengthRequired
        super().initial(request, *args, **kwargs)


class StrictSerializer(ModelSerializer[Row]):
    """Refuses an unknown field, which DRF would drop in silence."""

    def to_internal_value(self, data: Any) -> Any:
        unknown = [Problem(name, "is not a known field") for name in data if name not in self.fields]
        if unknown:
            raise JobError(unknown)
        return super().to_internal_value(data)
