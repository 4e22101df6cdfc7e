"""Checking one module's orders, and putting each error where it belongs."""

from typing import TYPE_CHECKING

from mypy import nodes
from mypy.checker import TypeChecker
from mypy.nodes import CallExpr, Expression, MemberExpr, TypeInfo, Var
from mypy.subtypes import is_subtype

from . import _standard
from ._changes import Changes, is_cancel_replace
from ._classes import Classes, Kind
from ._codes import RULE, VALUE
from ._drafts import ANY_FIELDS, Draft, Standard
from ._reading import Reader
from ._scopes import Scope
from ._verdicts import among, beyond, certain, is_of_one_value

if TYPE_CHECKING:
    from .._runtime import Violation


class Review:
    """The checks for the module that one of mypy's checkers is working on."""

    def __init__(self, checker: TypeChecker, classes: Classes) -> None:
        self.checker = checker
        self.reader = Reader(classes, checker.modules, self._local_constant)
        self._scopes: dict[nodes.Node, Scope] = {}
        self._changes: dict[Scope, Changes] = {}

    def constructor(self, info: TypeInfo, call: CallExpr) -> None:
        if draft := self.reader.constructed(info, call):
            self._judge(info, draft, call, call)

    def replace(self, info: TypeInfo, call: CallExpr) -> None:
        if kind := self.reader.kind(info):
            original = self.reader.draft(call.args[0]) or Draft(kind)
            draft = self.reader.replaced(original, call)
            self._judge(info, draft, call, call, whole=False)

    def assignment(self, info: TypeInfo, target: MemberExpr) -> None:
        value = self._scope().assignments.get(target)
        if value is not None and (kind := self.reader.kind(info)):
            draft = self.reader.assigned(Draft(kind), {target.name: value})
            self._judge(info, draft, target.expr, target, whole=False)

    def order(self, info: TypeInfo, source: Expression, call: CallExpr) -> None:
        """A literal `order`, and the rules that can be judged now that it is there."""
        order = self.reader.standard(source)
        if order is ANY_FIELDS or (kind := self.reader.kind(info)) is None:
            return
        self._check_form(kind, order, source)
        method = call.callee
        if kind.strategy is None or not isinstance(method, MemberExpr):
            return
        if method.name == "ticket":  # The form is yet to be filled in.
            return
        draft = self.reader.draft(method.expr) or Draft(kind)
        if is_cancel_replace(call):
            draft = draft.without(set(draft.left_to_original()))
        if found := certain(draft, order):
            for violation in beyond(found, certain(draft)):
                place = _entry_at_fault(violation, draft, order) or source
                self._report(violation, violation._plain, place)

    def leg_order(self, ticket: TypeInfo, source: Expression) -> None:
        """The standard fields that a ticket is given for a leg."""
        order = self.reader.standard(source)
        if order is not ANY_FIELDS and (kind := self.reader.any_leg(ticket)):
            self._check_form(kind, order, source)

    def _judge(
        self,
        info: TypeInfo,
        draft: Draft,
        subject: Expression,
        place: Expression,
        *,
        whole: bool = True,
    ) -> None:
        """Report what is wrong with the `whole` of a draft, or with what is new in it."""
        if draft.kind.is_leg and "order" in draft.sources:
            self._check_form(draft.kind, draft.order, draft.sources["order"])
        if not (found := certain(draft)):
            return
        if not whole:
            found = beyond(found, certain(draft.without(draft.sources)))
        found = [violation for violation in found if not _is_legs(violation, draft)]
        if not all(map(_is_final, found)) and (
            changed := self._changes_here().fields(draft, subject, place)
        ):
            lasting = among(found, certain(draft.without(changed)))
            found = [v for v in found if _is_final(v) or v in lasting]
        for violation in found:
            if not self._is_type_error(violation, info, draft):
                words = violation.message if draft.kind.is_leg else violation._plain
                argument = _argument_at_fault(violation, draft)
                self._report(violation, words, argument or place)

    def _check_form(self, kind: Kind, order: Standard, source: Expression) -> None:
        for message, place in _standard.faults(kind, order, source):
            self.checker.fail(message, place, code=VALUE)

    def _report(self, violation: "Violation", words: str, place: Expression) -> None:
        code = RULE if violation.code == "rule" else VALUE
        self.checker.fail(" ".join(words.split()), place, code=code)

    def _is_type_error(
        self, violation: "Violation", info: TypeInfo, draft: Draft
    ) -> bool:
        """Whether mypy refuses the value by itself."""
        if violation.code not in ("type", "required"):
            return False
        if (name := violation.parameters[0]) not in draft.sources:
            return False
        wanted = info[name].type
        assert wanted is not None
        with self.checker.msg.filter_errors():
            given = self.checker.get_expression_type(draft.sources[name], wanted)
        return not is_subtype(given, wanted)

    def _scope(self, root: nodes.FuncItem | nodes.MypyFile | None = None) -> Scope:
        """That of the outermost function around the code, or else of the module."""
        if root is None:
            stack = self.checker.scope.stack
            functions = (each for each in stack if isinstance(each, nodes.FuncDef))
            root = next(functions, None) or self.checker.tree
        if root not in self._scopes:
            self._scopes[root] = Scope(root)
        return self._scopes[root]

    def _changes_here(self) -> Changes:
        if (scope := self._scope()) not in self._changes:
            self._changes[scope] = Changes(scope)
        return self._changes[scope]

    def _local_constant(self, variable: Var) -> Expression | None:
        here, module = self._scope(), self._scope(self.checker.tree)
        return here.constants.get(variable) or module.constants.get(variable)


def _is_final(violation: "Violation") -> bool:
    """Whether a value is wrong in itself. A blank, or too few legs, may be filled in."""
    unfinished = violation.code == "required" or violation.parameters == ("legs",)
    return is_of_one_value(violation) and not unfinished


def _is_legs(violation: "Violation", draft: Draft) -> bool:
    """Whether a leg's own constructor reports it."""
    if draft.kind.is_leg or violation.leg is None:
        return False
    own = (v.message for v in certain(draft.legs[violation.leg - 1]))
    return is_of_one_value(violation) or violation.message in own


def _argument_at_fault(violation: "Violation", draft: Draft) -> Expression | None:
    """The last of the arguments that a violation is about."""
    legs = draft.legs if "legs" in draft.sources else []
    if violation.leg and legs:
        legs = [legs[violation.leg - 1]]
    arguments = (
        source
        for record in (draft, *legs)
        for name, source in record.sources.items()
        if name in violation.parameters
    )
    last = max(arguments, key=lambda each: (each.line, each.column), default=None)
    return last or draft.sources.get("order" if draft.kind.is_leg else "legs")


def _entry_at_fault(
    violation: "Violation", draft: Draft, order: Standard
) -> Expression | None:
    """The last value in `order` without which a violation is not certain."""
    for entry in reversed(order.entries):
        if not among([violation], certain(draft, order.without(entry))):
            return entry.value_source
    return None
