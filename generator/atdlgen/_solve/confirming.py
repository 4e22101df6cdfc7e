"""Trying an example on the generated class, which has the last word."""

from dataclasses import dataclass, replace

from .._runtime.errors import Faults, Violation
from .._runtime.strategy import Strategy
from .examples import Example


@dataclass(frozen=True)
class Trial:
    example: Example
    """With its values as `to_dict` spells them."""
    algo: Strategy
    violations: list[Violation]
    """What a caller gets: those of `from_dict` if it refuses, else those of `validate`."""


def try_on(cls: type[Strategy], example: Example) -> Trial:
    faults: Faults = []
    algo = cls._of(cls._load(example.values, faults))
    faults = faults or algo.validate(example.order, now=example.now)
    return Trial(replace(example, values=algo.to_dict()), algo, faults)
