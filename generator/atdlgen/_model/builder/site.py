"""What the builders of one document share."""

import re
from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar

from ..._bind import bindings as xml
from ..._diagnostics import Reporter, quote
from ..._limits import MAX_ELEMENTS

N = TypeVar("N", bound=xml.Node)

_STANDARD_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,255}")

TEXT_AN_ELEMENT = 200
"""So many characters count as one element, since each reference copies them."""


def weight(node: xml.Node) -> int:
    """What a copy of an element counts for against the limit."""
    total, characters = 1, 0
    for value in vars(node).values():
        for part in value if isinstance(value, list) else [value]:
            if isinstance(part, str):
                characters += len(part)
            elif isinstance(part, xml.Node) and not isinstance(part, xml.Edit):
                total += weight(part)
    return total + characters // TEXT_AN_ELEMENT


class Site:
    """Reports on elements, and counts them as references are expanded."""

    def __init__(self, reporter: Reporter) -> None:
        self.reporter = reporter
        self.report = reporter.report
        self._elements = 0

    def spend(self, count: int, line: int | None) -> None:
        """Count elements against the limit. Raises Abort past it."""
        self._elements += count
        if self._elements > MAX_ELEMENTS:
            problem = (
                "with its references expanded, the file has more than the limit of"
                f" {MAX_ELEMENTS:,} elements"
            )
            raise self.reporter.abort("too-large", line, problem)

    def missing(self, node: xml.Node, element: str, attribute: str) -> None:
        """Report a required attribute, unless the reader has refused its value."""
        if not node.damaged:
            self.report("missing-attribute", node.line, f"{element} has no {attribute}")

    def check_name(
        self, node: xml.Node, attribute: str, name: str, once: Hashable = None
    ) -> None:
        if not _STANDARD_NAME.fullmatch(name):
            message = (
                f"{attribute}={quote(name)} is kept, although FIXatdl allows only a"
                " letter followed by letters, digits and _"
            )
            self.report("odd-name", node.line, message, attribute=attribute, once=once)

    def index(
        self,
        named: Iterable[tuple[str | None, N]],
        what: str,
        code: str = "duplicate-name",
    ) -> dict[str, N]:
        """Definitions by name. Of two under one name, the first stands."""
        found: dict[str, N] = {}
        for name, node in named:
            if name is None:
                message = f"this {what} has no id or name, so nothing can refer to it"
                self.report("incomplete", node.line, message)
            elif found.setdefault(name, node) is not node:
                self.duplicate(code, what, name, node, found[name].line)
        return found

    def duplicate(
        self,
        code: str,
        what: str,
        name: str,
        node: xml.Node,
        first: int | None,
        once: Hashable = None,
    ) -> None:
        message = f"the {what} {quote(name)} is defined already, at {self.reporter.where(first)}"
        self.report(code, node.line, message, once=once)

    def dangling(
        self,
        code: str,
        node: xml.Node,
        what: str,
        name: str | None,
        known: Mapping[str, object],
    ) -> None:
        message = f"no {what} is defined as {quote(name or '')}"
        self.report(code, node.line, message, near=(name or "", known))
