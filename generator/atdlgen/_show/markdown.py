"""The facts as a document. Whatever the provider wrote stays text in it."""

import re
from collections.abc import Iterable, Iterator, Sequence

from .._diagnostics import printable
from . import phrases
from .facts import ParameterFacts, ProviderFacts, StrategyFacts

_MARKUP = re.compile(
    r"""[\\`*\[\]<>|#~&${}@]      # Emphasis, links, HTML, tables, formulas, mentions.
    | (?<![^\W_])_ | _(?![^\W_])  # Inside a word, _ is plain.
    | :(?=\S) | (?<=www)\.        # Addresses and emoji.
    | ^[-+=:] | (?<=\d)[.)](?=\s|$)  # Lists and underlined headings.
    """,
    re.VERBOSE | re.IGNORECASE,
)
_CLOCK = re.compile(r"(?<=\d)\\:(?=\d)")
_PARAMETER_COLUMNS = (
    "Parameter",
    "Python",
    "Tag",
    "FIX type",
    "Limits",
    "First value",
    "Description",
)


def _text(text: str | None) -> str:
    """Text on one line, which no Markdown reader takes for markup."""
    line = printable(" ".join((text or "").split()))
    return _CLOCK.sub(":", _MARKUP.sub(r"\\\g<0>", line))


def _code(python: str) -> str:
    """A Python name or type, in a table."""
    return "`{}`".format(python.replace("|", "\\|"))


def _table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = columns, ["---"] * len(columns), *rows
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _paragraphs(*texts: str | None) -> Iterator[str]:
    return (_text(line) for text in texts if text for line in text.split("\n"))


def as_markdown(providers: Sequence[ProviderFacts]) -> str:
    return "\n\n".join(block for each in providers for block in _provider(each))


def _provider(provider: ProviderFacts) -> Iterator[str]:
    strategies = provider.strategies
    firms = ", ".join(dict.fromkeys(s.provider for s in strategies if s.provider))
    yield f"# Strategies of {_text(firms or provider.module)}"
    yield from _paragraphs(*provider.descriptions, *provider.notes)
    if len(strategies) > 1:
        rows = ([_text(cell) for cell in phrases.row(s)] for s in strategies)
        yield _table(phrases.COLUMNS, rows)
    for strategy in strategies:
        yield from _strategy(strategy)


def _strategy(strategy: StrategyFacts) -> Iterator[str]:
    yield f"## {_text(phrases.title(strategy))}"
    yield from _paragraphs(strategy.description)
    yield "\n".join(f"- {_text(line)}" for line in phrases.terms(strategy))
    if strategy.parameters:
        yield "### Parameters"
        yield _table(_PARAMETER_COLUMNS, map(_cells, strategy.parameters))
    for parameter in strategy.parameters:
        if parameter.choices:
            yield f"### Choices for {_text(parameter.name)}"
            rows = (
                (
                    _text(c.name),
                    _code(c.python_name),
                    _text(c.wire_value) or "*nothing*",
                    _text(phrases.meaning(c)),
                )
                for c in parameter.choices
            )
            yield _table(("Choice", "Python", "Sends", "Description"), rows)
    if strategy.rules:
        yield "### Rules"
        rules = ((_text(r.message), _text(phrases.asks(r))) for r in strategy.rules)
        yield _table(("Rule", "Condition"), rules)


def _cells(parameter: ParameterFacts) -> tuple[str, ...]:
    limits = filter(None, (phrases.use(parameter), *parameter.limits))
    return (
        _text(parameter.name),
        _code(f"{parameter.python_name}: {parameter.python_type}"),
        str(parameter.tag or "957 group"),
        parameter.fix_type,
        _text("; ".join(limits)),
        _text(parameter.first_value),
        _text(phrases.about(parameter)),
    )
