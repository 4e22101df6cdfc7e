"""What a function goes on to change in an order that it has made."""

from collections import defaultdict
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from mypy import nodes
from mypy.nodes import CallExpr, Expression, MemberExpr, NameExpr, TypeInfo, Var
from mypy.server.subexpr import get_subexpressions

from ._drafts import Draft
from ._scopes import Scope
from ._symbols import REPLACERS, symbol

_ANY_FIELD, _CANCEL_REPLACE = "*", "35=G"


class _Event(NamedTuple):
    """Something that is done to an object."""

    subject: Expression
    place: Expression


class _Reach(Enum):
    """Which object an expression may stand for."""

    PRIVATE = auto()
    """A new one or an argument, which gets no other name."""
    SHARED = auto()
    """The same, but it is handed on."""
    ANY = auto()


class Changes:
    """The events of one scope. Where two objects might be one, they count as one."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._writes: defaultdict[str, list[_Event]] = defaultdict(list)
        self._reads: defaultdict[str, list[_Event]] = defaultdict(list)
        self._used_in_place: set[Expression] = set(scope.discarded)
        """The expressions whose value is not handed on."""
        self._holders: dict[Expression, Var] = {}
        """The variable that a new object is assigned to."""
        self._borrowed: set[Var] = set()
        """The variables that may be given an object that has another name."""
        self._shared: set[Var] = set()
        """The variables whose object may be given another name."""
        self._bound: set[Var] = set()
        self._seen: set[Expression] = set()
        """mypy also checks calls of its own making, as for `functools.partial`."""
        for target, value in scope.assignments.items():
            self._bind(target, value)
        for root in scope.roots:
            if isinstance(root, nodes.FuncItem):
                self._bound.update(each.variable for each in root.arguments)
            expressions = get_subexpressions(root)  # Outer ones come first.
            self._seen.update(expressions)
            for expression in expressions:
                self._note(expression)

    def fields(self, draft: Draft, subject: Expression, place: Expression) -> set[str]:
        """The fields of `subject` that may be different after `place`."""

        def happens(events: list[_Event]) -> bool:
            return any(self._follows(event, subject, place) for event in events)

        names = draft.kind.fields
        if place not in self._seen or happens(self._writes[_ANY_FIELD]):
            return set(names)
        changed = {name for name in names if happens(self._writes[name])}
        # Whoever reads a list can change it.
        lists = [name for name in names if isinstance(draft.values.get(name), list)]
        changed.update(name for name in lists if happens(self._reads[name]))
        # A leg cannot be told from its order, so any cancel/replace counts for it.
        replaces = self._writes[_CANCEL_REPLACE]
        if replaces if draft.kind.is_leg else happens(replaces):
            changed.update(draft.left_to_original())
        return changed

    def _bind(self, target: Expression, value: Expression | None) -> None:
        if isinstance(target, MemberExpr):
            self._writes[target.name].append(_Event(target.expr, target))
        elif (variable := _variable(target)) is not None:
            self._used_in_place.add(target)
            self._bound.add(variable)
            if value is None or not _is_new(value):
                self._borrowed.add(variable)
            elif self._holders.setdefault(value, variable) is not variable:
                self._borrowed.update((variable, self._holders[value]))  # a = b = ...

    def _note(self, expression: Expression) -> None:
        if isinstance(expression, MemberExpr):
            self._used_in_place.add(expression.expr)
            self._reads[expression.name].append(_Event(expression.expr, expression))
        elif isinstance(expression, nodes.AssignmentExpr):
            self._bind(expression.target, None)
        elif isinstance(expression, CallExpr):
            for name, subject in _effects(expression):
                self._writes[name].append(_Event(subject, expression))
        elif (held := _variable(expression)) and expression not in self._used_in_place:
            self._shared.add(held)

    def _follows(self, event: _Event, subject: Expression, place: Expression) -> bool:
        if event.place is place:
            return False
        if event.subject is subject:
            return True
        holder = self._holder(subject)
        same = holder is not None and holder is _variable(event.subject)
        line = event.place.line
        if any(line in f and place.line not in f for f in self._scope.functions):
            return same  # Another function, which may run at any time.
        later = _end(event.place) > _end(place) or any(
            line in loop and place.line in loop for loop in self._scope.loops
        )
        return later and (same or self._may_be_one(subject, event.subject))

    def _holder(self, subject: Expression) -> Var | None:
        return self._holders.get(subject) or _variable(subject)

    def _may_be_one(self, first: Expression, second: Expression) -> bool:
        reaches = {self._reach(first), self._reach(second)}
        return _Reach.ANY in reaches and _Reach.PRIVATE not in reaches

    def _reach(self, subject: Expression) -> _Reach:
        if (variable := self._holder(subject)) is None:
            own, shared = _is_new(subject), subject not in self._used_in_place
        else:
            own = variable in self._bound and variable not in self._borrowed
            shared = variable in self._shared
        if not own:
            return _Reach.ANY
        return _Reach.SHARED if shared else _Reach.PRIVATE


def _effects(call: CallExpr) -> Iterator[tuple[str, Expression]]:
    """The fields that a call sets, each with the object that it starts from."""
    callee = call.callee
    found = symbol(callee)
    function = "" if found is None else found.fullname
    if function in REPLACERS and call.args:
        for field in call.arg_names[1:]:
            yield field or _ANY_FIELD, call.args[0]
    elif function == "builtins.setattr" and len(call.args) == 3:
        subject, name, _ = call.args
        yield name.value if isinstance(name, nodes.StrExpr) else _ANY_FIELD, subject
    elif isinstance(callee, MemberExpr) and is_cancel_replace(call):
        yield _CANCEL_REPLACE, callee.expr


def is_cancel_replace(call: CallExpr) -> bool:
    method = call.callee.name if isinstance(call.callee, MemberExpr) else None
    if method == "to_fix_orders":
        return "original" in call.arg_names or nodes.ARG_STAR2 in call.arg_kinds
    return method == "to_fix_replace"


def _variable(expression: Expression) -> Var | None:
    node = expression.node if isinstance(expression, NameExpr) else None
    return node if isinstance(node, Var) else None


def _is_new(expression: Expression) -> bool:
    callee = symbol(expression.callee) if isinstance(expression, CallExpr) else None
    return callee is not None and (
        isinstance(callee, TypeInfo) or callee.fullname in REPLACERS
    )


def _end(expression: Expression) -> tuple[int, int]:
    return expression.end_line or expression.line, expression.end_column or 0
