"""What may take the place of `search.solve` in a solver process, or of a task process's loop."""

import os
import signal
import threading

import engine
from loads.runs import search


def crash(pipe, *arguments):
    os.kill(os.getpid(), signal.SIGKILL)


def hang(pipe, *arguments):
    threading.Event().wait()


def hang_after_a_plan(pipe, job, *arguments):
    plan = engine.solve(engine.parse_job(job), effort=1).to_json()
    pipe.send(search.Report(plan=search.FoundPlan.of(job, plan)))
    threading.Event().wait()


def hoard(pipe, *arguments):
    pile = []
    while len(pile) < 30 and not pipe.poll(0.02):
        pile.append(b"x" * 10 * 2**20)
    threading.Event().wait()


def with_a_bug(pipe, *arguments):
    def solve(*args, **kwargs):
        raise RuntimeError("private detail")

    engine.solve = solve
    SOLVE(pipe, *arguments)


SOLVE = search.solve
