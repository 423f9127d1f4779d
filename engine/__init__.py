"""Packweb's load planning engine. The names in `__all__` are its public surface."""

from engine.errors import JobError, Problem
from engine.job import Job
from engine.reading.decoding import decode_json
from engine.reading.jobs import parse_job

__all__ = ["Job", "JobError", "Problem", "decode_json", "parse_job"]
