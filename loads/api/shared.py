"""/api/v1/shared/TOKEN/: all that the bearer of a link can reach."""

from functools import cached_property
from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.decorators import method_decorator
from django.views.decorators.gzip import gzip_page
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from engine.messages import ENGLISH, in_language, is_language, sentence
from loads.access import Caller, accessible
from loads.addresses import public_address
from loads.api.downloads import Download, NoPlanYet, SheetQuery, described_file, plan_file
from loads.api.fields import shaped
from loads.api.resource import Route
from loads.details import printed_details
from loads.models import Run, Share
from loads.models.share import LINK_CHOICES
from loads.reports.exports import PDF, SHIPPING_PAPERS
from loads.sharing import is_out_of_date_for, kept_private, shared_documents


class ByLink(Route):
    """Who is signed in makes no difference here, and neither does a key."""

    authentication_classes = ()

    @cached_property
    def share(self) -> Share:
        shares = accessible(Share, Caller(token=self.kwargs["token"]))
        return get_object_or_404(shares.select_related("load").defer("load__job"))

    @cached_property
    def run(self) -> Run | None:
        return self.share.load.planned_run()

    @cached_property
    def is_out_of_date(self) -> bool:
        return self.run is not None and is_out_of_date_for(self.share, self.run)

    def in_own_language(self, choices: dict[str, Any]) -> dict[str, Any]:
        """The link's language holds where the request names none."""
        return {"language": self.share.language} | choices if is_language(self.share.language) else choices

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        return kept_private(super().finalize_response(request, response, *args, **kwargs))


class SharedLoadQuery(serializers.Serializer[Any]):
    brief = serializers.BooleanField(default=False, help_text="Gives null for `job` and `plan`, to look for a change.")


class SharedDetailsSerializer(serializers.Serializer[Any]):
    customer = serializers.CharField()
    booking = serializers.CharField()
    shipper = serializers.CharField()
    notes = serializers.CharField()


class SharedLoadSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    job = shaped("Job", read_only=True, allow_null=True)
    plan = shaped("Plan", read_only=True, allow_null=True)
    out_of_date = serializers.BooleanField()
    planned_at = serializers.DateTimeField(allow_null=True)
    expires_at = serializers.DateTimeField(allow_null=True)
    shows_costs = serializers.BooleanField()
    shows_papers = serializers.BooleanField()
    records_loading = serializers.BooleanField()
    language = serializers.CharField(help_text="Empty for that of the reader's browser.")
    details = SharedDetailsSerializer(allow_null=True, help_text="Null unless it `shows_papers`.")


@method_decorator(gzip_page, name="dispatch")
class SharedLoad(ByLink):
    @extend_schema(parameters=[SharedLoadQuery], responses=SharedLoadSerializer, auth=[])
    def get(self, request: Request, token: str) -> Response:
        """The latest plan of a shared load. A link that has expired or was revoked answers 404."""
        share, run = self.share, self.run
        query = SharedLoadQuery(data=request.query_params.dict())
        query.is_valid(raise_exception=True)
        job, plan = shared_documents(share, run) if run and not query.validated_data["brief"] else (None, None)
        shown = {
            "name": share.load.name,
            "job": job,
            "plan": plan,
            "out_of_date": self.is_out_of_date,
            "planned_at": run and run.created_at,
            "expires_at": share.expires_at,
            **{choice: getattr(share, choice) for choice in LINK_CHOICES},
            "details": share.load if share.shows_papers else None,
        }
        return Response(SharedLoadSerializer(shown).data)


def shared_file(name: str) -> type[Download]:
    class SharedFile(ByLink, Download):
        @described_file(f"shared_{name.removesuffix('.pdf')}", PDF, SheetQuery, auth=[])
        def get(self, request: Request, token: str) -> HttpResponse:
            """The loading sheet, which carries this link and no other, or with `shows_papers` one of the papers."""
            share = self.share
            if name in SHIPPING_PAPERS and not share.shows_papers:
                raise Http404
            choices = self.in_own_language(self.choices(SheetQuery))
            if self.run is None:
                raise NoPlanYet
            title = str(share.load)
            if self.is_out_of_date:
                with in_language(choices.get("language", ENGLISH)):
                    title = sentence("sheet_out_of_date", {"title": title})
            choices |= {"title": title, "link": public_address(request, share.path), "shows_costs": share.shows_costs}
            if share.shows_papers:
                choices["details"] = printed_details(self.run, is_current=not self.is_out_of_date)
            return plan_file(self.run, name, choices)

    return SharedFile
