"""What the mypy plugin adds to a run of mypy over a file of literal orders."""

import os
import resource
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import atdlgen

ORDERS = 1000
CASES = {
    f"{ORDERS:,} orders, with no cache": (ORDERS, "", "1.2×"),
    f"{ORDERS:,} orders, after an edit": (ORDERS, "edited = True\n", "1.2×"),
    "20 orders, after an edit": (20, "", ""),
    "no order, after an edit": (0, "", ""),
}
"""In the order in which they run: how many orders, a last line, and the target."""
EXAMPLES = sorted((Path(__file__).resolve().parents[1] / "examples").glob("*.xml"))
CONFIGS = {"without": "", "with": "plugins = atdlgen.mypy\n"}
HEAD = """\
from datetime import UTC, datetime
from decimal import Decimal

from pkg.larkspur import POV, VWAP, Iceberg
from pkg.quillon import Pairs

"""


def order(number: int) -> str:
    """Five kinds of order, no two alike. One in ten breaks a limit or a rule."""
    end = f"datetime(2026, 7, {number % 28 + 1}, 19, {number % 60}, tzinfo=UTC)"
    share = f"0.{1000 + number}"
    if number % 20 == 0:
        return f"VWAP(end_time={end}, style=VWAP.Style.AGGRESSIVE)"
    if number % 10 == 0:
        return f"POV(target_rate={number}, end_time={end})"
    legs = (
        f'Pairs.Leg(hedge_ratio={number}, order={{"Symbol": "A", "Side": "{side}"}})'
        for side in (1, 2)
    )
    return (
        f"VWAP(end_time={end}, style=VWAP.Style.NEUTRAL, max_pct_volume={share})",
        f'POV(target_rate=Decimal("{share}"), venues={{POV.Venues.LIT}})',
        f"POV(target_rate={share}, end_time={end}, min_dark_fill={100 + number})",
        f'Iceberg(display_qty={100 + number}).to_fix({{"OrdType": "2", "OrderQty": 9000}})',
        f"Pairs(spread_limit=-{share}, legs=[{', '.join(legs)}])",
    )[number % 5]


def seconds(folder: Path, name: str, orders: int) -> float:
    """The processor time of one run, which must find just the errors that are there."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "mypy", f"--config-file={name}.ini", "orders.py"]
    # An installed atdlgen has its bytecode.
    env = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    run = subprocess.run(
        command, cwd=folder, env=env, capture_output=True, text=True, check=False
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    errors = orders // 10 if CONFIGS[name] else 0
    if run.stderr or run.stdout.count("\n") != errors + 1:
        raise AssertionError(run.stdout + run.stderr)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def rows(rounds: int = 9) -> Iterator[tuple[str, str, str]]:
    """What was measured, the figure, and its target."""
    times: dict[tuple[str, str], list[float]] = {
        (case, name): [] for case in CASES for name in CONFIGS
    }
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        atdlgen.generate(EXAMPLES, folder / "pkg")
        for name, config in CONFIGS.items():
            settings = f"[mypy]\nstrict = True\ncache_dir = {name}\n{config}"
            (folder / f"{name}.ini").write_text(settings, encoding="utf-8")
        for _ in range(rounds):
            for name in CONFIGS:
                shutil.rmtree(folder / name, ignore_errors=True)
            for case, (orders, edit, _) in CASES.items():
                lines = "".join(f"algo_{n} = {order(n)}\n" for n in range(orders))
                (folder / "orders.py").write_text(HEAD + lines + edit, encoding="utf-8")
                for name in CONFIGS:
                    times[case, name].append(seconds(folder, name, orders))
    for case, (_, _, target) in CASES.items():
        plain, plugged = (times[case, name] for name in CONFIGS)
        ratio = median(b / a for a, b in zip(plain, plugged, strict=True))
        yield f"mypy on {case}", f"{median(plain):.2f} s", ""
        yield f"with the plugin / without, {case}", f"{ratio:.2f}×", target
