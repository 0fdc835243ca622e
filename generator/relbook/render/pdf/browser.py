"""Printing with the Edge or Chrome that the user has named."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from relbook.faults import Fault, Refusal
from relbook.language.phrases import Phrasebook
from relbook.render.html.faces import embedded, font_faces

say = Phrasebook(__file__, "printing")

PATIENCE = 600  # seconds for a page
HANDING_OVER = 15  # seconds for the PDF to appear once the program has ended well, as a launcher does at once
QUIET = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-extensions",
)
# Whatever a course's templates hold, the page runs no script and loads no file.
POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


@cache
def _workshop() -> tempfile.TemporaryDirectory[str]:
    """Holds the one profile of this run. Windows may take each new profile for a failed sign-in."""
    return tempfile.TemporaryDirectory(prefix="relbook-", ignore_cleanup_errors=True)


def print_page(program: str, html: str, css: str) -> bytes:
    start = f'<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{POLICY}">'
    style = font_faces(embedded) + css.replace("<", "\\3c ")
    with tempfile.TemporaryDirectory(dir=_workshop().name, ignore_cleanup_errors=True) as folder:
        page, pdf = Path(folder, "page.html"), Path(folder, "page.pdf")
        page.write_text(f"{start}<style>{style}</style>{html}", encoding="utf-8")
        as_root = hasattr(os, "geteuid") and os.geteuid() == 0
        command = [
            *(program, "--headless", *QUIET, *["--no-sandbox"] * as_root),
            f"--user-data-dir={Path(_workshop().name, 'profile')}",
            *("--no-pdf-header-footer", "--generate-pdf-document-outline", f"--print-to-pdf={pdf}", page.as_uri()),
        ]
        with suppress(OSError), _running(command) as process:
            if data := _awaited(pdf, process):
                return data
    raise Refusal(Fault(say("browser_failed", program=program)))


@contextmanager
def _running(command: list[str]) -> Iterator[subprocess.Popen[bytes]]:
    """Whatever lingers is stopped, for it would hold the profile."""
    nowhere = subprocess.DEVNULL
    process = subprocess.Popen(command, stdin=nowhere, stdout=nowhere, stderr=nowhere, start_new_session=True)
    try:
        yield process
    finally:
        if sys.platform == "win32":
            if process.poll() is None:
                subprocess.run(["taskkill", "/T", "/F", "/PID", str(process.pid)], capture_output=True, check=False)
        else:
            with suppress(OSError):  # all of them have ended
                os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        process.wait()


def _awaited(pdf: Path, process: subprocess.Popen[bytes]) -> bytes | None:
    """The PDF, as soon as it is complete. A browser may linger after that, or end before it, with any code."""
    deadline, before = time.monotonic() + PATIENCE, b""
    while time.monotonic() < deadline:
        if (code := process.poll()) is not None:
            deadline = min(deadline, time.monotonic() + (1 if code else HANDING_OVER))
        with suppress(OSError):  # it is not there yet, or Windows has it locked
            data = pdf.read_bytes()
            if data == before and data.startswith(b"%PDF-") and data.rstrip().endswith(b"%%EOF"):
                return data
            before = data
        time.sleep(0.05)
    return None
