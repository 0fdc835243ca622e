"""A drawing as a PNG, for the formats that cannot take SVG."""

from io import BytesIO

from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from relbook.render.fonts import face
from relbook.render.ink import COLOURS, Drawing, Path, Run
from relbook.resources import text_font

_CODES = {"M": Outline.MOVETO, "L": Outline.LINETO, "C": Outline.CURVE4, "Z": Outline.CLOSEPOLY}


def _outline(path: Path) -> Outline:
    points = [
        (point, _CODES[command])
        for command, values in path.segments
        for point in list(zip(values[::2], values[1::2], strict=True)) or [(0.0, 0.0)]
    ]
    return Outline([point for point, _ in points], [code for _, code in points])


def png(drawing: Drawing, dots_per_inch: int) -> bytes:
    figure = Figure(figsize=(drawing.width / 72, drawing.height / 72), dpi=dots_per_inch)
    place = Affine2D().scale(1 / drawing.width, -1 / drawing.height).translate(0, 1) + figure.transFigure
    for order, part in enumerate(drawing.ink):
        if isinstance(part, Run):
            font = FontProperties(fname=text_font(part.face), size=part.size)
            text = "".join(letter if letter in face(part.face) else "?" for letter in part.text)
            words = figure.text(part.x, part.y, text, font=font, transform=place, parse_math=False, zorder=order)
            words.set(rotation=90 * part.upwards, rotation_mode="anchor")
        else:
            fill, stroke = (COLOURS[colour] if colour else "none" for colour in (part.fill, part.stroke))
            patch = PathPatch(_outline(part), facecolor=fill, edgecolor=stroke, linewidth=part.width, transform=place)
            patch.set(zorder=order, linestyle=(0, [dash / part.width for dash in part.dashes]) if part.dashes else "-")
            figure.add_artist(patch)
    figure.savefig(data := BytesIO(), format="png", facecolor="white", metadata={"Software": None})
    return data.getvalue()
