"""A small picture of a plan's first container, for lists."""

from io import BytesIO
from operator import itemgetter

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from engine.units import MILLIONTHS
from loads.reports.blocks import AXES, X, Y, Z
from loads.reports.colours import DECK, item_colour
from loads.reports.drawing.pen import Area
from loads.reports.drawing.projection import CORNER, Projection
from loads.reports.shipment import Json, Shipment, is_air_pallet
from loads.reports.tables import MEASURES

WIDTH, HEIGHT = 320, 200
# Drawn this much larger and scaled down, which smooths the edges.
OVERSIZE, MARGIN = 2, 6
LIGHT_BY_FACE = {X: 0.88, Y: 1.06, Z: 0.74}
SEAM_LIGHT = 0.62
# Greys that show on a light page and on a dark one.
WALL, FRAME = (128, 138, 152, 40), (128, 138, 152, 210)
Floats = NDArray[np.float64]


def thumbnail(job: Json, plan: Json) -> bytes:
    """A PNG of `WIDTH` by `HEIGHT` on a transparent ground. A plan that loads nothing shows an empty container."""
    shipment = Shipment(job, {**plan, "containers": plan["containers"][:1]}, "")
    equipment = shipment.containers[0].equipment if shipment.containers else shipment.parsed.containers[0]
    size = [extent / MILLIONTHS for extent in equipment.size]
    image = Image.new("RGBA", (WIDTH * OVERSIZE, HEIGHT * OVERSIZE))
    frame = Area(MARGIN, MARGIN, image.width - 2 * MARGIN, image.height - 2 * MARGIN)
    origin, painter = (0, 0, 0), ImageDraw.Draw(image)
    extent = shipment.containers[0].extent if shipment.containers else (origin, equipment.size)
    low, high = np.divide(extent, MILLIONTHS).tolist()
    project = Projection.fitted(CORNER, low, high, frame)
    for axis, level in ((X, size[X]), (Y, 0), (Z, 0)):
        if axis == Y or not equipment.overhang.width:
            painter.polygon(project.rectangle(axis, level, origin, size), WALL, FRAME, OVERSIZE)
    if shipment.containers:
        image.alpha_composite(_cargo(shipment, project, image.size))
    if "rear" in equipment.openings and not is_air_pallet(equipment):
        painter.polygon(project.face(Z, origin, size), None, FRAME, OVERSIZE)
    file = BytesIO()
    image.reduce(OVERSIZE).save(file, "PNG")
    return file.getvalue()


def _cargo(shipment: Shipment, project: Projection, size: tuple[int, int]) -> Image.Image:
    """Faces across one axis are parallel, so each axis is painted far to near, and then the nearest of three shows."""
    boxes = [box for placement in shipment.containers[0].entry["placements"] for box in shipment.boxes_of(placement)]
    measures = np.array(list(map(itemgetter(*MEASURES), boxes)), float)
    low, high = measures[:, :3], measures[:, :3] + measures[:, 3:]
    faces = np.stack([_faces_in_sight(project, axis, low, high, size) for axis in AXES])
    nearness = [_nearness(project, axis, (low if axis == X else high)[faces[axis], axis]) for axis in AXES]
    facing = np.where(faces >= 0, nearness, -np.inf).argmax(axis=0)
    box = np.take_along_axis(faces, facing[None], axis=0)[0]
    is_seam = (box != np.roll(box, 1, axis=0)) | (box != np.roll(box, 1, axis=1))
    light = np.array([LIGHT_BY_FACE[axis] for axis in AXES])[facing] * np.where(is_seam, SEAM_LIGHT, 1)
    shown, shown_at = np.unique(box, return_inverse=True)
    items = (shipment.items.get(boxes[index]["item"]) for index in shown.tolist())
    colours = np.array([list(bytes.fromhex((item_colour(item) if item else DECK)[1:])) for item in items])
    painted = np.minimum(colours[shown_at.reshape(box.shape)] * light[..., None], 255)
    return Image.fromarray(np.dstack([painted, (box >= 0) * 255]).astype(np.uint8))


def _faces_in_sight(
    project: Projection, axis: int, low: Floats, high: Floats, size: tuple[int, int]
) -> NDArray[np.int32]:
    """For each pixel, the box whose face across this axis is nearest, or -1."""
    near, far = (low, high) if axis == X else (high, low)
    first, second = (other for other in AXES if other != axis)
    # Most faces of a large load lie against one of the same outline. Irrational factors give each outline its own sum.
    outline = np.column_stack([low[:, first], low[:, second], high[:, first], high[:, second]]) @ np.sqrt([2, 3, 5, 7])
    open_faces = np.flatnonzero(~np.isin(outline + near[:, axis], outline + far[:, axis]))
    boxes = open_faces[np.argsort(near[open_faces, axis] * (-1 if axis == X else 1), kind="stable")]
    corners = np.repeat(near[boxes, None], 4, axis=1)
    corners[:, 1:3, first], corners[:, 2:, second] = far[boxes, first, None], far[boxes, second, None]
    points = corners @ np.array(project.view.steps) * project.scale + project.origin
    image = Image.new("I", size, -1)
    painter = ImageDraw.Draw(image)
    # A hand edit may have put a piece at any distance.
    outlines = points.clip(-size[0], 2 * size[0]).reshape(-1, 8).round().tolist()
    for box, polygon in zip(boxes.tolist(), outlines, strict=True):
        painter.polygon(polygon, box)
    return np.asarray(image)


def _nearness(project: Projection, axis: int, levels: Floats) -> Floats:
    """The height of the point that each pixel shows on its face. Seen from above, the higher point is the nearer."""
    to_position = np.linalg.inv(np.vstack([np.array(project.view.steps).T * project.scale, np.eye(3)[axis]]))
    rows, columns = np.indices(levels.shape)
    per_column, per_row, per_level = to_position[Y]
    from_origin = per_column * (columns - project.origin[0]) + per_row * (rows - project.origin[1])
    heights: Floats = from_origin + per_level * levels
    return heights
