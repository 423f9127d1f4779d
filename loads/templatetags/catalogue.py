"""Gives a page the catalogue of sentences in its reader's language."""

from django import template
from django.utils.html import format_html

from engine.messages import current_language
from loads.page_catalogue import script_address

register = template.Library()


@register.simple_tag
def catalogue() -> str:
    """Deferred scripts and modules run in the page's order, so this goes before the page's own module."""
    return format_html('<script defer src="{}"></script>', script_address(current_language()))
