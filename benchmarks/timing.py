"""Timing contenders side by side."""

import timeit
from collections.abc import Callable, Mapping
from statistics import median

Contenders = Mapping[str, Callable[[], object]]


def race(contenders: Contenders, rounds: int, calls: int) -> dict[str, float]:
    """The median time of each in microseconds a call, once their outputs are equal.

    They take turns in many short rounds, so that a busy moment slows them all.
    """
    outputs = {name: run() for name, run in contenders.items()}
    first = next(iter(outputs.values()))
    if any(output != first for output in outputs.values()):
        raise AssertionError(f"the outputs differ: {outputs}")
    times: dict[str, list[float]] = {name: [] for name in contenders}
    for _ in range(rounds):
        for name, run in contenders.items():
            times[name].append(timeit.timeit(run, number=calls) / calls * 1e6)
    return {name: median(each) for name, each in times.items()}
