"""Generating, loading and importing, each in a process of its own.

Times are CPU time. Contenders take turns, and the best round of each counts.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from synthetic import plain_module, provider

STRATEGIES = 50
GENERATE = "-m", "atdlgen", "provider.xml", "-o", "pkg", "--strict"
LOAD = "-c", "import atdlgen; atdlgen.load('provider.xml', strict=True)"
OWN_FILES = "pkg/provider.py", "pkg/provider_tickets.py"
# --check makes black fail if it would change anything. The runtime is left out, as it
# is copied rather than generated; one worker, as atdlgen has one.
BLACK = "-m", "black", "--check", "--quiet", "--no-cache", "--workers", "1", *OWN_FILES
TIMED = """
import time
{}
start = time.process_time()
{}
print(time.process_time() - start)
"""
WARM_UP = (
    "import atdlgen; atdlgen.generate('warm.xml', 'warm'); atdlgen.load('warm.xml')"
)


class Cost(NamedTuple):
    seconds: float
    megabytes: float = 0


def whole(folder: Path, *arguments: str) -> Cost:
    """What a Python process costs from start to end. It must succeed."""
    command = [sys.executable, *arguments]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6)


def statement(folder: Path, code: str, setup: str = "") -> Cost:
    """What one statement costs in a fresh interpreter, which may keep its bytecode."""
    environment = dict(os.environ)
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command = [sys.executable, "-c", TIMED.format(setup, code)]
    return Cost(float(subprocess.check_output(command, cwd=folder, env=environment)))


def best(rounds: int, *contenders: Callable[[], Cost]) -> list[Cost]:
    results = [[contender() for contender in contenders] for _ in range(rounds)]
    return [min(costs) for costs in zip(*results, strict=True)]


def prepared(folder: Path, strategies: int) -> Path:
    folder.mkdir()
    (folder / "provider.xml").write_text(provider(strategies), encoding="utf-8")
    (folder / "warm.xml").write_text(provider(1), encoding="utf-8")
    (folder / "plain.py").write_text(plain_module(strategies), encoding="utf-8")
    return folder


def without_package(folder: Path) -> Path:
    shutil.rmtree(folder / "pkg", ignore_errors=True)
    return folder


def ratio(cost: Cost, peer: Cost) -> str:
    return f"{cost.seconds / peer.seconds:.2f}×"


def generating(folder: Path, long: Path, rounds: int) -> Iterator[tuple[str, str, str]]:
    own, black, longer, loaded = best(
        rounds,
        lambda: whole(without_package(folder), *GENERATE),
        lambda: whole(folder, *BLACK),
        lambda: whole(without_package(long), *GENERATE),
        lambda: whole(folder, *LOAD),
    )
    lines = sum(len((folder / name).read_bytes().splitlines()) for name in OWN_FILES)
    yield f"generate {STRATEGIES} strategies", f"{own.seconds:.2f} s", ""
    yield f"black over its {lines:,} lines", f"{black.seconds:.2f} s", ""
    yield "generate / black", ratio(own, black), "0.75×"
    yield "peak memory", f"{own.megabytes:.0f} MB", "200 MB"
    yield "ten times the file: time", ratio(longer, own), "12×"
    yield "ten times the file: memory", f"{longer.megabytes / own.megabytes:.2f}×", "10×"
    yield "`load` / generate, as whole processes", ratio(loaded, own), "below 1×"


def loading_again(folder: Path, rounds: int) -> Iterator[tuple[str, str, str]]:
    generate = "atdlgen.generate('provider.xml', 'pkg')"
    loaded, generated = best(
        rounds,
        lambda: statement(folder, "atdlgen.load('provider.xml')", WARM_UP),
        lambda: statement(without_package(folder), generate, WARM_UP),
    )
    yield "`load` / `generate`, in a running program", ratio(
        loaded, generated
    ), "below 1×"


def importing(folder: Path, rounds: int) -> Iterator[tuple[str, str, str]]:
    def own() -> Cost:
        return statement(folder, "import pkg.provider")

    def plain() -> Cost:
        return statement(folder, "import plain")

    first, later = best(1, own, plain), best(3 * rounds, own, plain)
    yield "import, a strategy", f"{later[0].seconds / STRATEGIES * 1000:.2f} ms", ""
    yield "import / plain dataclasses and enums", ratio(*later), ""
    yield "the same, with no bytecode yet", ratio(*first), ""


def rows(rounds: int = 3) -> Iterator[tuple[str, str, str]]:
    """What was measured, the figure, and its target."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = prepared(Path(scratch, "usual"), STRATEGIES)
        long = prepared(Path(scratch, "long"), 10 * STRATEGIES)
        yield from generating(folder, long, rounds)
        yield from loading_again(folder, rounds)
        yield from importing(folder, rounds)
