"""Puts the catalogue of sentences into a page, as data that static/messages/ reads."""

from django import template
from django.utils.html import json_script

from engine.messages import current_language
from engine.messages.catalogue import sources

register = template.Library()


@register.simple_tag
def catalogue() -> str:
    return json_script("\n".join(sources(current_language()).values()), "catalogue")
