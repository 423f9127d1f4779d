"""The commands, flags, routes and exports that users rely on. A line may be added to surface.txt, and none removed."""

import argparse
import inspect
from pathlib import Path

from drf_spectacular.generators import SchemaGenerator

import engine
from packweb import cli, sockets, urls
from packweb.operations import urls as operations


def commands():
    [subparsers] = (action for action in cli.command_line()._actions if isinstance(action, argparse._SubParsersAction))
    for name, command in subparsers.choices.items():
        yield f"packweb {name}"
        for action in command._actions:
            if action.help != argparse.SUPPRESS and action.dest != "help":
                yield from (f"packweb {name} {flag}" for flag in action.option_strings)


def routes():
    for path, operations_by_method in SchemaGenerator().get_schema(public=True)["paths"].items():
        yield from (f"{method.upper()} {path}" for method in operations_by_method)
    for route in (*urls.urlpatterns, *operations.urlpatterns):
        if hasattr(route, "name"):
            yield f"GET /{route.pattern}"
    yield f"SOCKET /{sockets._patterns[0].pattern}"


def exports():
    for name in engine.__all__:
        yield f"engine.{name}"
        if inspect.isfunction(exported := getattr(engine, name)):
            yield from (f"engine.{name}({parameter})" for parameter in inspect.signature(exported).parameters)


def surface():
    return {*commands(), *routes(), *exports()}


def test_the_public_surface_is_the_one_on_record():
    recorded = set(Path(__file__).with_name("surface.txt").read_text().splitlines())

    assert sorted(recorded - surface()) == [], "these were released, and must keep working"
    assert sorted(surface() - recorded) == [], "if these are to be public for good, add them to surface.txt"
