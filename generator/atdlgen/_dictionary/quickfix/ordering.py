"""Putting the fields of a leg, and of a list's order, in the order in which they are sent.

QuickFIX/J and QuickFIX/Go reject an entry whose fields are not in the dictionary's
order. All strategies share each group, so one order has to serve them all.
"""

from collections.abc import Iterable, Iterator, Sequence
from graphlib import TopologicalSorter
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from lxml import etree

from ..._diagnostics import quote
from ..._model.document import Strategy
from ..._runtime.legs.terms import MsgType
from ..._runtime.values.parameter import GROUP_COUNT
from ..._runtime.wire.tables import LEG_LAYOUTS, LIST_FIELDS, LIST_LAYOUTS
from ..needs import head_of, parameters_of
from ..origins import Origin
from .base import Dictionary

_Node: TypeAlias = etree._Element
"""A child of a group: a field, a component or an inner group."""

_LAYOUTS: dict[MsgType, dict[str, tuple[int, ...]]] = {
    "AB": LEG_LAYOUTS,
    "E": LIST_LAYOUTS,
}


class _Run(NamedTuple):
    """The tags that one strategy may send in an entry, after those of the FIX version."""

    origin: Origin
    strategy: Strategy
    tags: list[int]

    def clash(self, problem: str) -> None:
        self.origin.clash(self.strategy.line, f"{quote(self.strategy.name)} {problem}")


def put_in_wire_order(dictionary: Dictionary, origins: Sequence[Origin]) -> None:
    for msg_type, layouts in _LAYOUTS.items():
        standard = layouts.get(dictionary.version, layouts["FIX.4.4"])
        runs = list(_runs(origins, msg_type, set(standard)))
        for group in dictionary.groups_of_legs(msg_type):
            _Group(dictionary, group, standard).arrange(runs)


def _runs(
    origins: Sequence[Origin], msg_type: MsgType, standard: set[int]
) -> Iterator[_Run]:
    for origin in origins:
        head = list(head_of(origin.document))
        for strategy in origin.document.strategies:
            if strategy.legs is None or msg_type not in strategy.legs.msg_types:
                continue
            needs = [*head, *parameters_of(strategy)]
            tags = [need.tag for need in needs if need.place == "leg"]
            if msg_type == "E":
                inner = LIST_FIELDS.union(tags)
                tags = [*(need.tag for need in needs if need.tag in inner), GROUP_COUNT]
            own = [tag for tag in dict.fromkeys(tags) if tag not in standard]
            yield _Run(origin, strategy, own)


class _Order:
    """Which node must come before which. What would contradict that is not taken."""

    def __init__(self) -> None:
        self._earlier: dict[_Node, set[_Node]] = {}

    def add(self, first: _Node, second: _Node) -> bool:
        pending, seen = [first], {first}
        for node in pending:
            fresh = self._earlier.get(node, set()) - seen
            seen |= fresh
            pending += fresh
        if second not in seen:
            self._earlier.setdefault(second, set()).add(first)
        return second not in seen or first is second

    def sorted(self, nodes: Sequence[_Node]) -> Iterator[_Node]:
        """The nodes in this order, and otherwise as they stand."""
        sorter = TopologicalSorter({n: self._earlier.get(n, set()) for n in nodes})
        sorter.prepare()
        position = {node: index for index, node in enumerate(nodes)}
        ready: list[_Node] = []
        while ready := [*ready, *sorter.get_ready()]:
            node = min(ready, key=position.__getitem__)
            ready.remove(node)
            sorter.done(node)
            yield node


class _Group:
    def __init__(
        self, dictionary: Dictionary, group: etree._Element, standard: Sequence[int]
    ) -> None:
        self._dictionary, self._group = dictionary, group
        self._rank = {tag: rank for rank, tag in enumerate(standard)}
        self._tags = {node: dictionary.tags_in(node) for node in group}

    def arrange(self, runs: Sequence[_Run]) -> None:
        given = [node for node in self._group if node not in self._dictionary.added]
        as_given = self._positions(given)
        self._place_standard_fields(given)
        free = self._free_nodes({tag for run in runs for tag in run.tags})
        node_of = {tag: node for node in free for tag in self._tags[node]}
        order, served = _Order(), list[_Run]()
        for run in runs:
            steps = pairwise(tag for tag in run.tags if tag in node_of)
            failed = [(a, b) for a, b in steps if not order.add(node_of[a], node_of[b])]
            if failed:
                self._report_rivals(run, *failed[0], served)
            else:
                served.append(run)
        for first, second in pairwise(node for node in free if node in given):
            order.add(first, second)
        self._group.extend(order.sorted(free))
        for run in served:
            self._check_base(run, as_given)

    def _place_standard_fields(self, given: Sequence[_Node]) -> None:
        """Move each standard field that the base left out to where FIX has it."""
        placed = list(given)
        for node in (node for node in self._tags if node not in given):
            if (rank := self._rank.get(self._tags[node][0])) is not None:
                later = [other for other in placed if self._first_rank(other) > rank]
                if later:
                    min(later, key=self._group.index).addprevious(node)
                else:
                    self._group.append(node)
                placed.append(node)

    def _first_rank(self, node: _Node) -> int:
        return min(
            (self._rank[t] for t in self._tags[node] if t in self._rank), default=-1
        )

    def _free_nodes(self, sent: set[int]) -> list[_Node]:
        """Those without a standard field that hold a tag of ours, or stand at the end."""
        nodes, added = list(self._group), self._dictionary.added
        fixed = [node for node in nodes if self._first_rank(node) >= 0]
        end = max((nodes.index(node) for node in fixed if node not in added), default=0)
        return [
            node
            for index, node in enumerate(nodes)
            if node not in fixed
            and (index > end or sent.intersection(self._tags[node]))
        ]

    def _positions(self, nodes: Iterable[_Node]) -> dict[int, int]:
        tags = (tag for node in nodes for tag in self._tags[node])
        return {tag: index for index, tag in enumerate(tags)}

    def _misplaced(self, run: _Run, positions: dict[int, int]) -> int | None:
        """The first of a run's tags that is listed before one which is sent before it."""
        last = max(
            (at for tag, at in positions.items() if tag in self._rank), default=-1
        )
        for tag in filter(positions.__contains__, run.tags):
            if positions[tag] < last:
                return tag
            last = positions[tag]
        return None

    def _check_base(self, run: _Run, as_given: dict[int, int]) -> None:
        stuck = self._misplaced(run, self._positions(self._group))
        tag = stuck or self._misplaced(run, as_given)
        if tag is not None:
            outcome = "it is in a component, so it stays" if stuck else "it is moved"
            run.clash(
                f"sends tag {tag} later in {self._group.get('name')} than"
                f" {self._dictionary.path} lists it; {outcome}"
            )

    def _report_rivals(
        self, run: _Run, first: int, second: int, served: Sequence[_Run]
    ) -> None:
        rivals = (
            f"{quote(other.strategy.name)} in {other.origin.file(other.strategy.line)}"
            for other in served
            if [tag for tag in other.tags if tag in (first, second)] == [second, first]
        )
        run.clash(
            f"sends tag {first} before {second} in {self._group.get('name')}, against"
            f" the order of {next(rivals, 'other strategies')}; QuickFIX/J and"
            " QuickFIX/Go will reject such legs, unless it has a dictionary of its own"
        )
