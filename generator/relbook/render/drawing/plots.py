"""Draws a plot. Series differ in dashes and markers as well as colour, so they read in black and white."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from relbook.document.blocks import Illustration, Inlines
from relbook.render.drawing.labels import label, label_width, upward_label
from relbook.render.drawing.scales import Scale, scale, ten_to
from relbook.render.ink import Drawing, Ink, Path, Segment, ellipse, polyline, rectangle
from relbook.solution.figures import Axis, Plot, Point, Series

WIDTH, FRAME_HEIGHT, TALL_FRAME_HEIGHT = 370.0, 132.0, 216.0
TEXT, SMALL = 10.0, 9.0
LEGEND_ROW = 14.0
COLOURS = ("first", "second", "third", "fourth", "ink")
DASHES: tuple[tuple[float, ...], ...] = ((), (5, 2.5), (1.2, 2), (7, 2, 1.2, 2), (10, 3), (3, 3, 1, 3))


def _marker(x: float, y: float, index: int, r: float = 2.2) -> tuple[Segment, ...]:
    if index % 3 == 1:
        return rectangle(x - r * 0.9, y - r * 0.9, x + r * 0.9, y + r * 0.9)
    if index % 3 == 2:
        return polyline([(x, y - r * 1.2), (x + r * 1.1, y + r * 0.8), (x - r * 1.1, y + r * 0.8)], closed=True)
    return ellipse(x, y, r, r)


def _strokes(style: str, pieces: Sequence[Sequence[Point]], index: int, floor: float) -> Iterator[Path]:
    """A series from its unbroken pieces; a bar's piece is its two top corners."""
    colour = COLOURS[index % len(COLOURS)]
    if style in ("bars", "area"):
        outlines = (polyline([(p[0][0], floor), *p, (p[-1][0], floor)], closed=True) for p in pieces)
        yield Path(tuple(s for o in outlines for s in o), "ink" if style == "bars" else None, "shade", 0.6)
    if style == "band":
        yield Path(tuple(segment for piece in pieces for segment in polyline(piece, closed=True)), None, "shade")
    if style == "ticks":
        strokes = (polyline([(x, y - 3.5), (x, y + 3.5)]) for piece in pieces for x, y in piece)
        yield Path(tuple(segment for stroke in strokes for segment in stroke), colour, None, 1.0)
    if style in ("line", "marked"):
        segments = tuple(segment for piece in pieces for segment in polyline(piece))
        yield Path(segments, colour, None, 1.3, DASHES[index % len(DASHES)])
    if style in ("points", "marked"):
        points = [point for piece in pieces for point in piece]
        radius = 2.2 if len(points) <= 40 else 1.4
        markers = tuple(segment for x, y in points for segment in _marker(x, y, index, radius))
        yield Path(markers, colour, "paper" if index % 2 else colour, 0.8)


def is_filled(series: Series) -> bool:
    return series.style in ("bars", "area", "band")


def scales_of(plot: Plot, language: str) -> tuple[Scale, Scale]:
    xs = [x for series in plot.series for x in series.xs] + [mark.x for mark in plot.marks]
    ys = [y for series in plot.series for y in series.ys if _is_finite(y)] + [mark.y for mark in plot.marks]
    most_ticks = 10 if max(map(abs, xs), default=0) < 1e4 else 7  # long numbers need more room
    return scale(plot.x, xs, most_ticks, language), scale(plot.y, [y for y in ys if y is not None], 6, language)


class _Frame:
    def __init__(self, plot: Plot, figure: Illustration, top: float) -> None:
        self.x, self.y = scales_of(plot, figure.language)
        self.left = 24 + max((label_width(words, SMALL) for _, words in self.y.ticks), default=0)
        self.height = TALL_FRAME_HEIGHT if plot.tall else FRAME_HEIGHT
        self.right, self.top, self.bottom = WIDTH - 18, top, top + self.height

    def at(self, x: float, y: float) -> Point:
        across, up = self.x.share(x), self.y.share(y)
        return self.left + across * (self.right - self.left), self.bottom - up * self.height

    def pieces(self, series: Series) -> list[list[Point]]:
        if series.style == "bars":
            bars = zip(pairwise(series.xs), series.ys, strict=True)
            return [[self.at(start, y), self.at(end, y)] for (start, end), y in bars if y]
        points = [self.at(x, y or 0) if _is_finite(y) else None for x, y in zip(series.xs, series.ys, strict=True)]
        runs = ([point for point in run if point] for present, run in groupby(points, bool) if present)
        return [piece for run in runs for piece in self._clipped(run, series.style not in ("points", "ticks"))]

    def _clipped(self, points: list[Point], joined: bool) -> Iterator[list[Point]]:
        """The parts of a line that lie inside the frame, cut where it leaves through the top or bottom."""
        piece: list[Point] = []
        points = [point for point in points if self.left - 0.5 <= point[0] <= self.right + 0.5]
        for before, (x, y) in zip([None, *points], points, strict=False):
            inside = self.top - 0.01 <= y <= self.bottom + 0.01
            if joined and before and inside != bool(piece) and before[1] != y:
                edge = self.top if (before[1] if inside else y) < self.top else self.bottom
                piece.append((before[0] + (x - before[0]) * (edge - before[1]) / (y - before[1]), edge))
            if inside:
                piece.append((x, y))
            elif piece:
                yield piece
                piece = []
        if piece:
            yield piece

    def grid(self, plot: Plot) -> Path:
        across = [self.at(x, self.y.least)[0] for x in self.x.ruled(plot.x)]
        up = [self.at(self.x.least, y)[1] for y in self.y.ruled(plot.y)]
        lines = [[(x, self.top), (x, self.bottom)] for x in across] + [[(self.left, y), (self.right, y)] for y in up]
        return Path(tuple(segment for line in lines for segment in polyline(line)), "grid", width=0.4)

    def axes(self, plot: Plot, figure: Illustration) -> Iterator[Ink]:
        yield Path(polyline([(self.left, self.top), (self.left, self.bottom), (self.right, self.bottom)]), width=0.7)
        for x, words in self.x.ticks:
            yield from label(words, self.at(x, self.y.least)[0], self.bottom + 9, SMALL)
        for y, words in self.y.ticks:
            yield from label(words, self.left - 4, self.at(self.x.least, y)[1], SMALL, "end")
        middle = (self.left + self.right) / 2
        yield from label(_title(plot.x, self.x, figure), middle, self.bottom + (23 if self.x.ticks else 11), TEXT)
        title = _title(plot.y, self.y, figure)
        size = min(TEXT, TEXT * (self.height + 12) / max(label_width(title, TEXT), 1))
        yield from upward_label(title, 8, self.top + self.height / 2, size)


def _is_finite(value: float | None) -> bool:
    return value is not None and math.isfinite(value)


def _title(axis: Axis, ruler: Scale, figure: Illustration) -> Inlines:
    name, whole = figure.words(axis.label, None), figure.words(axis.label, axis.unit)
    if not ruler.power:
        return whole
    return *name, ", ", *ten_to(ruler.power), " ", *whole[len(name) + 1 :]


def _legend(entries: list[tuple[Inlines, Series, int]]) -> tuple[list[Ink], float]:
    """Centred rows above the frame, where they can cover no curve."""
    rows: list[list[tuple[Inlines, Series, int, float]]] = [[]]
    for words, series, index in entries:
        width = label_width(words, SMALL + 0.5) + 42
        if rows[-1] and sum(entry[3] for entry in rows[-1]) + width > WIDTH - 20:
            rows.append([])
        rows[-1].append((words, series, index, width))
    ink: list[Ink] = []
    for number, row in enumerate(rows):
        x, y = (WIDTH + 30 - sum(entry[3] for entry in row)) / 2, 7 + number * LEGEND_ROW
        for words, series, index, width in row:
            if series.style == "ticks":
                ink += _strokes("ticks", [[(x + 20, y)]], index, 0)
            if is_filled(series):
                swatch = "area" if series.style == "band" else series.style
                ink += _strokes(swatch, [[(x + 8, y - 4), (x + 24, y - 4)]], index, y + 4)
            if series.style in ("line", "marked"):
                ink += _strokes("line", [[(x, y), (x + 24, y)]], index, 0)
            if series.style in ("points", "marked"):
                ink += _strokes("points", [[(x + 12, y)]], index, 0)
            ink += label(words, x + 28, y, SMALL + 0.5, "start")
            x += width
    return ink, len(rows) * LEGEND_ROW + 5


def draw_plot(plot: Plot, figure: Illustration) -> Drawing:
    filled = [(series, 0) for series in plot.series if is_filled(series)]
    lines = [series for series in plot.series if not is_filled(series)]
    drawn = [(series, index) for index, series in enumerate(lines)]
    named = [(figure.words(series.label, None), series, index) for series, index in filled + drawn if series.label]
    legend, top = _legend(named) if named and len(plot.series) > 1 else ([], 7.0)
    frame = _Frame(plot, figure, top)
    ink: list[Ink] = [frame.grid(plot), *legend]
    for series, index in filled + drawn:
        ink += _strokes(series.style, frame.pieces(series), index, frame.bottom)
    ink += frame.axes(plot, figure)
    for mark in plot.marks:
        x, y = frame.at(mark.x, mark.y)
        if frame.left <= x <= frame.right and frame.top - 0.01 <= y <= frame.bottom + 0.01:
            ink.append(Path(polyline([(frame.left, y), (x, y), (x, frame.bottom)]), width=0.6, dashes=(1, 1.8)))
            ink.append(Path(ellipse(x, y, 2.3, 2.3), "ink", "paper", 1))
            if mark.label:
                words = figure.words(mark.label, None)
                fits = x + 6 + label_width(words, SMALL) < WIDTH
                ink += label(
                    words,
                    x + (5 if fits else -5),
                    max(y - 7, frame.top + 1),
                    SMALL,
                    "start" if fits else "end",
                )
    height = frame.bottom + (31 if frame.x.ticks else 19)
    return Drawing(WIDTH, height, [part for part in ink if not isinstance(part, Path) or part.segments])
