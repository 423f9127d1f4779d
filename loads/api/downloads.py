"""/api/v1/runs/ID/sheet.pdf and a run's other files, and /api/v1/template.xlsx"""

import re
import uuid
from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from django.utils.http import content_disposition_header
from rest_framework import serializers
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.views import APIView

from engine import JobError, Problem
from loads.access import accessible
from loads.models import Run
from loads.reports.exports import EXPORTS, PAPERS, XLSX, Printing, chosen_plan
from loads.reports.figures import KILOGRAMS, METRES
from loads.reports.shipment import Shipment
from loads.reports.template import template

LONGEST_FILE_STEM = 60


class NoPlanYet(APIException):
    status_code = 409
    default_detail = "This run has no plan."


class PlanQuery(serializers.Serializer[None]):
    alternative = serializers.IntegerField(min_value=0, default=0)


class UnitsQuery(serializers.Serializer[None]):
    length = serializers.ChoiceField(list(METRES), required=False)
    weight = serializers.ChoiceField(list(KILOGRAMS), required=False)


class TableQuery(PlanQuery, UnitsQuery):
    pass


class SheetQuery(TableQuery):
    paper = serializers.ChoiceField(PAPERS, required=False)
    container = serializers.IntegerField(min_value=1, required=False)


QUERY_BY_SUFFIX: dict[str, type[PlanQuery]] = {
    "pdf": SheetQuery,
    "xlsx": TableQuery,
    "csv": TableQuery,
    "json": PlanQuery,
}


class Download(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        # The address says which file is wanted; only errors are rendered, and always as JSON.
        return super().perform_content_negotiation(request, force=True)

    def choices(self, query: type[serializers.Serializer[None]]) -> dict[str, Any]:
        given = query(data=self.request.query_params.dict())
        unknown = [Problem(name, "is not a known parameter") for name in given.initial_data if name not in given.fields]
        if unknown:
            raise JobError(unknown)
        given.is_valid(raise_exception=True)
        return dict(given.validated_data)


class RunFile(Download):
    def get(self, request: Request, pk: uuid.UUID, name: str) -> HttpResponse:
        run = get_object_or_404(accessible(Run, request.session), id=pk)
        choices = self.choices(QUERY_BY_SUFFIX[name.rpartition(".")[2]])
        plan = run.plan
        if plan is None:
            raise NoPlanYet
        plan = chosen_plan(plan, choices["alternative"])
        shipment = Shipment(run.job, plan, str(run.load), choices.get("length"), choices.get("weight"))
        stem = "-".join(re.findall(r"\w+", shipment.title))[:LONGEST_FILE_STEM] or "load"
        if "container" in choices:
            stem += f"-container-{choices['container']}"
        content = EXPORTS[name].make(shipment, Printing(choices.get("paper"), choices.get("container")))
        return _attachment(content, EXPORTS[name].media_type, f"{stem}-{name}")


class Template(Download):
    def get(self, request: Request) -> HttpResponse:
        units = {"length": "mm", "weight": "kg"} | self.choices(UnitsQuery)
        return _attachment(template(**units), XLSX, "packweb-template.xlsx")


def _attachment(content: bytes, media_type: str, name: str) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, name), "Cache-Control": "private, no-store"}
    return HttpResponse(content, content_type=media_type, headers=headers)


urlpatterns = [
    path("template.xlsx", Template.as_view(), name="template"),
    *(path(f"runs/<uuid:pk>/{name}", RunFile.as_view(), {"name": name}, name="run-file") for name in EXPORTS),
]
