"""Brackets of any height, drawn as paths."""

from relbook.render.ink import Path, Segment, polyline

_MIRRORED = {")": "(", "]": "[", "}": "{", "⟩": "⟨", "⌋": "⌊", "⌉": "⌈"}


def fence(symbol: str, half: float, size: float) -> tuple[float, Path]:
    """The width and the shape of a bracket that reaches `half` above and below y = 0."""
    width = min(0.3 * size + 0.12 * half, 0.6 * size)
    left, right = 0.1 * size, width - 0.05 * size
    path = _opening(_MIRRORED.get(symbol, symbol), left, right, half, size)
    if symbol in _MIRRORED:
        segments = tuple(
            (command, tuple(value if index % 2 else width - value for index, value in enumerate(values)))
            for command, values in path.segments
        )
        path = path._replace(segments=segments)
    return width, path


def _opening(symbol: str, left: float, right: float, half: float, size: float) -> Path:
    middle, stroke = (left + right) / 2, 0.055 * size
    segments: tuple[Segment, ...]
    if symbol == "(":
        outer = (4 * left - right) / 3
        inner = outer + 0.105 * size
        segments = (
            ("M", (right, -half)),
            ("C", (outer, -half * 0.5, outer, half * 0.5, right, half)),
            ("C", (inner, half * 0.5, inner, -half * 0.5, right, -half)),
            ("Z", ()),
        )
        return Path(segments, "ink", "ink", 0.014 * size)
    if symbol == "{":
        segments = (
            ("M", (right, -half)),
            ("C", (left, -half, right, -half * 0.1, left, 0)),
            ("C", (right, half * 0.1, left, half, right, half)),
        )
        return Path(segments, width=stroke)
    corners = [(right, -half), (left + stroke, -half), (left + stroke, half), (right, half)]
    points = {"[": corners, "⌊": corners[1:], "⌈": corners[:3], "⟨": [corners[0], (left, 0), corners[3]]}
    return Path(polyline(points.get(symbol, [(middle, -half), (middle, half)])), width=stroke)
