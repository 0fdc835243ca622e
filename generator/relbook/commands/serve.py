"""`relbook serve`: the site on this computer only, reloading in the browser when a file is saved."""

import mimetypes
import sys
import threading
from html import escape
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from watchfiles import watch

from relbook.commands.console import Console, course_folder, say
from relbook.faults import Fault, Refusal
from relbook.publish.preview import Preview
from relbook.publish.site import Choices
from relbook.resources import TEMPLATES

LOOPBACK = "127.0.0.1"
CHANGES = "/.changes"
BLANK = '<!doctype html><meta charset="utf-8"><title>relbook</title><body>'
PATIENCE = 20  # seconds for which a browser's question about changes is held open


class Server(ThreadingHTTPServer):
    def __init__(self, port: int, preview: Preview, console: Console) -> None:
        self.preview, self.console = preview, console
        self.edition, self.changed = 0, threading.Condition()
        try:
            super().__init__((LOOPBACK, port), _Handler)
        except OSError as error:
            raise Refusal(Fault(say("port_in_use", port=port, reason=error.strerror))) from None

    def reread(self) -> None:
        known = self.preview.notices
        self.preview.read()
        for notice in self.preview.notices[len(known) :]:
            self.console.warn(notice)
        if self.preview.refusal:
            self.console.warn(self.preview.refusal)
        with self.changed:
            self.edition += 1
            self.changed.notify_all()

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a browser that has moved on
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: Server

    def log_message(self, format: str, *args: Any) -> None:
        pass

    def do_GET(self) -> None:
        address, server = urlsplit(self.path), self.server
        # Another site cannot read the solutions by pointing a name of its own at this computer.
        if self.headers.get("Host", "").rpartition(":")[0] not in (LOOPBACK, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif address.path == CHANGES:
            with server.changed:
                server.changed.wait_for(lambda: str(server.edition) != address.query, PATIENCE)
            self._send(HTTPStatus.OK, "text/plain", str(server.edition).encode())
        else:
            path = unquote(address.path).lstrip("/")
            self._file(path + "index.html" if address.path.endswith("/") else path)

    def _file(self, path: str) -> None:
        preview, edition = self.server.preview, self.server.edition
        try:
            data, refusal = preview.file(path), preview.refusal
        except Refusal as failure:
            data, refusal = None, preview.refusal or failure
        status = HTTPStatus.NOT_FOUND if data is None and not refusal else HTTPStatus.OK
        if data is not None and not path.endswith(".html"):
            self._send(status, mimetypes.guess_type(path)[0] or "application/octet-stream", data)
            return
        addition = (TEMPLATES / "site/preview.html").read_text(encoding="utf-8").replace("EDITION", str(edition))
        addition = addition.replace("MISTAKES", escape(refusal.text(self.server.console.language)) if refusal else "")
        page = data or (BLANK + ("" if refusal else f'<a href="/">{status.phrase}</a>')).encode()
        self._send(status, "text/html; charset=utf-8", page + addition.encode())

    def _send(self, status: HTTPStatus, media_type: str, data: bytes) -> None:
        self.send_response(status)
        self.send_header("Content-Type", media_type)
        self.send_header("Content-Length", str(len(data)))
        self.send_header("Cache-Control", "max-age=3600" if self.path.endswith(".ttf") else "no-store")
        self.end_headers()
        self.wfile.write(data)


def serve(source: Path | None, port: int, choices: Choices, console: Console) -> None:
    folder = course_folder(source)
    if not folder.is_dir():
        raise Refusal(Fault(say("nothing_to_serve"), file=str(folder)))
    with Server(port, Preview(folder, choices, console.asked, console.asked_printer), console) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        watched = folder.parent if (folder.resolve().parent / "course.yaml").exists() else folder
        announced = False
        # The first, empty batch comes once the watch is set, so no edit can fall between reading and watching.
        for changes in watch(watched, debounce=200, step=30, rust_timeout=50, yield_on_timeout=True):
            if changes or not announced:
                server.reread()
            if not announced:
                console.tell(say("serving", address=f"http://localhost:{server.server_port}/"))
                announced = True
