"""Logs as engines write them, and as they get damaged."""

import bz2
import gzip
import json
import lzma
import os
import select
import subprocess
import sys
import tracemalloc
from io import BufferedReader, BytesIO

import pytest

from atdlgen._audit.streams import MAX_LINE, read_lines
from support import EXAMPLES, ROOT, base_dictionary, command, python

VWAP = "7100=VWAP|7101=3|7111=20260701-19:00:00|7112=N"


def places(found):
    return [(order["line"], order["cl_ord_id"]) for order in found]


@pytest.fixture
def day(fix):
    """A log with two algo orders, of which the second is refused."""
    return b"".join(
        b"20260701-12:00:00.000 : %b\n" % message
        for message in (
            fix("A", "98=0"),
            fix("D", f"11=A|{VWAP}"),
            fix("8", f"11=A|{VWAP}|7113=0.9"),
            fix("D", "11=P|55=ACME"),
            fix("D", f"11=B|{VWAP}|7113=0.9"),
        )
    )


@pytest.mark.parametrize(
    "saved",
    [
        pytest.param(lambda log: log, id="as it is"),
        pytest.param(lambda log: log.replace(b"\x01", b"|"), id="bars"),
        pytest.param(lambda log: log.replace(b"\x01", b"^A"), id="carets"),
        pytest.param(lambda log: log.replace(b"\x01", b"\\u0001"), id="escapes"),
        pytest.param(lambda log: log.replace(b"\x01\n", b"\n"), id="no last SOH"),
        pytest.param(lambda log: log.replace(b"\n", b"\r\n"), id="CRLF"),
        pytest.param(lambda log: log.replace(b"\n", b"\r"), id="CR"),
        pytest.param(lambda log: log[:-1], id="no last newline"),
        pytest.param(
            lambda log: log.replace(b" : ", b", FIX.4.4:A->B, outgoing> (").replace(
                b"\n", b")\n"
            ),
            id="QuickFIX/J",
        ),
        *(
            pytest.param(lambda log, name=name: log.decode().encode(name), id=name)
            for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")
        ),
        pytest.param(gzip.compress, id="gzip"),
        pytest.param(
            lambda log: gzip.compress(log[:150]) + gzip.compress(log[150:]), id="gzips"
        ),
        pytest.param(bz2.compress, id="bzip2"),
        pytest.param(lzma.compress, id="xz"),
    ],
)
def test_each_form_of_a_log_gives_the_same_report(saved, day, audit):
    status, output, errors = audit(saved(day))
    assert (status, errors) == (1, "")
    assert output.startswith("day.log:5: B VWAP: range: max_pct_volume must be at most")
    assert output.endswith(
        "2 algo orders, 1 refused\n" "Passed over: 1 other order, 2 other messages\n"
    )


def test_several_messages_on_a_line(day, orders):
    assert places(orders(day.replace(b"\n", b" "))) == [(1, "A"), (1, "B")]


@pytest.mark.parametrize("encoding", ["utf-8", "iso-8859-1"])
def test_accented_text(encoding, fix, orders):
    [order] = orders([fix("D", f"11=Zoë|58=½|{VWAP}", encoding=encoding)])
    assert (order["cl_ord_id"], order["codes"]) == ("Zoë", [])


@pytest.mark.parametrize("newline", [b"\n", b"\r\n"])
def test_text_that_holds_newlines(newline, fix, orders, audit):
    log = b"%b\n%b\n" % (fix("D", f"11=A|58=a\n\nb|{VWAP}"), fix("D", f"11=B|{VWAP}"))
    log = log.replace(b"\n", newline)
    assert places(orders(log)) == [(1, "A"), (4, "B")]
    assert audit(log)[1].endswith("\n2 algo orders, 0 refused\n")


def test_lines_without_messages_are_counted(audit):
    _, output, _ = audit(["Created session", "", "  ", "Connecting"])
    assert output.endswith("\nPassed over: 2 lines with no FIX message\n")


@pytest.mark.parametrize(
    ("spoil", "problem"),
    [
        (lambda wire: wire[:-20], "the message is cut short"),
        (lambda wire: wire[:12], "the message is cut short"),
        (lambda wire: wire[50:], "the start of the message is missing"),
        (lambda wire: wire.replace(b"7112=", b"71?2="), "is not a FIX field"),
        (lambda wire: wire.replace(b"7100=", b"7100"), "is not a FIX field"),
        (lambda wire: wire.replace(b"=A", b"=" + b"A" * MAX_LINE), "longer than 1 MiB"),
        (lambda wire: wire.replace(b"=A", b"=A" + b"\x011=x" * 999), "1,000 fields"),
        (lambda wire: wire.replace(b"=A", b"=A" + b"\x01600=x" * 3001), "3,000 legs"),
        (lambda wire: wire.replace(b"=A", b"=A" + b"\x01" * 10**5), "100,000 fields"),
        (lambda wire: b"\0" * (3 * MAX_LINE), "longer than 1 MiB"),
    ],
)
def test_a_damaged_line_is_reported_and_the_rest_goes_on(spoil, problem, fix, audit):
    good = fix("D", f"11=A|{VWAP}")
    status, output, errors = audit([good, spoil(good), good], "--format=json")
    assert places(map(json.loads, output.splitlines())) == [(1, "A"), (3, "A")]
    report, totals = errors.splitlines()
    assert report.startswith("day.log:2: damaged: ") and problem in report
    assert (status, totals) == (1, "2 algo orders, 0 refused, 1 damaged line")


def test_damage_that_hides_no_order_does_not_fail(fix, audit):
    status, output, _ = audit([fix("0")[:-10]])
    assert (status, "day.log:1: damaged: the message is cut" in output) == (0, True)


def test_the_halves_of_two_messages_are_not_joined(fix, audit):
    first, second = fix("D", f"11=A|{VWAP}"), fix("D", f"11=BBB|{VWAP}")
    _, output, _ = audit([first[:70], second[70:]])
    assert output.endswith("0 algo orders, 0 refused, 2 damaged lines\n")


def test_a_long_line_of_whole_messages_is_read(fix, audit):
    messages = fix("8", "58=" + "x" * 999) * 3000 + fix("D", f"11=A|{VWAP}|7113=1")
    _, output, _ = audit([messages, messages])
    assert "day.log:1: A VWAP" in output and "day.log:2: A VWAP" in output
    assert output.endswith("2 refused\nPassed over: 6,000 other messages\n")


def test_a_line_without_end_is_not_kept():
    bomb = BufferedReader(BytesIO(gzip.compress(b"x" * (40 * MAX_LINE), 1)))
    tracemalloc.start()
    batches = [*read_lines(bomb)]
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (batches, peak < 5 * MAX_LINE) == ([(1, None), (1, [b""])], True)


@pytest.mark.parametrize("compress", [gzip.compress, lzma.compress])
def test_an_archive_that_is_cut_short(compress, day, audit):
    status, output, _ = audit(compress(day)[:-5])
    assert "day.log:6: damaged: the rest cannot be read" in output
    assert (status, "2 algo orders" in output) == (1, True)


def test_a_zip_is_not_taken_for_a_log_without_orders(audit):
    status, output, _ = audit(b"PK\3\4...")
    assert (status, "unzip -p" in output) == (1, True)


@pytest.mark.parametrize(
    ("name", "problem"), [("gone.log", "no such"), (".", "folder")]
)
def test_a_missing_log_stops_the_audit_before_it_starts(name, problem, day, audit):
    status, output, errors = audit(day, name)
    assert (status, output, problem in errors) == (1, "", True)


def test_a_second_providers_file_is_not_taken_for_a_log(day, audit):
    status, _, errors = audit(day, EXAMPLES[1])
    assert (status, "give each SOURCE its own --atdl" in errors) == (2, True)


@pytest.mark.parametrize("word", ["lark", "atdl", "atdl/lark.xml"])
def test_a_source_without_its_option_is_not_taken_for_a_log(word, day, audit, tmp_path):
    (tmp_path / "atdl").mkdir()
    (tmp_path / "atdl/lark.xml").write_bytes(EXAMPLES[0].read_bytes())
    table = "[tool.atdlgen.providers.lark]\nsource = 'atdl'\n"
    (tmp_path / "pyproject.toml").write_text(table)
    status, _, errors = audit(day, word, atdl=[])
    assert (status, errors.endswith(f"did you mean --atdl {word}?\n")) == (2, True)


@pytest.mark.parametrize("words", [["-"], []])
def test_standard_input(words, day, tmp_path):
    (tmp_path / "day.gz").write_bytes(gzip.compress(day))
    with (tmp_path / "day.gz").open("rb") as log:
        result = command("audit", *words, "--atdl", EXAMPLES[0], stdin=log)
    assert (result.returncode, result.stdout[:17]) == (1, "<stdin>:5: B VWAP")


def test_a_fault_is_reported_while_the_log_is_still_open(day):
    words = [sys.executable, "-m", "atdlgen", "audit", "--atdl", EXAMPLES[0]]
    with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as tail:
        tail.stdin.write(day)
        tail.stdin.flush()
        assert select.select([tail.stdout], [], [], 60)[0]
        assert tail.stdout.readline().startswith(b"<stdin>:5: B VWAP")
        tail.communicate()


def test_the_log_of_a_real_quickfix_session(cli, tmp_path):
    dictionary = tmp_path / "FIX44.xml"
    cli("dictionary", *EXAMPLES, "--base", base_dictionary(), "-o", dictionary)
    session = python(
        ROOT / "tests" / "quickfix_session.py",
        dictionary,
        tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT / "generated")},
    )
    assert session.returncode == 0, session.stderr
    log = tmp_path / "FIX.4.4-DESK-BROKER.messages.current.log"
    sources = (f"--atdl={path}" for path in EXAMPLES)
    status, output, errors = cli("audit", log, *sources, "--format=json")
    found = [json.loads(line) for line in output.splitlines()]
    assert [(each["strategy"], each["notes"]) for each in found] == [
        ("VWAP", []),
        ("Close", []),
        ("VWAP", []),
        ("Pairs", []),
        ("Pairs", []),
        ("VWAP", ["VWAP has no tag 9876"]),
    ]
    assert found[1]["values"] == {"Urgency": "3", "AuctionShare": "0.5"}
    assert (status, errors.splitlines()[0]) == (0, "6 algo orders, 0 refused")
