"""Prepares a process to solve. It is a module, since a fork server takes no other instruction than an import."""

import gc
import signal

import engine

# A terminal or a service manager signals every process of the worker, which alone decides when its solvers end.
signal.signal(signal.SIGINT, signal.SIG_IGN)
signal.signal(signal.SIGTERM, signal.SIG_IGN)

engine.warm_up()

import loads.runs.solver  # noqa: E402, F401

# Keeps each fork's collector from touching, and so copying, the engine's objects.
gc.freeze()
