from relbook.maths.structures.nodes import Block
from relbook.solution import Sketch


def diagram(block: Block) -> Sketch:
    return Sketch(10, 10, [])
