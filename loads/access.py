"""Who may see and change what. Pages, the API and the websocket reach stored things only through `accessible`."""

from dataclasses import dataclass
from typing import Any, Self, TypeVar
from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase
from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import Model, Q, QuerySet
from django.http import Http404
from django.utils import timezone

from engine.messages import fact, sentence
from loads.models import ApiKey, Article, Catalog, Container, Invitation, Load, Membership, Role, Run, Share, Workspace
from loads.models.share import is_live
from loads.models.tokens import digest_of
from loads.problems import error_text, with_fact

# Names a visitor's workspace, or the one in which a user works at present.
SESSION_KEY = "workspace"

_PATH_TO_WORKSPACE: dict[type[Model], str] = {
    Workspace: "id",
    Article: "catalog__workspace",
    Share: "load__workspace",
    **dict.fromkeys((ApiKey, Catalog, Container, Invitation, Load, Membership, Run), "workspace"),
}

Row = TypeVar("Row", bound=Model)


@dataclass(frozen=True)
class Caller:
    """A user, a visitor, a program with a key, or the bearer of a link. With no field set, a newcomer."""

    user_id: int | None = None
    workspace_id: UUID | str | None = None
    key: ApiKey | None = None
    token: str | None = None

    @classmethod
    def of_browser(cls, user: Any, session: SessionBase) -> Self:
        return cls(user.pk if user else None, session.get(SESSION_KEY))

    @classmethod
    def of_key(cls, key: ApiKey) -> Self:
        return cls(key.user_id, key.workspace_id, key)


def accessible(model: type[Row], caller: Caller, role: Role = Role.VIEWER, *, deleted: bool = False) -> QuerySet[Row]:
    """The rows for which the caller has at least this role. All others look as if they did not exist.

    Roles are read by the same query as the rows, so a colleague who is removed is out at once. A deleted load hides
    its runs and links, and is itself to be had only with `deleted`.
    """
    rows = model._default_manager.all()
    if model is Load:
        rows = rows.filter(deleted_at__isnull=not deleted)
    elif model in (Run, Share):
        rows = rows.filter(load__deleted_at=None)

    if caller.token is not None:
        if model is Share and role == Role.VIEWER:
            return rows.filter(is_live(), token=caller.token)
        if model is Invitation and role == Role.VIEWER:
            return rows.filter(digest=digest_of(caller.token), expires_at__gt=timezone.now())
        return rows.none()
    if model is ApiKey:
        return rows.none() if caller.key or caller.user_id is None else rows.filter(user=caller.user_id)

    allowed = Q((f"{_PATH_TO_WORKSPACE[model]}__in", _workspaces(caller, role).values("id")))
    if model is Container and role == Role.VIEWER:
        allowed |= Q(workspace=None)
    return rows.filter(allowed)


def reach(rows: QuerySet[Row], caller: Caller, row_id: object, role: Role, *, deleted: bool = False) -> Row:
    """One of the accessible `rows`. Raises Http404 if it is not among them, and PermissionDenied for too low a role."""
    try:
        row = rows.filter(pk=row_id).first()
    except ValidationError:  # Not an id at all.
        row = None
    if row is None:
        raise Http404
    if role != Role.VIEWER and not accessible(rows.model, caller, role, deleted=deleted).filter(pk=row.pk).exists():
        raise PermissionDenied(_why_not(row, caller, role))
    return row


def within(rows: QuerySet[Row], workspace: Workspace | None) -> QuerySet[Row]:
    """The rows that a list of this workspace shows."""
    belongs = Q((f"{_PATH_TO_WORKSPACE[rows.model]}__in", [workspace.id] if workspace else []))
    return rows.filter(belongs | Q(workspace=None) if rows.model is Container else belongs)


def _workspaces(caller: Caller, role: Role) -> QuerySet[Workspace]:
    if caller.user_id is None:
        return Workspace.objects.filter(id=caller.workspace_id, owner=None)  # type: ignore[misc]
    if caller.key and caller.key.read_only and role != Role.VIEWER:
        return Workspace.objects.none()
    enough = Role.values[Role.values.index(role) :]
    joined = Membership.objects.filter(user=caller.user_id, role__in=enough).values("workspace")
    workspaces = Workspace.objects.filter(Q(owner=caller.user_id) | Q(id__in=joined))
    return workspaces.filter(id=caller.key.workspace_id) if caller.key else workspaces


def _why_not(row: Model, caller: Caller, role: Role) -> str:
    if isinstance(row, Container) and row.builtin:
        return error_text("error_built_in")
    if caller.key and caller.key.read_only:
        return error_text("error_read_only_key")
    # The account pages show these two as they are.
    code = "error_not_owner" if role == Role.OWNER else "error_viewer"
    return with_fact(sentence(code), fact(code))
