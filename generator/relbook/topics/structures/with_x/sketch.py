"""A block diagram in which a number of blocks is x."""

import re
from dataclasses import replace

from relbook.kit import Caption, Sketch, Tex

_NUMBER = re.compile(r"\d+")


def _text(caption: Caption) -> str:
    label = caption.label
    return (label.source if isinstance(label, Tex) else str(label)).replace(r"\,", "")


def with_x(first: Sketch, second: Sketch, values: tuple[int, int]) -> Sketch:
    """The sketches are drawn for two values of x. A number that differs between them is written in terms of x."""

    def in_terms_of_x(one: int, other: int) -> str:
        slope = (other - one) // (values[1] - values[0])
        rest = one - slope * values[0]
        return f"{slope if slope > 1 else ''}x{f'{rest:+}' if rest else ''}" if slope else str(one)

    def merged(one: Caption, other: Caption) -> Caption:
        others = iter(_NUMBER.findall(_text(other)))
        text = _NUMBER.sub(lambda number: in_terms_of_x(int(number[0]), int(next(others))), _text(one))
        return replace(one, label=Tex(re.sub(r"/(.*\+.*)", r"/(\1)", text)), room=one.room or 22)

    parts = [
        merged(one, other)
        if isinstance(one, Caption) and isinstance(other, Caption) and one.label != other.label
        else one
        for one, other in zip(first.parts, second.parts, strict=False)
    ]
    return replace(first, parts=parts)
