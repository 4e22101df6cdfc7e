"""What concerns the files of one module together."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from .._diagnostics import quote
from .._emit.names import StrategyNames
from .._model.document import Strategy
from .provider import Part, Provider


def check_across(parts: Sequence[Part]) -> None:
    """Strategies of different files that share a name, or look alike on the wire."""
    named: dict[str, tuple[Part, Strategy]] = {}
    sent: dict[object, tuple[Part, Strategy]] = {}
    for part in parts:
        report = part.reporter.report
        for strategy in part.whole.strategies:
            name = quote(strategy.name)
            owner, first = named.setdefault(strategy.name, (part, strategy))
            if owner is not part:
                message = (
                    f"the strategy {name} is defined already, at {_place(owner, first)}"
                )
                report("duplicate-name", strategy.line, message)
                continue
            owner, first = sent.setdefault(
                part.whole.identity(strategy), (part, strategy)
            )
            if owner is not part:
                message = (
                    f"{name} and {quote(first.name)} ({_place(owner, first)}) both"
                    f" send {part.whole.strategy_tag}={quote(strategy.wire_value)}"
                )
                report(
                    "shared-wire-value", strategy.line, message, attribute="wireValue"
                )


def _place(part: Part, strategy: Strategy) -> str:
    file, line = part.reporter.locate(strategy.line)
    return f"{file}:{line}"


def select(
    part: Part, names: Mapping[str, StrategyNames], wanted: Collection[str]
) -> Part:
    """Keep the strategies that were asked for, by ATDL or Python name."""
    kept = tuple(
        s
        for s in part.document.strategies
        if not wanted or s.name in wanted or names[s.name].cls in wanted
    )
    return replace(part, document=replace(part.document, strategies=kept))


def check_selection(providers: Sequence[Provider]) -> None:
    """Report what was asked for and is not there. The providers share their options."""
    first = providers[0]
    wanted = set(first.request.options.strategies)
    reporter = next(iter(first.reporters.values()))
    if not wanted and not first.strategies:
        cause = "applies in this context" if first.parts else "is left"
        reporter.report("no-strategies", None, f"no strategy {cause}")
    found, offered = set[str](), set[str]()
    for provider in providers:
        for name, names in provider.names.items():
            offered.update((name, names.cls))
            if name in provider.strategies:
                found.update((name, names.cls))
    for name in sorted(wanted - found):
        message, known = f"there is no strategy {quote(name)}", sorted(offered - {name})
        if name in offered:
            message, known = f"{message} in this context", []
        else:
            message += f" (there are: {', '.join(known[:20])})"
        reporter.report("unknown-strategy", None, message, near=(name, known))
