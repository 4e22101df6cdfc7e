"""Tags that clash, that are missing, or that FIX gives another type."""

from .._diagnostics import Reporter, quote
from .._model.document import Document, Parameter, Strategy
from .._model.standard import fields_by_tag
from .._runtime.values.fixtypes import BOOLEAN, INTEGER, NUMBER, TEXT, TEXTS, FixType
from .._runtime.values.formats import has_control
from .values import oddity

_SESSION_TAGS = (8, 9, 10, 34, 35, 49, 52, 56)


def check_wire_values(document: Document, reporter: Reporter) -> None:
    """Strategies that the provider could not tell apart, or that cannot be sent."""
    seen: dict[object, Strategy] = {}
    for strategy in document.strategies:
        version = strategy.version if document.version_tag else None
        if has_control(strategy.wire_value + (version or "")):
            message = f"the wireValue or version of {quote(strategy.name)} holds a control character"
            reporter.report(
                "bad-wire-value", strategy.line, f"{message}, so it cannot be sent"
            )
        elif odd := oddity(strategy.wire_value):
            message = f"the wire value {quote(strategy.wire_value)} {odd}"
            reporter.report(
                "bad-wire-value", strategy.line, message, attribute="wireValue"
            )
        first = seen.setdefault(document.identity(strategy), strategy)
        if first is not strategy and strategy.wire_value:
            message = (
                f"{quote(strategy.name)} and {quote(first.name)} ({reporter.where(first.line)})"
                f" both send {document.strategy_tag}={quote(strategy.wire_value)}"
            )
            reporter.report(
                "shared-wire-value", strategy.line, message, attribute="wireValue"
            )


def check_tags(document: Document, strategy: Strategy, reporter: Reporter) -> None:
    users = {
        document.strategy_tag: "the strategy's name",
        document.version_tag: "the version",
        document.draft_tag: "the draft flag",
    }
    users |= dict.fromkeys(_SESSION_TAGS, "the FIX session")
    if legs := strategy.legs:
        for link in legs.link_tags:
            if link in users:
                message = f"tag {link} links a basket, but is also for {users[link]}"
                reporter.report("shared-tag", strategy.line, message)
            users[link] = "the link between a basket's orders"
    for parameter in strategy.parameters:
        name, tag, line = quote(parameter.name), parameter.tag, parameter.line
        if tag is None:
            if not document.supports_group:
                message = (
                    f"{name} has no fixTag of its own and tag957Support is not true, so"
                    ' a value for it is refused unless transport="group" is asked for'
                )
                reporter.report("no-transport", line, message)
            continue
        if tag in users:
            message = f"{name} shares tag {tag} with {users[tag]}; they cannot differ in an order"
            reporter.report("shared-tag", line, message, attribute="fixTag")
        users.setdefault(tag, name)
        standard = fields_by_tag().get(tag)
        if standard is not None and _contradicts(parameter, standard.type):
            message = (
                f"{name} is declared {parameter.type.name}, but tag {tag} is FIX's"
                f" {standard.name}, of type {standard.type.name}"
            )
            reporter.report("standard-type", line, message, attribute="fixTag")


def _contradicts(parameter: Parameter, standard: FixType) -> bool:
    """Whether the parameter could send what the standard field cannot hold."""
    own = parameter.type
    if parameter.fixed_texts and not parameter.editable:
        if standard.kind is BOOLEAN:
            return not set(parameter.fixed_texts) <= {"Y", "N"}
        return not all(map(standard.fits, parameter.fixed_texts))
    if standard.kind is TEXT and standard.pattern is None:
        return False
    if own.kind is NUMBER and standard.kind is INTEGER:
        return parameter.precision != 0
    widened = (own.kind, standard.kind) in ((INTEGER, NUMBER), (TEXT, TEXTS))
    return not widened and (own.kind, own.zoned) != (standard.kind, standard.zoned)
