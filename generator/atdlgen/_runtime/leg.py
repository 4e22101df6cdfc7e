"""One leg of a multileg order, a list or a basket."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from .errors import Faults, ValidationError, Violation
from .formats import has_control
from .order import Known, StandardFields, name_of, read_order, standard_value
from .parameter import Json, Sent, Wire, show
from .record import Record
from .standard import LEG_FIELDS, NAMES, TAGS

LEG_TAG = {
    TAGS[name[3:]]: tag
    for name, tag in TAGS.items()
    if name.startswith("Leg") and name[3:] in TAGS and tag in LEG_FIELDS
} | {TAGS["OrderQty"]: TAGS["LegQty"]}
"""For a field of a single order, its twin in a NewOrderMultileg: 55 to 600."""

PLAIN_TAG = {leg: plain for plain, leg in LEG_TAG.items()}

_QUANTITIES = TAGS["OrderQty"], TAGS["LegQty"], TAGS["LegOrderQty"]


def twins(tag: int) -> tuple[int, ...]:
    """The other tags by which FIX knows a field of a leg."""
    others = (
        _QUANTITIES if tag in _QUANTITIES else (LEG_TAG.get(tag), PLAIN_TAG.get(tag))
    )
    return tuple(other for other in others if other is not None and other != tag)


def with_twins(known: Known) -> Known:
    return {twin: text for tag, text in known.items() for twin in twins(tag)} | known


@dataclass(kw_only=True, slots=True, eq=False, repr=False)
class Leg(Record):
    """The base class of each strategy's legs."""

    order: StandardFields = field(default_factory=dict[str, object])
    """The leg's standard fields, such as Symbol, Side and OrderQty. They are sent."""

    def _standard(self, faults: Faults) -> Known:
        """The standard fields, each under the tag that a single order gives it."""
        known: Known = {}
        if not hasattr(self.order, "items"):
            faults.append(_not_a_mapping(self.order))
            return known
        for tag, text in read_order(self.order, TAGS, faults).items():
            known.setdefault(PLAIN_TAG.get(tag, tag), text)
            others = (t for t in (tag, *twins(tag)) if known.get(t, text) != text)
            if (other := next(others, None)) is not None:
                message = (
                    f"{name_of(tag)} is {text}, but {name_of(other)} is {known[other]}"
                )
                faults.append(Violation("conflict", message))
            try:
                if has_control(text):
                    raise ValueError(text)
                standard_value(tag, text)
            except ValueError:
                message = f"{name_of(tag)} cannot be {show(text)}"
                faults.append(Violation("format", message, (), None, str(tag)))
        return known

    def _state(self) -> dict[str, object]:
        return Record._state(self) | {"order": self._standard([])}

    @classmethod
    def _load(cls, data: Mapping[str, object], faults: Faults) -> dict[str, object]:
        rest = dict(data)
        order = rest.pop(cls._order_key(), {})
        values = super(Leg, cls)._load(rest, faults)
        if isinstance(order, Mapping):
            read_order(order, TAGS, faults)
            return values | {"order": dict(order)}
        faults.append(_not_a_mapping(order))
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


def _not_a_mapping(order: object) -> Violation:
    return Violation("type", f"order must be a mapping, not {show(order)}")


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
    sent: Sent
    standard: Known
    """The leg's own standard fields."""
    order: Known
    """What rules read: those, under each of their tags, over the whole order's."""


class CheckedLegs(list[Checked]):
    """The legs of an order, for its rules."""

    def __init__(self, order: Known, slots: int) -> None:
        super().__init__()
        self._blank = [""] * slots
        self.order = order
        """The order's standard fields, and the fields that its parameters send."""

    def at(self, number: int) -> Checked:
        """The leg with this number. In one that is not there, everything is unset."""
        if number <= len(self):
            return self[number - 1]
        return Checked(number, self._blank, {}, {}, {})

    def each(self) -> list[Checked]:
        """The legs; or, where they are optional and there are none, the order as one."""
        return self or [Checked(0, self._blank, {}, {}, self.order)]

    def described(self) -> bool:
        """Whether the caller gave any leg its standard fields."""
        return any(leg.standard for leg in self)
