"""The Django admin, where an operator looks things up, revokes and deletes. Contents are changed in the pages."""

from typing import Any

from allauth.account.decorators import secure_admin_login
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone

from loads.models import (
    ApiKey,
    Article,
    Catalog,
    Container,
    ContainerDetails,
    Invitation,
    Letterhead,
    Load,
    Membership,
    Run,
    Share,
    Workspace,
)
from loads.reports.details import LETTERHEAD_TEXTS
from loads.runs.lifecycle import stop_runs

BY_WORKSPACE = ("workspace__name", "workspace__owner__email")

admin.site.site_header = admin.site.site_title = "Packweb administration"
# The admin's own sign-in form has no rate limit.
admin.site.login = secure_admin_login(admin.site.login)  # type: ignore[method-assign]


class Kept(admin.ModelAdmin):  # type: ignore[type-arg]
    """Read-only but for `editable`, since a job or a plan typed in here would pass no check."""

    editable: tuple[str, ...] = ()
    show_full_result_count = False
    ordering = ("-created_at",)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return bool(self.editable) and super().has_change_permission(request, obj)

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        hidden = (*self.editable, "digest", "token", "search_text", "details_text", "folded_code", "question")
        return [field.name for field in self.opts.concrete_fields if field.name not in hidden]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        return [*self.editable, *self.get_readonly_fields(request, obj)]


class Members(admin.TabularInline):  # type: ignore[type-arg]
    model = Membership
    autocomplete_fields = ("user",)
    extra = 0


class KeptInline(admin.TabularInline):  # type: ignore[type-arg]
    """To look at, and to delete."""

    extra = 0

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class LetterheadInline(KeptInline):
    model = Letterhead
    fields = readonly_fields = (*LETTERHEAD_TEXTS, "has_logo")

    @admin.display(boolean=True)
    def has_logo(self, letterhead: Letterhead) -> bool:
        return bool(letterhead.logo)


class ContainerDetailsInline(KeptInline):
    model = ContainerDetails


@admin.register(Workspace)
class WorkspaceAdmin(Kept):
    editable = ("name",)
    inlines = (Members, LetterheadInline)
    list_display = ("__str__", "owner", "created_at")
    list_filter = (("owner", admin.EmptyFieldListFilter),)
    list_select_related = ("owner",)
    search_fields = ("name", "owner__email")

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        # Each user has a workspace, so it goes only with them.
        is_alone = request.resolver_match and str(request.resolver_match.url_name).startswith("loads_workspace")
        return not (is_alone and obj and obj.owner_id) and super().has_delete_permission(request, obj)


@admin.register(Catalog, Container, Invitation)
class BelongingAdmin(Kept):
    list_display = ("__str__", "workspace", "created_at")
    search_fields = BY_WORKSPACE


@admin.register(Load)
class LoadAdmin(Kept):
    list_display = ("__str__", "workspace", "updated_at", "deleted_at")
    list_filter = (("deleted_at", admin.EmptyFieldListFilter),)
    search_fields = ("name", "details_text", *BY_WORKSPACE)
    inlines = (ContainerDetailsInline,)
    actions = ("restore",)

    @admin.action(description="Restore selected loads", permissions=["delete"])
    def restore(self, request: HttpRequest, loads: QuerySet[Load]) -> None:
        loads.update(deleted_at=None)


@admin.register(Run)
class RunAdmin(Kept):
    list_display = ("id", "status", "workspace", "created_at", "error")
    list_filter = ("status", "edited")
    search_fields = BY_WORKSPACE
    actions = ("stop",)

    @admin.action(description="Stop selected runs", permissions=["delete"])
    def stop(self, request: HttpRequest, runs: QuerySet[Run]) -> None:
        stop_runs(runs)


@admin.register(Share)
class ShareAdmin(Kept):
    list_display = ("__str__", "state", "shows_costs", "shows_papers", "records_loading", "created_at", "expires_at")
    list_select_related = ("load",)
    search_fields = ("=token", "load__name", "load__workspace__owner__email")
    actions = ("revoke",)

    @admin.action(description="Revoke selected links", permissions=["delete"])
    def revoke(self, request: HttpRequest, shares: QuerySet[Share]) -> None:
        shares.filter(revoked_at=None).update(revoked_at=timezone.now())


@admin.register(ApiKey)
class ApiKeyAdmin(Kept):
    list_display = ("name", "beginning", "user", "workspace", "last_used_at")
    search_fields = ("name", "beginning", "user__email")


@admin.register(Article)
class ArticleAdmin(Kept):
    list_display = ("code", "catalog")
    search_fields = ("code",)
