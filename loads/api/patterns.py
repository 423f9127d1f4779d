"""/api/v1/patterns/"""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from engine.format.cargo import ITEM
from loads.api.fields import Body, shaped
from loads.api.resource import Route
from loads.background.plans import patterns_of


class PatternsRequestSerializer(Body):
    job = shaped("Job")
    item = serializers.CharField(trim_whitespace=False, help_text="The id of one of its items that goes on a pallet.")


class FootprintSerializer(serializers.Serializer[Any]):
    x = serializers.FloatField(help_text="From the deck's corner.")
    z = serializers.FloatField()
    width = serializers.FloatField()
    length = serializers.FloatField()


class InterlockedSerializer(serializers.Serializer[Any]):
    cartons = serializers.IntegerField(help_text="On a full pallet.")
    on_two = serializers.FloatField(help_text="The share above the first layer that rests on two or more.")
    bridging = serializers.FloatField(help_text="The share that does so by a tenth of its base or more.")


class PatternChoiceSerializer(serializers.Serializer[Any]):
    pattern = serializers.ChoiceField(
        list(ITEM["pattern"].choices), allow_null=True, help_text="For the item's `pattern`. Null leaves it open."
    )
    cartons = serializers.IntegerField(help_text="On a full pallet, stacked as its type asks.")
    layers = serializers.IntegerField()
    height = serializers.FloatField(help_text="From the ground.")
    weight = serializers.FloatField(help_text="With the pallet and its pads.")
    first = FootprintSerializer(many=True, help_text="The lowest layer.")
    second = FootprintSerializer(many=True, help_text="The layer that is laid across it, if any.")
    interlocked = InterlockedSerializer(allow_null=True, help_text="What interlocking gives; null if it cannot.")


class PatternChoicesSerializer(serializers.Serializer[Any]):
    patterns = PatternChoiceSerializer(many=True)


class Patterns(Route):
    @extend_schema(request=PatternsRequestSerializer, responses={200: PatternChoicesSerializer})
    def post(self, request: Request) -> Response:
        """The best layer patterns for one item on its pallet. Nothing is stored."""
        return Response(patterns_of(PatternsRequestSerializer.read(request.data)))
