"""Paints a drawing straight into WeasyPrint's PDF.

As SVG, every run of text would be parsed, styled and shaped again, which took a third of all the time. This
leans on WeasyPrint's inner font objects, which is why its version is pinned.
"""

from typing import Any

from weasyprint.text.line_break import create_layout

from relbook.render.drawing.svg import FAMILY
from relbook.render.fonts import face
from relbook.render.ink import COLOURS, Drawing, Path, Run

PIXELS_IN_A_POINT = 4 / 3
_RGB = {name: " ".join(f"{int(code[i : i + 2], 16) / 255:.3g}" for i in (1, 3, 5)) for name, code in COLOURS.items()}
_OPERATORS = {"M": "%.3f %.3f m", "L": "%.3f %.3f l", "C": "%.3f %.3f %.3f %.3f %.3f %.3f c", "Z": "h"}
_pango_fonts: dict[str, tuple[Any, Any]] = {}


def _pango_font(name: str, style: Any) -> Any:
    if name not in _pango_fonts:
        own = style.copy()
        own["font_family"], own["font_weight"] = (FAMILY,), 400
        own["font_style"] = "italic" if name == "italic" else "normal"
        layout = create_layout("x", own, None, None, 0)
        # The layout is kept, for it owns the font.
        _pango_fonts[name] = layout.get_first_line()[0].runs[0].data.item.analysis.font, layout
    return _pango_fonts[name][0]


def _path(path: Path) -> str:
    steps = [_OPERATORS[command] % values for command, values in path.segments]
    if path.stroke:
        steps.insert(0, f"{_RGB[path.stroke]} RG {path.width:.3f} w [{' '.join(map(str, path.dashes))}] 0 d")
    if path.fill:
        steps.insert(0, f"{_RGB[path.fill]} rg")
    return " ".join([*steps, "B" if path.fill and path.stroke else "f" if path.fill else "S"])


class Painted:
    """What WeasyPrint asks of an image. With `unit` em the drawing follows the size of the text around it."""

    def __init__(self, drawing: Drawing, unit: str) -> None:
        self.drawing, self.unit = drawing, unit

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        scale = font_size if self.unit == "em" else PIXELS_IN_A_POINT
        return self.drawing.width * scale, self.drawing.height * scale, self.drawing.width / self.drawing.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        scale = min(width / self.drawing.width, height / self.drawing.height)
        fonts: dict[str, Any] = {}
        steps = [f"q {scale:.5f} 0 0 {scale:.5f} 0 0 cm 1 j"]
        for part in self.drawing.ink:
            if isinstance(part, Path):
                steps.append(_path(part))
                continue
            if part.face not in fonts:
                fonts[part.face] = stream.add_font(_pango_font(part.face, style))[0]
            steps.append(_text(part, fonts[part.face]))
        stream.stream.append("\n".join([*steps, "Q"]).encode())


def _text(run: Run, font: Any) -> str:
    own, codes = face(run.face), []
    for character in run.text.replace("\xa0", " "):
        codes.append(f"{(index := own.index(character)):04x}")
        if index not in font.widths:
            font.widths[index], font.to_unicode[index] = round(own.glyph(character).advance * 1000), character
    turn = "0 -1 -1 0" if run.upwards else "1 0 0 -1"
    return f"BT 0 g /{font.hash} {run.size:.3f} Tf {turn} {run.x:.3f} {run.y:.3f} Tm <{''.join(codes)}> Tj ET"
