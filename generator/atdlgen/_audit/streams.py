"""From a log's bytes to its lines, in bounded memory."""

import codecs
import zlib
from collections.abc import Iterable, Iterator
from functools import partial
from importlib import import_module
from io import BufferedIOBase, BufferedReader
from itertools import chain
from typing import NamedTuple

from .._logs import last_start

MAX_LINE = 2**20
"""Bytes. A longer line is read only if it can be cut between messages."""

_BLOCK = 2**17
_COMPRESSIONS = {b"\x1f\x8b": "gzip", b"BZh": "bz2", b"\xfd7zXZ\0": "lzma"}
_ARCHIVES = {b"PK\3\4": "unzip -p", b"\x28\xb5\x2f\xfd": "zstd -dc"}


class Unreadable(Exception):
    """The rest of a log cannot be read."""


class Lines(NamedTuple):
    """Lines that follow one another. None stands for one that is too long."""

    first: int
    lines: list[bytes] | None


def read_lines(file: BufferedReader) -> Iterator[Lines]:
    """The lines of a log, as soon as they arrive. Raises Unreadable."""
    number, rest, skipping = 1, b"", False
    try:
        for block in _with_newlines(_as_bytes(_unpacked(file))):
            head, *lines = block.split(b"\n")
            rest = b"" if skipping else rest + head
            if len(rest) > MAX_LINE and (cut := last_start(rest, MAX_LINE)):
                yield Lines(number, [rest[:cut]])
                rest = rest[cut:]
            if len(rest) > MAX_LINE:
                yield Lines(number, None)
                rest, skipping = b"", True
            if lines:
                yield Lines(number, [rest, *lines[:-1]])
                number, rest, skipping = number + len(lines), lines[-1], False
    except Unreadable:
        yield Lines(number, [rest])
        raise
    yield Lines(number, [rest])


def _unpacked(file: BufferedReader) -> Iterator[bytes]:
    """The file's blocks. Its first bytes say how it is compressed, as a pipe has no name."""
    head = file.peek(6)
    for magic, command in _ARCHIVES.items():
        if head.startswith(magic):
            raise Unreadable(f"unpack it first: {command} LOG | atdlgen audit - ...")
    stream: BufferedIOBase = file
    errors: tuple[type[Exception], ...] = (OSError, EOFError, zlib.error)
    for magic, name in _COMPRESSIONS.items():
        if head.startswith(magic):
            library = import_module(name)  # Python may be built without one of them.
            stream = library.open(file)
            errors += (getattr(library, "LZMAError", OSError),)
    try:
        yield from iter(partial(stream.read1, _BLOCK), b"")
    except errors as error:
        raise Unreadable(f"the rest cannot be read: {error}") from None


def _as_bytes(blocks: Iterator[bytes]) -> Iterable[bytes]:
    """The blocks as they are; but UTF-16, which Windows shells write, as UTF-8."""
    first = next(blocks, b"")
    if first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif first[:8].count(0) == 4 and not any(first[1:8:2]):
        encoding = "utf-16-le"
    elif first[:8].count(0) == 4 and not any(first[0:8:2]):
        encoding = "utf-16-be"
    else:
        return chain([first.removeprefix(codecs.BOM_UTF8)], blocks)
    texts = codecs.iterdecode(chain([first], blocks), encoding, "replace")
    return map(str.encode, texts)


def _with_newlines(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """The blocks, with LF for CR if that alone ends the log's lines."""
    blocks = iter(blocks)
    first = next(blocks, b"")
    bare = b"\n" not in first and b"\r" in first[:-1]
    for block in chain([first], blocks):
        yield block.replace(b"\r", b"\n") if bare else block
