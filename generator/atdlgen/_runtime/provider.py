"""Choosing the strategy that a message is for."""

from collections.abc import Collection

from .errors import Faults, ValidationError, refusal
from .strategy import Strategy
from .values.parameter import FIRST_CUSTOM_TAG, show
from .wire.parsing import Message, pairs_of


def read_any(message: Message, strategies: Collection[type[Strategy]]) -> Strategy:
    """Read a message as the one of a provider's strategies that it names.

    Of strategies that share a wire value, the one is taken that reads the most of
    the message, and then the one for which the order is valid. A tie is an error.
    """
    pairs = pairs_of(message)
    tag = next(iter(strategies))._PROVIDER.strategy_tag
    wire_value = next((text for found, text in pairs if found == tag), None)
    if wire_value is None:
        raise refusal("unknown", f"the message has no strategy tag ({tag})")
    named = [cls for cls in strategies if cls.WIRE_VALUE == wire_value]
    if not named:
        known = ", ".join(dict.fromkeys(cls.WIRE_VALUE for cls in strategies))
        problem = f"tag {tag} holds {show(wire_value)}, which is none of {known}"
        raise refusal("unknown", f"unknown strategy: {problem}")
    if len(named) == 1:
        return named[0]._from_pairs(pairs)

    # A strategy that would ignore a custom tag that another one reads is no candidate.
    tags = {found for found, _ in pairs}
    custom = {found for found in tags if found >= FIRST_CUSTOM_TAG}
    readings: list[Strategy] = []
    faults: Faults = []
    for cls in _best(named, custom):
        try:
            readings.append(cls._from_pairs(pairs))
        except ValidationError as error:
            faults += error.violations
    if not readings:
        raise ValidationError(dict.fromkeys(faults))
    best = _best([type(algo) for algo in readings], tags)
    readings = [algo for algo in readings if type(algo) in best]
    readings = [algo for algo in readings if not algo.validate(pairs)] or readings
    if len(readings) > 1:
        names = ", ".join(type(algo).__name__ for algo in readings)
        problem = f"{tag}={wire_value} fits each of {names}; call from_fix on one"
        raise refusal("conflict", f"ambiguous strategy: {problem}")
    return readings[0]


def _best(classes: list[type[Strategy]], tags: set[int]) -> list[type[Strategy]]:
    """The strategies that read the most of these tags."""
    most = max(len(cls._tags() & tags) for cls in classes)
    return [cls for cls in classes if len(cls._tags() & tags) == most]
