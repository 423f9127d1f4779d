"""The workspace in which a caller works: the one that lists show and that new things go into."""

from datetime import timedelta

from django.contrib.sessions.backends.base import SessionBase
from django.db.models import Q
from django.utils import timezone

from loads.access import SESSION_KEY, Caller, accessible
from loads.models import Membership, Role, Workspace


def workspaces_of(caller: Caller) -> list[Workspace]:
    """The current one first. It is the caller's own, unless they chose another that is still open to them."""
    return sorted(
        accessible(Workspace, caller).select_related("owner").order_by("created_at"),
        key=lambda workspace: (str(workspace.id) != str(caller.workspace_id), workspace.owner_id != caller.user_id),
    )


def current_workspace(caller: Caller) -> Workspace | None:
    """None for a visitor who has stored nothing yet, so that looking leaves no rows."""
    return next(iter(workspaces_of(caller)), None)


def roles_of(caller: Caller) -> dict[object, Role]:
    """By workspace id."""
    return {pk: role for role in Role for pk in accessible(Workspace, caller, role).values_list("id", flat=True)}


def work_in(workspace_id: object, session: SessionBase, user_id: int | None = None) -> None:
    """For a user, this is also where their next sign-in leads."""
    if session.get(SESSION_KEY) == str(workspace_id):
        return
    session[SESSION_KEY] = str(workspace_id)
    if user_id is not None:
        Membership.objects.filter(user=user_id).update(is_current=Q(workspace=workspace_id))


def open_for_visitor(session: SessionBase) -> Workspace:
    workspace = Workspace.objects.create()
    work_in(workspace.id, session)
    return workspace


def note_visit(caller: Caller, session: SessionBase) -> None:
    """Restarts a visitor's session, which is their only key to their loads, and the time for which those are kept."""
    if caller.user_id is None and caller.workspace_id:
        session.modified = True
        now = timezone.now()
        accessible(Workspace, caller).filter(visited_at__lt=now - timedelta(days=1)).update(visited_at=now)
