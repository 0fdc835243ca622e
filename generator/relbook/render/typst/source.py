"""A document, or a part of one, as Typst takes it."""

import json
from base64 import b64decode, b64encode
from dataclasses import dataclass, field
from pathlib import Path

from relbook.document.blocks import Image


@dataclass(frozen=True)
class Source:
    """Typst code, with the pictures that it names."""

    code: str
    pictures: dict[str, Image] = field(default_factory=dict)

    def packed(self) -> bytes:
        """As a file, to be kept until the next run."""
        pictures = {name: (b64encode(p.data).decode(), p.media_type, p.source) for name, p in self.pictures.items()}
        return f"{json.dumps(pictures)}\n{self.code}".encode()

    @classmethod
    def unpacked(cls, data: bytes) -> "Source":
        first, _, code = data.decode().partition("\n")
        pictures = json.loads(first).items()
        return cls(code, {Path(name).name: Image("", (), b64decode(own), *rest) for name, (own, *rest) in pictures})
