"""Bytes to text, whatever saved them, and the fence that keeps a course inside its folder."""

import codecs
import re
import unicodedata
from pathlib import Path

from relbook.disk import note_read
from relbook.faults import Fault, Refusal
from relbook.language.phrases import Phrasebook

say = Phrasebook(__file__, "read")

MEGABYTE = 2**20
LARGEST_TEXT = 2 * MEGABYTE
LARGEST_DATA = 10 * MEGABYTE
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Words with a letter of another alphabet, a capital in the middle, or box-drawing signs.
_NOISE = re.compile(r"\S*(?:[ЂЃѓЉЊЌЋЏђљњќћџЎўЈјЅѕ─-▓]|[а-яё][А-ЯЁ])\S*")
_CYRILLIC_PAGES = ("cp1251", "cp866", "koi8_u", "mac_cyrillic")


def read_bytes(file: Path, largest: int = LARGEST_DATA) -> bytes:
    try:
        if not file.is_file():
            raise Refusal(Fault(say("no_file"), file=str(file)))
        if file.stat().st_size > largest:
            raise Refusal(Fault(say("too_large", megabytes=largest // MEGABYTE), file=str(file)))
        note_read(file, data := file.read_bytes())
        return data
    except OSError as error:
        raise Refusal(Fault(say("unreadable", reason=error.strerror), file=str(file))) from None


def read_text(file: Path, largest: int = LARGEST_TEXT) -> str:
    data = read_bytes(file, largest)
    try:
        text = decoded(data)
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise Refusal(Fault(say("not_text"), file=str(file)))
    return unicodedata.normalize("NFC", re.sub("\r+\n?", "\n", text).replace("\ufeff", "").rstrip("\x1a"))


def decoded(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if b"\0" in data:
        return data.decode("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        salvaged = data.decode("utf-8", "replace")
    if len(re.findall("[^\x00-\x7f\ufffd]", salvaged)) > salvaged.count("\ufffd"):
        raise UnicodeError  # damaged UTF-8, which a code page would turn into nonsense
    # A short list of names is too little for a statistical guess, but enough to tell words from noise.
    readings = (data.decode(page, "replace") for page in (*_CYRILLIC_PAGES, "cp1252"))
    best = max(readings, key=_likeness_to_words)
    if "\ufffd" in best or 2 * len(re.findall(_NOISE, best)) > len(re.findall(r"\S*[^\x00-\x7f]\S*", best)):
        raise UnicodeError
    return best


def _likeness_to_words(text: str) -> int:
    score = 0
    for word in re.findall(r"[^\s\x00-@\[-`{-\x7f«»—–№’…·]+", text[:20_000]):
        if re.fullmatch("[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+", word):
            score += len(word) + sum(letter in "оеаиінтсрвл" for letter in word)
        elif re.fullmatch("[А-ЯЁІЇЄҐ]+", word):
            score += sum(letter in "ОЕАИІНТСРВЛ" for letter in word)
        elif re.search("[a-zA-Z]", word) and re.fullmatch("[a-zA-ZÀ-ÿŠšŽžŒœ]+", word):
            score += 2 * sum(not letter.isascii() for letter in word)
    return score - 50 * text.count("\ufffd")


def within(root: Path, file: Path) -> Path:
    """The file, if it lies in the course's folder once links are followed."""
    try:
        inside = file.resolve().is_relative_to(root.resolve())
    except (OSError, ValueError, RuntimeError):
        inside = False
    if not inside:
        raise Refusal(Fault(say("outside", name=file.name, folder=str(root))))
    return file
