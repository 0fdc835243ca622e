"""The `@font-face` rules of the text font."""

from base64 import b64encode
from collections.abc import Callable

from relbook.render.drawing.svg import FAMILY
from relbook.resources import TEXT_FACES, text_font


def embedded(face: str) -> str:
    return f"data:font/ttf;base64,{b64encode(text_font(face).read_bytes()).decode()}"


def font_faces(url: Callable[[str], str]) -> str:
    return "".join(
        f'@font-face {{ font-family: "{FAMILY}"; src: url("{url(face)}"); '
        f"font-weight: {'bold' if 'bold' in face else 'normal'}; "
        f"font-style: {'italic' if 'italic' in face else 'normal'} }}\n"
        for face in TEXT_FACES
    )
