"""The API's routes."""

from django.urls import path
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import SimpleRouter

from loads.api import downloads
from loads.api.articles import ArticleViewSet
from loads.api.catalogs import CatalogViewSet
from loads.api.checks import Checks
from loads.api.containers import ContainerViewSet
from loads.api.details import LetterheadView, LoadDetails, Logo
from loads.api.imports import Imports
from loads.api.loading import LoadLoading, SharedLoading
from loads.api.loads import LoadViewSet
from loads.api.me import Me
from loads.api.patterns import Patterns
from loads.api.plans import PlanViewSet
from loads.api.runs import RunViewSet
from loads.api.shared import SharedLoad, shared_file
from loads.api.shares import ShareViewSet
from loads.api.solve import Solve
from loads.api.steps import SharedSteps, Steps
from loads.reports.exports import EXPORTS, SHIPPING_PAPERS

router = SimpleRouter(use_regex_path=False)
router.register("articles", ArticleViewSet, basename="article")
router.register("catalogs", CatalogViewSet, basename="catalog")
router.register("containers", ContainerViewSet, basename="container")
router.register("loads", LoadViewSet, basename="load")
router.register("plans", PlanViewSet, basename="plan")
router.register("runs", RunViewSet, basename="run")
router.register("shares", ShareViewSet, basename="share")

urlpatterns = [
    *router.urls,
    path("me/", Me.as_view(), name="me"),
    path("loads/<uuid:id>/details/", LoadDetails.as_view(), name="load-details"),
    path("letterhead/", LetterheadView.as_view(), name="letterhead"),
    path("letterhead/logo/", Logo.as_view(), name="letterhead-logo"),
    path("solve/", Solve.as_view(), name="solve"),
    path("checks/", Checks.as_view(), name="checks"),
    path("patterns/", Patterns.as_view(), name="patterns"),
    path("steps/", Steps.as_view(), name="steps"),
    path("imports/", Imports.as_view(), name="imports"),
    path("template.xlsx", downloads.Template.as_view(), name="template"),
    path("export.zip", downloads.Export.as_view(), name="export"),
    path("runs/<uuid:id>/thumbnail.png", downloads.RunThumbnail.as_view(), name="run-thumbnail"),
    *(path(f"runs/<uuid:id>/{name}", downloads.run_file(name).as_view(), name=f"run-{name}") for name in EXPORTS),
    *(
        path(f"catalogs/<uuid:id>/{name}", downloads.catalog_file(name).as_view(), name=f"catalog-{name}")
        for name in downloads.CATALOG_FILES
    ),
    path("shared/<slug:token>/", SharedLoad.as_view(), name="shared"),
    path("shared/<slug:token>/sheet.pdf", shared_file("sheet.pdf").as_view(), name="shared-sheet"),
    *(
        path(f"shared/<slug:token>/{name}", shared_file(name).as_view(), name=f"shared-{name}")
        for name in SHIPPING_PAPERS
    ),
    path("shared/<slug:token>/steps/", SharedSteps.as_view(), name="shared-steps"),
    path("shared/<slug:token>/loading/", SharedLoading.as_view(), name="shared-loading"),
    path("loads/<uuid:id>/loading/", LoadLoading.as_view(), name="load-loading"),
    path("schema/", SpectacularJSONAPIView.as_view(), name="schema"),
    path("docs/", SpectacularSwaggerSplitView.as_view(template_name="api.html"), name="api-browser"),
]
