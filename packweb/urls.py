"""Every HTTP route."""

from django.contrib import admin
from django.urls import include, path

from loads.models import Catalog, Load
from loads.page_catalogue import messages
from loads.pages import page, service_worker, shared_page

PLANNER, LIBRARY = {"template": "planner.html"}, {"template": "library.html"}

urlpatterns = [
    path("", page, PLANNER, name="planner"),
    path("loads/", page, LIBRARY, name="loads-page"),
    path("loads/<uuid:pk>/", page, {**PLANNER, "about": Load}, name="load-page"),
    path("containers/", page, LIBRARY, name="containers-page"),
    path("catalogs/", page, LIBRARY, name="catalogs-page"),
    path("catalogs/<uuid:pk>/", page, {**LIBRARY, "about": Catalog}, name="catalog-page"),
    path("s/service-worker.js", service_worker, name="service-worker"),
    path("s/<slug:token>/", shared_page, name="share-page"),
    path("messages.js", messages, name="messages"),
    path("", include("loads.accounts.urls")),
    path("", include("packweb.operations.urls")),
    path("api/v1/", include("loads.api.urls")),
    path("admin/", admin.site.urls),
]

handler400 = "loads.refusals.bad_request"
handler403 = "loads.refusals.forbidden"
handler404 = "loads.refusals.not_found"
handler429 = "loads.refusals.too_many_attempts"
handler500 = "loads.refusals.server_error"
