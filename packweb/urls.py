"""Every HTTP route."""

from django.urls import include, path

from loads.pages import planner

urlpatterns = [
    path("", planner, name="planner"),
    path("loads/<uuid:load_id>/", planner, name="load-page"),
    path("api/v1/", include("loads.api.urls")),
]

handler400 = "loads.api.errors.bad_request"
handler404 = "loads.api.errors.not_found"
handler500 = "loads.api.errors.server_error"
