"""What atdlgen has to say about a file."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from ._codes import ERRORS, WARNINGS
from ._codes.projects import NOTICES, OF_SEVERAL_ATTRIBUTES, PASSED_OVER
from ._limits import MAX_BYTES

_MOST_SUGGESTIONS = 300
"""Finding a near miss takes time, which a file of nothing but faults must not get."""

NOWHERE = MAX_BYTES + 2
"""A line beyond any file, on which nothing is reported: that of what is removed."""
_ANY = "*"
_Key: TypeAlias = tuple[str, int | None, str, str]


@dataclass(frozen=True)
class Diagnostic:
    """One fault or repair."""

    file: str
    line: int | None
    """None where the fault is the file's as a whole."""
    severity: Literal["error", "warning"]
    code: str
    message: str
    """What is wrong and, where it is known, what to do."""
    suggestion: str | None = None
    """The name or value that was probably meant."""
    source: str | None = None
    """The text of the line."""

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return printable(f"{place}: {self.severity} {self.code}: {self.message}")


class AtdlError(Exception):
    """The input is at fault. `diagnostics` holds the errors and any warnings."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        errors = [found for found in self.diagnostics if found.severity == "error"]
        return "\n".join(map(str, errors or self.diagnostics))


class Abort(Exception):
    """Reading this file cannot go on. The reason has been reported."""


class Reporter:
    """Collects the diagnostics of one file, and of what amendments have put into it.

    A line of an amendment goes by a number that no file can reach; see `borrow`.
    """

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: Sequence[str] = ()
        self.attribute_lines: Mapping[tuple[int, str], int] = {}
        """Where an attribute stands, by its element's first line and its own name."""
        self.is_amendment = False
        self.aborted = False
        self._borrowed: dict[int, tuple[Reporter, int]] = {}
        self._amended: dict[tuple[int, str], int] = {}
        self._found: dict[_Key, Diagnostic] = {}
        self._alike: dict[tuple[str, Hashable], dict[_Key, None]] = {}

    def blank(self) -> "Reporter":
        """A reporter on the same text, with no diagnostics yet."""
        other = copy(self)
        other._found, other._alike = {}, {}
        return other

    def borrow(self, owner: "Reporter", line: int) -> int:
        """A new number that stands for a line of the owner's file."""
        number = NOWHERE + len(self._borrowed) + 1
        self._borrowed[number] = owner._resolve(line, None)
        return number

    def redirect(self, line: int, attribute: str, owner: "Reporter", to: int) -> None:
        """Record that an attribute comes from the element at `to` in the owner's file."""
        number = self.borrow(*owner._resolve(to, attribute))
        self._amended[line, attribute.lower()] = self._amended[line, _ANY] = number

    def _resolve(self, line: int, attribute: str | None) -> "tuple[Reporter, int]":
        name = (attribute or "").lower()
        if (line, name) in self._amended:
            return self._borrowed[self._amended[line, name]]
        owner, line = self._borrowed.get(line, (self, line))
        return owner, owner.attribute_lines.get((line, name), line)

    def locate(self, line: int | None) -> tuple[str, int | None]:
        """The file and the line that a model's line stands for."""
        owner, line = (self, None) if line is None else self._resolve(line, None)
        return owner.file, line

    def is_amended(self, line: int | None, attribute: str | None = None) -> bool:
        """Whether an element, or one attribute of it, comes from an amendment."""
        return line is not None and self._resolve(line, attribute)[0].is_amendment

    def where(self, line: int | None) -> str:
        """A line, as a message mentions it."""
        file, line = self.locate(line)
        return f"{file}:{line}" if self._borrowed else f"line {line}"

    def report(
        self,
        code: str,
        line: int | None,
        message: str,
        *,
        attribute: str | None = None,
        near: tuple[str, Iterable[str]] | None = None,
        suggestion: str | None = None,
        once: Hashable = None,
        is_harmless: bool = False,
    ) -> None:
        """Add a diagnostic. `near` is a word, and the words it may be a slip for.

        Of the warnings with one code and one `once`, the first stands for them all.
        One that `is_harmless` voids no limit, so it is no error even in an amendment.
        """
        assert code in ERRORS or code in WARNINGS, code
        if code in OF_SEVERAL_ATTRIBUTES and (line, _ANY) in self._amended:
            attribute = _ANY
        owner, line = (self, None) if line is None else self._resolve(line, attribute)
        key = owner.file, line, code, message
        if key in self._found or line == NOWHERE:
            return
        voids = owner.is_amendment and code in PASSED_OVER and not is_harmless
        is_error = code in ERRORS or voids
        if once is not None and not is_error:
            alike = self._alike.setdefault((code, once), {})
            alike[key] = None
            if len(alike) > 1:
                return
        if near is not None and suggestion is None:
            suggestion = self.nearest(*near)
        if suggestion is not None:
            message += f"; did you mean {quote(suggestion)}?"
        source = None
        if line is not None and 0 < line <= len(owner.lines):
            source = printable(_shorten(owner.lines[line - 1][:1000].strip(), 160))
        severity: Literal["error", "warning"] = "error" if is_error else "warning"
        self._found[key] = Diagnostic(
            owner.file, line, severity, code, message, suggestion, source
        )

    def nearest(self, word: str, known: Iterable[str]) -> str | None:
        from ._runtime.errors import nearest  # Here, so that --help stays quick.

        return nearest(word, known) if len(self._found) <= _MOST_SUGGESTIONS else None

    def abort(self, code: str, line: int | None, message: str) -> Abort:
        """Report an error that ends the reading; the caller raises the result."""
        self.report(code, None if line == NOWHERE else line, message)
        self.aborted = True
        return Abort()

    @property
    def diagnostics(self) -> list[Diagnostic]:
        found = dict(self._found)
        for first, *others in self._alike.values():
            if others and first in found:
                more = f"{found[first].message} (and {len(others)} more like it)"
                found[first] = replace(found[first], message=more)
        return sorted(
            found.values(),
            key=lambda found: (found.file != self.file, found.file, found.line or 0),
        )


def failure(code: str, file: object, message: str) -> AtdlError:
    """An error that concerns a whole file."""
    assert code in ERRORS, code
    return AtdlError([Diagnostic(str(file), None, "error", code, message)])


def judged(
    diagnostics: Iterable[Diagnostic], *, strict: bool, ignore: Collection[str]
) -> list[Diagnostic]:
    """Without the warnings to ignore; if `strict`, with the others as errors."""
    kept = (d for d in diagnostics if d.severity == "error" or d.code not in ignore)
    return [
        replace(d, severity="error") if strict and d.code not in NOTICES else d
        for d in kept
    ]


def has_errors(diagnostics: Iterable[Diagnostic]) -> bool:
    return any(found.severity == "error" for found in diagnostics)


def quote(text: object) -> str:
    """A name or value from the file, as a message shows it."""
    return f'"{printable(_shorten(str(text), 80))}"'


def printable(text: str) -> str:
    """Text with escapes in place of whatever could steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def _shorten(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 3]}..."
