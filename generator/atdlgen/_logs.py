"""Cutting the FIX messages out of one line of a log."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

SOH = b"\x01"

CUT_SHORT = "the message is cut short"
NO_START = "the start of the message is missing"

_SEPARATOR = rb"\\{1,2}(?:x01|u0001|001)|#001|&#x?0?1;|<(?:0x)?01>|[^=0-9]{1,5}"
"""What a log may have for SOH: an escape, or signs such as |, ^A and <SOH>."""

# What stands between the first two fields is the separator. After a digit, as in
# 58=FIX.4.4, only a BodyLength shows that a message starts.
_VERSION = rb"T?\.(?:[0-9]\.[0-9](?:SP[0-9])?|Latest)"
_START = re.compile(
    rb"8=FIX(?:(?<![0-9]8=FIX)|(?=%b(?:%b)9=))" % (_VERSION, _SEPARATOR)
    + rb"%b(?P<separator>%b)" % (_VERSION, _SEPARATOR)
    + rb"(?:9=(?P<length>[0-9]{0,9})|(?!8=)[1-9][0-9]*=)"
)
_STUMP = re.compile(rb"(?<![0-9])8=FIXT?\..*", re.DOTALL)
_BARE_SEPARATOR = re.compile(rb"(\x01| \| |\||\^A)[0-9]{1,9}=")
_FIRST_FIELD = re.compile(rb"(?:(?<![\w.=-])|(?<=\^A))[0-9]{1,9}=")
_CHECKSUM = re.compile(rb"\x0110=[0-9]+")
_PYTHON_ESCAPE = re.compile(rb"\\(?:([\\'])|x([0-9a-f]{2}))")
_TEXT = re.compile(rb"(\x0158=[^\x01]*)((?:\x01(?![0-9]+=)[^\x01]+)+)")


class Found(NamedTuple):
    """One message of a line."""

    text: bytes
    """Its fields, each followed by SOH, whatever separator the log has."""
    damage: str | None = None
    """Why it is not whole, in which case `text` is what is left of it."""


def messages_in(line: bytes) -> list[Found]:
    """The messages in a line, without what the engine wrote around them.

    Fields with no header, as people paste them, count as a message. BodyLength and
    CheckSum need not be right, as logs are often masked or put in another encoding.
    """
    line = line.rstrip(b"\r\n")
    found: list[Found] = []
    end = 0
    while True:
        start = _START.search(line, end)
        if stump := _STUMP.search(line, end, start.start() if start else len(line)):
            found.append(Found(stump[0], CUT_SHORT))
        if start is None:
            return found or _headless(line)
        message, end = _whole(line, start) or _up_to_next(line, start)
        found.append(message)


def last_start(line: bytes, limit: int) -> int:
    """Where the last message starts in the first `limit` bytes of a line, else 0."""
    return max((start.start() for start in _START.finditer(line, 0, limit)), default=0)


def has_its_length(text: bytes) -> bool:
    """Whether the BodyLength of a message leads to its CheckSum."""
    start = _START.match(text)
    return start is not None and _whole(text, start) is not None


def _whole(line: bytes, start: re.Match[bytes]) -> tuple[Found, int] | None:
    """The message and its end, if its BodyLength is right. It may then hold any data."""
    separator = start["separator"]
    if not start["length"] or len(separator) > 1:
        return None
    last = start.end() + int(start["length"])
    end = last + len(b"|10=000")
    if not (
        line.startswith(separator + b"10=", last) and line[end - 3 : end].isdigit()
    ):
        return None
    return Found(_with_soh(line[start.start() : end], separator)), end


def _up_to_next(line: bytes, start: re.Match[bytes]) -> tuple[Found, int]:
    """The message up to its CheckSum, which must come before another one starts."""
    following = _START.search(line, start.end())
    end = following.start() if following else len(line)
    separator, text = start["separator"], line[start.start() : end]
    if checksum := re.search(re.escape(separator) + rb"10=[0-9]+", text):
        whole = _with_soh(text[: checksum.end()], separator)
        if b"\\" in whole:
            whole = next(filter(has_its_length, _unescaped(whole)), whole)
        return Found(whole), start.start() + checksum.end()
    # No engine wrote one without a BodyLength, so that needs no CheckSum either.
    damage = None if start["length"] is None else CUT_SHORT
    return Found(_with_soh(text, separator), damage), end


def _unescaped(text: bytes) -> Iterator[bytes]:
    """What a message may have been, before a logger made it a JSON or a Python string."""
    yield text
    with suppress(ValueError):
        string = text.decode()
        for _ in range(2):  # A container's log has the program's JSON in its own.
            string = json.loads(f'"{string}"', strict=False)
            yield string.encode()
            yield string.encode("iso-8859-1", "replace")
    yield _PYTHON_ESCAPE.sub(lambda m: m[1] or bytes.fromhex(m[2].decode()), text)


def _headless(line: bytes) -> list[Found]:
    first = _FIRST_FIELD.search(line)
    second = first and _BARE_SEPARATOR.search(line, first.end())
    if not (first and second):
        return []
    separator = SOH if SOH in line else second[1]
    text = _with_soh(line[first.start() :], separator)
    checksum = _CHECKSUM.search(SOH + text)
    if checksum is None:
        return [Found(text)]
    damage = None if text.startswith((b"8=", b"9=", b"35=")) else NO_START
    return [Found(text[: checksum.end()], damage)]


def _with_soh(text: bytes, separator: bytes) -> bytes:
    text = text.rstrip(b" \t").removesuffix(separator.rstrip() or separator)
    if separator == SOH:
        return text + SOH
    text = text.replace(separator, SOH)
    # Free text may itself hold what the log uses as a separator.
    return _TEXT.sub(lambda m: m[1] + m[2].replace(SOH, separator), text) + SOH
