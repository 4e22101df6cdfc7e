"""The logs that a command line names: checking them, and reading them with progress."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from io import BufferedReader
from pathlib import Path
from typing import TYPE_CHECKING, cast

from .._diagnostics import failure
from .output import ProgressLine
from .words import is_provider

if TYPE_CHECKING:
    from .._audit import Audit
    from .._audit.findings import Damage, Finding

_STDIN = "-"


def logs_of(arguments: Namespace) -> list[str]:
    """The logs to read. One that is missing is refused now, not after an hour's work."""
    if not arguments.logs and sys.stdin.isatty():
        arguments.usage_error("give a LOG, or - to paste messages")
    for name in (name for name in arguments.logs if name != _STDIN):
        if _is_source(name, arguments):
            cure = f"did you mean --atdl {name}?"
            if arguments.atdl:  # As the shell makes of --atdl *.xml.
                cure = "give each SOURCE its own --atdl"
            arguments.usage_error(f"{name} is no log; {cure}")
        if not os.path.exists(name):
            raise failure("unreadable-file", name, "there is no such log")
        if os.path.isdir(name):
            raise failure("unreadable-file", name, "this is a folder; name its logs")
    return [*dict.fromkeys(arguments.logs)] or [_STDIN]


def _is_source(word: str, arguments: Namespace) -> bool:
    if word.lower().endswith(".xml"):
        return True
    if os.path.isfile(word):
        return False
    return is_provider(word, arguments) or any(Path(word).glob("*.[xX][mM][lL]"))


def findings_in(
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
