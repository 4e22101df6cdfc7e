"""Show the order tickets in a browser."""

import signal
import threading
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from pathlib import Path

from ..._diagnostics import (
    printable,
)
from ..options import add_context, options_of


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError("a port is a number up to 65535")
    return int(text)


def configure(parser: ArgumentParser) -> None:
    parser.description = (
        "Show a file's order tickets in a browser, and follow edits to the file."
    )
    parser.add_argument(
        "file", metavar="FILE", type=Path, help="a provider's FIXatdl file"
    )
    parser.add_argument(
        "--port",
        type=_port,
        default=0,
        help="the port on 127.0.0.1 (default: any free one)",
    )
    parser.add_argument(
        "--no-browser", action="store_true", help="only print the address"
    )
    add_context(parser)


def execute(arguments: Namespace) -> int:
    import webbrowser

    from ..._preview.server import PreviewServer

    options = options_of(arguments, [arguments.file])
    with PreviewServer(arguments.file, options, arguments.port) as server:
        print(
            printable(f"Showing {arguments.file} at {server.url} (Ctrl+C stops it)"),
            flush=True,
        )
        if not arguments.no_browser:
            threading.Thread(
                target=webbrowser.open, args=[server.url], daemon=True
            ).start()
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with suppress(KeyboardInterrupt):
            server.serve_forever()
    return 0
