"""Holding the caller's order or message to what the strategy sends.

Whatever stands there goes out too. So a tag of the strategy's must have the strategy's
value, and nothing may be left in it from an earlier order.
"""

from collections.abc import Collection, Sequence
from datetime import datetime
from typing import TypeAlias

from ..errors import Faults, Violation
from ..values.formats import is_null
from ..values.parameter import GROUP_COUNT, Known, Parameter, Wire, by_tag, show
from .groups import GROUP_TAGS, named_values
from .parsing import Pairs
from .standard_fields import every_field, malformed, name_of
from .tables import LENGTH_BEFORE

Claim: TypeAlias = tuple[str, Parameter[object] | None]
"""The text for a tag, and the parameter that it is from, if any."""


class Agreement:
    """Checks given fields against one list of parameters."""

    def __init__(
        self,
        head: Known,
        parameters: Sequence[Parameter[object]],
        strays: Collection[int],
    ) -> None:
        self._head = head
        self._by_name = {parameter.name: parameter for parameter in parameters}
        self._by_tag = by_tag(parameters)
        self._measured = {
            LENGTH_BEFORE[tag]: owners[-1]
            for tag, owners in self._by_tag.items()
            if tag in LENGTH_BEFORE
        }
        """Each data parameter, by the tag of its length."""
        self._usual = {
            tag: owners[0].attribute
            for tag, owners in self._by_tag.items()
            if tag not in head and tag not in self._measured
        }
        """The first parameter on each tag, whose own text needs no further look."""
        self._strays = frozenset(strays).difference(head, self._by_tag)
        """Tags that belong to legs, and never to the body of a message."""
        self.tags = GROUP_TAGS.union(head, self._by_tag, self._measured, self._strays)
        """The tags that matter here."""

    def check(
        self,
        wire: Wire,
        order: Known,
        takes_group: bool,
        faults: Faults,
        now: datetime | None,
    ) -> None:
        group: Pairs = []
        usual = self._usual
        for tag, text in every_field(order):
            if tag not in self.tags or (tag in usual and wire.get(usual[tag]) == text):
                continue
            if tag in self._head:
                if text != self._head[tag]:
                    faults.append(conflict(tag, (text, None), (self._head[tag], None)))
            elif tag in GROUP_TAGS:
                group.append((tag, text))
            elif tag in self._strays:
                faults.append(_left_over(f"{tag}={text}", "it belongs to legs", ()))
            elif tag in self._measured and self._measured[tag].attribute in wire:
                self._check_length(tag, text, wire, faults)
            elif tag in self._by_tag:
                self._check_tag(tag, text, wire, faults, now)
        if group:
            self._check_group(group, wire, takes_group, faults)

    def _check_tag(
        self, tag: int, text: str, wire: Wire, faults: Faults, now: datetime | None
    ) -> None:
        owners = self._by_tag[tag]
        for parameter in owners:
            if parameter.attribute in wire:
                if text != wire[parameter.attribute]:
                    _compare(parameter, tag, text, wire[parameter.attribute], faults)
                return
        if any(_is_unusable(parameter, faults) for parameter in owners):
            return
        if not any(parameter.stays_in_body for parameter in owners):
            faults.append(_unset(f"{tag}={text}", owners))
        elif not is_null(text):
            faults += _held(owners, tag, text, now)

    def _check_length(self, tag: int, text: str, wire: Wire, faults: Faults) -> None:
        """Only ASCII has one length in every encoding; `add_to` checks the rest."""
        parameter = self._measured[tag]
        data = wire[parameter.attribute]
        if data.isascii() and text.lstrip("0") != str(len(data)):
            faults.append(conflict(tag, (text, None), (str(len(data)), parameter)))

    def _check_group(
        self, group: Pairs, wire: Wire, taken: bool, faults: Faults
    ) -> None:
        entries = named_values(group, faults)
        if entries and not taken:
            message = "the order has a 957 group, which the provider does not take"
            faults.append(Violation("transport", message))
        for name, text in entries:
            parameter = self._by_name.get(name)
            field = f"{show(name)}={text} in its 957 group"
            if parameter is None:
                faults.append(_left_over(field, "there is no such parameter", ()))
            elif parameter.attribute in wire:
                _compare(
                    parameter, GROUP_COUNT, text, wire[parameter.attribute], faults
                )
            elif not _is_unusable(parameter, faults):
                faults.append(_unset(field, [parameter]))


def _compare(
    parameter: Parameter[object], tag: int, given: str, sent: str, faults: Faults
) -> None:
    """Another spelling of the same value is no conflict, but FIX must have it."""
    if not parameter.same(given, sent):
        faults.append(conflict(tag, (given, None), (sent, parameter)))
    elif given != sent and parameter.misspelt(given):
        problem = malformed(0, given, parameter.fix_type)
        faults.append(parameter.fault("format", f"in the order {problem}"))


def _held(
    owners: Sequence[Parameter[object]], tag: int, text: str, now: datetime | None
) -> Faults:
    """A standard tag is the caller's to set, within the bounds of one of its parameters."""
    verdicts: list[Faults] = [[] for _ in owners]
    for parameter, verdict in zip(owners, verdicts, strict=True):
        parameter.hold(text, verdict, now)
    return [
        Violation(
            fault.code,
            f"the order's {name_of(tag)} is held to the provider's limits: {fault.message}",
            fault.parameters,
        )
        for fault in min(verdicts, key=len)
    ]


def _is_unusable(parameter: Parameter[object], faults: Faults) -> bool:
    return any(fault._unusable == parameter.attribute for fault in faults)


def _unset(field: str, owners: Sequence[Parameter[object]]) -> Violation:
    names = tuple(parameter.attribute for parameter in owners)
    return _left_over(field, f"{' or '.join(names)} sends nothing", names)


def _left_over(field: str, reason: str, names: tuple[str, ...]) -> Violation:
    message = f"the order has {field}, but {reason}; it would go out unchecked"
    return Violation("conflict", message, names)


def conflict(
    tag: int, first: Claim, second: Claim, origin: str = "the order"
) -> Violation:
    """Two values for one tag. `origin` is where a first one with no parameter is from."""
    (was, earlier), (text, later) = first, second
    place = "the 957 group's value" if tag == GROUP_COUNT else name_of(tag)
    message = (
        f"{place} is {was} by {earlier.attribute if earlier else origin}, "
        f"but {text} by {later.attribute if later else 'the strategy'}"
    )
    if later is not None and earlier is None and _rounds_to(later, was, text):
        message = f"{place} is {was}, which {later.attribute} must send as {text}"
    names = tuple(sender.attribute for sender in (earlier, later) if sender)
    return Violation("conflict", message, names)


def _rounds_to(parameter: Parameter[object], given: str, sent: str) -> bool:
    try:
        return parameter.text_of(parameter.read(given)) == sent
    except ValueError:
        return False
