"""Inviting a colleague, and following an invitation."""

from typing import Any

from django.contrib.sessions.backends.base import SessionBase
from django.core.mail import EmailMessage
from django.db import transaction
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse

from engine.messages import sentence
from loads.access import Caller, accessible
from loads.accounts.mail import was_sent
from loads.addresses import public_address
from loads.models import Invitation, Membership, Role, Workspace
from loads.models.tokens import digest_of, new_token
from loads.workspaces import work_in

# Holds the token of the invitation that a browser has taken up, while its user signs up.
INVITATION_KEY = "invitation"


def invite(request: HttpRequest, workspace: Workspace, email: str, role: str) -> tuple[str, bool]:
    """Replaces any earlier invitation of this address. Returns the link, and whether the mail went out."""
    token = new_token()
    workspace.invitations.filter(email__iexact=email).delete()
    invitation = workspace.invitations.create(email=email, role=role, digest=digest_of(token))
    link = public_address(request, reverse("invitation", args=[token]))
    text = render_to_string("team/invitation.txt", {"invitation": invitation, "link": link})
    return link, was_sent(EmailMessage(sentence("site_mail_invitation_subject"), text, to=[email]))


def invitation_in(session: SessionBase) -> Invitation | None:
    token = session.get(INVITATION_KEY)
    return accessible(Invitation, Caller(token=token)).first() if token else None


def invitation_page(session: SessionBase) -> str | None:
    return reverse("invitation", args=[session[INVITATION_KEY]]) if invitation_in(session) else None


def adds_nothing(invitation: Invitation, user: Any) -> bool:
    """Whether the user has the invitation's role in its workspace already, or a higher one."""
    return accessible(Workspace, Caller(user.pk), Role(invitation.role)).filter(id=invitation.workspace_id).exists()


def accept(invitation: Invitation, user: Any, session: SessionBase) -> None:
    """Never lowers a role. An invitation that gives its user nothing stays open for the person that it was sent to."""
    with transaction.atomic():
        # Of two people who accept at once, only the one who deletes the row joins.
        if not adds_nothing(invitation, user) and Invitation.objects.filter(id=invitation.id).delete()[0]:
            Membership.objects.update_or_create(
                workspace_id=invitation.workspace_id, user=user, defaults={"role": invitation.role}
            )
    session.pop(INVITATION_KEY, None)
    work_in(invitation.workspace_id, session, user.pk)
