"""The planner's page."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_safe

from loads.access import renew


@require_safe
@never_cache
@ensure_csrf_cookie
def planner(request: HttpRequest, load_id: UUID | None = None) -> HttpResponse:
    """The same page for every load: it reads the id from its address and asks the API, which decides access."""
    renew(request.session)
    return render(request, "planner.html")
