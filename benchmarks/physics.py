"""Drives a loaded container through a trip's worst accelerations in the Bullet physics engine.

It shares nothing with the engine's securing code. Pieces are rigid boxes, and walls are rigid. Dunnage and braces are
fixed boxes, and lashed pieces stay put, so it tries whether the means are in the right places, not how strong they are.
"""

import math
from collections.abc import Iterator
from typing import Any

import pybullet

from engine.units import KILOGRAMS, METRES

Json = dict[str, Any]
Vector = tuple[float, ...]  # x, y, z as in a plan

# The CTU Code's figures in g, as (horizontal, vertical).
LENGTHWAYS = {"road": (0.5, 1.0), "rail": (0.5, 1.0), "sea_a": (0.3, 0.5), "sea_b": (0.3, 0.3), "sea_c": (0.4, 0.2)}
BRAKING = LENGTHWAYS | {"road": (0.8, 1.0)}
SIDEWAYS = {"road": 0.5, "rail": 0.5, "sea_a": 0.5, "sea_b": 0.7, "sea_c": 0.8}
STEPS_A_SECOND, RISING_STEPS, STEPS = 200, 60, 300
FARTHEST, STEEPEST = 0.2, math.radians(20)  # that a piece may move and lean
SHAVED = 0.002  # m off a box's width and length, or boxes that touch would start out squeezed
DENSITY = 200  # kg/m³, of a piece without a weight


def piece_masses(job: Json, loaded: Json) -> list[float]:
    """In kg."""
    units = job.get("units", {})
    given = {item["id"]: item.get("weight", 0) * KILOGRAMS[units.get("weight", "kg")] for item in job["items"]}
    return [given[piece["item"]] or DENSITY * math.prod(_size(job, piece)) for piece in loaded["placements"]]


def loose_pieces(job: Json, loaded: Json) -> set[int]:
    """The placements that move or lean too far under any one acceleration."""
    lashings = (means for means in loaded.get("securing", []) if means["kind"] == "lashing")
    free = set(range(len(loaded["placements"]))).difference(*(means["pieces"] for means in lashings))
    client, loose = pybullet.connect(pybullet.DIRECT), set[int]()
    try:
        for gravity in _apparent_gravities(job["transport"]["modes"]) if free else ():
            loose |= _trial(job, loaded, free, gravity)
    finally:
        pybullet.disconnect(client)
    return loose


def _apparent_gravities(modes: list[str]) -> Iterator[Vector]:
    """In each direction, those of the modes that no other outdoes with more push and less weight."""
    sideways = {(SIDEWAYS[mode], 1.0) for mode in modes}
    braking, lengthways = ({table[mode] for mode in modes} for table in (BRAKING, LENGTHWAYS))
    for x, z, figures in ((0, -1, braking), (0, 1, lengthways), (-1, 0, sideways), (1, 0, sideways)):
        for push, weight in sorted(figures):
            if sum(other >= push and lighter <= weight for other, lighter in figures) == 1:
                yield x * push, -weight, z * push


def _trial(job: Json, loaded: Json, free: set[int], gravity: Vector) -> set[int]:
    pybullet.resetSimulation()
    pybullet.setTimeStep(1 / STEPS_A_SECOND)
    pybullet.setPhysicsEngineParameter(numSolverIterations=100, deterministicOverlappingPairs=1)
    container = next(each for each in job["containers"] if each["id"] == loaded["container"])
    blocks = [means for means in loaded.get("securing", []) if means["kind"] in ("dunnage", "brace")]
    for fixed in (*_shell(container), *container.get("obstacles", []), *blocks):
        _body(job, fixed, 0)
    pieces = enumerate(zip(loaded["placements"], piece_masses(job, loaded), strict=True))
    bodies = [_body(job, piece, mass if number in free else 0) for number, (piece, mass) in pieces]
    for step in range(STEPS):
        risen = min(1, step / RISING_STEPS)
        x, y, z = (9.81 * (risen * end + (1 - risen) * start) for start, end in zip((0, -1, 0), gravity, strict=True))
        pybullet.setGravity(x, y, z)
        pybullet.stepSimulation()
    return {number for number in free if _has_shifted(bodies[number], _centre(job, loaded["placements"][number]))}


def _shell(container: Json) -> Iterator[Json]:
    """Six slabs round the inside, each as thick as the container is wide."""
    thickness, axes = container["width"], {"x": "width", "y": "height", "z": "length"}
    outside = dict.fromkeys(axes, -thickness) | {name: container[name] + 2 * thickness for name in axes.values()}
    for axis, name in axes.items():
        yield outside | {name: thickness}
        yield outside | {name: thickness, axis: container[name]}


def _size(job: Json, box: Json) -> Vector:
    return tuple(box[name] * _metres(job) for name in ("width", "height", "length"))


def _centre(job: Json, box: Json) -> Vector:
    return tuple(box[axis] * _metres(job) + extent / 2 for axis, extent in zip("xyz", _size(job, box), strict=True))


def _metres(job: Json) -> float:
    return METRES[job.get("units", {}).get("length", "mm")]


def _body(job: Json, box: Json, mass: float) -> int:
    width, height, length = _size(job, box)
    halves = (width - SHAVED) / 2, height / 2, (length - SHAVED) / 2
    shape = pybullet.createCollisionShape(pybullet.GEOM_BOX, halfExtents=halves)
    body: int = pybullet.createMultiBody(mass, shape, -1, _centre(job, box), useMaximalCoordinates=True)
    # Bullet takes the product of two bodies' coefficients.
    coefficient = math.sqrt(job["transport"].get("friction", 0.3))
    pybullet.changeDynamics(body, -1, lateralFriction=coefficient, linearDamping=0, angularDamping=0)
    return body


def _has_shifted(body: int, start: Vector) -> bool:
    centre, rotation = pybullet.getBasePositionAndOrientation(body)
    upright = pybullet.getMatrixFromQuaternion(rotation)[4]
    return math.dist(centre, start) > FARTHEST or bool(upright < math.cos(STEEPEST))
