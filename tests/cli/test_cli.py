"""The command: its output and its exit status."""

import json
import sys

import pytest

import atdlgen
from support import EXAMPLES, document, param, python, save, shared, strategy

LARKSPUR = EXAMPLES[0]
SLOPPY = document(
    strategy(*(param(f"A{n}", "Int", 7001 + n, maxVal=1) for n in range(500)))
)


def test_a_summary_says_how_to_import(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, output, errors = cli(
        LARKSPUR, "-o", "app/algos", "--module", "lark", "--strategy", "POV"
    )
    assert (status, errors) == (0, "")
    assert (
        output
        == "Wrote app/algos/lark.py (1 strategy)\n    from app.algos.lark import POV\n"
    )


@pytest.mark.parametrize(
    ("files", "output", "expected"),
    [
        ([], "src/desk/algos", "desk.algos"),
        (["src/__init__.py"], "src/desk/algos", "src.desk.algos"),
        (["oms/pyproject.toml"], "oms/src/algos", "algos"),
        (["my-app/desk/__init__.py"], "my-app/desk/algos", "desk.algos"),
    ],
)
def test_the_import_line_fits_the_layout(
    cli, tmp_path, monkeypatch, files, output, expected
):
    monkeypatch.chdir(tmp_path)
    for name in files:
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).touch()
    assert f"from {expected}.larkspur import" in cli(LARKSPUR, "-o", output)[1]


def test_help_shows_the_commands_first(cli):
    text = cli("--help")[1]
    assert text.index("atdlgen show") < text.index("--output")


def test_check_only_reports_stale_output(cli, tmp_path):
    arguments = LARKSPUR, "-o", tmp_path / "pkg"
    assert (cli(*arguments, "--check")[0], list(tmp_path.iterdir())) == (1, [])
    cli(*arguments)
    assert cli(*arguments, "--check")[0] == 0
    status, output, _ = cli(*arguments, "--check", "--strategy", "POV")
    assert (status, "larkspur.py: stale" in output) == (1, True)


def test_warnings_are_digested(cli, tmp_path):
    path = save(SLOPPY)
    status, _, errors = cli(path, "-o", tmp_path)
    first, last = errors.splitlines()
    assert (
        status,
        first.endswith("(and 499 more)"),
        last.endswith(f"atdlgen check {path}"),
    ) == (0, True, True)
    status, _, errors = cli(path, "-o", tmp_path / "new", "--strict")
    assert (status, len(errors.splitlines()) < 70, (tmp_path / "new").exists()) == (
        1,
        True,
        False,
    )
    assert (
        cli(path, "-o", tmp_path, "--strict", "--ignore", "unknown-attribute")[0] == 0
    )


def test_a_fault_gives_the_file_the_line_and_the_cause(cli, tmp_path):
    path = save(
        document(strategy(param("A", "UTCTimestamp", localMktTz="America/NewYork")))
    )
    status, _, errors = cli(path, "-o", tmp_path / "pkg")
    assert status == 1
    assert errors.startswith(
        f'{path}:2: error unknown-zone: "America/NewYork" is not a time zone; did you mean "America/New_York"?\n'
    )
    assert (
        'did you mean "VWAP"' in cli(LARKSPUR, "-o", tmp_path, "--strategy", "WVAP")[2]
    )


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        [LARKSPUR],
        [LARKSPUR, "-o", "x", "--module", "../m"],
        [LARKSPUR, "-o", "x", "--region", "Mars"],
        ["check"],
        ["chek", LARKSPUR],
        ["generate", LARKSPUR, "-o", "x"],
        ["check", LARKSPUR, "--ignore", "bad-edit"],
        ["check", LARKSPUR, "--ignore", "speling"],
        ["diff", LARKSPUR],
    ],
)
def test_wrong_usage(cli, arguments, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, _, errors = cli(*arguments)
    assert (status, errors.startswith("usage: atdlgen")) == (2, True)


def test_help_and_version_load_nothing_heavy(cli):
    assert cli("--version")[:2] == (0, f"atdlgen {atdlgen.__version__}\n")
    result = python("-X", "importtime", "-m", "atdlgen", "--help")
    assert "atdlgen preview" in result.stdout and "argparse" in result.stderr
    assert not any(
        name in result.stderr for name in ("black", "xsdata", "lxml", "jinja2")
    )


def test_check(cli):
    path = save(document(strategy(param(maxVal=1))))
    assert cli("check", *EXAMPLES, "--strict") == (0, "", "")
    assert cli("check", path, "--strict", "--ignore", "unknown-attribute") == (
        0,
        "",
        "",
    )
    assert (cli("check", path)[0], cli("check", path, "--strict")[0]) == (0, 1)
    (found,) = json.loads(cli("check", path, "--format", "json")[1])
    assert list(found) == [
        "file",
        "line",
        "severity",
        "code",
        "message",
        "suggestion",
        "source",
    ]
    assert (found["line"], found["severity"], found["suggestion"]) == (
        2,
        "warning",
        "maxValue",
    )


def test_colour_and_progress_are_for_a_terminal(cli, monkeypatch, tmp_path):
    path = save(document(strategy(param("A\x9b\u202e"))))
    plain = cli("check", path)[1]
    assert plain.isascii() and "\x1b" not in plain
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    for stream in (sys.stdout, sys.stderr):
        monkeypatch.setattr(stream, "isatty", lambda: True)
    assert "\x1b[1;33mwarning odd-name" in cli("check", path)[1]
    assert "reading larkspur.xml..." in cli(LARKSPUR, "-o", tmp_path)[2]


def test_check_against_a_schema_of_the_users(cli):
    schema = save(
        '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.fixprotocol.org/FIXatdl-1-1/Core">'
        '<element name="Strategies"><complexType><anyAttribute processContents="skip"/></complexType></element></schema>'
    )
    status, output, _ = cli("check", LARKSPUR, "--schema", schema)
    assert (status, "error schema-invalid" in output) == (1, True)
    assert "not a usable XSD" in cli("check", LARKSPUR, "--schema", LARKSPUR)[2]


def test_our_1_1_examples_and_the_official_sample_pass_the_official_schema(cli):
    schema = shared("spec/official-xsd/1.1/fixatdl-core-1-1.xsd")
    sample = shared("corpus/official/SampleStrategiesFor-v1.1.xml")
    assert cli(
        "check", sample, EXAMPLES[0], EXAMPLES[2], "--schema", schema, "--strict"
    ) == (0, "", "")
