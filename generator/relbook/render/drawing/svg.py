"""A drawing as inline SVG whose text stays text."""

import re
from html import escape

from markupsafe import Markup

from relbook.render.ink import COLOURS, Drawing, Path, Run

FAMILY = "Relbook Text"
_STEPS = {"M": "M%.2f %.2f", "L": "L%.2f %.2f", "C": "C%.2f %.2f %.2f %.2f %.2f %.2f", "Z": "Z"}
_TRAILING_ZEROS = re.compile(r"\.00|(?<=\.\d)0")


def _short(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


def _run(run: Run) -> str:
    x, y = _short(run.x), _short(run.y)
    slant = ' font-style="italic"' if run.face == "italic" else ""
    turn = f' transform="rotate(-90 {x} {y})"' if run.upwards else ""
    return f'<text x="{x}" y="{y}" font-size="{_short(run.size)}"{slant}{turn}>{escape(run.text)}</text>'


def _path(path: Path) -> str:
    steps = _TRAILING_ZEROS.sub("", "".join([_STEPS[command] % values for command, values in path.segments]))
    paint = f'fill="{COLOURS[path.fill] if path.fill else "none"}"'
    if path.stroke:
        paint += f' stroke="{COLOURS[path.stroke]}" stroke-width="{_short(path.width)}"'
    if path.dashes:
        paint += f' stroke-dasharray="{" ".join(map(_short, path.dashes))}"'
    names = " ".join(f"{use}-{name}" for use, name in (("fill", path.fill), ("stroke", path.stroke)) if name)
    return f'<path class="{names}" d="{steps}" {paint}/>'


def svg(drawing: Drawing, description: str, unit: str = "pt", family: str = FAMILY) -> Markup:
    """With `unit` em the drawing follows the size of the text around it."""
    zoom = 10 if unit == "em" else 1
    parts = (part.moved(0, 0, zoom) for part in drawing.ink) if zoom != 1 else drawing.ink
    body = "".join(_run(part) if isinstance(part, Run) else _path(part) for part in parts)
    style = f"width:{drawing.width:.3f}{unit};height:{drawing.height:.3f}{unit}"
    if drawing.depth:
        style += f";vertical-align:{-drawing.depth:.3f}{unit}"
    box = f"0 0 {_short(drawing.width * zoom)} {_short(drawing.height * zoom)}"
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(description)}" viewBox="{box}" '
        f'style="{style}" font-family="{family}" stroke-linejoin="round">{body}</svg>'
    )
