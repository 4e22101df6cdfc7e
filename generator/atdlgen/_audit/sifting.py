"""Finding the orders among a log's lines, and counting the rest."""

import re
from collections.abc import Iterator

from .._logs import CUT_SHORT, SOH, Found, has_its_length, messages_in
from .findings import Tally
from .orders import NEW_ORDERS, REPLACES
from .streams import MAX_LINE, Lines

_ORDERS = {kind.encode() for kind in NEW_ORDERS | REPLACES}

_TOO_LONG = Found(b"", f"the line is longer than {MAX_LINE >> 20} MiB")
_MOST_LINES = 200
"""In one message."""

_MSG_TYPE = re.compile(rb"(?:\A|\x01)35=([^\x01]*)\x01")
_USUAL = re.compile(
    rb"8=FIXT?\.\d\.\d(\x01|\||\^A)9=\d+\1(?:35=(?:(%b)|\w+))\1.*\1(?:10=)\d\d\d"
    % b"|".join(sorted(_ORDERS)),
    re.DOTALL,
)
"""A whole message. The groups are its separator and, of an order, its MsgType."""


def may_be_order(text: bytes) -> bool:
    """Whether a message is an order, or does not say what it is."""
    kind = _MSG_TYPE.search(text)
    return kind is None or kind[1] in _ORDERS


class Sifter:
    """Gives the orders and the damaged messages of one log, each with its line."""

    def __init__(self, tally: Tally) -> None:
        self._tally = tally
        self._open: list[bytes] = []
        """The lines of a message that may go on, as its text can hold a newline."""
        self._opened = 0

    def sift(self, batch: Lines) -> Iterator[tuple[int, Found]]:
        if batch.lines is None:
            yield from self.finish()
            yield batch.first, _TOO_LONG
            return
        passed, search = 0, _USUAL.search
        for number, line in enumerate(batch.lines, batch.first):
            # Nearly every line is one whole message, and is settled here.
            usual = line.count(b"8=FIX") == 1 and search(line)
            if not usual or self._open:
                yield from self._unusual(number, line)
            elif usual[2] is None:
                passed += 1
            elif usual[1] == SOH and line.count(b"\x0110=") == 1:
                yield number, Found(usual[0] + SOH)
            else:
                yield from self._unusual(number, line)
        self._tally.other_messages += passed

    def finish(self) -> Iterator[tuple[int, Found]]:
        """Give up on the message that is still open."""
        lines, self._open = self._open, []
        for offset, line in enumerate(lines):
            found = messages_in(line)
            found = found if offset else found[-1:]
            yield from self._sorted(self._opened + offset, line, found)

    def _unusual(self, number: int, line: bytes) -> Iterator[tuple[int, Found]]:
        if self._open:
            if b"8=FIX" not in line and self._has_room(line):
                self._open.append(line)
                if b"10=" in line and (whole := self._joined()):
                    self._open = []
                    yield from self._sorted(self._opened, line, [whole])
                return
            yield from self.finish()
        found = messages_in(line)
        if found and found[-1].damage == CUT_SHORT:
            self._open, self._opened = [line], number
            if len(found) > 1:
                yield from self._sorted(number, line, found[:-1])
        else:
            yield from self._sorted(number, line, found)

    def _has_room(self, line: bytes) -> bool:
        size = len(line) + sum(map(len, self._open))
        return size <= MAX_LINE and len(self._open) < _MOST_LINES

    def _joined(self) -> Found | None:
        """The open message, if its BodyLength shows that these lines are all of it."""
        text = b"\n".join(self._open)
        for version in (text, text.replace(b"\r\n", b"\n")):
            found = messages_in(version)[-1]
            if has_its_length(found.text):
                return found
        return None

    def _sorted(
        self, number: int, line: bytes, messages: list[Found]
    ) -> Iterator[tuple[int, Found]]:
        if not messages and line.strip():
            self._tally.other_lines += 1
        for found in messages:
            if found.damage or may_be_order(found.text):
                yield number, found
            else:
                self._tally.other_messages += 1
