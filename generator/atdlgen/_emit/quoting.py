"""The only two ways in which a file's text reaches Python source."""

import re
import textwrap

WIDTH = 88

_QUOTES = re.compile('"{3,}')
"""Formatters disagree on a docstring that ends in an escaped quote."""


def _escape(text: str) -> str:
    """Double each backslash, and spell out what is invisible or could break a line."""
    text = text.replace("\\", "\\\\")
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def string(text: str) -> str:
    """A string literal, in the quotes that black would choose."""
    mark = "'" if text.count('"') > text.count("'") else '"'
    return mark + _escape(text).replace(mark, f"\\{mark}") + mark


def docstring(paragraphs: list[str | None], indent: int) -> str:
    """A wrapped, indented docstring. Line breaks inside a paragraph are kept."""
    width = WIDTH - indent - 6
    blocks = [
        "\n".join(_wrap(line, width) for line in paragraph.split("\n") if line.strip())
        for paragraph in paragraphs
        if paragraph and paragraph.strip()
    ]
    lines = [
        _QUOTES.sub(lambda run: r"\x22" * len(run[0]), _escape(line.rstrip()))
        for line in "\n\n".join(blocks).split("\n")
    ]
    pad = " " * indent
    opening = f'{pad}""" ' if lines[0].startswith('"') else f'{pad}"""'
    if len(lines) == 1:
        return opening + lines[0] + (' """' if lines[0].endswith('"') else '"""')
    rest = "".join(f"\n{pad}{line}" if line else "\n" for line in lines[1:])
    return f'{opening}{lines[0]}{rest}\n{pad}"""'


def _wrap(line: str, width: int) -> str:
    line = " ".join(line.split())
    if len(line) <= width:
        return line
    hanging = "  " if line.startswith("- ") else ""
    return textwrap.fill(line, width, break_on_hyphens=False, subsequent_indent=hanging)
