"""The warnings that take a proof: no valid order, dead values and idle rules."""

from itertools import zip_longest

from .._checks.values import crossed_bounds
from .._diagnostics import Diagnostic, Reporter, quote
from .._model.conditions import describe_rule
from .._model.document import Document, Parameter
from .._runtime.values.fixtypes import TIME, TIMESTAMP
from .._runtime.values.formats import has_control, is_null, words
from .claims import Option, chosen, options_of
from .clusters import Edition
from .defaults import check_defaults
from .keys import Key
from .limits import limits_of
from .oracle import Oracle
from .proofs import Prover
from .reasons import in_words, listed, rule_in_words
from .sending import seen
from .terms import TRUE, Term, any_of, negated


def prove_faults(
    document: Document, reporter: Reporter
) -> dict[Diagnostic, Diagnostic]:
    """Returns the findings that follow from an earlier warning, each with that warning."""
    oracle, follows = Oracle(), {}
    for strategy in document.strategies:
        oracle.clear()
        prover = Prover(Edition(document, strategy), reporter, oracle)
        with prover.asking("whether there is a valid order", strategy.line):
            if prover.allows():
                _check_parameters(prover)
                check_defaults(prover)
            else:
                _report_impossible(prover)
        _check_rules(prover)
        prover.report_doubts()
        follows.update(prover.follows)
    return follows


def _report_impossible(prover: Prover) -> None:
    strategy, keys = prover.strategy, prover.obstacles()
    lines = (strategy.rules[key.rule].line for key in keys if key.rule is not None)
    verb = {1: "never holds", 2: "cannot both hold"}.get(len(keys), "cannot all hold")
    prover.report(
        "no-valid-order",
        next(lines, strategy.line),
        f"{quote(strategy.name)} has no valid order: {in_words(keys, strategy)} {verb}",
        prover.causes.of_conflict(keys, []),
    )


def _report_dead(prover: Prover, line: int | None, deed: str, fact: Term) -> None:
    keys = prover.obstacles(fact)
    message = f"no valid order can {deed}, because of {in_words(keys, prover.strategy)}"
    prover.report("dead-value", line, message, prover.causes.of_conflict(keys, [fact]))


def _check_parameters(prover: Prover) -> None:
    parameters = [p for p in prover.strategy.parameters if _can_be_dead(p)]
    groups = {p.name: _alike(prover, p) for p in parameters}
    prover.expect([_is_set(prover, p) for p in parameters])
    claims = (
        [chosen(prover.orders, n, g[0].key) for g in gs] for n, gs in groups.items()
    )
    for row in zip_longest(*claims, fillvalue=TRUE):
        prover.expect(row)
    for p in parameters:
        with prover.asking(f"which values {quote(p.name)} can hold", p.line):
            _check_parameter(prover, p, groups[p.name])


def _sent_options(parameter: Parameter) -> list[Option]:
    """What sends nothing is no value, and what cannot be sent has its own warning."""
    every = options_of(parameter)
    return [o for o in every if not is_null(o.wire) and not has_control(o.wire)]


def _can_be_dead(parameter: Parameter) -> bool:
    if options_of(parameter) and not parameter.editable:
        return bool(_sent_options(parameter))
    return parameter.constant is None and not any(crossed_bounds(parameter))


def _is_set(prover: Prover, parameter: Parameter) -> Term:
    sendings = prover.requirements.sendings_of(parameter.name)
    return any_of(sending.value.is_set for sending in sendings)


def _check_parameter(
    prover: Prover, parameter: Parameter, groups: list[list[Option]]
) -> None:
    name, line = quote(parameter.name), parameter.line
    if not prover.allows(is_set := _is_set(prover, parameter)):
        _report_dead(prover, line, f"set {name}", is_set)
        return
    options = _sent_options(parameter)
    claims = {o: chosen(prover.orders, parameter.name, o.key) for o in options}
    refused = {o for g in groups if not prover.allows(claims[g[0]]) for o in g}
    if dead := [option for option in options if option in refused]:
        lines = (m.line for m in parameter.members if m.id == dead[0].key)
        values = listed([quote(option) for option in dead])
        deed = f"give {name} the value{'s' * (len(dead) > 1)} {values}"
        _report_dead(prover, next(lines, line), deed, any_of(claims[o] for o in dead))


def _alike(prover: Prover, parameter: Parameter) -> list[list[Option]]:
    """The options, with those together that nothing tells apart. Lists can be long."""
    cluster, options = prover.orders.clusters[parameter.name], _sent_options(parameter)
    plain = len(cluster.parameters) == 1 and not (cluster.ordered or cluster.paired)
    # A time of day is compared in a zone, so it need not equal a literal to meet it.
    if not plain or parameter.kind in (TIME, TIMESTAMP) or any(limits_of(parameter)):
        return [[option] for option in options]
    named = {word for literal in cluster.literals for word in words(literal.text)}
    values = {literal.value for literal in cluster.literals}
    groups: dict[Option | None, list[Option]] = {}
    for option in options:
        told = (
            named.intersection(words(option.wire))
            or seen(parameter, option.wire) in values
        )
        groups.setdefault(option if told else None, []).append(option)
    return list(groups.values())


def _check_rules(prover: Prover) -> None:
    """A rule is idle if types and lists alone keep it. One that repeats a bound is not."""
    terms = prover.requirements.terms
    well_formed = prover.requirements.met(only=["form"])
    for index, rule in enumerate(prover.strategy.rules):
        with prover.asking(f"whether {rule_in_words(rule)} can be broken", rule.line):
            if not prover.orders.exist(
                [well_formed, negated(terms[Key("rule", index)])]
            ):
                prover.report(
                    "idle-rule",
                    rule.line,
                    f"no order can break {rule_in_words(rule)}:"
                    f" it always holds that {describe_rule(rule.condition)}",
                    prover.causes.of_idle_rule(index),
                )
