"""Judge the algo orders in FIX logs."""

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from io import BufferedReader, TextIOWrapper
from typing import TYPE_CHECKING, cast

from ..._diagnostics import failure
from ..options import add_format, add_provider_options, requests_of
from ..output import ProgressLine, paint

if TYPE_CHECKING:
    from ..._audit import Audit
    from ..._audit.findings import Damage, Finding

_STDIN = "-"


def configure(parser: ArgumentParser) -> None:
    parser.description = (
        "Judge the algo orders in FIX logs as their provider would. Exit status 1 if"
        " one has a violation, or if damage to a log may hide an order."
    )
    parser.add_argument(
        "logs",
        metavar="LOG",
        nargs="*",
        help="a log, which may be compressed; give the oldest first."
        " With - or no LOG, standard input is read",
    )
    parser.add_argument(
        "--atdl",
        metavar="SOURCE",
        action="append",
        default=[],
        help="a provider's file, folder, ZIP or name; may be repeated"
        " (default: each provider in pyproject.toml)",
    )
    parser.add_argument(
        "--all", action="store_true", help="decode every order into names and labels"
    )
    add_format(parser)
    add_provider_options(parser)


def execute(arguments: Namespace) -> int:
    from ..._audit import Audit, report
    from ..._audit.findings import Damage
    from ..._load import load_providers

    logs = _logs(arguments)
    providers = load_providers(requests_of(arguments, arguments.atdl))
    as_json = arguments.format == "json"
    prose = sys.stderr if as_json else sys.stdout
    painted = partial(paint, stream=prose)
    shares_terminal = sys.stdout.isatty()
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.reconfigure(write_through=False)  # It is flushed after each block.
    lines: list[str] = []
    with Audit(providers) as audit, ProgressLine() as progress:
        for found in _findings(audit, logs, progress):
            stream = sys.stdout
            if isinstance(found, Damage):
                stream, lines = prose, [report.damage_line(found, painted)]
            elif as_json:
                lines = [report.as_json(found)]
            elif arguments.all:
                lines = [*report.decoded_lines(found, painted)]
            elif faults := report.fault_lines(found, audit.tally, painted):
                lines = faults
            else:
                continue
            if shares_terminal or stream is sys.stderr:
                progress.clear()
            stream.write("\n".join(lines) + "\n")
    tally = audit.tally
    if not as_json:
        if lines and lines[-1]:
            print()
        for line in report.summary_lines(tally, painted):
            print(line)
    sys.stdout.flush()
    print(*report.total_lines(tally), sep="\n", file=prose)
    return int(bool(tally.refused or tally.hidden))


def _logs(arguments: Namespace) -> list[str]:
    """The logs to read. One that is missing is refused now, not after an hour's work."""
    if not arguments.logs and sys.stdin.isatty():
        arguments.usage_error("give a LOG, or - to paste messages")
    for name in arguments.logs:
        if name.lower().endswith(".xml"):  # As the shell makes of --atdl *.xml.
            arguments.usage_error(f"{name} is no log; give each SOURCE its own --atdl")
        if name != _STDIN and not os.path.exists(name):
            raise failure("unreadable-file", name, "there is no such log")
        if os.path.isdir(name):
            raise failure("unreadable-file", name, "this is a folder; name its logs")
    return [*dict.fromkeys(arguments.logs)] or [_STDIN]


def _findings(
    audit: "Audit", logs: list[str], progress: ProgressLine
) -> "Iterator[Finding | Damage]":
    def show(name: str, file: BufferedReader, line: int) -> None:
        sys.stdout.flush()  # The log may be growing, and the next line far off.
        if file.isatty():
            return  # Someone is pasting messages there.
        size = os.fstat(file.fileno()).st_size if file.seekable() else 0
        reached = f"{file.tell() / size:.0%}" if size else f"line {line:,}"
        progress(f"{name}: {reached}, {audit.tally.orders.total():,} algo orders")

    for log in logs:
        name = "<stdin>" if log == _STDIN else log
        with _opened(log) as file:
            yield from audit.read(name, file, partial(show, name, file))
    yield from audit.finish()


def _opened(log: str) -> AbstractContextManager[BufferedReader]:
    if log != _STDIN:
        return open(log, "rb")
    return nullcontext(cast(BufferedReader, sys.stdin.buffer))
