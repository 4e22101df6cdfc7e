"""Run the benchmarks and print Markdown tables: make bench, or run.py sending audit"""

import os
import platform
import sys
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module

BENCHMARKS = {
    "sending": "Orders",
    "processes": "Generating and importing",
    "checking": "Checking",
    "plugin": "The mypy plugin",
    "audit": "Auditing",
}
"""Each module has `rows()`, which gives what was measured, the figure and its target."""


def table(name: str) -> None:
    print(f"\n| {BENCHMARKS[name]} | Measured | Target |\n|---|---|---|")
    for row in import_module(name).rows():
        print(f"| {' | '.join(row)} |", flush=True)


def main(names: list[str]) -> None:
    machine = f"{platform.machine()}, {os.cpu_count()} cores"
    print(f"Python {platform.python_version()}, {machine}", flush=True)
    for name in names or BENCHMARKS:
        # In a process of its own, as a child's peak memory starts from its parent's.
        with ProcessPoolExecutor(1) as pool:
            pool.submit(table, name).result()


if __name__ == "__main__":
    main(sys.argv[1:])
