"""Choosing the strategy that a message is for."""

from collections.abc import Collection

from .errors import Faults, ValidationError, refusal
from .strategy import Strategy
from .values.parameter import FIRST_CUSTOM_TAG, show
from .wire.parsing import Message, Pairs, no_strategy_tag, pairs_of


def candidates(
    pairs: Pairs, strategies: Collection[type[Strategy]]
) -> list[type[Strategy]]:
    """The strategies that a message may be for. Raises ValidationError if none."""
    fields = dict(reversed(pairs))
    named = [
        c for c in strategies if fields.get(c._PROVIDER.strategy_tag) == c.WIRE_VALUE
    ]
    if len(named) > 1:
        # One that would ignore a custom tag that another one reads is no candidate.
        return _best(named, {tag for tag in fields if tag >= FIRST_CUSTOM_TAG})
    if named:
        return named
    tags = dict.fromkeys(cls._PROVIDER.strategy_tag for cls in strategies)
    tag = next((tag for tag in tags if tag in fields), None)
    if tag is None:
        raise ValidationError([no_strategy_tag(tags, pairs)])
    known = dict.fromkeys(
        c.WIRE_VALUE for c in strategies if c._PROVIDER.strategy_tag == tag
    )
    problem = (
        f"tag {tag} holds {show(fields[tag])}, which is none of {', '.join(known)}"
    )
    raise refusal("unknown", f"unknown strategy: {problem}")


def read_any(
    message: Message,
    strategies: Collection[type[Strategy]],
    encoding: str | None = None,
) -> Strategy:
    """Read a message as the one of a provider's strategies that it names.

    Of strategies that share a wire value, the one is taken that reads the most of
    the message, and then the one for which the order is valid. A tie is an error.
    """
    damage: Faults = []
    pairs = pairs_of(message, None, encoding, damage)
    try:
        named = candidates(pairs, strategies)
    except ValidationError as error:
        raise ValidationError(damage or error.violations) from None
    if len(named) == 1:
        return named[0]._from_pairs(pairs, damage)
    tags = {tag for tag, _ in pairs}
    readings: list[Strategy] = []
    faults: Faults = []
    for cls in named:
        try:
            readings.append(cls._from_pairs(pairs, list(damage)))
        except ValidationError as error:
            faults += error.violations
    if not readings:
        raise ValidationError(dict.fromkeys(faults))
    best = _best([type(algo) for algo in readings], tags)
    readings = [algo for algo in readings if type(algo) in best]
    readings = [algo for algo in readings if not algo.validate(pairs)] or readings
    if len(readings) > 1:
        names = ", ".join(type(algo).__name__ for algo in readings)
        tag, wire_value = named[0]._PROVIDER.strategy_tag, named[0].WIRE_VALUE
        problem = f"{tag}={wire_value} fits each of {names}; call from_fix on one"
        raise refusal("conflict", f"ambiguous strategy: {problem}")
    return readings[0]


def _best(classes: list[type[Strategy]], tags: set[int]) -> list[type[Strategy]]:
    """The strategies that read the most of these tags."""
    most = max(len(cls._tags() & tags) for cls in classes)
    return [cls for cls in classes if len(cls._tags() & tags) == most]
