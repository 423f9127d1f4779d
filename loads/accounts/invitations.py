"""Inviting a colleague, and following an invitation."""

import logging
from smtplib import SMTPException
from typing import Any

from django.contrib.sessions.backends.base import SessionBase
from django.core.mail import send_mail
from django.db import transaction
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse

from loads.access import Caller, accessible
from loads.addresses import public_address
from loads.models import Invitation, Membership, Workspace
from loads.models.tokens import digest_of, new_token
from loads.workspaces import work_in

logger = logging.getLogger(__name__)

# Holds the token of the invitation that a browser has taken up, while its user signs up.
INVITATION_KEY = "invitation"


def invite(request: HttpRequest, workspace: Workspace, email: str, role: str) -> tuple[str, bool]:
    """Replaces any earlier invitation of this address. Returns the link, and whether the mail went out."""
    token = new_token()
    workspace.invitations.filter(email__iexact=email).delete()
    invitation = workspace.invitations.create(email=email, role=role, digest=digest_of(token))
    link = public_address(request, reverse("invitation", args=[token]))
    text = render_to_string("team/invitation.txt", {"invitation": invitation, "link": link})
    try:
        send_mail("You are invited to plan loads in Packweb", text, None, [email])
    except (SMTPException, OSError) as error:
        logger.warning("Could not send an invitation: %s", error)
        return link, False
    return link, True


def invitation_in(session: SessionBase) -> Invitation | None:
    token = session.get(INVITATION_KEY)
    return accessible(Invitation, Caller(token=token)).first() if token else None


def accept(invitation: Invitation, user: Any, session: SessionBase) -> None:
    with transaction.atomic():
        # Of two people who accept at once, only the one who deletes the row joins.
        if Invitation.objects.filter(id=invitation.id).delete()[0]:
            Membership.objects.update_or_create(
                workspace_id=invitation.workspace_id, user=user, defaults={"role": invitation.role}
            )
    session.pop(INVITATION_KEY, None)
    work_in(invitation.workspace_id, session)
