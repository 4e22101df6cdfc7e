"""Run every benchmark and print Markdown tables: make bench"""

import os
import platform
from collections.abc import Iterable, Iterator
from importlib.util import find_spec
from types import ModuleType

import simplefix

import large_order
import processes
import small_order
from brokers import larkspur, tessellate
from timing import Contenders, race

LABELS = {
    "atdlgen": "atdlgen: construct, `to_fix()`, `encode()`",
    "bare_simplefix": "simplefix, no validation",
    "pydantic_and_simplefix": "pydantic + simplefix",
    "quickfix_set_field": "QuickFIX `setField`, no validation",
    "f_string": "an f-string, no validation",
}


def senders(order: ModuleType) -> Contenders:
    absent = () if find_spec("quickfix") else ("quickfix_set_field",)
    return {
        label: getattr(order, name)
        for name, label in LABELS.items()
        if name not in absent
    }


def readers(order: ModuleType, provider: ModuleType) -> Contenders:
    """Each reads a whole message and gives back its last field."""
    body = b"35=D\x01" + order.atdlgen()
    wire = b"8=FIX.4.4\x019=%d\x01%s10=000\x01" % (len(body), body)
    last = provider.from_fix(wire).PARAMETERS[-1]

    def with_simplefix() -> object:
        parser = simplefix.FixParser()
        parser.append_buffer(wire)
        return parser.get_message().get(last.tag).decode()

    def with_atdlgen() -> object:
        value = getattr(provider.from_fix(wire), last.attribute)
        return "Y" if value is True else value

    return {
        "atdlgen: `from_fix`, typed": with_atdlgen,
        "simplefix's parser, untyped": with_simplefix,
    }


def compared(small: Contenders, large: Contenders) -> Iterator[tuple[str, ...]]:
    """Rows of times, each also as a ratio to the second contender's."""
    results = race(small, 300, 400), race(large, 300, 200)
    peer = list(small)[1]
    for name in small:
        yield name, *(f"{r[name]:.1f} µs, {r[name] / r[peer]:.2f}×" for r in results)


def table(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> None:
    for row in (header, ("---",) * len(header), *rows):
        print(f"| {' | '.join(row)} |")
    print()


def main() -> None:
    print(
        f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n"
    )
    sizes = "6 parameters, 3 rules", "25 parameters, 12 rules"
    table(("Sending", *sizes), compared(senders(small_order), senders(large_order)))
    reading = readers(small_order, larkspur), readers(large_order, tessellate)
    table(("Reading", *sizes), compared(*reading))
    table(("Generating", "Measured", "Target"), processes.rows(rounds=3))


if __name__ == "__main__":
    main()
