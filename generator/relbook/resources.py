"""Where the bundled templates, course and fonts are, in a wheel or in a checkout."""

from importlib.util import find_spec
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_CHECKOUT = PACKAGE.parent.parent
_BUNDLED = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else _CHECKOUT

TEMPLATES = _BUNDLED / "templates"
COURSE = _BUNDLED / "tasks"
COURSE_FILE = "course.yaml"

TEXT_FACES = {
    "regular": "STIXGeneral.ttf",
    "italic": "STIXGeneralItalic.ttf",
    "bold": "STIXGeneralBol.ttf",
    "bold-italic": "STIXGeneralBolIta.ttf",
}


def _folder_of(package: str) -> Path:
    """A package's folder, found without paying for its import."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(package)
    return Path(spec.origin).parent


def text_font(face: str) -> Path:
    return _folder_of("matplotlib") / "mpl-data" / "fonts" / "ttf" / TEXT_FACES[face]


def math_font() -> Path:
    return _folder_of("ziamath") / "fonts" / "STIXTwoMath-Regular.ttf"
