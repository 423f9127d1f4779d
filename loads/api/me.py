"""/api/v1/me/"""

from django.conf import settings
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from loads.api.resource import Route
from loads.models import Role
from loads.workspaces import roles_of, workspaces_of


class UserSerializer(serializers.Serializer[None]):
    email = serializers.CharField()


class WorkspaceSerializer(serializers.Serializer[None]):
    id = serializers.UUIDField()
    name = serializers.CharField()
    role = serializers.ChoiceField(Role.values)


class MeSerializer(serializers.Serializer[None]):
    user = UserSerializer(allow_null=True)
    workspace = WorkspaceSerializer(allow_null=True)
    workspaces = WorkspaceSerializer(many=True)
    signup_open = serializers.BooleanField()


class Me(Route):
    @extend_schema(responses=MeSerializer)
    def get(self, request: Request) -> Response:
        """Who calls, and in which workspaces."""
        roles = roles_of(self.caller)
        workspaces = [
            {"id": workspace.id, "name": str(workspace), "role": roles.get(workspace.id, Role.VIEWER)}
            for workspace in workspaces_of(self.caller)
        ]
        return Response(
            {
                "user": {"email": request.user.email} if request.user else None,  # type: ignore[union-attr]
                "workspace": next(iter(workspaces), None),
                "workspaces": workspaces,
                "signup_open": settings.SIGNUP_OPEN,
            }
        )
