"""What the pages for signed-in users share."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from django.contrib.auth.decorators import login_required
from django.db.models import Model
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from loads.access import Caller, accessible, reach
from loads.models import Role

Row = TypeVar("Row", bound=Model)
View = Callable[..., HttpResponse]


def signed_in(*methods: str) -> Callable[[View], View]:
    """The view is given its caller after the request. A visitor is sent to sign in."""

    def decorate(view: View) -> View:
        @wraps(view)
        def with_caller(request: HttpRequest, **parameters: Any) -> HttpResponse:
            return view(request, Caller.of_browser(request.user, request.session), **parameters)

        return require_http_methods(list(methods))(never_cache(login_required(with_caller)))

    return decorate


def row(model: type[Row], caller: Caller, pk: object, role: Role = Role.VIEWER) -> Row:
    return reach(accessible(model, caller), caller, pk, role)
