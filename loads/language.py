"""The language of a request for a page. The API and the admin answer in English, whatever the browser prefers."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers
from django.utils.translation.trans_real import parse_accept_lang_header

from engine.messages import ENGLISH, in_language, is_language, languages, locale_of

COOKIE = "packweb_language"  # The switch sets it.
ENGLISH_PATHS = ("/api/", "/admin/", "/messages.js")  # A catalogue has its language in its address.


def chosen_language(request: HttpRequest) -> str | None:
    """What the reader asked for outright: by `?language=` in the address, or else with the switch."""
    return next(filter(is_language, (request.GET.get("language"), request.COOKIES.get(COOKIE))), None)


def browser_language(request: HttpRequest) -> str:
    """The first of the browser's languages that is on offer. `de-AT` gets `de`."""
    offered = {code.lower(): code for code in languages()}
    for tag, quality in parse_accept_lang_header(request.headers.get("Accept-Language", "")):
        if quality and (code := offered.get(tag) or offered.get(tag.partition("-")[0])):
            return code
    return ENGLISH


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Sets the language of Packweb's catalogue, and of those that Django and django-allauth bring."""
    try:
        djangos = translation.get_supported_language_variant(locale_of(language).lower())
    except LookupError:
        djangos = ENGLISH
    with in_language(language), translation.override(ENGLISH if language == ENGLISH else djangos):
        yield


class LanguageMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path.startswith(ENGLISH_PATHS):
            return self.get_response(request)
        with speaking(chosen_language(request) or browser_language(request)):
            response = self.get_response(request)
        patch_vary_headers(response, ("Accept-Language", "Cookie"))
        return response
