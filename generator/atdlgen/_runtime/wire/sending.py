"""How parameters travel: by their own tags, or in the 957 group."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..errors import Faults, Violation
from ..values.formats import has_control
from ..values.parameter import (
    GROUP_COUNT,
    GROUP_NAME,
    GROUP_TYPE,
    GROUP_VALUE,
    Known,
    Parameter,
    Sent,
)
from .groups import Group, Item
from .standard_fields import name_of

Transport = Literal["tags", "group"]


@dataclass(frozen=True, eq=False, kw_only=True)
class Provider:
    """What a file says about all of its strategies."""

    strategy_tag: int
    version_tag: int | None = None
    draft_tag: int | None = None
    supports_group: bool = False
    can_change_strategy: bool = False


class Route:
    """Lays out one strategy's fields. All that does not vary is worked out once."""

    def __init__(
        self,
        provider: Provider,
        head: Known,
        parameters: Sequence[Parameter[object]],
    ) -> None:
        self.provider = provider
        self.head = head
        """The strategy and version tags."""
        self.head_fields = [f"{tag}={text}" for tag, text in head.items()]
        self.blank = [""] * len(parameters)
        tags = [*head, *(parameter.tag for parameter in parameters)]
        self.tags = frozenset(tag for tag in tags if tag is not None)
        self._untagged = None in tags
        self._unsafe = any(map(has_control, head.values()))
        self.direct = len(self.tags) == len(tags) and not self._unsafe
        """Whether each field has a tag to itself, and so can go out as it is."""

    def assemble(
        self,
        sent: Sent,
        faults: Faults,
        order: Known | None,
        transport: Transport | None,
        draft: bool | None,
        extra: Known | None = None,
    ) -> list[Item]:
        """The fields in wire order, with `extra` ones after the draft flag."""
        grouped = self._uses_group(transport, faults)
        head = [*self.head.items(), *self._draft(draft, faults), *(extra or {}).items()]
        body = _Body(order, faults)
        for tag, text in head:
            body.add(tag, text, None)
        entries: list[list[Item]] = []
        for parameter, text in sent.items():
            if grouped and not parameter.stays_in_body:
                entries.append(_entry(parameter, text, faults))
                if parameter.tag is not None:
                    body.check(parameter.tag, text, parameter)
            elif parameter.tag is None:
                faults.append(self._stranded(parameter))
            else:
                body.add(parameter.tag, text, parameter)
        return [*body.items, Group(GROUP_COUNT, entries)] if entries else body.items

    def _uses_group(self, transport: Transport | None, faults: Faults) -> bool:
        supported = self.provider.supports_group
        if transport is None:
            return supported and self._untagged
        if transport not in ("tags", "group"):
            raise ValueError(f'transport must be "tags" or "group", not {transport!r}')
        if transport == "group" and not supported and not self._untagged:
            message = "the provider does not take parameters in the 957 group"
            faults.append(Violation("transport", message))
        return transport == "group"

    def _draft(self, draft: bool | None, faults: Faults) -> list[tuple[int, str]]:
        if draft is None:
            return []
        if not isinstance(draft, bool):
            raise TypeError(f"draft must be a bool, not {draft!r}")
        if self.provider.draft_tag is not None:
            return [(self.provider.draft_tag, "Y" if draft else "N")]
        if draft:
            message = "the provider has no draft flag: this would be a live order"
            faults.append(Violation("transport", message))
        return []

    def _stranded(self, parameter: Parameter[object]) -> Violation:
        problem = "has no tag of its own, so it needs the 957 group"
        if not self.provider.supports_group:
            problem += (
                ", which the provider's file does not declare; if the provider takes"
                ' it all the same, pass transport="group"'
            )
        return parameter.fault("transport", problem)


def _entry(parameter: Parameter[object], text: str, faults: Faults) -> list[Item]:
    if has_control(parameter.name):
        faults.append(parameter.fault("format", "has a name that cannot be sent"))
    return [
        f"{GROUP_NAME}={parameter.name}",
        f"{GROUP_TYPE}={parameter.fix_type.code}",
        f"{GROUP_VALUE}={text}",
    ]


def _rounds_to(parameter: Parameter[object], given: str, sent: str) -> bool:
    try:
        return parameter.text_of(parameter.read(given)) == sent
    except ValueError:
        return False


class _Body:
    """Collects fields so that each tag goes out once, and with one value."""

    def __init__(self, order: Known | None, faults: Faults) -> None:
        self.items: list[Item] = []
        self._order = order or {}
        self._faults = faults
        self._emitted: set[int] = set()
        self._sent: dict[int, tuple[str, Parameter[object] | None]] = {}

    def add(self, tag: int, text: str, sender: Parameter[object] | None) -> None:
        if sender is None and has_control(text):
            message = f"{name_of(tag)} holds a control character: {text!r}"
            self._faults.append(Violation("format", message))
        self.check(tag, text, sender)
        if tag not in self._emitted:
            self._emitted.add(tag)
            self.items.append(f"{tag}={text}")

    def check(self, tag: int, text: str, sender: Parameter[object] | None) -> None:
        """Report a tag that has another value already."""
        if tag in self._sent:
            self._agree(tag, self._sent[tag], (text, sender), "the strategy")
            return
        self._sent[tag] = text, sender
        if tag in self._order:
            self._agree(tag, (self._order[tag], None), (text, sender), "the order")

    def _agree(
        self,
        tag: int,
        first: tuple[str, Parameter[object] | None],
        second: tuple[str, Parameter[object] | None],
        origin: str,
    ) -> None:
        (was, earlier), (text, later) = first, second
        senders = [sender for sender in (earlier, later) if sender is not None]
        if was == text or (senders and all(s.same(was, text) for s in senders)):
            return
        message = (
            f"{name_of(tag)} is {was} by {earlier.attribute if earlier else origin}, "
            f"but {text} by {later.attribute if later else 'the strategy'}"
        )
        if later is not None and earlier is None and _rounds_to(later, was, text):
            message = (
                f"{name_of(tag)} is {was}, which {later.attribute} must send as {text}"
            )
        names = tuple(sender.attribute for sender in senders)
        self._faults.append(Violation("conflict", message, names))
