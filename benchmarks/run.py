"""Run the benchmarks and print Markdown tables: make bench, or run.py sending audit"""

import os
import platform
import sys
from importlib import import_module

BENCHMARKS = {
    "sending": "Orders",
    "processes": "Generating and importing",
    "checking": "Checking",
    "plugin": "The mypy plugin",
    "audit": "Auditing",
}
"""Each module has `rows()`, which gives what was measured, the figure and its target."""


def main(names: list[str]) -> None:
    print(
        f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores"
    )
    for name in names or BENCHMARKS:
        print(f"\n| {BENCHMARKS[name]} | Measured | Target |\n|---|---|---|")
        for row in import_module(name).rows():
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
