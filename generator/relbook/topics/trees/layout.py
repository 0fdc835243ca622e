"""Where each node of a fault tree stands, and where a tree too large for the page is cut into branches."""

from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from relbook.topics.trees.boxes import Box, box_for
from relbook.topics.trees.gates import Event, Gate, Node, gates_from_the_top, places

WIDEST, TALLEST = 490.0, 520.0
BOX_WIDTHS = (104.0, 88.0, 74.0)
GAP, STEM, DROP = 7.0, 6.0, 18.0  # between neighbours; from a box to its symbol; from a row to the next
SYMBOL, TAG_HEIGHT, TAG_LETTER = 26.0, 16.0, 5.4
LONGEST_INSIDE = 4  # letters of a tag that a circle holds
MOST_DESCRIBED = 24  # inputs of one gate; the labels of more are left to the table of events


@dataclass(frozen=True)
class Spot:
    """A node in its row. `feeds` is the x and the row of the gate above; a `transfer` is drawn in full elsewhere."""

    node: Node
    width: float
    box: Box | None
    transfer: bool = False
    x: float = 0
    row: int = 0
    feeds: tuple[float, int] | None = None

    def moved(self, x: float, rows: int) -> "Spot":
        feeds = self.feeds and (self.feeds[0] + x, self.feeds[1] + rows)
        return replace(self, x=self.x + x, row=self.row + rows, feeds=feeds)


Branch = list[Spot]  # its root comes first


def extent(branch: Branch) -> tuple[float, float]:
    return min(spot.x - spot.width / 2 for spot in branch), max(spot.x + spot.width / 2 for spot in branch)


def width_of(branch: Branch) -> float:
    left, right = extent(branch)
    return right - left


def tag_width(tag: str) -> float:
    return TAG_LETTER * len(tag) + 4


def _beside(branches: list[Branch]) -> list[Branch]:
    """Each as near to those on its left as every row allows, and their roots centred on 0."""
    edges: dict[int, float] = {}
    shifts = []
    for branch in branches:
        shift = max((edges[s.row] + GAP - s.x + s.width / 2 for s in branch if s.row in edges), default=0)
        shifts.append(shift)
        for spot in branch:
            right = spot.x + shift + spot.width / 2
            edges[spot.row] = max(right, edges.get(spot.row, right))
    middle = (shifts[0] + shifts[-1]) / 2
    # A root that is nearly under the gate goes right under it, or its wire would have a kink.
    middle = next((shift for shift in shifts if abs(shift - middle) < 10), middle)
    return [[spot.moved(shift - middle, 0) for spot in branch] for branch, shift in zip(branches, shifts, strict=True)]


@dataclass
class Layout:
    top: Node
    box_width: float
    branches: dict[Node, Branch] = field(default_factory=dict)  # those that are drawn apart, the top's first

    def __post_init__(self) -> None:
        self.counts = Counter(places(self.top))
        self.tags_inside = all(len(node.tag) <= LONGEST_INSIDE for node in self.counts if isinstance(node, Event))
        self._laid: dict[Node, Branch] = {}
        self._apart = {gate for gate in self.counts if self._is_shared_branch(gate)}
        self._branch(self.top)
        order: list[Node] = [self.top, *(gate for gate in gates_from_the_top(self.top) if gate in self._apart)]
        self.branches = {node: self._branch(node) for node in order}

    def _is_shared_branch(self, node: Node) -> bool:
        """A gate of a few events is drawn wherever it stands; a larger one only once."""
        if (
            isinstance(node, Event)
            or sum(gate.inputs.count(node) for gate in self.counts if isinstance(gate, Gate)) < 2
        ):
            return False
        return len(node.inputs) > 3 or any(isinstance(each, Gate) for each in node.inputs)

    def rows_of(self, branch: Branch) -> list[tuple[float, float]]:
        """For each row, the height of its boxes and its whole height."""
        rows = []
        for row in range(max(spot.row for spot in branch) + 1):
            spots = [spot for spot in branch if spot.row == row]
            boxes = max(s.box.height if s.box else TAG_HEIGHT * isinstance(s.node, Gate) for s in spots)
            has_tags_below = not self.tags_inside and any(isinstance(spot.node, Event) for spot in spots)
            rows.append((boxes, boxes + STEM * bool(boxes) + SYMBOL + 11 * has_tags_below))
        return rows

    def height_of(self, branch: Branch) -> float:
        return sum(height + DROP for _, height in self.rows_of(branch)) - DROP

    def _spot(self, node: Node, described: bool = True, transfer: bool = False) -> Spot:
        box = box_for(node.label, self.box_width) if node.label and (described or isinstance(node, Gate)) else None
        if isinstance(node, Gate):
            width = max(box.width, SYMBOL + 2 * tag_width(node.tag)) if box else max(34, tag_width(node.tag) + 6)
        else:
            width = max(box.width if box else SYMBOL, 0 if self.tags_inside else tag_width(node.tag))
        return Spot(node, width, box, transfer)

    def _branch(self, node: Node) -> Branch:
        """From the bottom up: while a gate's branch is too large, the largest branch under it is drawn apart."""
        if isinstance(node, Event):
            return [self._spot(node)]
        while node not in self._laid:
            below = {each: self._branch(each) for each in node.inputs if isinstance(each, Gate)}
            joined = {gate: branch for gate, branch in below.items() if gate not in self._apart}
            described = len(node.inputs) <= MOST_DESCRIBED
            inputs = [
                joined[each] if each in joined else [self._spot(each, described, each in self._apart)]
                for each in node.inputs
            ]
            branch = self._under(node, [_beside(inputs)])
            is_wide = width_of(branch) > WIDEST
            if joined and (is_wide or self.height_of(branch) > TALLEST):
                size = width_of if is_wide else self.height_of
                self._apart.add(max(reversed(joined), key=lambda gate: size(joined[gate])))
            else:
                self._laid[node] = self._under(node, self._in_rows(inputs)) if is_wide else branch
        return self._laid[node]

    def _under(self, gate: Gate, rows: list[list[Branch]]) -> Branch:
        branch = [self._spot(gate)]
        for row, inputs in enumerate(rows, 1):
            for root, *rest in inputs:
                branch += [replace(root.moved(0, row), feeds=(0, 0)), *(spot.moved(0, row) for spot in rest)]
        return branch

    def _in_rows(self, inputs: list[Branch]) -> list[list[Branch]]:
        """Too many inputs for one row hang in several, on both sides of the gate's wire."""
        pitch = max(spot.width for [spot] in inputs) + GAP
        most = max(1, int(WIDEST / 2 / pitch))
        rows = -(-len(inputs) // (2 * most))
        half = -(-len(inputs) // (2 * rows))
        xs = [(place - half + 0.5) * pitch for place in range(2 * half)]
        chunks = zip_longest(*[iter(inputs)] * (2 * half))
        return [[[each[0].moved(x, 0)] for each, x in zip(chunk, xs, strict=True) if each] for chunk in chunks]


def layout_of(top: Node) -> Layout:
    """With the widest boxes that need the fewest transfers."""
    has_labels = any(node.label for node in places(top))
    layouts = [Layout(top, width) for width in (BOX_WIDTHS if has_labels else BOX_WIDTHS[:1])]
    return min(layouts, key=lambda layout: len(layout.branches))
