"""Leaving out what a context does not offer, or what an amendment removes."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import astuple, replace
from typing import NamedTuple

from .._diagnostics import Reporter, quote
from .._runtime.scopes.scope import Context
from .._runtime.values.fixtypes import TEXT
from .conditions import Condition, Operand, Test, operands, rewrite, with_unset
from .document import Document, Parameter, Rule, SkippedRule, Strategy, VendorConfig
from .forms import Control, Filter, Panel, StateRule, controls


def narrow(
    document: Document, context: Context, vendor: VendorConfig, reporter: Reporter
) -> Document:
    """Leave out what the context excludes. What it does not name excludes nothing."""
    if context == Context() and vendor == VendorConfig():
        return document
    strategies = (
        _in_context(strategy, context, reporter)
        for strategy in document.strategies
        if all(scope.admits(context) for scope in strategy.scopes)
        and all(
            None in pair or pair[0] == pair[1]
            for pair in zip(astuple(vendor), astuple(strategy.vendor), strict=True)
        )
    )
    return replace(document, strategies=tuple(strategies))


def _in_context(strategy: Strategy, context: Context, reporter: Reporter) -> Strategy:
    strategy, unmet = _Narrower(strategy, context, Removed()).narrowed()
    for rule in unmet:
        message = (
            f"the rule {quote(rule.message)} cannot be met without a parameter"
            " that this context filters out, so it is skipped"
        )
        reporter.report("filtered-rule", rule.line, message)
    reason = "it needs a parameter that the context filters out"
    skipped = (SkippedRule(rule.message, reason) for rule in unmet)
    return replace(strategy, skipped_rules=(*strategy.skipped_rules, *skipped))


class Removed(NamedTuple):
    parameters: Collection[str] = ()
    members: Collection[tuple[str, str]] = ()
    """Each a parameter's name and an enumID."""
    controls: Collection[str] = ()


def without(strategy: Strategy, removed: Removed) -> tuple[Strategy, list[Rule]]:
    """What is left of a strategy, and the rules that could then never be met."""
    return _Narrower(strategy, Context(), removed).narrowed()


class _Narrower:
    def __init__(self, strategy: Strategy, context: Context, removed: Removed) -> None:
        self._whole, self._context, self._removed = strategy, context, removed
        self._gone_members = {
            (parameter.name, member.id)
            for parameter in strategy.parameters
            for member in parameter.members
            if not self._offers(member.filter)
        }.union(removed.members)
        self._parameters = {p.name: p for p in self._kept_parameters()}
        self._controls = {
            control.id
            for control in controls(strategy.layout)
            if self._offers(control.filter)
            and control.id not in removed.controls
            and (control.parameter, control.checked) not in self._gone_members
            and (control.parameter is None or control.parameter in self._parameters)
        }

    def _offers(self, condition: Filter | None) -> bool:
        return condition is None or condition.scope.admits(self._context)

    def _kept_parameters(self) -> Iterator[Parameter]:
        for parameter in self._whole.parameters:
            name = parameter.name
            members = tuple(
                m for m in parameter.members if (name, m.id) not in self._gone_members
            )
            offered = (
                self._offers(parameter.filter) and name not in self._removed.parameters
            )
            if offered and (members or not parameter.members):
                yield replace(
                    parameter, members=members, as_text=parameter.kind is TEXT
                )

    def narrowed(self) -> tuple[Strategy, list[Rule]]:
        rules, unmet = [], []
        for rule in self._whole.rules:
            condition = self._condition(rule.condition)
            if condition is False and rule.condition is not False:
                unmet.append(rule)
            elif condition is not True:
                rules.append(replace(rule, condition=condition))
        strategy = replace(
            self._whole,
            parameters=tuple(self._parameters.values()),
            rules=tuple(rules),
            layout=tuple(map(self._panel, self._whole.layout)),
        )
        return strategy, unmet

    def _is_gone(self, operand: Operand) -> bool:
        kept = {"parameter": self._parameters, "control": self._controls}
        return operand.source != "field" and operand.name not in kept[operand.source]

    def _condition(self, condition: Condition) -> Condition:
        """What is filtered out is unset."""
        condition = with_unset(condition, self._is_gone)
        changed = {operand: self._operand(operand) for operand in operands(condition)}
        return rewrite(condition, _substitution(changed))

    def _operand(self, operand: Operand) -> Operand:
        senders = tuple(name for name in operand.senders if name in self._parameters)
        return replace(operand, senders=senders)

    def _panel(self, panel: Panel) -> Panel:
        children = (
            self._panel(child) if isinstance(child, Panel) else self._control(child)
            for child in panel.children
            if isinstance(child, Panel) or child.id in self._controls
        )
        return replace(panel, children=tuple(children))

    def _control(self, control: Control) -> Control:
        gone = {
            item.id
            for item in control.items
            if not self._offers(item.filter)
            or (control.parameter, item.id) in self._gone_members
        }

        def without(value: object) -> object:
            if isinstance(value, frozenset):
                return value - gone
            return None if value in gone else value

        def rules(given: tuple[StateRule, ...]) -> tuple[StateRule, ...]:
            return tuple(
                replace(
                    r, condition=self._condition(r.condition), value=without(r.value)
                )
                for r in given
            )

        items = (i for i in control.items if i.id not in gone)
        return replace(
            control,
            items=tuple(replace(item, rules=rules(item.rules)) for item in items),
            unchecked=(
                None
                if (control.parameter, control.unchecked) in self._gone_members
                else control.unchecked
            ),
            initial=without(control.initial),
            rules=rules(control.rules),
        )


def _substitution(changed: dict[Operand, Operand]) -> Callable[[Test], Condition]:
    def change(test: Test) -> Condition:
        right = changed[test.right] if isinstance(test.right, Operand) else test.right
        return replace(test, left=changed[test.left], right=right)

    return change
