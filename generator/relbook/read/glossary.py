"""A course's `glossary.yaml`: its terms in each language, with their symbols."""

from pathlib import Path

from relbook.inputs import Inputs, Words
from relbook.read.files import within
from relbook.read.yaml_file import Origin, read_yaml

GLOSSARY_FILE = "glossary.yaml"


class Term(Inputs):
    term: Words
    symbol: str | None = None
    meaning: Words | None = None


class GlossaryFile(Inputs):
    terms: list[Term]


def read_glossary(root: Path) -> tuple[tuple[Term, ...], Origin]:
    origin = Origin(str(root / GLOSSARY_FILE))
    with origin.placing():
        if not within(root, root / GLOSSARY_FILE).exists():
            return (), origin
        data, origin = read_yaml(root / GLOSSARY_FILE)
    with origin.placing():
        return tuple(GlossaryFile.read(data).terms), origin
