"""Generating and importing, measured as whole processes."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from synthetic import provider

STRATEGIES = 50
IMPORT = (
    "import time; start = time.perf_counter(); import pkg.provider;"
    " print(time.perf_counter() - start)"
)


def run(folder: Path, *arguments: str) -> tuple[float, float]:
    """The seconds and the peak megabytes of `python -m ...`, which must succeed."""
    start = time.perf_counter()
    command = [sys.executable, "-m", *arguments]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    unit = 1 if sys.platform == "darwin" else 1024
    return time.perf_counter() - start, usage.ru_maxrss * unit / 1e6


def generate(folder: Path, strategies: int, rounds: int) -> tuple[float, float]:
    (folder / "provider.xml").write_text(provider(strategies), encoding="utf-8")
    runs = []
    for _ in range(rounds):
        shutil.rmtree(folder / "pkg", ignore_errors=True)
        runs.append(run(folder, "atdlgen", "provider.xml", "-o", "pkg", "--strict"))
    return min(runs)


def rows(rounds: int) -> Iterator[tuple[str, str, str]]:
    """What was measured, the figure, and its target."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        long_time, long_memory = generate(folder, 10 * STRATEGIES, rounds)
        seconds, memory = generate(folder, STRATEGIES, rounds)
        # --check makes black fail if it would change anything. The runtime is left out,
        # as it is copied rather than generated; one worker, as atdlgen has one.
        own = ["pkg/provider.py", "pkg/provider_tickets.py"]
        lines = sum(len((folder / name).read_bytes().splitlines()) for name in own)
        black = ("black", "--check", "--quiet", "--no-cache", "--workers", "1", *own)
        black_time = min(run(folder, *black)[0] for _ in range(rounds))
        environment = {
            k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"
        }
        command = [sys.executable, "-c", IMPORT]
        imports = [
            float(subprocess.check_output(command, cwd=folder, env=environment))
            for _ in range(rounds + 1)
        ]
    yield f"generate {STRATEGIES} strategies", f"{seconds:.2f} s", ""
    yield f"black over its {lines:,} lines", f"{black_time:.2f} s", ""
    yield "generate / black", f"{seconds / black_time:.2f}×", "0.75×"
    yield "peak memory", f"{memory:.0f} MB", "200 MB"
    yield "ten times the file: time", f"{long_time / seconds:.1f}×", "12×"
    yield "ten times the file: memory", f"{long_memory / memory:.1f}×", "10×"
    yield "import, a strategy", f"{min(imports[1:]) / STRATEGIES * 1000:.2f} ms", "2 ms"
    yield "first import (no bytecode), a strategy", f"{imports[0] / STRATEGIES * 1000:.2f} ms", ""
