"""What the text and the Markdown say in the same words."""

from collections.abc import Iterable

from .._emit.wording import repeats, sentence
from .facts import ChoiceFacts, ParameterFacts, RuleFacts, StrategyFacts

COLUMNS = ("Strategy", "Sends", "Parameters", "Rules", "Applies to")


def row(strategy: StrategyFacts) -> tuple[str, ...]:
    """A strategy's cells under COLUMNS."""
    counts = len(strategy.parameters), len(strategy.rules)
    return strategy.python_name, sends(strategy), *map(str, counts), strategy.applies_to


def sends(strategy: StrategyFacts) -> str:
    return f"{strategy.tag}={strategy.wire_value}"


def title(strategy: StrategyFacts) -> str:
    other = strategy.label or strategy.name
    name = strategy.python_name
    return name if repeats(other, name) else f"{name}: {other}"


def terms(strategy: StrategyFacts) -> list[str]:
    """A line for each fact of a strategy as a whole."""
    facts = {
        "Provider": strategy.provider,
        "Sends": f"{sends(strategy)}, in 35={strategy.msg_type}",
        "Version": strategy.version,
        "Legs": strategy.legs,
        "Applies to": strategy.applies_to,
    }
    return [f"{key}: {text}" for key, text in facts.items() if text] + strategy.notes


def use(parameter: ParameterFacts) -> str:
    return ", ".join(
        ["required"] * parameter.required + ["for each leg"] * parameter.per_leg
    )


def about(parameter: ParameterFacts) -> str:
    names = parameter.python_name, parameter.name
    label = None if repeats(parameter.label, *names) else parameter.label
    same = repeats(parameter.description, parameter.label, *names)
    return _sentences(
        [label, None if same else parameter.description, *parameter.notes]
    )


def meaning(choice: ChoiceFacts) -> str:
    label = None if choice.label == choice.wire_value else choice.label
    texts = label, choice.description
    said = (text for text in texts if not repeats(text, choice.python_name))
    return _sentences([*said, choice.filter])


def asks(rule: RuleFacts) -> str:
    return rule.condition or f"not checked: {rule.skipped}"


def _sentences(texts: Iterable[str | None]) -> str:
    return " ".join(sentence(" ".join(t.split())) for t in dict.fromkeys(texts) if t)
