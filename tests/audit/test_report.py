"""The report for people."""

import os
import subprocess
import sys
from contextlib import suppress

import pytest

from support import EXAMPLES

VWAP = "7100=VWAP|7101=3|7111=20260701-19:00:00|7112=N"


def test_faults_and_then_counts(fix, audit):
    log = [
        fix("D", f"11=A|{VWAP}"),
        fix("D", f"11=B|{VWAP}|7113=0.6"),
        fix("D", f"11=C|{VWAP}|7113=0.7|9876=x"),
        fix("D", "11=D|7100=POV|7120=10"),
    ]
    assert audit(log) == (
        1,
        """\
day.log:2: B VWAP: range: max_pct_volume must be at most 0.5, not 0.6
day.log:3: C VWAP: range: max_pct_volume must be at most 0.5, not 0.7
day.log:3: C VWAP: note: VWAP has no tag 9876

Strategy  Orders  Refused
VWAP           3        2
POV            1        0

Orders  Strategy  Cause
     2  VWAP      range: max_pct_volume
     1  VWAP      note: VWAP has no tag 9876

4 algo orders, 2 refused
""",
        "",
    )


def test_a_note_that_repeats_is_only_counted(fix, audit):
    status, output, _ = audit([fix("D", f"{VWAP}|9876=x")] * 50)
    assert (status, output.count("day.log:")) == (0, 3)
    assert "    50  VWAP      note: VWAP has no tag 9876\n" in output


@pytest.mark.parametrize("options", [[], ["--format=json"]])
@pytest.mark.parametrize(
    ("log", "cause"),
    [
        ([], "the log is empty"),
        (["<FIXML><Order/></FIXML>"], "is this a FIX log?"),
        ([f"35=8|{VWAP}"], "is this the log of what was sent?"),
        (["35=D|847=1001"], "a strategy in tag 7100; is this the right provider?"),
        (["35=D|7100=POV|7120=10"], "a strategy that you left out"),
    ],
)
def test_an_audit_of_nothing_says_why(log, cause, options, audit):
    status, _, errors = audit(log, "--strategy=VWAP", *options)
    warning = errors.splitlines()[-1]
    assert warning.startswith("warning: nothing was judged: ")
    assert (status, warning.endswith(cause)) == (0, True)


def test_causes_are_bounded(fix, audit):
    _, output, _ = audit([fix("D", f"7100=S{n}") for n in range(1200)])
    assert "   200  (unknown)  unknown: (others)\n" in output


@pytest.mark.parametrize(
    ("fields", "rows"),
    [
        (
            "7100=POV|7120=12.5|7121=L D|7111=20260701-19:00:00|7122=x|9876=1|55=ACME",
            [
                "7100 strategy POV (Percent of volume)",
                "7120 TargetRate (Target rate) 12.5 (12.5%)",
                "7121 Venues L D (Lit, Dark)",
                "7111 EndTime (End) 20260701-19:00:00 (15:00:00 America/New_York)",
                "7122 MinDarkFill (Smallest dark fill) x (cannot be read)",
                "9876 ? 1",
                "55 Symbol ACME",
            ],
        ),
        (
            "847=1001|8201=3|957=1|958=CrossAtClose|959=13|960=N",
            [
                "847 strategy 1001 (Target close)",
                "8201 Urgency 3 (High)",
                "957 NoStrategyParameters 1",
                "960 CrossAtClose (Cross after the close) N (no)",
            ],
        ),
    ],
)
def test_all_decodes_a_pasted_message(fields, rows, audit):
    _, output, _ = audit([fields], "--all", atdl=EXAMPLES[:2])
    lines = [" ".join(line.split()) for line in output.splitlines()]
    assert lines[1 : len(rows) + 1] == rows


@pytest.mark.parametrize("options", [[], ["--all"], ["--format=json"]])
@pytest.mark.parametrize("encoding", ["utf-8", "iso-8859-1"])
def test_a_log_cannot_drive_the_terminal(options, encoding, fix, audit):
    evil = "\x1b[2J\x9b0m\r\x07\x7f" + "\u202e" * (encoding == "utf-8")
    log = [
        f"11={evil}|7100={evil}",
        f"11=A|41={evil}|{VWAP}|7112={evil}|167={evil}|957=1|958={evil}|960=1",
        f"{VWAP}|{evil}",
    ]
    _, output, errors = audit([fix("G", f, encoding=encoding) for f in log], *options)
    assert (output + errors).replace("\n", "").isprintable()
    assert (output + errors).count("[2J") >= 5


def test_progress_is_shown_on_a_terminal_and_then_erased(fix, tmp_path):
    pty = pytest.importorskip("pty")
    (tmp_path / "day.log").write_bytes(fix("0") + b"\n")
    ours, theirs = pty.openpty()
    words = [sys.executable, "-m", "atdlgen", "audit", "day.log", "--atdl", EXAMPLES[0]]
    subprocess.run(words, cwd=tmp_path, stdout=theirs, stderr=theirs, check=True)
    os.close(theirs)
    shown = b""
    with open(ours, "rb", buffering=0) as terminal, suppress(OSError):
        while more := terminal.read(4096):
            shown += more
    assert shown.startswith(b"\r\x1b[Kday.log: 100%, 0 algo orders...\r\x1b[K0 algo")
