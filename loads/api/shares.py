"""/api/v1/shares/"""

from datetime import datetime

from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone
from django_filters import UUIDFilter
from rest_framework import serializers

from loads.access import accessible
from loads.addresses import public_address
from loads.api.downloads import LanguageField
from loads.api.fields import StrictModel
from loads.api.resource import EditableResource, Filters
from loads.limits import LOAD_LINKS
from loads.models import Load, Role, Share
from loads.models.share import LINK_CHOICES, ShareState, is_live
from loads.problems import error_text, refusal


class ShareSerializer(StrictModel[Share]):
    load = serializers.UUIDField(source="load_id", help_text="It cannot be changed.")
    url = serializers.SerializerMethodField(help_text="Null for a viewer if the link records loading.")
    language = LanguageField(allow_blank=True, required=False, help_text="Empty for that of the reader's browser.")
    state = serializers.ChoiceField(ShareState.values, read_only=True)

    class Meta:
        model = Share
        fields = ("id", "load", "url", "state", *LINK_CHOICES, "expires_at", "created_at")

    def get_url(self, share: Share) -> str | None:
        # A link that has just been made has no annotation, and its maker is an editor.
        if share.records_loading and not getattr(share, "is_editable", True):
            return None
        return public_address(self.context["request"], share.path)

    def validate_expires_at(self, moment: datetime | None) -> datetime | None:
        is_unchanged = isinstance(self.instance, Share) and moment == self.instance.expires_at
        if moment and moment <= timezone.now() and not is_unchanged:
            raise serializers.ValidationError(error_text("error_not_in_future"))
        return moment


class ShareFilters(Filters):
    load = UUIDFilter()


class ShareViewSet(EditableResource[Share]):
    """A link that shows a load's latest plan to whoever has it. Deleting it revokes it, for good."""

    model = Share
    serializer_class = ShareSerializer
    filterset_class = ShareFilters

    def rows(self) -> QuerySet[Share]:
        editable = accessible(Load, self.caller, Role.EDITOR).filter(id=OuterRef("load"))
        return super().rows().annotate(is_editable=Exists(editable))

    def perform_create(self, serializer: serializers.BaseSerializer[Share]) -> None:
        load = self.named(Load, serializer.validated_data["load_id"], Role.EDITOR)
        if load.shares.filter(is_live()).count() >= LOAD_LINKS:
            raise refusal("load", error_text("error_too_many_links", most=LOAD_LINKS))
        serializer.save()

    def perform_update(self, serializer: serializers.BaseSerializer[Share]) -> None:
        serializer.validated_data.pop("load_id", None)
        serializer.save()

    def perform_destroy(self, share: Share) -> None:
        Share.objects.filter(id=share.id, revoked_at=None).update(revoked_at=timezone.now())
