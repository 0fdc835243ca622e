"""A tree of gates as a structure, which the decision diagram solves and the working takes branch by branch."""

from dataclasses import dataclass, field

from relbook.kinds.fault_tree.formulas import Known
from relbook.kit import Quantity
from relbook.maths.structures.fault_trees import FaultTree, in_good_order
from relbook.maths.structures.nodes import Block, Element, Grouped, Member, Parallel, Series, Vote, modules
from relbook.topics.trees.gates import Event, Gate, Node


def combined(gate: Gate, inputs: list[Block]) -> Grouped:
    """The structure "works" when the gate's event occurs."""
    members = tuple(map(Member, inputs))
    if gate.failed == 1:
        return Parallel(members)
    return Series(members) if gate.failed == len(members) else Vote(members, gate.failed)


@dataclass
class Model:
    """`known` holds the probability of each event's element, and of each element that stands for a solved branch."""

    top: Node
    chances: dict[Event, Quantity]
    blocks: dict[Node, Block] = field(default_factory=dict)  # each after those below it
    known: Known = field(default_factory=dict)
    stand_ins: dict[Node, Block] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for event, chance in self.chances.items():
            self.blocks[event] = self.record(event, chance)
        root = self._block(self.top)
        self.events = {self.blocks[event]: event for event in self.chances}
        self.exact = FaultTree(in_good_order(root), {self.blocks[event]: q.value for event, q in self.chances.items()})
        whole = modules(root) | {root}
        # The gates whose events occur nowhere else in the tree, from the bottom up.
        self.branches = [node for node, block in self.blocks.items() if isinstance(node, Gate) and block in whole]

    def _block(self, node: Node) -> Block:
        if isinstance(node, Gate) and node not in self.blocks:
            self.blocks[node] = combined(node, list(map(self._block, node.inputs)))
        return self.blocks[node]

    def record(self, node: Node, chance: Quantity) -> Block:
        self.stand_ins[node] = element = Element(node.tag, 0)
        self.known[element] = chance
        return element

    def folded(self, top: Node, open_to: Event | None = None) -> Block:
        """The structure under a node, with each solved branch as one element, unless it holds `open_to`."""
        done: dict[Node, Block] = {}

        def fold(node: Node) -> Block:
            is_open = open_to is not None and self.blocks[open_to] in self.blocks[node].atoms
            if isinstance(node, Event) or (node in self.stand_ins and not is_open):
                return self.stand_ins[node]
            if node not in done:
                done[node] = combined(node, list(map(fold, node.inputs)))
            return done[node]

        return fold(top)
