"""The pages that scripts draw. They hold no data: each reads ids from its address and asks the API."""

from contextlib import suppress
from uuid import UUID

from django.db import DatabaseError
from django.db.models import Model
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_safe

from loads.access import Caller, accessible
from loads.models import Share
from loads.sharing import kept_private
from loads.workspaces import note_visit, work_in


@require_safe
@never_cache
@ensure_csrf_cookie
def page(request: HttpRequest, template: str, about: type[Model] | None = None, pk: UUID | None = None) -> HttpResponse:
    """A page about one load or catalog also switches to its workspace, so that a colleague's address just works."""
    caller = Caller.of_browser(request.user, request.session)
    workspace_id = about and accessible(about, caller).filter(pk=pk).values_list("workspace", flat=True).first()
    with suppress(DatabaseError):  # On a full disk the page still opens.
        note_visit(caller, request.session)
        if workspace_id:
            work_in(workspace_id, request.session, caller.user_id)
    return render(request, template)


@require_safe
def shared_page(request: HttpRequest, token: str) -> HttpResponse:
    is_live = accessible(Share, Caller(token=token)).exists()
    return kept_private(render(request, "shared.html", status=200 if is_live else 404))
