"""Packs for a project with several providers."""

import csv
import json

import pytest

from support import document, edit, param, rule, strategy


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    table = ""
    for name in ("ash", "elm"):
        vwap = strategy(param(), rule(edit("Z", "EX")), name="VWAP")
        own = strategy(name=name.title(), wireValue="Y")
        (tmp_path / f"{name}.xml").write_text(document(vwap, own))
        table += f"[tool.atdlgen.providers.{name}]\nsource = '{name}.xml'\n"
    (tmp_path / "pyproject.toml").write_text(table)


@pytest.mark.parametrize(
    ("form", "read"),
    [("json", json.loads), ("csv", lambda text: [*csv.DictReader(text.splitlines())])],
)
@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("--strategy VWAP", {("ash", "VWAP"), ("elm", "VWAP")}),
        ("--strategy Elm", {("elm", "Elm")}),
        ("ash elm Ash", {("ash", "Ash")}),
        ("elm VWAP", {(None, "VWAP")}),
        ("elm.xml VWAP", {(None, "VWAP")}),
    ],
)
def test_the_provider_is_named_where_there_are_several(
    words, expected, form, read, cli
):
    cases = read(cli("cases", *words.split(), "--format", form)[1])
    assert {(case.get("provider"), case["strategy"]) for case in cases} == expected


@pytest.mark.parametrize("words", [[], ["ash", "elm"], ["ash.xml", "elm.xml"]])
def test_the_text_names_it_in_titles_and_gaps(words, cli):
    lines = cli("cases", *words)[1].splitlines()
    titles = [line.partition(":")[0] for line in lines if line[:1].isalpha()]
    assert titles == [
        "ash.VWAP",
        "ash.Ash",
        "elm.VWAP",
        "elm.Elm",
        "ash.VWAP",
        "elm.VWAP",
    ]


def test_a_missing_file_is_not_taken_for_a_strategy(cli):
    status, _, errors = cli("cases", "ash", "gone.xml")
    assert (status, errors.startswith("gone.xml: error unreadable-file")) == (1, True)
