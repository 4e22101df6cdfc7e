"""The facts for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from .._diagnostics import printable
from . import phrases
from .facts import ParameterFacts, ProviderFacts, StrategyFacts


def as_text(providers: Sequence[ProviderFacts], width: int, *, in_full: bool) -> str:
    """A table of each provider's strategies, or each strategy in full."""
    blocks: list[Iterable[str]] = []
    for provider in providers:
        if len(providers) > 1:
            blocks.append([f"[{provider.module}]"])
        if in_full:
            blocks += (b for s in provider.strategies for b in _strategy(s, width))
        else:
            blocks.append(
                _table([phrases.COLUMNS, *map(phrases.row, provider.strategies)])
            )
        blocks += (_wrapped(note, 0, width) for note in provider.notes)
    texts = ("\n".join(map(printable, block)) for block in blocks)
    return "\n\n".join(filter(None, texts))


def _table(rows: Sequence[Sequence[str]], indent: int = 0) -> Iterator[str]:
    rows = [list(map(printable, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        yield (" " * indent + "  ".join(cells)).rstrip()


def _wrapped(text: str | None, indent: int, width: int) -> Iterator[str]:
    for line in (text or "").split("\n"):
        yield from textwrap.wrap(
            line,
            width,
            initial_indent=" " * indent,
            subsequent_indent=" " * indent,
            break_long_words=False,
            break_on_hyphens=False,
        )


def _strategy(strategy: StrategyFacts, width: int) -> Iterator[Iterable[str]]:
    """Its blocks of lines."""
    yield [phrases.title(strategy), *_wrapped(strategy.description, 2, width)]
    yield _wrapped("\n".join(phrases.terms(strategy)), 2, width)
    if strategy.parameters:
        yield ["Parameters"]
    for parameter in strategy.parameters:
        yield _parameter(parameter, width)
    if strategy.rules:
        yield ["Rules"]
    for rule in strategy.rules:
        message = " ".join(rule.message.split())
        yield [*_wrapped(message, 2, width), *_wrapped(phrases.asks(rule), 6, width)]


def _parameter(parameter: ParameterFacts, width: int) -> Iterator[str]:
    use = phrases.use(parameter)
    yield f"  {parameter.python_name}: {parameter.python_type}" + f"  ({use})" * bool(
        use
    )
    yield from _wrapped(phrases.about(parameter), 6, width)
    place = f"tag {parameter.tag}" if parameter.tag else "in the 957 group"
    facts = f"{parameter.name}, {place}, {parameter.fix_type}", *parameter.limits
    yield from _wrapped("; ".join(facts), 6, width)
    if parameter.first_value:
        yield from _wrapped(f"A ticket starts with {parameter.first_value}.", 6, width)
    rows = [
        (
            each.python_name,
            f"sends {each.wire_value or 'nothing'}",
            phrases.meaning(each),
        )
        for each in parameter.choices
    ]
    yield from _table(rows, 8)
