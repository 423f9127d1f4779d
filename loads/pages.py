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

from engine.messages import current_language, is_language
from loads.access import Caller, accessible
from loads.language import speaking
from loads.models import Share
from loads.page_files import STATIC, release_of_page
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
    share = accessible(Share, Caller(token=token)).first()
    # The maker of a link knows its reader. The cookie may be the maker's own, or that of whoever had the phone before.
    wishes = (request.GET.get("language"), share and share.language, current_language())
    with speaking(str(next(filter(is_language, wishes)))):
        release = release_of_page()
        response = render(request, "shared.html", {"release": release}, status=200 if share else 404)
    response["Packweb-Release"] = release
    return kept_private(response)


@require_safe
@never_cache
def service_worker(request: HttpRequest) -> HttpResponse:
    """A browser lets it act only for pages under its own address, so it cannot be served with the other scripts."""
    return HttpResponse((STATIC / "service-worker.js").read_bytes(), content_type="text/javascript")
