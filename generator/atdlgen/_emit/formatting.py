"""Laying out statements as both black and `ruff format` do.

Most of a module is calls and short lines, whose layout is simple enough to do here.
black gets the rest one statement at a time, since it is the slowest part of a run.

The two disagree where a name is too long for any line, and on the width of some
characters. Such a statement stays on one line, with a comment that both respect.
"""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TypeAlias

from .quoting import WIDTH

_PINNED = "  # fmt: skip"
_WIDE = re.compile(
    "[\u3001-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]"
)
"""The Chinese, Japanese and Korean characters, which take two columns."""


@dataclass(frozen=True)
class Call:
    """A call; or, with no head, a tuple, a list or a dict."""

    head: str
    arguments: "tuple[Code, ...]"
    brackets: str = "()"
    prefix: str = ""
    """What stands before it, such as `keyword=`."""

    @cached_property
    def inside(self) -> str:
        one_tuple = not self.head and self.brackets == "()" and len(self.arguments) == 1
        return ", ".join(map(str, self.arguments)) + "," * one_tuple

    @property
    def opening(self) -> str:
        return f"{self.prefix}{self.head}{self.brackets[0]}"

    def __str__(self) -> str:
        return f"{self.opening}{self.inside}{self.brackets[1]}"


Code: TypeAlias = str | Call


def call(head: str, /, *arguments: Code, **keywords: Code | None) -> Call:
    """A call. A keyword that is None is left out."""
    given = (
        after(f"{k}=", value) for k, value in keywords.items() if value is not None
    )
    return Call(head, (*arguments, *given))


def tuple_of(items: Iterable[Code]) -> Call:
    return Call("", tuple(items))


def after(prefix: str, code: Code) -> Code:
    if isinstance(code, str):
        return prefix + code
    return Call(code.head, code.arguments, code.brackets, prefix + code.prefix)


class _NeedsBlack(Exception):
    pass


_for_readers = ContextVar("for_readers", default=True)


@contextmanager
def unformatted() -> Iterator[None]:
    """Leave each statement on one line, in source that is only to be compiled."""
    token = _for_readers.set(False)
    try:
        yield
    finally:
        _for_readers.reset(token)


def statement(code: Code, indent: int) -> str:
    """A simple statement or the first line of an `if` or a `class`, indented."""
    text = str(code)
    if not _for_readers.get():
        return textwrap.indent(text, " " * indent)
    if not _is_measurable(text):
        fits = indent + 2 * len(text) - len(text.encode("ascii", "ignore")) <= WIDTH
        return " " * indent + text + _PINNED * (not fits)
    if indent + _width(text) <= WIDTH:
        return " " * indent + text
    if isinstance(code, Call):
        with suppress(_NeedsBlack):
            return "\n".join(_lines(code, indent, ""))
    laid_out = _blacken(text, indent)
    if any(_width(line) > WIDTH for line in laid_out.split("\n")):
        return " " * indent + text + _PINNED
    return laid_out


def assignment(target: str, value: Code, indent: int) -> str:
    return statement(after(f"{target} = ", value), indent)


def signature(name: str, parameters: Iterable[str], returns: str, indent: int) -> str:
    """The first line of a function."""
    code, end = Call(f"def {name}", tuple(parameters)), f" -> {returns}:"
    short = all(
        indent + _width(part) + 9 <= WIDTH
        for part in (*map(str, code.arguments), name, end)
    )
    if short and len(code.arguments) > 1 and _is_measurable(f"{code}{end}"):
        return "\n".join(_lines(code, indent, end))
    return statement(f"{code}{end}", indent)


def narrowly(code: Code, width: int) -> str:
    """A statement for a narrow column, for reading rather than for black."""
    return "\n".join(_lines(code, 0, "", width))


def _is_measurable(text: str) -> bool:
    """Whether every tool gives each character the same width."""
    return text.isascii() or all(map(_has_known_width, set(text)))


def _has_known_width(character: str) -> bool:
    if character < "\u0300" or _WIDE.match(character):
        return True
    alphabetic = "\u0370" <= character < "\u0530"  # Greek and Cyrillic.
    sign = "\u2010" <= character < "\u2100"
    category = unicodedata.category(character)[0]
    return (alphabetic and category == "L") or (sign and category in "PS")


def _width(text: str) -> int:
    """In columns."""
    return len(text) if text.isascii() else len(text) + len(_WIDE.findall(text))


def _lines(code: Code, indent: int, end: str, width: int = WIDTH) -> list[str]:
    pad, text = " " * indent, f"{code}{end}"
    if indent + _width(text) <= width or isinstance(code, str):
        return [pad + text]
    subscript = code.head and code.brackets == "[]" and len(code.arguments) == 1
    awkward = indent + _width(code.opening) > width or not code.arguments or subscript
    if awkward and width == WIDTH:
        raise _NeedsBlack
    if code.head and indent + 4 + _width(code.inside) <= width:
        body = [f"{pad}    {code.inside}"]
    else:
        body = [
            line
            for part in code.arguments
            for line in _lines(part, indent + 4, ",", width)
        ]
    return [pad + code.opening, *body, f"{pad}{code.brackets[1]}{end}"]


@lru_cache(maxsize=1024)
def _blacken(text: str, indent: int) -> str:
    import black
    from black.mode import TargetVersion

    # The line is formatted inside as many blocks as its indent stands for.
    depth, opens_block = indent // 4, text.endswith(":")
    blocks = "".join(f"{'    ' * level}if True:\n" for level in range(depth))
    source = blocks + textwrap.indent(text + "\n    pass" * opens_block, " " * indent)
    mode = black.Mode(target_versions={TargetVersion.PY311})
    lines = black.format_str(source + "\n", mode=mode).rstrip("\n").split("\n")
    return "\n".join(lines[depth : len(lines) - opens_block]).strip("\n")
