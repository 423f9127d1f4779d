"""The catalogue of sentences as a script for static/messages/, at an address that changes with its content."""

import hashlib
import json
from functools import cache

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from engine.messages import ENGLISH, is_language, language_names, locale_of
from engine.messages.catalogue import sources

SERVER_FILES = ("sheet", "site")  # Files whose names begin so are for paper, mail and the pages that the server draws.
YEAR_SECONDS = 365 * 24 * 3600


def _text(language: str) -> str:
    return "".join(text for name, text in sources(language).items() if not name.startswith(SERVER_FILES))


@cache
def _script(language: str) -> bytes:
    catalogue = {
        "language": language,
        "locale": locale_of(language),
        "names": language_names(),
        "text": _text(language),
        "english": "" if language == ENGLISH else _text(ENGLISH),
    }
    return f"globalThis.packwebCatalogue = {json.dumps(catalogue, ensure_ascii=False)};\n".encode()


@cache
def _version(language: str) -> str:
    return hashlib.sha256(_script(language)).hexdigest()[:16]


def script_address(language: str) -> str:
    return reverse("messages", query={"language": language, "version": _version(language)})


@require_safe
@gzip_page
def messages(request: HttpRequest) -> HttpResponse:
    language = request.GET.get("language", ENGLISH)
    if not is_language(language):
        raise Http404
    response = HttpResponse(_script(language), content_type="text/javascript; charset=utf-8")
    # During an upgrade, a process of the old release may be asked for the new one's version.
    if request.GET.get("version") == _version(language):
        patch_cache_control(response, public=True, max_age=YEAR_SECONDS, immutable=True)
    else:
        patch_cache_control(response, no_cache=True)
    return response
