"""What goes wrong through no mistake in the input: relbook's own defects, and the system's refusals."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from relbook.faults import TRACEBACK_VARIABLE, Fault, Refusal
from relbook.language.phrases import Phrasebook

say = Phrasebook(__file__)


class Disagreement(Exception):
    """Two routes to one result differ. It is no ArithmeticError, so that no solver takes it for bad input."""


@contextmanager
def guarding(file: str = "") -> Iterator[None]:
    """Turns any exception into a refusal that names the file being worked on."""
    try:
        yield
    except (Refusal, BrokenPipeError):
        raise
    except Exception as error:
        raise Refusal(_fault(error, file)) from error


def _fault(error: Exception, file: str) -> Fault:
    if isinstance(error, OSError) and error.filename:
        return Fault(say("system", reason=error.strerror), file=str(error.filename))
    if isinstance(error, UnicodeEncodeError) and sys.getfilesystemencoding() != "utf-8":
        return Fault(say("locale", encoding=sys.getfilesystemencoding()), file=error.object[:200])
    if isinstance(error, MemoryError):
        return Fault(say("memory"), file=file)
    if isinstance(error, Disagreement):
        cause = say("disagreement", detail=str(error))
    else:
        cause = say("unexpected", detail=f"{type(error).__name__}: {error}".partition("\n")[0][:200])
    sentence = say("own_fault", cause=cause, variable=TRACEBACK_VARIABLE)
    return Fault(sentence, file=file, traceback="".join(traceback.format_exception(error)))
