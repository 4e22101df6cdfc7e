"""The HTTP server. It listens on loopback, and answers only its own page."""

import json
import sys
import threading
from collections.abc import Callable
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, TypeVar

from .._diagnostics import failure
from .page import describe_page
from .pasting import read_paste
from .request import MALFORMED, paste_from, request_from
from .shelf import Shelf

T = TypeVar("T")

_STATIC = Path(__file__).parent / "static"
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_PAGES = {"/": _STATIC / "index.html"} | {
    f"/{path.relative_to(_STATIC).as_posix()}": path
    for path in _STATIC.rglob("*")
    if path.suffix in _MEDIA_TYPES
}
_POLICY = (
    "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none';"
    " frame-ancestors 'none'"
)
_LARGEST_REQUEST = 2**20


class PreviewServer(ThreadingHTTPServer):
    request_queue_size = 32  # A browser asks for all of the page's files at once.

    def __init__(self, shelf: Shelf, port: int) -> None:
        self.shelf = shelf
        self.lock = threading.Lock()
        """Held while the shelf is in use."""
        try:
            super().__init__(("127.0.0.1", port), _Handler)
        except OSError as error:
            message = (
                f"cannot listen on port {port} ({error.strerror});"
                " choose another --port"
            )
            raise failure("port-unavailable", shelf.title, message) from None
        self.hosts = {
            f"{host}:{self.server_port}" for host in ("127.0.0.1", "localhost")
        }
        self.url = f"http://127.0.0.1:{self.server_port}/"

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A page that is closed or reloaded hangs up, which is no error."""
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: PreviewServer
    timeout = 30

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        if self._refuses():
            return
        if path == "/revision":
            self._answer(lambda shelf: {"revision": shelf.revision})
        elif path in _PAGES:
            self._send(_PAGES[path].read_bytes(), _MEDIA_TYPES[_PAGES[path].suffix])
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def do_POST(self) -> None:
        if self._refuses():
            return
        if self.path == "/ticket":
            self._answer_body(request_from, describe_page)
        elif self.path == "/read":
            self._answer_body(paste_from, read_paste)
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def _answer_body(
        self, parse: Callable[[Any], T], respond: Callable[[Shelf, T], object]
    ) -> None:
        try:
            length = int(self.headers.get("Content-Length", ""))
            if not 0 <= length <= _LARGEST_REQUEST:
                raise ValueError(length)
            asked = parse(json.loads(self.rfile.read(length)))
        except (*MALFORMED, RecursionError):
            self.send_error(HTTPStatus.BAD_REQUEST)
            return
        self._answer(lambda shelf: respond(shelf, asked))

    def _answer(self, respond: Callable[[Shelf], object]) -> None:
        try:
            with self.server.lock:
                self.server.shelf.refresh()
                body = json.dumps(respond(self.server.shelf)).encode()
        except Exception:
            # The page keeps its form, and the terminal gets the traceback.
            self.send_error(HTTPStatus.INTERNAL_SERVER_ERROR)
            raise
        self._send(body, "application/json")

    def _refuses(self) -> bool:
        """Turn away other sites, whether they come by their own origin or by DNS."""
        hosts, origin = self.server.hosts, self.headers.get("Origin")
        own_origin = origin is None or origin in (f"http://{host}" for host in hosts)
        if self.headers.get("Host") in hosts and own_origin:
            return False
        self.send_error(HTTPStatus.FORBIDDEN, "The preview answers only its own page")
        return True

    def _send(self, body: bytes, media_type: str) -> None:
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", f"{media_type}; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Content-Security-Policy", _POLICY)
        self.send_header("X-Content-Type-Options", "nosniff")
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        """The page asks for the revision every second, which is not worth a line."""
