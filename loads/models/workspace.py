"""The owner of stored things, and the people who work in it."""

from datetime import datetime, timedelta

from django.conf import settings
from django.db import models
from django.utils import timezone

from loads.models.record import Record

INVITATION_LIFETIME = timedelta(days=14)


class Role(models.TextChoices):
    """Each may do all that those before it may."""

    VIEWER = "viewer"
    EDITOR = "editor"
    OWNER = "owner"


COLLEAGUE_ROLES = [(role.value, role.label) for role in (Role.EDITOR, Role.VIEWER)]


class Workspace(Record):
    """Owns containers, catalogs, loads and their runs. A visitor's has no owner, and is named in their session."""

    owner = models.OneToOneField(
        settings.AUTH_USER_MODEL, null=True, blank=True, on_delete=models.CASCADE, related_name="workspace"
    )
    name = models.CharField(max_length=100, blank=True)
    visited_at = models.DateTimeField(default=timezone.now, help_text="To the day. Kept only for a visitor's.")
    retired_container_codes = models.JSONField(
        default=list, editable=False, help_text="No container has them any more, but loads may. The latest come last."
    )

    def __str__(self) -> str:
        return self.name or (self.owner.email if self.owner else "Visitor's workspace")


class Membership(Record):
    """A colleague in somebody else's workspace."""

    workspace = models.ForeignKey(Workspace, on_delete=models.CASCADE, related_name="memberships")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=16, choices=COLLEAGUE_ROLES)
    is_current = models.BooleanField(default=False, editable=False, help_text="Its user last worked in this workspace.")

    class Meta:
        ordering = ("created_at",)
        constraints = (models.UniqueConstraint(fields=["workspace", "user"], name="one_membership_each"),)

    def __str__(self) -> str:
        return f"{self.user.email} as {self.role}"


def invitation_expiry() -> datetime:
    return timezone.now() + INVITATION_LIFETIME


class Invitation(Record):
    """Makes a member of the first person who accepts its link."""

    workspace = models.ForeignKey(Workspace, on_delete=models.CASCADE, related_name="invitations")
    email = models.EmailField()
    role = models.CharField(max_length=16, choices=COLLEAGUE_ROLES)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    expires_at = models.DateTimeField(default=invitation_expiry)

    class Meta:
        ordering = ("created_at",)

    def __str__(self) -> str:
        return f"Invitation of {self.email}"

    @property
    def expired(self) -> bool:
        return self.expires_at <= timezone.now()
