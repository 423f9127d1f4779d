"""/api/v1/steps/ and /api/v1/shared/TOKEN/steps/: the loading sheet's steps, for a screen."""

from typing import Any

from django.utils.decorators import method_decorator
from django.views.decorators.gzip import gzip_page
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from loads.api.downloads import LanguageQuery, NoPlanYet, PlanQuery, UnitsQuery
from loads.api.fields import Body, shaped
from loads.api.resource import Route
from loads.api.shared import ByLink
from loads.background.plans import steps_of_run
from loads.models import Run


class StepsQuery(Body, UnitsQuery, LanguageQuery):
    container = serializers.IntegerField(min_value=1, required=False, help_text="Counted from 1, which is the default.")
    pallet = serializers.IntegerField(min_value=1, required=False, help_text="One of the plan's `pallets` instead.")


class StepsRequestSerializer(StepsQuery, PlanQuery):
    run = serializers.UUIDField()
    plan = shaped("Layout", required=False, help_text="An edit of the run's plan that is not stored.")


class ItemNotesSerializer(serializers.Serializer[Any]):
    letter = serializers.CharField(help_text="What the sheet calls it.")
    handling = serializers.ListField(child=serializers.CharField())


class StepLineSerializer(serializers.Serializer[Any]):
    item = serializers.CharField()
    pieces = serializers.IntegerField()
    arrangement = serializers.ListField(child=serializers.CharField())
    front = serializers.CharField()
    left = serializers.CharField()
    base = serializers.CharField()


class WallSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    span = serializers.CharField()
    blocks = serializers.ListField(
        child=serializers.ListField(child=serializers.IntegerField()),
        help_text="For each of the step's lines, the indices of its placements.",
    )


class StepMeansSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField(help_text="What the sheet calls it.")
    kind = serializers.CharField()
    text = serializers.CharField()
    means = serializers.ListField(child=serializers.IntegerField(), help_text="Indices of the container's `securing`.")
    after = serializers.IntegerField(required=False, help_text="The index of the step's wall after which it goes in.")


class AfterStopSerializer(serializers.Serializer[Any]):
    stop = serializers.IntegerField()
    lines = serializers.ListField(child=serializers.CharField())


class StepSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    span = serializers.CharField()
    count = serializers.CharField()
    aboard = serializers.BooleanField(help_text="Its pieces are already loaded.")
    before = StepMeansSerializer(many=True, help_text="Securing that goes in first.")
    securing = StepMeansSerializer(many=True, help_text="Securing that goes in after one of its walls.")
    lines = StepLineSerializer(many=True)
    walls = WallSerializer(many=True, help_text="One, or several that are alike.")


class StepsSerializer(serializers.Serializer[Any]):
    items = serializers.DictField(child=ItemNotesSerializer())
    steps = StepSerializer(many=True)
    materials = serializers.ListField(child=serializers.CharField(), help_text="What the securing takes in all.")
    after_stops = AfterStopSerializer(many=True, help_text="What to secure again.")
    notices = serializers.ListField(child=serializers.CharField(), help_text="To read before loading.")


class SharedStepsSerializer(StepsSerializer):
    planned_at = serializers.DateTimeField(help_text="Tells which of the load's plans these belong to.")


class Steps(Route):
    @extend_schema(request=StepsRequestSerializer, responses={200: StepsSerializer})
    def post(self, request: Request) -> Response:
        """One container of a run's plan, wall by wall as on the loading sheet. Nothing is stored."""
        given = StepsRequestSerializer.read(request.data)
        run = self.named(Run, given["run"])
        if "plan" not in given and not run.plan_revision:
            raise NoPlanYet
        return Response(steps_of_run(run, given))


@method_decorator(gzip_page, name="dispatch")
class SharedSteps(ByLink):
    @extend_schema("shared_steps", [StepsQuery], responses=SharedStepsSerializer, auth=[])
    def get(self, request: Request, token: str) -> Response:
        """One container of a shared load, wall by wall as on the loading sheet."""
        run, given = self.run, self.in_own_language(StepsQuery.read(request.query_params.dict()))
        if run is None:
            raise NoPlanYet
        steps = steps_of_run(run, given | {"shows_costs": self.share.shows_costs})
        return Response(steps | {"planned_at": serializers.DateTimeField().to_representation(run.created_at)})
