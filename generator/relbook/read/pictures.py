"""Pictures in a course's folder."""

from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

from relbook.disk import as_listed
from relbook.faults import Fault, Refusal
from relbook.read.files import read_bytes, say, within
from relbook.read.settings import Settings
from relbook.read.yaml_file import Origin

MOST_PIXELS = 40_000_000
_MEDIA_TYPES = {"PNG": "image/png", "JPEG": "image/jpeg", "GIF": "image/gif"}
SVG = "image/svg+xml"


def read_picture(name: str, origin: Origin, settings: Settings) -> tuple[bytes, str, str]:
    """The bytes, media type and path of a picture named in the file `origin`."""
    file = within(settings.root, as_listed(Path(origin.file).parent, name.replace("\\", "/")))
    if not file.is_file():
        raise Refusal(Fault(say("no_picture", name=name[:120])))
    data = read_bytes(file)
    media_type = _svg(data) if file.suffix.lower() == ".svg" else _raster(data)
    if not media_type:
        raise Refusal(Fault(say("bad_picture", name=name, megapixels=MOST_PIXELS // 10**6)))
    return data, media_type, str(file)


def _svg(data: bytes) -> str | None:
    try:
        is_svg = b"<!ENTITY" not in data and b"\0" not in data and ElementTree.fromstring(data).tag.endswith("svg")
    except (ElementTree.ParseError, LookupError, ValueError):
        return None
    return SVG if is_svg else None


def _raster(data: bytes) -> str | None:
    import warnings

    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(BytesIO(data), formats=list(_MEDIA_TYPES)) as image,
        ):
            if image.width * image.height > MOST_PIXELS:
                return None
            image.load()
            return _MEDIA_TYPES.get(str(image.format), "image/jpeg")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
