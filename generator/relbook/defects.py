"""What goes wrong through no mistake in the input: defects in relbook or an added kind, and the system's refusals."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from relbook.faults import TRACEBACK_VARIABLE, Fault, Refusal
from relbook.language.phrases import BadPhrasebook, Phrasebook
from relbook.resources import PACKAGE

say = Phrasebook(__file__)

# The kinds from other packages that this process has loaded, by the name of their top module.
added_kinds: dict[str, str] = {}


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
    details = "".join(traceback.format_exception(error))
    if isinstance(error, BadPhrasebook) and not error.path.is_relative_to(PACKAGE):
        sentence = say("no_sentence", key=error.key) if error.key else say("bad_sentences", reason=error.reason)
        return Fault(sentence, file=str(error.path), line=error.line, traceback=details)
    if isinstance(error, Disagreement):
        cause = say("disagreement", detail=str(error))
    else:
        cause = say("unexpected", detail=f"{type(error).__name__}: {error}".partition("\n")[0][:200])
    if place := _place_in_added_kind(error):
        kind, source, line = place
        sentence = say("kinds_fault", cause=cause, kind=kind, task=file, variable=TRACEBACK_VARIABLE)
        return Fault(sentence, file=source, line=line, traceback=details)
    if added_kinds:
        sentence = say("either_fault", cause=cause, kinds=sorted(added_kinds.values()), variable=TRACEBACK_VARIABLE)
    else:
        sentence = say("own_fault", cause=cause, variable=TRACEBACK_VARIABLE)
    return Fault(sentence, file=file, traceback=details)


def _place_in_added_kind(error: Exception) -> tuple[str, str, int] | None:
    """The kind, file and line of the innermost call that is in another package's kind."""
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        top_module = frame.f_globals.get("__name__", "").partition(".")[0]
        if top_module in added_kinds:
            return added_kinds[top_module], frame.f_code.co_filename, line
    return None
