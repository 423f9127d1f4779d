"""The API's routes."""

from rest_framework.routers import SimpleRouter

from loads.api import downloads
from loads.api.containers import ContainerViewSet
from loads.api.imports import ImportViewSet
from loads.api.loads import LoadViewSet
from loads.api.runs import RunViewSet

router = SimpleRouter()
router.register("containers", ContainerViewSet, basename="container")
router.register("imports", ImportViewSet, basename="import")
router.register("loads", LoadViewSet, basename="load")
router.register("runs", RunViewSet, basename="run")

urlpatterns = [*downloads.urlpatterns, *router.urls]
