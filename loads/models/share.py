"""A link by which people without an account see one load."""

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from loads.models.load import Load
from loads.models.record import Record
from loads.models.tokens import new_token

LINK_CHOICES = ("shows_costs", "shows_papers", "records_loading", "language")


class ShareState(models.TextChoices):
    LIVE = "live"
    EXPIRED = "expired"
    REVOKED = "revoked"


def is_live() -> Q:
    return Q(revoked_at=None) & (Q(expires_at=None) | Q(expires_at__gt=timezone.now()))


class Share(Record):
    """The token is kept as it is, since every later sheet prints the link again."""

    load = models.ForeignKey(Load, on_delete=models.CASCADE, related_name="shares")
    token = models.CharField(max_length=64, unique=True, default=new_token, editable=False)
    shows_costs = models.BooleanField(default=False)
    shows_papers = models.BooleanField(default=False, help_text="Whether it gives the load's details and papers.")
    records_loading = models.BooleanField(
        default=False, help_text="Whether its bearer may tick off steps, and enter container and seal numbers."
    )
    language = models.CharField(max_length=16, blank=True, help_text="Of its page and files; empty for the reader's.")
    expires_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ("-created_at", "id")

    def __str__(self) -> str:
        return f"Link to {self.load}"

    @property
    def path(self) -> str:
        return reverse("share-page", args=[self.token])

    @property
    def state(self) -> ShareState:
        if self.revoked_at:
            return ShareState.REVOKED
        return ShareState.EXPIRED if self.expires_at and self.expires_at <= timezone.now() else ShareState.LIVE
