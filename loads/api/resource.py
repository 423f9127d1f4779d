"""What the API's routes share: who calls, in which workspace, and the way from an id to a row."""

from functools import cached_property
from typing import Any, ClassVar, TypeVar
from uuid import UUID

from django.db import transaction
from django.db.models import Model, QuerySet
from django.http import Http404
from django_filters import CharFilter, FilterSet, UUIDFilter
from rest_framework.exceptions import APIException
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView
from rest_framework.viewsets import GenericViewSet, ModelViewSet

from loads.access import Caller, accessible, reach, within
from loads.api.authentication import caller_of
from loads.models import Role, Workspace
from loads.problems import error_text, refusal
from loads.searching import matching
from loads.workspaces import current_workspace, open_for_visitor

Row = TypeVar("Row", bound=Model)
Named = TypeVar("Named", bound=Model)


class LengthRequired(APIException):
    status_code = 411


class Route(APIView):
    @cached_property
    def caller(self) -> Caller:
        return caller_of(self.request)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        # DRF takes a chunked body for an empty one, and would answer a save with success having saved nothing.
        if "Transfer-Encoding" in request.headers and "Content-Length" not in request.headers:
            raise LengthRequired(error_text("error_length_required"))
        super().initial(request, *args, **kwargs)

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        # Without this, a browser's Back button answers the page's requests from its cache, with an old plan.
        response.headers.setdefault("Cache-Control", "private, no-store")
        return super().finalize_response(request, response, *args, **kwargs)

    def named(self, model: type[Named], row_id: UUID, role: Role = Role.VIEWER, field: str = "") -> Named:
        """The row whose id the request gives in `field`, which by default is called after the model."""
        kind = str(model._meta.model_name)
        try:
            return reach(accessible(model, self.caller), self.caller, row_id, role)
        except Http404:
            raise refusal(field or kind, error_text("error_not_yours", kind=kind)) from None

    def reading_in(self, workspace_id: UUID | None) -> Workspace | None:
        return self.named(Workspace, workspace_id) if workspace_id else current_workspace(self.caller)

    def storing_in(self, workspace_id: UUID | None = None) -> Workspace:
        """The workspace for something new: the one named, or the current one. A visitor's is made at this moment."""
        if workspace_id:
            return self.named(Workspace, workspace_id, Role.EDITOR)
        workspace = current_workspace(self.caller)
        if workspace is None and self.caller.user_id is None:
            return open_for_visitor(self.request.session)
        return reach(accessible(Workspace, self.caller), self.caller, workspace and workspace.id, Role.EDITOR)


class Filters(FilterSet):  # type: ignore[misc]
    """The base of each list's filters. A list shows one workspace, unless a filter names a row in another."""

    naming_a_row: ClassVar[tuple[str, ...]] = ("load", "catalog")

    workspace = UUIDFilter(method="unfiltered", label="One of your workspaces; by default the current one.")

    def unfiltered(self, rows: QuerySet[Row], name: str, value: object) -> QuerySet[Row]:
        """For a parameter that is declared here for the schema, and applied elsewhere."""
        return rows

    def filter_queryset(self, queryset: QuerySet[Row]) -> QuerySet[Row]:
        rows: QuerySet[Row] = super().filter_queryset(queryset)
        chosen, caller = self.form.cleaned_data, caller_of(self.request)
        if chosen["workspace"]:
            return within(rows, accessible(Workspace, caller).filter(id=chosen["workspace"]).first())
        return rows if any(map(chosen.get, self.naming_a_row)) else within(rows, current_workspace(caller))


def search_filter(label: str, *more_columns: str) -> Any:
    columns = ("search_text", *more_columns)
    return CharFilter(method=lambda rows, _, words: rows.filter(matching(words, columns)), label=label, max_length=200)


class Resource(Route, GenericViewSet[Row]):
    """Reading takes a viewer, and every other method an editor."""

    model: type[Row]
    http_method_names = ["get", "head", "post", "patch", "delete"]  # noqa: RUF012
    lookup_url_kwarg = "id"
    lookup_value_converter = "uuid"

    def get_queryset(self) -> QuerySet[Row]:
        if getattr(self, "swagger_fake_view", False):
            return self.model._default_manager.none()
        return self.rows()

    def rows(self) -> QuerySet[Row]:
        return accessible(self.model, self.caller)

    def get_object(self) -> Row:
        return self.row(Role.VIEWER if self.request.method in SAFE_METHODS else Role.EDITOR)

    def row(self, role: Role) -> Row:
        return reach(self.rows(), self.caller, self.kwargs["id"], role)


class EditableResource(Resource[Row], ModelViewSet[Row]):
    def partial_update(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        # A row is saved whole. Read under a lock, it cannot undo a change to another field at the same moment.
        row, _parsed_before_the_lock = self.get_object(), request.data
        with transaction.atomic():
            self.model._default_manager.select_for_update().filter(pk=row.pk).values("pk").first()
            return super().partial_update(request, *args, **kwargs)
