"""A fault tree in the usual symbols: events as circles, gates under their rectangles, transfers as triangles."""

from collections.abc import Iterator
from itertools import accumulate

from relbook.kit import Caption, Figure, Outline, Say, Shape, Sketch, Wire, gate
from relbook.topics.trees.gates import Event, Gate, Node
from relbook.topics.trees.inputs import say
from relbook.topics.trees.layout import (
    DROP,
    STEM,
    SYMBOL,
    TAG_HEIGHT,
    TALLEST,
    WIDEST,
    Branch,
    Layout,
    Spot,
    extent,
    layout_of,
)

Part = Wire | Shape | Outline | Caption
MARGIN, BETWEEN = 2.0, 22.0
TRANSFER_OUT = 52.0  # how far its triangle reaches to the left of a branch's root


def tree_figures(top: Node, caption: Say) -> list[Figure]:
    """One figure, or several if the branches fill more than a page. The first caption explains the marks."""
    layout = layout_of(top)
    repeats = any(isinstance(node, Event) and count > 1 for node, count in layout.counts.items())
    first = say("captions.marks", caption=caption, repeats=repeats, transfers=len(layout.branches) > 1)
    later = say("captions.continued", caption=caption)
    return [Figure(later if index else first, sketch) for index, sketch in enumerate(sketches(layout))]


def sketches(layout: Layout) -> list[Sketch]:
    """Branches stand side by side in bands, and as many bands as fit make a picture."""
    pages: list[list[list[Branch]]] = [[[]]]

    def band_height(band: list[Branch]) -> float:
        return max(map(layout.height_of, band), default=0) + BETWEEN

    for branch in layout.branches.values():
        bands = pages[-1]
        if bands[-1] and (len(pages) == len(bands) == 1 or _band_width(layout, [*bands[-1], branch]) > WIDEST):
            bands.append([])
        bands[-1].append(branch)
        if len(bands) > 1 and sum(map(band_height, bands)) - BETWEEN > TALLEST:
            pages.append([bands.pop()])
    return [_sketch(layout, bands) for bands in pages]


def _reach(layout: Layout, branch: Branch) -> tuple[float, float]:
    left, right = extent(branch)
    return left if branch[0].node is layout.top else min(left, -TRANSFER_OUT), right


def _band_width(layout: Layout, band: list[Branch]) -> float:
    return sum(right - left + BETWEEN for left, right in (_reach(layout, branch) for branch in band)) - BETWEEN


def _sketch(layout: Layout, bands: list[list[Branch]]) -> Sketch:
    width = max(_band_width(layout, band) for band in bands) + 2 * MARGIN
    parts: list[Part] = []
    y = MARGIN
    for band in bands:
        x = (width - _band_width(layout, band)) / 2
        for branch in band:
            left, right = _reach(layout, branch)
            parts += _branch(layout, [spot.moved(x - left, 0) for spot in branch], y)
            x += right - left + BETWEEN
        y += max(map(layout.height_of, band)) + BETWEEN
    # The symbols cover the ends of the wires.
    return Sketch(width, y - BETWEEN + MARGIN, sorted(parts, key=lambda part: not isinstance(part, Wire)))


def _branch(layout: Layout, branch: Branch, top: float) -> Iterator[Part]:
    rows = layout.rows_of(branch)
    tops = list(accumulate((height + DROP for _, height in rows), initial=top))
    symbols = [y + boxes + STEM * bool(boxes) for y, (boxes, _) in zip(tops, rows, strict=False)]
    for spot in branch:
        x, y, symbol = spot.x, tops[spot.row], symbols[spot.row]
        if isinstance(spot.node, Event) and not spot.box:
            symbol = y
        if spot.feeds:
            (gate_x, gate_row), bus = spot.feeds, y - DROP / 2
            yield Wire([(gate_x, symbols[gate_row] + SYMBOL / 2), (gate_x, bus), (x, bus), (x, symbol + 2)])
        else:
            yield Wire([(x, y), (x, symbol + 2)])
        yield from _heading(spot, y, rows[spot.row][0], symbol)
        yield from _symbol(layout, spot, symbol)
    if (root := branch[0]).node is not layout.top:
        x, y = root.x - TRANSFER_OUT + 12, symbols[0] + 2
        yield Wire([(x, y + 11), (root.x, y + 11)])
        yield from _triangle(layout, root.node, x, y)


def _heading(spot: Spot, top: float, height: float, symbol: float) -> Iterator[Part]:
    """The rectangle holds the label; a gate's tag goes there if it has none, and else beside the gate."""
    if spot.box:
        yield from spot.box.parts(spot.x, top, height)
    if isinstance(spot.node, Gate) and spot.box:
        yield Caption((spot.x + SYMBOL / 2 + 1, symbol + 6), spot.node.tag, 9, "start")
    elif isinstance(spot.node, Gate):
        middle = spot.x, top + height - TAG_HEIGHT / 2
        yield Shape(middle, spot.width, TAG_HEIGHT)
        yield Caption(middle, spot.node.tag, 9, room=spot.width - 4)


def _symbol(layout: Layout, spot: Spot, top: float) -> Iterator[Part]:
    node, x = spot.node, spot.x
    if isinstance(node, Event):
        middle = x, top + SYMBOL / 2
        yield Shape(middle, SYMBOL, SYMBOL, "ellipse", "shade" if layout.counts[node] > 1 else "paper")
        if layout.tags_inside:
            yield Caption(middle, node.tag, 9, room=SYMBOL - 4)
        else:
            yield Caption((x, top + SYMBOL + 6), node.tag, 9, room=spot.width + 3)
    elif spot.transfer:
        yield from _triangle(layout, node, x, top)
    else:
        yield gate("and" if node.logic == "and" else "or", (x, top))
        if node.logic == "vote":
            yield Caption((x, top + 14), f"{node.failed}/{len(node.inputs)}", 8, room=16)
        else:
            yield Caption((x, top + 15), say(f"gates.{node.logic}"), 6.5, room=16)


def _triangle(layout: Layout, node: Node, x: float, top: float) -> Iterator[Part]:
    yield Outline([(x, top), (x + 12, top + 21), (x - 12, top + 21)])
    yield Caption((x, top + 14.5), str(list(layout.branches).index(node)), 8.5)
