"""What happens when someone signs up, signs in, or comes back by resetting their password."""

from itertools import count
from typing import Any

from django.db import transaction
from django.http import HttpRequest

from loads.access import SESSION_KEY, Caller, accessible
from loads.accounts.invitations import accept, invitation_in
from loads.details import letterhead_of
from loads.models import Workspace
from loads.workspaces import work_in


def give_workspace(instance: Any, created: bool, raw: bool, **_signal: object) -> None:
    if created and not raw:  # A restored user's workspace is restored too.
        Workspace.objects.create(owner=instance)


def keep_visitors_work(request: HttpRequest, user: Any, **_signal: object) -> None:
    """Moves all that this browser made as a visitor into the user's own workspace. Ids and links stay as they are."""
    visitor = Caller.of_browser(None, request.session)
    with transaction.atomic():
        own, _ = Workspace.objects.get_or_create(owner=user)
        visitors = accessible(Workspace, visitor).select_for_update().first()
        if visitors is None:
            return
        taken = {container.spec["id"] for container in own.containers.all()}
        for container in visitors.containers.all():
            wanted = container.spec["id"]
            container.spec["id"] = next(
                free for number in count(1) if (free := wanted if number == 1 else f"{wanted}-{number}") not in taken
            )
            taken.add(container.spec["id"])
            container.workspace = own
            container.save()
        for rows in (visitors.catalogs, visitors.loads, visitors.runs):
            rows.update(workspace=own)
        _keep_letterhead(visitors, own)
        visitors.delete()
    del request.session[SESSION_KEY]


def _keep_letterhead(visitors: Workspace, own: Workspace) -> None:
    """Unless the user has one, of which half must not be mixed with half of another."""
    brought, kept = letterhead_of(visitors.id), letterhead_of(own.id)
    if kept.is_blank and not brought.is_blank:
        brought.workspace = own
        brought.save()


def return_to_last_workspace(request: HttpRequest, user: Any, **_signal: object) -> None:
    """With none marked, it was the user's own, which is the default."""
    if last := user.memberships.filter(is_current=True).values_list("workspace", flat=True).first():
        work_in(last, request.session)


def revoke_keys(user: Any, **_signal: object) -> None:
    """Whoever resets a password may be taking the account back from someone who made keys in it."""
    user.api_keys.all().delete()


def follow_invitation(request: HttpRequest, user: Any, **_signal: object) -> None:
    """Whoever signs up from an invitation has accepted it, so that it opens a closed sign-up only once."""
    if invitation := invitation_in(request.session):
        accept(invitation, user, request.session)
