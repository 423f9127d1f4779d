"""Sentences of the catalogue for the pages and mails that the server draws. Every template has these tags."""

import re
from datetime import date

from django import template
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe

from engine.messages import current_language, language_names, sentence

register = template.Library()
register.simple_tag(current_language, name="page_language")
register.simple_tag(language_names)

MARKED = re.compile(r"&lt;(\d)&gt;(.*?)&lt;/\1&gt;", re.DOTALL)
# Stands for "<" while the marks are looked for, so that a name which looks like one stays text.
LESS_THAN = "\ufdd0"


@register.simple_tag
def say(code: str, /, **params: object) -> str:
    """`{% say "site_key_revoke" name=key.name %}`. A model's instance stands for its name."""
    figures = {name: value if isinstance(value, int | float | date) else str(value) for name, value in params.items()}
    return sentence(code, figures)


@register.simple_tag
def say_marked(code: str, /, *parts: str, **params: object) -> SafeString:
    """For a message that marks parts by number, as in `<0>Sign up</0>`. Each part is "strong" or a link's address."""

    def drawn(found: re.Match[str]) -> str:
        part, text = parts[int(found[1])], mark_safe(found[2])
        return format_html("<strong>{}</strong>" if part == "strong" else '<a href="{1}">{0}</a>', text, part)

    names = {name: str(value).replace("<", LESS_THAN) for name, value in params.items()}
    return mark_safe(MARKED.sub(drawn, escape(sentence(code, names))).replace(LESS_THAN, "&lt;"))
