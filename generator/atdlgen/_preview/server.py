"""The HTTP server. It listens on loopback, and answers only its own page."""

import json
import threading
from dataclasses import asdict
from datetime import UTC, datetime
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from .._diagnostics import failure
from .._limits import MAX_LEGS
from .._options import Options
from .._runtime import ValidationError
from .form import Request, describe_ticket
from .watching import WatchedFile

_STATIC = Path(__file__).parent / "static"
_PAGES = {
    "/": ("index.html", "text/html"),
    "/style.css": ("style.css", "text/css"),
    **{
        f"/{path.name}": (path.name, "text/javascript") for path in _STATIC.glob("*.js")
    },
}
_POLICY = "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
_LARGEST_REQUEST = 2**20
_MOST_DIAGNOSTICS = 200


class PreviewServer(ThreadingHTTPServer):
    def __init__(self, path: Path, options: Options, port: int) -> None:
        if not path.is_file():
            raise failure(
                "unreadable-file",
                path,
                "this is a folder" if path.is_dir() else "no such file",
            )
        self._file = WatchedFile(path, options)
        self._lock = threading.Lock()
        try:
            super().__init__(("127.0.0.1", port), _Handler)
        except OSError as error:
            message = f"cannot listen on port {port} ({error.strerror}); choose another --port"
            raise failure("port-unavailable", path, message) from None
        self.hosts = {
            f"{host}:{self.server_port}" for host in ("127.0.0.1", "localhost")
        }
        self.url = f"http://127.0.0.1:{self.server_port}/"

    def server_close(self) -> None:
        super().server_close()
        self._file.unload()

    def revision(self) -> dict[str, object]:
        with self._lock:
            self._file.refresh()
            return {"revision": self._file.revision}

    def state(self, strategy: object, request: Request) -> dict[str, object]:
        with self._lock:
            file = self._file
            file.refresh()
            names = list(file.strategies)
            name = next(
                (n for n in names if n == strategy), names[0] if names else None
            )
            ticket = problem = None
            try:
                if name is not None:
                    ticket = describe_ticket(
                        file.strategies[name], file.module, request
                    )
            except ValidationError as error:
                problem = str(error)
            worst_first = sorted(file.diagnostics, key=lambda found: found.severity)
            return {
                "revision": file.revision,
                "file": file.path.name,
                "now": request.now.isoformat(),
                "strategies": names,
                "strategy": name,
                "diagnostics": [
                    asdict(found) for found in worst_first[:_MOST_DIAGNOSTICS]
                ],
                "diagnosticCount": len(worst_first),
                "ticket": ticket,
                "problem": problem,
            }


def _request(data: Any) -> Request:
    """Raises AttributeError, TypeError or ValueError where the JSON has another shape."""

    def texts(fields: Any) -> dict[str, str]:
        return {name: str(text) for name, text in fields.items()}

    now, legs = data.get("now"), data.get("legs")
    moment = (
        datetime.fromisoformat(now) if now else datetime.now(UTC).replace(microsecond=0)
    )
    if moment.tzinfo is None or not 1970 < moment.year < 9000:
        raise ValueError(now)
    return Request(
        moment,
        texts(data.get("order", {})),
        None if legs is None else [texts(fields) for fields in legs[:MAX_LEGS]],
        [
            (int(leg), str(control), value)
            for leg, control, value in data.get("edits", ())
        ],
    )


class _Handler(BaseHTTPRequestHandler):
    server: PreviewServer
    timeout = 30

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        if self._refuses():
            return
        if path == "/revision":
            self._send(json.dumps(self.server.revision()).encode(), "application/json")
        elif path in _PAGES:
            name, media_type = _PAGES[path]
            self._send((_STATIC / name).read_bytes(), media_type)
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def do_POST(self) -> None:
        if self._refuses():
            return
        if self.path != "/ticket":
            self.send_error(HTTPStatus.NOT_FOUND)
            return
        try:
            length = int(self.headers.get("Content-Length", ""))
            if not 0 <= length <= _LARGEST_REQUEST:
                raise ValueError(length)
            data = json.loads(self.rfile.read(length))
            request = _request(data)
        except (AttributeError, OverflowError, RecursionError, TypeError, ValueError):
            self.send_error(HTTPStatus.BAD_REQUEST)
            return
        state = self.server.state(data.get("strategy"), request)
        self._send(json.dumps(state).encode(), "application/json")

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
