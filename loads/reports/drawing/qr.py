"""A link as a QR code."""

from itertools import groupby
from typing import Any

from reportlab.graphics.barcode.qrencoder import QRCode, QRErrorCorrectLevel

from loads.reports.drawing.pen import Area, Pen


def draw_qr_code(pen: Pen, text: str, area: Area) -> None:
    """Fills a square area. The caller keeps a light margin around it, without which a phone may not find it."""
    code: Any = QRCode(None, QRErrorCorrectLevel.M)
    code.addData(text)
    code.make()
    module = area.width / code.getModuleCount()
    bars = []
    for row, modules in enumerate(code.modules):
        column = 0
        for is_dark, run in groupby(modules):
            count = len(list(run))
            if is_dark:
                bars.append(Area(area.left + column * module, area.top + row * module, count * module, module).corners)
            column += count
    pen.shapes(bars)
