"""Show the order tickets in a browser."""

import signal
import threading
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress

from ..._diagnostics import printable
from ..options import add_ignore, add_sources, requests_of


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError("a port is a number up to 65535")
    return int(text)


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] [SOURCE ...]"
    parser.description = (
        "Show providers' order tickets in a browser, and follow edits to their files."
    )
    add_sources(parser)
    add_ignore(parser)
    parser.add_argument(
        "--port",
        type=_port,
        default=0,
        help="the port on 127.0.0.1 (default: any free one)",
    )
    parser.add_argument(
        "--no-browser", action="store_true", help="only print the address"
    )


def execute(arguments: Namespace) -> int:
    import webbrowser

    from ..._preview.server import PreviewServer
    from ..._preview.shelf import Shelf

    shelf = Shelf(requests_of(arguments))
    with PreviewServer(shelf, arguments.port) as server:
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with suppress(KeyboardInterrupt):
            shown = ", ".join(arguments.sources or shelf.providers)
            news = f"Showing {shown} at {server.url} (Ctrl+C stops it)"
            print(printable(news), flush=True)
            if not arguments.no_browser:
                threading.Thread(
                    target=webbrowser.open, args=[server.url], daemon=True
                ).start()
            server.serve_forever()
    return 0
