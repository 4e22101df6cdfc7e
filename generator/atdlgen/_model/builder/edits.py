"""The structure of Edits: EditRefs expanded, and each Edit's shape checked."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._limits import MAX_DEPTH, MAX_RULE_SIZE
from .site import Site


class Tree(NamedTuple):
    """A well-formed Edit. Parts that references reach twice are shared."""

    edit: xml.Edit
    parts: "tuple[Tree, ...]"
    size: int
    depth: int


class Fault(Exception):
    """What is wrong with a condition. With no code, it was reported already."""

    def __init__(
        self,
        code: str | None,
        line: int | None = None,
        message: str = "",
        near: tuple[str, Iterable[str]] | None = None,
    ) -> None:
        self.code, self.line, self.message, self.near = code, line, message, near


def by_id(nodes: Iterable[xml.Edit | xml.EditRef]) -> dict[str, list[xml.Edit]]:
    """The Edits that have an id, at any depth."""
    found: dict[str, list[xml.Edit]] = {}
    pending = list(nodes)
    for node in pending:
        if isinstance(node, xml.Edit):
            pending += node.children
            if node.id is not None:
                found.setdefault(node.id, []).append(node)
    return found


class Expander:
    """Expands the Edits of one strategy. Its work is linear in the size of the file."""

    def __init__(self, named: Mapping[str, list[xml.Edit]], site: Site) -> None:
        self._named, self._site = named, site
        self._trees: dict[xml.Edit, Tree | list[Fault]] = {}

    def expand(self, node: xml.Edit | xml.EditRef, faults: list[Fault]) -> Tree | None:
        """The tree of a whole condition, or None and the reasons."""
        tree = self._tree(node, [], faults)
        if tree is not None and tree.size > MAX_RULE_SIZE:
            message = (
                f"the rule expands to more than the limit of {MAX_RULE_SIZE:,} Edits"
            )
            faults.append(Fault("too-large", node.line, message))
            return None
        return tree

    def _tree(
        self, node: xml.Edit | xml.EditRef, path: list[xml.Edit], faults: list[Fault]
    ) -> Tree | None:
        meant = (
            [node] if isinstance(node, xml.Edit) else self._named.get(node.id or "", [])
        )
        if len(meant) > 1:
            first, second = (self._site.reporter.where(e.line) for e in meant[:2])
            message = f"the Edits at {first} and {second} share the id {quote(node.id)}"
            faults.append(Fault("duplicate-name", node.line, message))
            return None
        edit = meant[0] if meant else None
        self._site.spend(0 if edit in self._trees else 1, node.line)
        if edit is None:
            name = node.id or ""
            message = f"no Edit has the id {quote(name)}"
            faults.append(
                Fault("dangling-reference", node.line, message, (name, self._named))
            )
            return None
        if edit in path:
            ids = [quote(e.id) for e in (*path[path.index(edit) :], edit) if e.id]
            message = f"EditRefs go round in a circle: {' > '.join(ids)}"
            faults.append(Fault("circular-reference", node.line, message))
            return None
        if len(path) >= MAX_DEPTH:
            faults.append(_too_deep(node))
            return None
        if edit not in self._trees:
            own: list[Fault] = []
            self._trees[edit] = (
                self._grow(edit, path, own) or list(dict.fromkeys(own))[:50]
            )
        found = self._trees[edit]
        if isinstance(found, Tree):
            return found
        faults += found
        return None

    def _grow(
        self, edit: xml.Edit, path: list[xml.Edit], faults: list[Fault]
    ) -> Tree | None:
        problem = _misshapen(edit)
        if edit.damaged:
            faults.append(Fault(None))
        elif problem is not None:
            faults.append(Fault("bad-edit", edit.line, problem))
        grown = [self._tree(child, [*path, edit], faults) for child in edit.children]
        if faults:
            return None
        parts = tuple(filter(None, grown))
        depth = 1 + max((part.depth for part in parts), default=0)
        if depth > MAX_DEPTH:
            faults.append(_too_deep(edit))
            return None
        self._warn(edit)
        return Tree(edit, parts, 1 + sum(part.size for part in parts), depth)

    def _warn(self, edit: xml.Edit) -> None:
        if edit.logic_operator is xml.LogicOperator.NOT and len(edit.children) > 1:
            message = "NOT has several operands; it is true when none of them is"
            self._site.report("not-many", edit.line, message)
        unused = {}
        if edit.logic_operator or edit.operator in (xml.Operator.EX, xml.Operator.NX):
            unused = {"value": edit.value, "field2": edit.field2}
        if edit.logic_operator:
            unused["field"] = edit.field_value
        for name, value in unused.items():
            if value is not None:
                operator = edit.logic_operator or edit.operator
                message = f"{name} means nothing beside {operator}, so it is ignored"
                self._site.report(
                    "ignored-attribute", edit.line, message, attribute=name
                )


def _too_deep(node: xml.Node) -> Fault:
    message = f"the rule is nested deeper than the limit of {MAX_DEPTH}"
    return Fault("too-large", node.line, message)


def _misshapen(edit: xml.Edit) -> str | None:
    if edit.operator and edit.logic_operator:
        return "an Edit cannot have both operator and logicOperator"
    if edit.value is not None and edit.field2 is not None:
        return "an Edit cannot have both value and field2"
    if edit.logic_operator:
        return (
            None if edit.children else f"{edit.logic_operator} has no Edits to combine"
        )
    if edit.children:
        return "an Edit that holds Edits needs a logicOperator, and no operator"
    if edit.operator is None:
        return "this Edit has neither operator nor logicOperator"
    if edit.field_value is None:
        return f"{edit.operator} needs a field"
    unary = edit.operator in (xml.Operator.EX, xml.Operator.NX)
    if not unary and edit.value is None and edit.field2 is None:
        return f"{edit.operator} needs a value or a field2"
    return None
