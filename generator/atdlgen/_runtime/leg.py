"""One leg of a multileg order, a list or a basket."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from .errors import Faults, ValidationError, Violation
from .order import Known, StandardFields, read_order
from .parameter import Json, Wire, show
from .record import Record
from .standard import LEG_FIELDS, NAMES, TAGS

LEG_TAG = {
    TAGS[name[3:]]: tag
    for name, tag in TAGS.items()
    if name.startswith("Leg") and name[3:] in TAGS and tag in LEG_FIELDS
} | {TAGS["OrderQty"]: TAGS["LegQty"]}
"""For a field of a single order, its twin in a NewOrderMultileg: 55 to 600."""

PLAIN_TAG = {leg: plain for plain, leg in LEG_TAG.items()}


@dataclass(kw_only=True, slots=True, eq=False)
class Leg(Record):
    """The base class of each strategy's legs."""

    order: StandardFields = field(default_factory=dict[str, object])
    """The leg's standard fields, such as Symbol, Side and OrderQty. They are sent."""

    def _standard(self, faults: Faults) -> Known:
        """The standard fields, each under the tag that a single order gives it."""
        known: Known = {}
        for tag, text in read_order(self.order, TAGS, faults).items():
            plain = PLAIN_TAG.get(tag, tag)
            if known.setdefault(plain, text) != text:
                message = f"{NAMES[plain]} and {NAMES[LEG_TAG[plain]]} differ"
                faults.append(Violation("conflict", message))
        return known

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Leg) or type(other) is not type(self):
            return NotImplemented
        return self._standard([]) == other._standard([]) and all(
            getattr(self, p.attribute) == getattr(other, p.attribute)
            for p in self._VARIABLES
        )

    @classmethod
    def _load(cls, data: Mapping[str, object], faults: Faults) -> dict[str, object]:
        rest = dict(data)
        order = rest.pop(cls._order_key(), {})
        values = super(Leg, cls)._load(rest, faults)
        if isinstance(order, Mapping):
            read_order(order, TAGS, faults)
            return values | {"order": dict(order)}
        faults.append(Violation("type", f"order must be a mapping, not {show(order)}"))
        return values

    def to_dict(self) -> dict[str, Json]:
        faults: Faults = []
        order: Json = dict(by_name(self._standard(faults)))
        if faults:
            raise ValidationError(faults)
        data = Record.to_dict(self)
        data[self._order_key()] = order
        return data

    @classmethod
    def _order_key(cls) -> str:
        return free_key("order", cls._BY_KEY)


def free_key(key: str, taken: Mapping[str, object]) -> str:
    """A key for `to_dict` that is no parameter's name."""
    while key in taken:
        key = f"_{key}"
    return key


def by_name(known: Known) -> dict[str, str]:
    return {NAMES.get(tag, str(tag)): text for tag, text in known.items()}


def in_leg(number: int, faults: Faults) -> Faults:
    return [replace(fault, leg=number) for fault in faults]


class Checked(NamedTuple):
    """A leg after its own checks, as rules and message builders see it."""

    number: int
    wire: Wire
    """What the provider will use."""
    sent: Wire
    standard: Known
    """The leg's own standard fields."""
    order: Known
    """Those, over the standard fields of the whole order."""


class CheckedLegs(list[Checked]):
    """The legs of an order, for its rules."""

    def at(self, number: int) -> Checked:
        """The leg with this number. In one that is not there, everything is unset."""
        if number <= len(self):
            return self[number - 1]
        return Checked(number, {}, {}, {}, {})

    def each(self, order: Known | None) -> list[Checked]:
        """The legs; or, where they are optional and there are none, the order as one."""
        return self or [Checked(0, {}, {}, {}, order or {})]

    def described(self) -> bool:
        """Whether the caller gave any leg its standard fields."""
        return any(leg.standard for leg in self)
