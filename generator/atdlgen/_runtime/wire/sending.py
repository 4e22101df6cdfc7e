"""From checked values to fields: by their own tags, or in the 957 group."""

from collections.abc import Collection, Sequence
from datetime import datetime
from typing import Literal

from ..errors import Faults, Violation
from ..values.formats import has_control, plain
from ..values.parameter import (
    GROUP_COUNT,
    GROUP_NAME,
    GROUP_TYPE,
    GROUP_VALUE,
    Known,
    Parameter,
    Wire,
)
from .agreement import Agreement, Claim, conflict
from .groups import Group, Item, flatten
from .provider import Provider
from .standard_fields import name_of
from .tables import LENGTH_BEFORE

__all__ = ["Provider", "Sender", "Transport"]

Transport = Literal["tags", "group"]

_VALUE = f"{GROUP_VALUE}="


class _Plan:
    """Where each parameter goes under one transport, by attribute."""

    def __init__(
        self, parameters: Sequence[Parameter[object]], grouped: bool, taken: set[int]
    ) -> None:
        self.prefixes: dict[str, str] = {}
        """For those that go in the body."""
        self.entries: dict[str, tuple[str, str]] = {}
        """For those that go in the group, the fields before the value."""
        self.awkward: set[str] = set()
        """Those that need a look at the whole order, as when they share a tag."""
        self.faults: Faults = []
        """What is wrong with every order."""
        for p in parameters:
            if grouped and not p.stays_in_body:
                code = p.fix_type.code
                self.entries[p.attribute] = (
                    f"{GROUP_NAME}={p.name}",
                    f"{GROUP_TYPE}={code}",
                )
                if has_control(p.name):
                    self.awkward.add(p.attribute)
            elif p.tag is None:
                self.awkward.add(p.attribute)
            else:
                self.prefixes[p.attribute] = f"{p.tag}="
            if p.tag in taken or p.tag in LENGTH_BEFORE:
                self.awkward.add(p.attribute)
            if p.tag in LENGTH_BEFORE:
                self.prefixes[_length_of(p)] = f"{LENGTH_BEFORE[p.tag]}="
            if p.tag is not None:
                taken.add(p.tag)


class Sender:
    """Lays out one list of parameters. All that does not vary is worked out once."""

    def __init__(
        self,
        provider: Provider,
        head: Known,
        parameters: Sequence[Parameter[object]],
        *,
        links: Collection[int] = (),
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
        self.home: tuple[type, str] | None = None
        """The class that holds it, and under which name."""
        self._head_fields = [f"{tag}={text}" for tag, text in head.items()]
        self._marks = {*head, *links, provider.draft_tag or 0}
        self._untagged = None in own
        self._plans: dict[Transport | None, _Plan] = {}

    def lay_out(
        self,
        wire: Wire,
        faults: Faults,
        order: Known | None,
        transport: Transport | None,
        draft: bool | None,
        links: Known | None = None,
    ) -> list[Item]:
        """The fields in wire order, with a basket's `links` after the draft flag."""
        plan = self._plans.get(transport) or self._plan(transport)
        if plan.faults:
            faults += plan.faults
        items: list[Item] = [*self._head_fields]
        marks = self.head
        if draft is not None or links:
            extra = [*self._draft(draft, faults), *(links or {}).items()]
            marks = _mark(items, marks, extra, order or {}, faults)
        if plan.awkward and not plan.awkward.isdisjoint(wire):
            wire = self._settle(plan, wire, marks, faults)
        prefixes = plan.prefixes
        entries: list[list[Item]] = []
        for name, text in wire.items():
            if name in prefixes:
                items.append(prefixes[name] + text)
            else:
                named, typed = plan.entries[name]
                entries.append([named, typed, _VALUE + text])
        if entries:
            items.append(Group(GROUP_COUNT, entries))
        return items

    def agree(
        self,
        wire: Wire,
        order: Known,
        transport: Transport | None,
        faults: Faults,
        now: datetime | None,
    ) -> None:
        """Report what the caller's fields contradict, or would send unchecked."""
        taken = self.provider.supports_group or transport == "group"
        self.agreement.check(wire, order, taken, faults, now)

    def has_sent(self, wire: Wire, items: Sequence[Item]) -> bool:
        """Whether stored fields can be from this strategy as it is now."""
        fields = set(flatten(items))
        return wire.keys() <= self.by_attribute.keys() and fields >= {
            *self._head_fields
        }

    def _plan(self, transport: Transport | None) -> _Plan:
        if transport not in (None, "tags", "group"):
            raise ValueError(f'transport must be "tags" or "group", not {transport!r}')
        supported = self.provider.supports_group
        grouped = transport == "group" if transport else supported and self._untagged
        plan = _Plan(self.parameters, grouped, set(self._marks))
        if grouped and not supported and not self._untagged:
            message = "the provider does not take parameters in the 957 group"
            plan.faults.append(Violation("transport", message))
        plan.faults += (
            _unsafe(t, text) for t, text in self.head.items() if has_control(text)
        )
        self._plans[transport] = plan
        return plan

    def _draft(self, draft: bool | None, faults: Faults) -> list[tuple[int, str]]:
        if draft is None:
            return []
        if not isinstance(plain(draft), bool):
            raise TypeError(f"draft must be a bool, not {draft!r}")
        if self.provider.draft_tag is not None:
            return [(self.provider.draft_tag, "Y" if draft else "N")]
        if draft:
            message = "the provider has no draft flag: this would be a live order"
            faults.append(Violation("transport", message))
        return []

    def _settle(self, plan: _Plan, wire: Wire, marks: Known, faults: Faults) -> Wire:
        """What is to be sent, so that each tag goes out once and with one value."""
        claims: dict[int, Claim] = {tag: (text, None) for tag, text in marks.items()}
        in_body = set(marks)
        settled: Wire = {}
        for name, text in wire.items():
            parameter = self.by_attribute[name]
            tag = parameter.tag
            if tag in claims:
                _share(tag, claims[tag], (text, parameter), faults)
            elif tag is not None:
                claims[tag] = text, parameter
            if name in plan.entries:
                settled[name] = text
                if has_control(parameter.name):
                    problem = "has a name that cannot be sent"
                    faults.append(parameter.fault("format", problem))
            elif tag is None:
                faults.append(self._stranded(parameter))
            elif tag not in in_body:
                in_body.add(tag)
                if tag in LENGTH_BEFORE:
                    in_body.add(self._measure(parameter, wire, settled, faults))
                settled[name] = text
        return settled

    def _measure(
        self, data: Parameter[object], wire: Wire, settled: Wire, faults: Faults
    ) -> int:
        """Put a data field's length next, in place of any parameter on that tag."""
        tag = LENGTH_BEFORE[data.tag or 0]
        length = str(len(wire[data.attribute].encode(errors="replace")))
        for parameter in self.parameters:
            if parameter.tag == tag and parameter.attribute in wire:
                settled.pop(parameter.attribute, None)
                if (stated := wire[parameter.attribute]) != length:
                    faults.append(conflict(tag, (stated, parameter), (length, data)))
        settled[_length_of(data)] = length
        return tag

    def _stranded(self, parameter: Parameter[object]) -> Violation:
        problem = "has no tag of its own, so it needs the 957 group"
        if not self.provider.supports_group:
            problem += (
                ", which the provider's file does not declare; if the provider takes"
                ' it all the same, pass transport="group"'
            )
        return parameter.fault("transport", problem)


def _length_of(data: Parameter[object]) -> str:
    """A key for a data parameter's length, which is no attribute."""
    return f"length of {data.attribute}"


def _mark(
    items: list[Item],
    head: Known,
    extra: list[tuple[int, str]],
    order: Known,
    faults: Faults,
) -> Known:
    """Add the fields that are no parameter's. Returns them all, with the head."""
    marks = dict(head)
    for tag, text in extra:
        if has_control(text):
            faults.append(_unsafe(tag, text))
        if tag in marks:
            _share(tag, (marks[tag], None), (text, None), faults)
            continue
        if order.get(tag, text) != text:
            faults.append(conflict(tag, (order[tag], None), (text, None)))
        marks[tag] = text
        items.append(f"{tag}={text}")
    return marks


def _share(tag: int, first: Claim, second: Claim, faults: Faults) -> None:
    (was, earlier), (text, later) = first, second
    senders = [sender for sender in (earlier, later) if sender is not None]
    if was != text and not (senders and all(s.same(was, text) for s in senders)):
        faults.append(conflict(tag, first, second, "the strategy"))


def _unsafe(tag: int, text: str) -> Violation:
    return Violation("format", f"{name_of(tag)} holds a control character: {text!r}")
