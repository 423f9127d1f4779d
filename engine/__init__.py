"""Packweb's load planning engine. The names in `__all__` are its public surface."""

from engine.entry import check_plan, describe_plan, solve, warm_up
from engine.errors import JobError, Problem
from engine.faults import Fault
from engine.job import METHODS, Job
from engine.kernel_cache import is_compiled
from engine.reading.decoding import decode_json
from engine.reading.jobs import parse_job
from engine.result import Plan, Progress

__all__ = [
    "METHODS",
    "Fault",
    "Job",
    "JobError",
    "Plan",
    "Problem",
    "Progress",
    "check_plan",
    "decode_json",
    "describe_plan",
    "is_compiled",
    "parse_job",
    "solve",
    "warm_up",
]
