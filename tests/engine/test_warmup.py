"""Warming up leaves nothing to compile inside a search's time limit."""

import subprocess
import sys

import engine
from engine import warmup
from engine.kernel_files import files_in_use
from engine.methods.beam.compile_order import compile_rollouts, compile_the_rest

SCRIPT = """
import gc
from numba.core.dispatcher import Dispatcher
import engine
from tests.engine.test_same_plan import JOBS

def versions():
    kernels = [each for each in gc.get_objects() if isinstance(each, Dispatcher)]
    return {(each.__name__, len(each.signatures)) for each in kernels if each.__module__.startswith("engine.")}

engine.warm_up()
warm = versions()
for job in JOBS.values():
    engine.solve(engine.parse_job(job | {"options": {"method": "beam", "compact": "stable"}}), effort=1500, threads=2)
print(len(warm) > 50, sorted(versions() - warm))
"""


def test_no_search_needs_a_kernel_that_the_warm_up_did_not():
    assert subprocess.check_output([sys.executable, "-c", SCRIPT], text=True) == "True []\n"


def test_compiling_in_two_halves_gives_the_kernels_that_a_search_calls():
    engine.warm_up()
    before = set(files_in_use)

    compile_rollouts(warmup._tiles())
    compile_the_rest(warmup._tiles())

    assert files_in_use == before
