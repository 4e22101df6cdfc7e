"""What the commands print."""

import os
import shlex
import sys
import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Self, TextIO

from .._codes import COSTLY, OF_PROJECTS, WARNINGS
from .._codes.projects import PASSED_OVER
from .._diagnostics import Diagnostic, printable

_STYLES = {
    "error": "1;31",
    "warning": "1;33",
    "good": "1;32",
    "place": "1",
    "faint": "2",
}
_MOST_ERRORS = 30


def paint(text: str, style: str, stream: TextIO) -> str:
    plain = (
        not stream.isatty()
        or os.environ.get("NO_COLOR")
        or os.environ.get("TERM") == "dumb"
    )
    return text if plain else f"\x1b[{_STYLES[style]}m{text}\x1b[0m"


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number} {noun if number == 1 else plural or f'{noun}s'}"


def _place(found: Diagnostic) -> str:
    return printable(found.file if found.line is None else f"{found.file}:{found.line}")


def print_diagnostics(diagnostics: Iterable[Diagnostic], stream: TextIO) -> None:
    """Each diagnostic in full, with its line of the file."""
    for found in diagnostics:
        place = paint(f"{_place(found)}:", "place", stream)
        kind = paint(f"{found.severity} {found.code}:", found.severity, stream)
        print(place, kind, printable(found.message), file=stream)
        if found.source:
            print(paint(f"    {found.source}", "faint", stream), file=stream)


def print_digest(
    warnings: Sequence[Diagnostic], command: Sequence[str], *, brief: bool = False
) -> None:
    """A line for each code, costly ones first, and the command that lists them all.

    A `brief` digest only counts the warnings about what a provider's files say.
    """
    by_code: dict[str, list[Diagnostic]] = {}
    for found in sorted(warnings, key=lambda found: found.code not in COSTLY):
        if not brief or found.code in OF_PROJECTS:
            by_code.setdefault(found.code, []).append(found)
    for code, (first, *others) in by_code.items():
        more = f" (and {len(others)} more)" if others else ""
        kind = paint(f"warning {code}:", "warning", sys.stderr)
        print(
            f"{_place(first)}: {kind} {printable(first.message)}{more}", file=sys.stderr
        )
    if any(found.line for found in warnings) or len(warnings) > len(by_code):
        count, text = counted(len(warnings), "warning"), printable(shlex.join(command))
        print(f"{count}; to see each: {text}", file=sys.stderr)


def print_failure(diagnostics: Sequence[Diagnostic]) -> None:
    errors = [found for found in diagnostics if found.severity == "error"]
    print_diagnostics(errors[:_MOST_ERRORS], sys.stderr)
    if len(errors) > _MOST_ERRORS:
        more = len(errors) - _MOST_ERRORS
        print(f"and {more} more errors; atdlgen check lists them all", file=sys.stderr)
    codes = {found.code for found in errors} & WARNINGS - OF_PROJECTS
    if codes - PASSED_OVER:  # Those can be errors without it.
        listed = ",".join(sorted(codes))
        print(
            f"strict makes errors of warnings; to accept these, ignore {listed}",
            file=sys.stderr,
        )


def import_path(folder: Path) -> tuple[str, Path | None]:
    """A package's dotted name, and what must be on sys.path if that is not plain.

    The name starts below a folder `src` that is no package itself, or else below the
    current folder, or else at the outermost package that holds it.
    """
    folder, here = folder.resolve(), Path.cwd()
    top = folder
    while top.parent != top and (top.parent / "__init__.py").is_file():
        top = top.parent
    layouts = [
        parent
        for parent in top.parents
        if parent.name == "src"
        and not (parent / "__init__.py").exists()
        and (parent.parent == here or (parent.parent / "pyproject.toml").is_file())
    ]
    for root in (*layouts[:1], here):
        parts = folder.relative_to(root).parts if root in top.parents else ()
        if parts and all(map(str.isidentifier, parts)):
            return ".".join(parts), None
    return ".".join(folder.relative_to(top.parent).parts), top.parent


class ProgressLine:
    """One line on a terminal that says what a long run is doing."""

    def __init__(self) -> None:
        self._due = 0.0
        self._shown = False

    def __call__(self, text: str) -> None:
        if sys.stderr.isatty() and time.monotonic() >= self._due:
            print(f"\r\x1b[K{printable(text)}...", end="", file=sys.stderr, flush=True)
            self._due, self._shown = time.monotonic() + 0.1, True

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.clear()

    def clear(self) -> None:
        if self._shown:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
            self._shown = False
