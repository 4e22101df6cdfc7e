"""StrategyEdits."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from ..._bind import bindings as xml
from ..._diagnostics import quote
from ..._runtime.legs.terms import Legs
from ..._runtime.legs.twins import twins
from ..._runtime.values.fixtypes import TEXT
from ..conditions import Operand, describe
from ..document import Parameter, Rule, SkippedRule
from ..prose import joined
from .comparisons import Subject, Typer, standard_subject, unknown
from .edits import Expander, Fault
from .site import Site


def report_faults(faults: Sequence[Fault], site: Site) -> None:
    for fault in faults:
        if fault.code is not None:
            skipped = (
                ", so the rule is skipped" if fault.code == "unknown-field" else ""
            )
            site.report(
                fault.code, fault.line, fault.message + skipped, near=fault.near
            )


class RuleBuilder:
    """Builds the rules of one strategy."""

    def __init__(
        self,
        parameters: Mapping[str, Parameter],
        broken: Collection[str],
        legs: Legs | None,
        site: Site,
    ) -> None:
        self._parameters, self._broken = parameters, broken
        self._legs, self._site = legs, site
        self.skipped: list[SkippedRule] = []
        self._senders: dict[int | None, list[str]] = {}
        for parameter in parameters.values():
            self._senders.setdefault(parameter.tag, []).append(parameter.name)

    def rules(
        self, nodes: Sequence[xml.StrategyEdit], expander: Expander
    ) -> Iterator[Rule]:
        site, typer = self._site, Typer(self._lookup, self._site)
        for node in nodes:
            if not node.children:
                message = "this StrategyEdit holds no Edit, so it is skipped"
                site.report("incomplete", node.line, message)
                continue
            faults: list[Fault] = []
            if len(node.children) > 1:
                message = "this StrategyEdit holds several Edits; all of them must hold"
                site.report("several-edits", node.line, message)
            tree = expander.expand(_whole(node), faults)
            condition = True if tree is None else typer.condition(tree, faults)
            report_faults(faults, site)
            if faults:
                self.skipped.append(
                    SkippedRule(node.error_message or "", faults[0].message)
                )
                continue
            text = node.error_message
            if text is None or not text.strip():
                text = joined(node.description) or f"must hold: {describe(condition)}"
                message = (
                    f"this StrategyEdit has no errorMessage; it gets {quote(text)}"
                )
                site.report("incomplete", node.line, message)
            yield Rule(message=text, condition=condition, line=node.line)

    def _lookup(self, name: str, edit: xml.Edit) -> Subject:
        if name in self._broken:
            raise Fault(None)
        parameter = self._parameters.get(name)
        standard = standard_subject(name)
        if standard is not None:
            subject = self._standard(standard, parameter)
        elif parameter is not None:
            subject = _subject(parameter)
        else:
            raise unknown(name, edit, "parameter of this strategy", self._parameters)
        if edit.leg_no is None:
            return subject
        if self._legs is None:
            raise Fault(
                "bad-edit", edit.line, "legNo is set, but the strategy has no legs"
            )
        if self._legs.maximum is not None and edit.leg_no > self._legs.maximum:
            message = (
                f"the strategy never has a leg {edit.leg_no}, so this is always unset"
            )
            self._site.report(
                "impossible-comparison", edit.line, message, attribute="legNo"
            )
        if standard is None and parameter is not None and not parameter.per_leg:
            message = f"legNo is ignored: {quote(name)} is the same for every leg"
            self._site.report(
                "ignored-attribute", edit.line, message, attribute="legNo"
            )
            return subject
        return replace(subject, operand=replace(subject.operand, leg=edit.leg_no))

    def _standard(self, subject: Subject, declared: Parameter | None) -> Subject:
        """A standard field, which is read from a parameter that sends it, if one does."""
        operand = subject.operand
        assert operand.field is not None
        senders = self._senders.get(operand.field.tag, [])
        if self._legs is not None:
            # The order's own parameters are read after a leg's fields.
            tags = operand.field.tag, *twins(operand.field.tag)
            named = (name for tag in tags for name in self._senders.get(tag, ()))
            senders = [name for name in named if self._parameters[name].per_leg]
        if declared is not None:
            senders = [declared.name, *(s for s in senders if s != declared.name)]
        zones = (self._parameters[name].zone for name in senders)
        operand = replace(
            operand, senders=tuple(senders), declared=declared is not None
        )
        return replace(subject, operand=operand, zone=next(filter(None, zones), None))


def _whole(rule: xml.StrategyEdit) -> xml.Edit | xml.EditRef:
    """A rule's condition. Several are joined by AND, the reading that refuses most."""
    if len(rule.children) == 1:
        return rule.children[0]
    return xml.Edit(
        logic_operator=xml.LogicOperator.AND, children=rule.children, line=rule.line
    )


def _subject(parameter: Parameter) -> Subject:
    verbatim = parameter.kind is TEXT and parameter.type.kind is not TEXT
    return Subject(
        Operand("parameter", parameter.name, parameter.kind),
        parameter.compared,
        parameter.type.expected,
        zone=parameter.zone,
        listed=bool(parameter.members),
        untyped=verbatim or parameter.type.rank is not None,
    )
