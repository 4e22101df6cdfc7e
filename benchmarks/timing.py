"""Timing atdlgen beside a peer."""

import time
import timeit
from collections.abc import Callable
from statistics import median

Job = Callable[[], object]

_ROUNDS = 300
_ROUND = 0.002
"""Seconds. Rounds are short, so that a busy moment slows both sides or neither."""


def _seconds(job: Job, calls: int) -> float:
    return timeit.timeit(job, number=calls, timer=time.process_time)


def race(ours: Job, peer: Job) -> tuple[float, float]:
    """Our median CPU time in microseconds, and its median ratio to the peer's.

    The two must give the same result, and take turns.
    """
    if ours() != peer():
        raise AssertionError(f"the results differ: {ours()!r} and {peer()!r}")
    calls = max(1, int(_ROUND / min(timeit.repeat(peer, number=1))))
    times = [(_seconds(ours, calls), _seconds(peer, calls)) for _ in range(_ROUNDS)]
    return median(t for t, _ in times) / calls * 1e6, median(a / b for a, b in times)
