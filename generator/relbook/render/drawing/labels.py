"""Words and symbols placed in a figure."""

from relbook.document.blocks import Inlines, as_math
from relbook.render.ink import Ink, Run
from relbook.render.maths.typeset import TEXT, merged, typeset

_ANCHORS = {"start": 0, "middle": 0.5, "end": 1}


def label_width(words: Inlines, size: float) -> float:
    return typeset(as_math(words), TEXT).width * size


def label(words: Inlines, x: float, y: float, size: float, anchor: str = "middle") -> list[Ink]:
    """Centred vertically on `y`."""
    box = typeset(as_math(words), TEXT)
    left = x - box.width * size * _ANCHORS[anchor]
    return [part.moved(left, y + 0.3 * size, size) for part in merged(box.ink)]


def upward_label(words: Inlines, x: float, y: float, size: float) -> list[Ink]:
    def turned(part: Ink) -> Ink:
        if isinstance(part, Run):
            return part._replace(x=x + part.y, y=y - part.x, upwards=True)
        segments = tuple(
            (
                command,
                tuple(v for a, b in zip(values[::2], values[1::2], strict=True) for v in (x + b, y - a)),
            )
            for command, values in part.segments
        )
        return part._replace(segments=segments)

    return [turned(part) for part in label(words, 0, 0, size)]
