"""Running the rules on the standard fields of the message that `Fields` are put on.

`to_fix` may have had no order, or another one. The caller may yet add to the message,
so a field that it lacks is pending, not unset, and a rule that reads it gives no verdict.
"""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import TypeAlias

from ..errors import Faults
from ..record import Record
from ..values.parameter import Known, Parameter, Wire
from .parsing import Pairs
from .replacing import Held
from .standard_fields import PENDING, Given
from .tables import TAGS

Basis: TypeAlias = tuple[Known | None, datetime | None, Sequence[Known], int | None]
"""What the rules ran with: the order, `now`, and each leg's standard fields.

Last, for one order of a basket, comes the number of its leg.
"""

_MSG_TYPE = TAGS["MsgType"]
_NO_ORDERS = "8", "F"
"""An execution report or a cancel only quotes an order, which may be a bad one."""
_UNREADABLE = object()
"""Such as a stored choice, since withdrawn. Its type is wrong, so no rule judges it."""


def stored(basis: Basis) -> Basis:
    """As plain data, and without the caller's order, which only saves time."""
    _, now, legs, number = basis
    if isinstance(now, datetime):
        now = datetime.fromtimestamp(now.timestamp(), UTC)
    return None, now, legs, number


class Rechecker:
    """Runs one strategy's rules again, on the values as they were sent."""

    def __init__(self, cls: type[Record], read: Iterable[int]) -> None:
        self._cls = cls
        self._pending = dict.fromkeys((*read, *yielding(cls).values()), PENDING)
        self.tags = frozenset([*self._pending, _MSG_TYPE])
        """What it needs of a message."""

    def check(self, sent: Wire, held: Held, basis: Basis, message: Pairs) -> Faults:
        """The violations that the message's standard fields bring about."""
        judged, pending = basis[0] or {}, self._pending
        for tag, text in message:
            if tag in pending and judged.get(tag) != text:
                break
        else:
            return []
        order = self._own_fields(message)
        if order.get(_MSG_TYPE) in _NO_ORDERS:
            return []
        faults = self._run(sent, held, basis, pending | order)
        anyway = self._run(sent, held, basis, pending) if faults else []
        return [fault for fault in faults if fault not in anyway]

    def _own_fields(self, message: Pairs) -> Known:
        return Given(message)

    def _run(self, sent: Wire, held: Held, basis: Basis, order: Known) -> Faults:
        record, faults = object.__new__(self._cls), Faults()
        wire = in_force(self._cls, held[0], sent, order, faults)
        for parameter in record._VARIABLES:
            text = wire.get(parameter.attribute)
            setattr(record, parameter.attribute, text and _value(parameter, text))
        record._encode({}, faults, order, basis[1])
        return faults


def yielding(cls: type[Record]) -> dict[Parameter[object], int]:
    """The parameters that a replace keeps unless the caller sets their tags."""
    return {p: p.tag for p in cls._REVERTING if p.tag and p.stays_in_body}


def in_force(
    cls: type[Record], held: Wire, sent: Wire, order: Known, faults: Faults
) -> Wire:
    """What the provider will use, once the order's fields displace those it has kept."""
    wire = dict(held)
    for parameter, tag in yielding(cls).items():
        if parameter.attribute in held and parameter.attribute not in sent:
            text = order.get(tag)
            if text and _value(parameter, text) is not _UNREADABLE:
                wire[parameter.attribute] = text
            else:
                faults.append(parameter.fault("type", "is not known yet"))
    return wire


def _value(parameter: Parameter[object], text: str) -> object:
    try:
        return parameter.read(text)
    except ValueError:
        return _UNREADABLE
