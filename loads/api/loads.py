"""/api/v1/loads/"""

from django.db.models import OuterRef, QuerySet, Subquery
from django.utils import timezone
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.viewsets import ModelViewSet

from loads.access import accessible, workspace_of
from loads.api.resource import Resource, StrictSerializer
from loads.models import Load, Run


class LoadSummarySerializer(StrictSerializer[Load]):
    latest_run = serializers.UUIDField(read_only=True, allow_null=True)

    class Meta:
        model = Load
        fields: tuple[str, ...] = ("id", "name", "latest_run", "created_at", "updated_at")
        # A name is saved while it is typed, so a space at its end is about to be followed by a word.
        extra_kwargs = {"name": {"trim_whitespace": False}}  # noqa: RUF012


class LoadSerializer(LoadSummarySerializer):
    class Meta(LoadSummarySerializer.Meta):
        fields = (*LoadSummarySerializer.Meta.fields, "job")

    def validate_job(self, job: object) -> object:
        if not isinstance(job, dict):
            raise serializers.ValidationError("must be a JSON object")
        return job

    def update(self, instance: Load, validated_data: dict[str, object]) -> Load:
        # Only the fields sent are written, so that a rename does not undo a job saved at the same moment.
        changes = validated_data | {"updated_at": timezone.now()}
        if not Load.objects.filter(id=instance.id).update(**changes):
            raise NotFound
        for name, value in changes.items():
            setattr(instance, name, value)
        return instance


class LoadViewSet(Resource[Load], ModelViewSet[Load]):
    http_method_names = ("get", "head", "post", "patch", "delete")

    def get_queryset(self) -> QuerySet[Load]:
        latest_run = Run.objects.filter(load=OuterRef("id")).order_by("-created_at").values("id")[:1]
        loads = accessible(Load, self.request.session).annotate(latest_run=Subquery(latest_run))
        return loads.defer("job") if self.action == "list" else loads

    def get_serializer_class(self) -> type[LoadSummarySerializer]:
        return LoadSummarySerializer if self.action == "list" else LoadSerializer

    def perform_create(self, serializer: serializers.BaseSerializer[Load]) -> None:
        serializer.save(workspace=workspace_of(self.request.session))
