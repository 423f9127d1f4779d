"""/api/v1/containers/"""

from django.db.models import QuerySet
from rest_framework.mixins import ListModelMixin
from rest_framework.serializers import ModelSerializer

from loads.access import accessible
from loads.api.resource import Resource
from loads.models import Container


class ContainerSerializer(ModelSerializer[Container]):
    class Meta:
        model = Container
        fields = ("id", "builtin", "units", "spec")


class ContainerViewSet(ListModelMixin, Resource[Container]):
    serializer_class = ContainerSerializer

    def get_queryset(self) -> QuerySet[Container]:
        return accessible(Container, self.request.session)
