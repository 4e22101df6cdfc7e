"""Timing contenders side by side."""

import timeit
from collections.abc import Callable, Mapping

Contenders = Mapping[str, Callable[[], object]]


def race(contenders: Contenders, rounds: int, calls: int) -> dict[str, float]:
    """The best time of each in microseconds a call, once their outputs are equal.

    They take turns in each round, so that a busy moment slows them all.
    """
    outputs = {name: run() for name, run in contenders.items()}
    first = next(iter(outputs.values()))
    if any(output != first for output in outputs.values()):
        raise AssertionError(f"the outputs differ: {outputs}")
    best = dict.fromkeys(contenders, float("inf"))
    for _ in range(rounds):
        for name, run in contenders.items():
            best[name] = min(best[name], timeit.timeit(run, number=calls) / calls * 1e6)
    return best
