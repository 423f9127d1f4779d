"""The team page: who is in the current workspace, invitations, and the other workspaces of a user."""

from urllib.parse import quote
from uuid import UUID

from allauth.core import ratelimit
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from engine.messages import sentence
from loads.access import Caller, accessible, within
from loads.accounts.forms import InvitationForm, NameForm, RoleForm
from loads.accounts.invitations import INVITATION_KEY, accept, adds_nothing, invite
from loads.accounts.shown_once import page_showing, redirect_showing
from loads.accounts.signed_in import row, signed_in
from loads.models import ApiKey, Invitation, Membership, Role, Workspace
from loads.refusals import too_many_attempts
from loads.workspaces import roles_of, work_in, workspaces_of


@signed_in("GET", "HEAD")
def team(request: HttpRequest, caller: Caller) -> HttpResponse:
    return page_showing(request, lambda shown: _team_page(request, caller, **shown))


@signed_in("POST")
def send_invitation(request: HttpRequest, caller: Caller, pk: UUID) -> HttpResponse:
    workspace = row(Workspace, caller, pk, Role.OWNER)
    form = InvitationForm(workspace, request.POST)
    if not form.is_valid():
        return _team_page(request, caller, invitation_form=form)
    if not ratelimit.consume(request, action="invite"):
        return too_many_attempts(request)
    link, is_mailed = invite(request, workspace, **form.cleaned_data)
    return redirect_showing(request, "team", link=link, is_mailed=is_mailed, invited=form.cleaned_data["email"])


@signed_in("POST")
def withdraw_invitation(request: HttpRequest, caller: Caller, pk: UUID) -> HttpResponse:
    row(Invitation, caller, pk, Role.OWNER).delete()
    return redirect("team")


@signed_in("POST")
def rename(request: HttpRequest, caller: Caller, pk: UUID) -> HttpResponse:
    workspace, form = row(Workspace, caller, pk, Role.OWNER), NameForm(request.POST)
    if not form.is_valid():
        return _team_page(request, caller, name_form=form)
    Workspace.objects.filter(id=workspace.id).update(name=form.cleaned_data["name"])
    messages.success(request, sentence("site_team_name_saved"))
    return redirect("team")


@signed_in("POST")
def switch(request: HttpRequest, caller: Caller, pk: UUID) -> HttpResponse:
    work_in(row(Workspace, caller, pk).id, request.session, caller.user_id)
    return redirect("loads-page")


@signed_in("POST")
def change_role(request: HttpRequest, caller: Caller, pk: UUID) -> HttpResponse:
    membership, form = row(Membership, caller, pk, Role.OWNER), RoleForm(request.POST)
    if form.is_valid():
        Membership.objects.filter(id=membership.id).update(role=form.cleaned_data["role"])
    return redirect("team")


@signed_in("GET", "HEAD", "POST")
def remove_member(request: HttpRequest, caller: Caller, pk: UUID) -> HttpResponse:
    """The owner may remove anyone, and a member may leave. A GET asks whether they mean it."""
    membership = row(Membership, caller, pk)
    is_leaving = membership.user_id == caller.user_id
    if not is_leaving:
        row(Membership, caller, pk, Role.OWNER)
    keys = ApiKey.objects.filter(user=membership.user_id, workspace=membership.workspace_id)
    if request.method != "POST":
        context = {"membership": membership, "is_leaving": is_leaving, "keys": keys.count()}
        return render(request, "team/remove.html", context)
    keys.delete()
    membership.delete()
    who = {"email": membership.user.email, "workspace": str(membership.workspace)}
    messages.success(request, sentence("site_remove_done", who))
    return redirect("team")


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def invitation(request: HttpRequest, token: str) -> HttpResponse:
    found = accessible(Invitation, Caller(token=token)).first()
    is_own = found and request.user.is_authenticated and found.workspace.owner_id == request.user.pk
    if found and not is_own and request.method == "POST":
        if not request.user.is_authenticated:
            # Only now: someone who merely opened the link must not find their later work in a stranger's workspace.
            request.session[INVITATION_KEY] = token
            return redirect(reverse("account_signup", query={"email": found.email}))
        accept(found, request.user, request.session)
        return redirect("loads-page")
    is_member = found and request.user.is_authenticated and adds_nothing(found, request.user)
    login_url = f"{reverse('account_login')}?next={quote(request.path)}"
    context = {"invitation": found, "is_own": is_own, "is_member": is_member, "login_url": login_url}
    return render(request, "team/invitation.html", context, status=200 if found else 404)


def _team_page(request: HttpRequest, caller: Caller, **shown: object) -> HttpResponse:
    workspaces, roles = workspaces_of(caller), roles_of(caller)
    workspace = workspaces[0]
    context = {
        "workspace": workspace,
        "is_owner": roles[workspace.id] == Role.OWNER,
        "others": [(other, roles[other.id]) for other in workspaces[1:]],
        "members": within(accessible(Membership, caller), workspace).select_related("user"),
        "invitations": within(accessible(Invitation, caller, Role.OWNER), workspace),
        "name_form": NameForm(initial={"name": workspace.name}),
        "invitation_form": InvitationForm(workspace),
    }
    return render(request, "team/team.html", context | shown)
