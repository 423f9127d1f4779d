"""Reads packing lists as planners write them. It is free of Django; docs/importing.md describes it."""

from loads.importing.articles import Article, Lookup
from loads.importing.findings import Refusal
from loads.importing.preview import preview
from loads.importing.reading import Reading, read_list

__all__ = ["Article", "Lookup", "Reading", "Refusal", "preview", "read_list"]
