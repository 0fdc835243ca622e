"""Printing with an installed Edge or Chrome."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from relbook.faults import Fault, Refusal
from relbook.language.phrases import Phrasebook
from relbook.render.html.faces import embedded, font_faces

say = Phrasebook(__file__, "printing")

COMMANDS = ("msedge", "microsoft-edge", "chrome", "google-chrome", "chromium", "chromium-browser")
WINDOWS_PLACES = ("Microsoft/Edge/Application/msedge.exe", "Google/Chrome/Application/chrome.exe")
MAC_NAMES = ("Microsoft Edge", "Google Chrome", "Chromium")
PATIENCE = 600  # seconds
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


def installed() -> str | None:
    if chosen := os.environ.get("RELBOOK_BROWSER"):
        return shutil.which(chosen)
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    places = [str(Path(root, place)) for root in roots for place in WINDOWS_PLACES]
    places += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in MAC_NAMES]
    return next(filter(None, map(shutil.which, (*COMMANDS, *places))), None)


def print_page(program: str, html: str, css: str) -> bytes:
    start = f'<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{POLICY}">'
    style = font_faces(embedded) + css.replace("<", "\\3c ")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page, pdf = Path(folder, "page.html"), Path(folder, "page.pdf")
        page.write_text(f"{start}<style>{style}</style>{html}", encoding="utf-8")
        as_root = hasattr(os, "geteuid") and os.geteuid() == 0
        command = [
            *(program, "--headless", *QUIET, *["--no-sandbox"] * as_root),
            f"--user-data-dir={Path(folder, 'profile')}",
            *(
                "--no-pdf-header-footer",
                "--generate-pdf-document-outline",
                f"--print-to-pdf={pdf}",
                page.as_uri(),
            ),
        ]
        try:
            subprocess.run(command, capture_output=True, timeout=PATIENCE, check=False)
            return pdf.read_bytes()
        except (OSError, subprocess.TimeoutExpired):
            raise Refusal(Fault(say("browser_failed", program=program))) from None
