"""`atdlgen check` beside generating the same file, as whole processes that take turns."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from processes import (
    GENERATE,
    STRATEGIES,
    best,
    prepared,
    ratio,
    whole,
    without_package,
)

CHECK = "-m", "atdlgen", "check", "provider.xml", "--strict"


def rows(rounds: int = 3) -> Iterator[tuple[str, str, str]]:
    """What was measured, the figure, and its target."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = prepared(Path(scratch, "short"), STRATEGIES)
        long = prepared(Path(scratch, "long"), 10 * STRATEGIES)
        generate, check, longer = best(
            rounds,
            lambda: whole(without_package(folder), *GENERATE),
            lambda: whole(folder, *CHECK),
            lambda: whole(long, *CHECK),
        )
    yield f"check {STRATEGIES} strategies", f"{check.seconds:.2f} s", ""
    yield "check / generate", ratio(check, generate), "2×"
    yield "ten times the file: time", ratio(longer, check), "12×"
