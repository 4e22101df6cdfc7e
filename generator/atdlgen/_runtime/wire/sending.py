"""Where each value goes: in its own tag, or in the 957 group."""

from collections.abc import Collection, Iterable, Sequence
from datetime import datetime
from functools import partial
from typing import Literal

from ..errors import Faults, Violation
from ..values.formats import has_control, plain
from ..values.parameter import GROUP_NAME, GROUP_TYPE, Known, Parameter, Wire
from .agreement import Agreement, conflict
from .provider import Provider
from .rechecking import Rechecker
from .shapes import Check, Entry, Shape, Slot, remember
from .standard_fields import Given, name_of
from .tables import LENGTH_BEFORE

Transport = Literal["tags", "group"]


class Sender:
    """Lays out one list of parameters."""

    def __init__(
        self,
        provider: Provider,
        head: Known,
        parameters: Sequence[Parameter[object]],
        strays: Collection[int] = (),
    ) -> None:
        self.provider, self.parameters = provider, parameters
        self.head = head
        """The strategy and version tags."""
        self.agreement = Agreement(head, parameters, strays)
        own = [parameter.tag for parameter in parameters]
        self.tags = frozenset(tag for tag in (*head, *own) if tag is not None)
        self.on_standard_tags = [p.tag for p in parameters if p.tag and p.stays_in_body]
        self.by_attribute = {parameter.attribute: parameter for parameter in parameters}
        self.leg_parameters: Sequence[Parameter[object]] = ()
        self.home: tuple[type, str] | None = None
        """The class that holds it, and under which name."""
        self.rechecker: Rechecker | None = None
        """Where a rule reads a standard field."""
        self._untagged = None in own
        self._shapes: dict[tuple[object, ...], Shape] = {}

    def lay_out(
        self,
        wire: Wire,
        faults: Faults,
        transport: Transport | None,
        marks: tuple[tuple[int, str], ...] = (),
    ) -> Shape:
        """The shape for these values. `marks` are fields that follow the head."""
        usual = transport is None and not marks
        key: tuple[object, ...] = tuple(wire) if usual else (transport, marks, *wire)
        shape = self._shapes.get(key) or remember(
            self._shapes, key, self._shape(wire, transport, marks)
        )
        for check in shape.checks:
            check(wire, faults)
        return shape

    def marks(
        self, draft: bool | None, links: Known, order: Known | None, faults: Faults
    ) -> tuple[tuple[int, str], ...]:
        """The fields that are no parameter's: the draft flag, and a basket's links."""
        if draft is not None and not isinstance(plain(draft), bool):
            raise TypeError(f"draft must be a bool, not {draft!r}")
        marks = list(links.items())
        if draft is not None and self.provider.draft_tag is not None:
            marks.insert(0, (self.provider.draft_tag, "Y" if draft else "N"))
        elif draft:
            message = "the provider has no draft flag: this would be a live order"
            faults.append(Violation("transport", message))
        faults += (
            conflict(tag, (order[tag], None), (text, None))
            for tag, text in marks
            if order and order.get(tag, text) != text
        )
        return tuple(marks)

    def agree(
        self,
        wire: Wire,
        order: Known,
        transport: Transport | None,
        faults: Faults,
        now: datetime | None,
    ) -> None:
        """Report what the caller's fields contradict, or would send unchecked."""
        if type(order) is Given or not self.agreement.tags.isdisjoint(order):
            taken = self.provider.supports_group or transport == "group"
            self.agreement.check(wire, order, taken, faults, now)

    def sends(self, tag: int, wire: Wire) -> bool:
        """Whether a tag is in the head, or is that of a parameter that is set."""
        return tag in self.head or any(
            p.tag == tag and p.attribute in wire for p in self.parameters
        )

    def signature(self) -> list[object]:
        """What must be as it was for stored values to mean the same."""
        parameters = *self.parameters, *self.leg_parameters
        return [self.head, *((p.attribute, p.tag, p.type) for p in parameters)]

    def _shape(
        self,
        names: Iterable[str],
        transport: Transport | None,
        marks: Iterable[tuple[int, str]],
    ) -> Shape:
        if transport not in (None, "tags", "group"):
            raise ValueError(f'transport must be "tags" or "group", not {transport!r}')
        supported = self.provider.supports_group
        grouped = transport == "group" if transport else supported and self._untagged
        plan = _Plan()
        if grouped and not supported and not self._untagged:
            message = "the provider does not take parameters in the 957 group"
            plan.refuse(Violation("transport", message))
        for tag, text in (*self.head.items(), *marks):
            plan.add_mark(tag, text)
        for parameter in filter(None, map(self.by_attribute.get, names)):
            if grouped and not parameter.stays_in_body:
                plan.add_entry(parameter)
            elif parameter.tag is None:
                plan.refuse(self._stranded(parameter))
            else:
                plan.add_field(parameter.tag, parameter)
        return plan.shape()

    def _stranded(self, parameter: Parameter[object]) -> Violation:
        problem = "has no tag of its own, so it needs the 957 group"
        if not self.provider.supports_group:
            problem += (
                ", which the provider's file does not declare; if the provider takes"
                ' it all the same, pass transport="group"'
            )
        return parameter.fault("transport", problem)


_Source = Parameter[object] | str
"""Where a tag's text is from: a parameter, or the text itself."""


class _Plan:
    """Collects the fields of a shape, so that each tag goes out once and with one value."""

    def __init__(self) -> None:
        self._fixed: Known = {}
        self._slots: dict[int, Slot] = {}
        self._entries: list[Entry] = []
        self._checks: list[Check] = []
        self._first: dict[int, _Source] = {}

    def shape(self) -> Shape:
        fixed = [f"{tag}={text}" for tag, text in self._fixed.items()]
        return Shape(fixed, [*self._slots.values()], self._entries, tuple(self._checks))

    def refuse(self, fault: Violation) -> None:
        self._checks.append(lambda wire, faults: faults.append(fault))

    def add_mark(self, tag: int, text: str) -> None:
        if has_control(text):
            message = f"{name_of(tag)} holds a control character: {text!r}"
            self.refuse(Violation("format", message))
        self._claim(tag, text)
        self._fixed.setdefault(tag, text)

    def add_field(self, tag: int, parameter: Parameter[object]) -> None:
        self._claim(tag, parameter)
        if tag in self._fixed or tag in self._slots:
            return
        if tag in LENGTH_BEFORE:
            # The length goes right before the data, in place of any parameter's.
            before, name = LENGTH_BEFORE[tag], f"length of {parameter.attribute}"
            self._slots.pop(before, None)
            self._slots[before] = before, name
            self._checks.append(partial(_measure, parameter, name, self._first))
        self._slots[tag] = tag, parameter.attribute

    def add_entry(self, parameter: Parameter[object]) -> None:
        if parameter.tag is not None:
            self._claim(parameter.tag, parameter)
        if has_control(parameter.name):
            self.refuse(parameter.fault("format", "has a name that cannot be sent"))
        code = parameter.fix_type.code
        fields = f"{GROUP_NAME}={parameter.name}", f"{GROUP_TYPE}={code}"
        self._entries.append((fields, parameter.attribute))

    def _claim(self, tag: int, source: _Source) -> None:
        if tag in self._first:
            self._checks.append(partial(_share, tag, self._first[tag], source))
        else:
            self._first[tag] = source


def _claimed(source: _Source, wire: Wire) -> tuple[str, Parameter[object] | None]:
    return (
        (source, None) if isinstance(source, str) else (wire[source.attribute], source)
    )


def _share(
    tag: int, first: _Source, second: _Source, wire: Wire, faults: Faults
) -> None:
    (was, earlier), (text, later) = _claimed(first, wire), _claimed(second, wire)
    senders = [sender for sender in (earlier, later) if sender is not None]
    if was != text and not (senders and all(s.same(was, text) for s in senders)):
        faults.append(conflict(tag, (was, earlier), (text, later), "the strategy"))


def _measure(
    data: Parameter[object],
    name: str,
    sources: dict[int, _Source],
    wire: Wire,
    faults: Faults,
) -> None:
    """Put a data field's length on the wire, and hold any parameter for it to that."""
    tag = LENGTH_BEFORE[data.tag or 0]
    wire[name] = length = str(len(wire[data.attribute].encode(errors="replace")))
    if tag in sources and (stated := _claimed(sources[tag], wire))[0] != length:
        faults.append(conflict(tag, stated, (length, data), "the strategy"))
