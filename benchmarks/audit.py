"""Auditing a day's log, beside simplefix parsing the same messages."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import simplefix

LINES = 1_000_000
ATDL = Path(__file__).resolve().parents[1] / "examples" / "larkspur.xml"

NOW = "20260701-13:30:00.125"
TIMES = "7110=20260701-13:30:00|7111=20260701-{hour}:{minute:02}:00|"
VWAP = "7100=VWAP|7101=3|" + TIMES + "7112=A|7113=0.{rate}|7114={number}.5|7115=Y|"
POV = "7100=POV|7101=2|7120={rate}.5|" + TIMES + "7121=L D|7122=1{number:02}|"
ORDER = (
    "11=C{number}|1=ACC7|21=1|55=ACME|167=CS|54=1|60="
    + NOW
    + "|38=5000|40=2|44=101.5|59=0|"
)
REPORT = (
    "37=B{number}|11=C{number}|17=E{number}|150=F|39=1|55=ACME|54=1|38=5000|"
    "32=100|31=101.25|151=4900|14=100|6=101.25|60=" + NOW + "|"
)

PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=False)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss, file=sys.stderr)
"""
"""Runs a command from a small process, as a child's peak memory starts at its parent's."""


def bodies(number: int) -> Iterator[tuple[str, str]]:
    """Ten messages: an algo order, a plain one, six fills and two heartbeats.

    Of the algo orders, one in five is a replace and one in a hundred is refused. No
    two have the same values, which would let the audit use one verdict for both.
    """
    replaces = number % 5 == 4
    algo = (VWAP if number // 5 % 2 else POV).format(
        hour=21 if number % 100 == 7 else 17 + number % 3,
        minute=number % 60,
        number=number,
        rate=10 + number % 29,
    )
    order = ORDER.format(number=number) + algo
    yield ("G", f"41=C{number - 3}|{order}") if replaces else ("D", order)
    yield "D", ORDER.format(number=f"P{number}")
    yield from [("8", REPORT.format(number=number))] * 6
    yield from [("0", "")] * 2


def write_log(path: Path, lines: int) -> None:
    with path.open("wb") as log:
        for number in range(lines // 10):
            for offset, (kind, fields) in enumerate(bodies(number), 1):
                header = (
                    f"35={kind}|34={10 * number + offset}|49=DESK|52={NOW}|56=LARK|"
                )
                message = f"8=FIX.4.4|9={len(header + fields)}|{header}{fields}"
                wire = message.replace("|", "\x01").encode()
                log.write(
                    b"%b : %b10=%03d\x01\n" % (NOW.encode(), wire, sum(wire) % 256)
                )


def parse_with_simplefix(path: Path) -> float:
    """The CPU seconds that it takes to parse each line's message."""
    parser, start = simplefix.FixParser(), time.process_time()
    with path.open("rb") as log:
        for line in log:
            parser.append_buffer(line[line.index(b"8=FIX") : -1])
            if parser.get_message() is None:
                raise AssertionError(f"simplefix cannot parse {line!r}")
    return time.process_time() - start


def audit(path: Path, lines: int, *options: str) -> tuple[float, float]:
    """The CPU seconds and the peak megabytes of the whole command."""
    command = [sys.executable, "-m", "atdlgen", "audit", str(path), "--atdl", str(ATDL)]
    result = subprocess.run(
        [sys.executable, "-c", PEAK, *command, *options],
        capture_output=True,
        text=True,
        check=True,
    )
    totals = f"{lines // 10:,} algo orders, {lines // 1000:,} refused\n"
    if totals not in result.stdout[-500:] + result.stderr:
        raise AssertionError(f"the audit did not find {totals}{result.stderr}")
    seconds, peak = map(float, result.stderr.split()[-2:])
    return seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6


def rows(lines: int = LINES) -> Iterator[tuple[str, str, str]]:
    """What was measured, the figure, and its target."""
    with tempfile.TemporaryDirectory() as scratch:
        log = Path(scratch, "day.log")
        write_log(log, lines)
        seconds, memory = audit(log, lines)
        peer = parse_with_simplefix(log)
        json_seconds, json_memory = audit(log, lines, "--format", "json")
    yield f"audit {lines:,} lines, a tenth of them algo orders", f"{seconds:.1f} s", ""
    yield "simplefix parses them all", f"{peer:.1f} s", ""
    yield "audit / simplefix", f"{seconds / peer:.2f}×", "0.25×"
    yield "the same with `--format json`", f"{json_seconds / peer:.2f}×", "0.25×"
    yield "the audit's peak memory", f"{max(memory, json_memory):.0f} MB", "200 MB"
