"""Who may see and change what. The API and the websocket reach stored things only through `accessible`."""

from typing import TypeVar

from django.contrib.sessions.backends.base import SessionBase
from django.db.models import Q, QuerySet

from loads.models import Container, Load, Run, Workspace

_SESSION_KEY = "workspace"
_PATH_TO_WORKSPACE = {Container: "workspace", Load: "workspace", Run: "load__workspace"}

Owned = TypeVar("Owned", Container, Load, Run)


def accessible(model: type[Owned], session: SessionBase) -> QuerySet[Owned]:
    """The rows of the visitor's workspace, and the built-in containers. All others look as if they did not exist."""
    allowed = Q((f"{_PATH_TO_WORKSPACE[model]}__in", _workspace_ids(session)))
    if model is Container:
        allowed |= Q(workspace=None)
    return model.objects.filter(allowed)


def workspace_of(session: SessionBase) -> Workspace:
    """The visitor's workspace. It is made when they first store something, so that looking leaves no rows."""
    workspace = Workspace.objects.filter(id__in=_workspace_ids(session)).first()
    if workspace is None:
        workspace = Workspace.objects.create()
        session[_SESSION_KEY] = str(workspace.id)
    return workspace


def renew(session: SessionBase) -> None:
    """Restart the session's lifetime, since it is a visitor's only key to their loads."""
    if _workspace_ids(session):
        session.modified = True


def _workspace_ids(session: SessionBase) -> list[str]:
    return [session[_SESSION_KEY]] if _SESSION_KEY in session else []
