"""The routes that answer with a file."""

import re
import uuid
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from django.db import DatabaseError
from django.http import HttpResponse
from django.utils.http import content_disposition_header
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request

from engine import JobError
from engine.messages import ENGLISH, PSEUDO, in_language, languages, sentence
from engine.units import KILOGRAMS, METRES
from loads.access import accessible, reach
from loads.addresses import public_address
from loads.api import throttles
from loads.api.errors import Conflict
from loads.api.resource import Route
from loads.background.plans import file_of, thumbnail_of
from loads.details import printed_details
from loads.models import Catalog, Role, Run, Thumbnail, Workspace
from loads.problems import error_text, problem_of
from loads.reports.catalog import catalog_csv, catalog_workbook
from loads.reports.exports import EXPORTS, PAPERS, PDF, XLSX
from loads.reports.template import template
from loads.sharing import link_for_sheet
from loads.takeout import takeout
from loads.workspaces import current_workspace

LONGEST_FILE_STEM = 60
CSV, ZIP = "text/csv; charset=utf-8", "application/zip"
CATALOG_FILES = {"articles.xlsx": (XLSX, catalog_workbook), "articles.csv": (CSV, catalog_csv)}

View = TypeVar("View", bound=Callable[..., Any])


class NoPlanYet(Conflict):
    def __init__(self) -> None:
        super().__init__(error_text("error_no_plan"))


class LanguageField(serializers.ChoiceField):
    """Takes the pseudo-language too, without naming it in the schema."""

    def __init__(self, **options: Any) -> None:
        super().__init__(languages(), **options)

    def to_internal_value(self, data: Any) -> Any:
        return data if data == PSEUDO else super().to_internal_value(data)


class LanguageQuery(serializers.Serializer[None]):
    language = LanguageField(required=False, help_text="English by default. CSV and JSON files are always English.")


class PlanQuery(LanguageQuery):
    alternative = serializers.IntegerField(min_value=0, default=0)


class UnitsQuery(serializers.Serializer[None]):
    length = serializers.ChoiceField(list(METRES), required=False)
    weight = serializers.ChoiceField(list(KILOGRAMS), required=False)


class TemplateQuery(UnitsQuery):
    language = LanguageField(required=False, help_text="Changes nothing: the importer reads the file back in English.")


class TableQuery(PlanQuery, UnitsQuery):
    pass


class SheetQuery(TableQuery):
    paper = serializers.ChoiceField(PAPERS, required=False)
    container = serializers.IntegerField(min_value=1, required=False)
    order = serializers.CharField(required=False, trim_whitespace=False, help_text="One order of a plan by order.")


QUERY_BY_SUFFIX: dict[str, type[PlanQuery]] = {
    "pdf": SheetQuery,
    "xlsx": TableQuery,
    "csv": TableQuery,
    "json": PlanQuery,
}


def described_file(operation: str, media_type: str, query: Any = None, **more: Any) -> Callable[[View], View]:
    content = OpenApiTypes.OBJECT if media_type == "application/json" else OpenApiTypes.BINARY
    responses = {(200, media_type.partition(";")[0]): content}
    return extend_schema(operation.replace(".", "_"), [query] if query else [], responses=responses, **more)


class Download(Route):
    throttle_classes = (throttles.Files,)

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        # The address says which file is wanted; only errors are rendered, and always as JSON.
        return super().perform_content_negotiation(request, force=True)

    def choices(self, query: type[serializers.Serializer[None]]) -> dict[str, Any]:
        given = query(data=self.request.query_params.dict())
        unknown = [
            problem_of(name, error_text("error_unknown_parameter"))
            for name in given.initial_data
            if name not in given.fields
        ]
        if unknown:
            raise JobError(unknown)
        given.is_valid(raise_exception=True)
        return dict(given.validated_data)

    def planned(self, run_id: uuid.UUID) -> Run:
        run = reach(accessible(Run, self.caller), self.caller, run_id, Role.VIEWER)
        if not run.plan_revision:
            raise NoPlanYet
        return run


def run_file(name: str) -> type[Download]:
    query = QUERY_BY_SUFFIX[name.rpartition(".")[2]]

    class RunFile(Download):
        @described_file(f"runs_{name}", EXPORTS[name].media_type, query)
        def get(self, request: Request, id: uuid.UUID) -> HttpResponse:
            """A file made of the run's plan."""
            run, choices = self.planned(id), self.choices(query)
            share = None if choices["alternative"] else link_for_sheet(run, self.caller)
            link = public_address(request, share.path) if share else None
            with in_language(choices.get("language", ENGLISH)):
                title = str(run.load or sentence("sheet_untitled"))
            if EXPORTS[name].media_type == PDF:
                choices["details"] = printed_details(run, is_current=not choices["alternative"] and _is_current(run))
            return plan_file(run, name, choices | {"title": title, "link": link})

    return RunFile


def _is_current(run: Run) -> bool:
    return run.load is None or (run.question == run.load.question and run.load.planned_run() == run)


def catalog_file(name: str) -> type[Download]:
    media_type, write = CATALOG_FILES[name]

    class CatalogFile(Download):
        @described_file(f"catalogs_{name}", media_type)
        def get(self, request: Request, id: uuid.UUID) -> HttpResponse:
            """All the catalog's articles, in a file that can be imported again."""
            catalog = reach(accessible(Catalog, self.caller), self.caller, id, Role.VIEWER)
            items = [item | {"id": code} for code, item in catalog.articles.values_list("code", "item")]
            return attachment(write(items, catalog.units), media_type, f"{_stem(catalog.name)}-{name}")

    return CatalogFile


class RunThumbnail(Download):
    throttle_classes = (throttles.Requests,)  # type: ignore[assignment]

    @described_file("runs_thumbnail", "image/png")
    def get(self, request: Request, id: uuid.UUID) -> HttpResponse:
        """A small picture of the plan's first container."""
        run = self.planned(id)
        png = Thumbnail.objects.filter(run=run).values_list("png", flat=True).first()
        if png is None:
            png = thumbnail_of(run)
            if run.finished:
                with suppress(DatabaseError):  # On a full disk it is still sent.
                    Thumbnail.objects.bulk_create([Thumbnail(run=run, png=png)], ignore_conflicts=True)
        caching = "private, max-age=86400" if run.finished else "private, no-store"
        return HttpResponse(bytes(png), content_type="image/png", headers={"Cache-Control": caching})


class Template(Download):
    @described_file("template", XLSX, TemplateQuery, tags=["imports"])
    def get(self, request: Request) -> HttpResponse:
        """A blank cargo list."""
        given = self.choices(TemplateQuery)
        return attachment(template(given.get("length", "mm"), given.get("weight", "kg")), XLSX, "packweb-template.xlsx")


class Export(Download):
    throttle_classes = (throttles.Exports,)  # type: ignore[assignment]

    @described_file("export", ZIP, tags=["me"])
    def get(self, request: Request) -> HttpResponse:
        """All that the current workspace holds, as JSON files. For its owner."""
        current = current_workspace(self.caller)
        workspace = reach(accessible(Workspace, self.caller), self.caller, current and current.id, Role.OWNER)
        return attachment(takeout(workspace), ZIP, "packweb-export.zip")


def plan_file(run: Run, name: str, choices: dict[str, Any]) -> HttpResponse:
    """`choices` are those of `file_of`, with a `title`."""
    stem = _stem(choices["title"])
    if "order" in choices:
        stem += f"-order-{_stem(choices['order'])}"
    if "container" in choices:
        stem += f"-container-{choices['container']}"
    return attachment(file_of(run, name, choices), EXPORTS[name].media_type, f"{stem}-{name}")


def attachment(content: bytes, media_type: str, name: str) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, name), "Cache-Control": "private, no-store"}
    return HttpResponse(content, content_type=media_type, headers=headers)


def _stem(title: str) -> str:
    return "-".join(re.findall(r"\w+", title))[:LONGEST_FILE_STEM] or "load"
