"""A user's own page: API keys, the export of their data, and deleting the account."""

from typing import Any
from uuid import UUID

from allauth.account.decorators import reauthentication_required
from django.contrib import messages
from django.contrib.auth import logout
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from engine.messages import sentence
from loads.access import Caller, accessible
from loads.accounts.forms import DeleteAccountForm, KeyForm
from loads.accounts.shown_once import page_showing, redirect_showing
from loads.accounts.signed_in import row, signed_in
from loads.api.downloads import ZIP, attachment
from loads.api.throttles import Exports
from loads.models import ApiKey, Workspace
from loads.refusals import too_many_attempts
from loads.takeout import takeout
from loads.workspaces import workspaces_of


@signed_in("GET", "HEAD", "POST")
def account(request: HttpRequest, caller: Caller) -> HttpResponse:
    workspace = workspaces_of(caller)[0]
    form = KeyForm(request.user, workspace, request.POST if request.method == "POST" else None)
    if form.is_valid() and caller.user_id:
        given = form.cleaned_data
        named = row(Workspace, caller, given["workspace"] or workspace.id)
        _, secret = ApiKey.issue(caller.user_id, named, given["name"], read_only=given["read_only"])
        return redirect_showing(request, "account", secret=secret)
    keys = accessible(ApiKey, caller).select_related("workspace__owner")
    context = {"form": form, "keys": keys, "workspace": workspace}
    return page_showing(request, lambda shown: render(request, "team/account.html", context | shown))


@signed_in("POST")
def revoke_key(request: HttpRequest, caller: Caller, pk: UUID) -> HttpResponse:
    key = row(ApiKey, caller, pk)
    key.delete()
    messages.success(request, sentence("site_key_revoked", {"name": key.name}))
    return redirect("account")


@signed_in("GET")
def export(request: HttpRequest, caller: Caller) -> HttpResponse:
    if not Exports().has_room(request):
        return too_many_attempts(request)
    user: Any = request.user
    about = {
        "email": user.email,
        "signed_up_at": user.date_joined,
        "signed_in_at": user.last_login,
        "memberships": [*user.memberships.values("role", owner=F("workspace__owner__email"))],
        "api_keys": [*user.api_keys.values("name", "read_only", "created_at", "last_used_at")],
    }
    return attachment(takeout(user.workspace, about), ZIP, "packweb-export.zip")


@signed_in("GET", "HEAD", "POST")
@reauthentication_required  # type: ignore[untyped-decorator]
def delete(request: HttpRequest, caller: Caller) -> HttpResponse:
    user: Any = request.user
    form = DeleteAccountForm(user, request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "team/delete.html", {"form": form, "workspace": user.workspace})
    user.delete()
    logout(request)
    messages.success(request, sentence("site_delete_done"))
    return redirect("account_login")
