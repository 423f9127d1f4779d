"""What lets a program use the API."""

from typing import Self

from django.conf import settings
from django.db import models

from loads.models.record import Record
from loads.models.tokens import digest_of, new_token
from loads.models.workspace import Workspace

PREFIX = "pw_"
SHOWN_CHARACTERS = 8


class ApiKey(Record):
    """Acts for its user in one workspace, with the role that they have there at the time."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="api_keys")
    workspace = models.ForeignKey(Workspace, on_delete=models.CASCADE, related_name="api_keys")
    name = models.CharField(max_length=100)
    read_only = models.BooleanField(default=False)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    beginning = models.CharField(max_length=SHOWN_CHARACTERS, editable=False, help_text="Tells keys apart.")
    last_used_at = models.DateTimeField(null=True, blank=True, editable=False)

    class Meta:
        ordering = ("created_at",)
        verbose_name = "API key"

    def __str__(self) -> str:
        return self.name

    @classmethod
    def issue(cls, user_id: int, workspace: Workspace, name: str, *, read_only: bool = False) -> tuple[Self, str]:
        """A new key and its secret, which cannot be had again."""
        secret = PREFIX + new_token()
        key = cls(user_id=user_id, workspace=workspace, name=name, read_only=read_only)
        key.digest, key.beginning = digest_of(secret), secret[:SHOWN_CHARACTERS]
        key.save()
        return key, secret
