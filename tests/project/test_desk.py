"""A whole project, as a desk has it."""

import importlib
import json
import shutil
import subprocess

import pytest

from support import ROOT, assert_clean, command, python, shared, unavailable

BROKERS = "cs", "gs", "nt", "barx"


def test_the_examples_are_a_project_whose_output_is_committed(cli):
    table = ROOT / "examples" / "pyproject.toml"
    assert cli("--config", table, "--check")[0] == 0, "run `make generated`"


@pytest.mark.filterwarnings("ignore:ambiguous shared tag")
def test_four_real_brokers(tmp_path, monkeypatch):
    files = shared("corpus/brokers")
    (tmp_path / "pyproject.toml").write_text(
        '[tool.atdlgen]\noutput = "real_desk"\n'
        + "".join(
            f'[tool.atdlgen.providers.{name}]\nsource = "{files}/{name}-*.xml"\n'
            for name in BROKERS
        )
    )
    result = command(cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert_clean(tmp_path / "real_desk")
    monkeypatch.syspath_prepend(tmp_path)
    read_back = set()
    for line in shared("conformance/cases.jsonl").read_text().splitlines():
        case = json.loads(line)
        broker = case["file"].removeprefix("brokers/").partition("-")[0]
        if broker in BROKERS and "fields" in case:
            module = importlib.import_module(f"real_desk.{broker}")
            algo = module.STRATEGIES[case["strategy"]].from_dict(case["values"])
            sent = algo.to_fix(case.get("order"))
            try:
                back = module.from_fix(sent.encode())
            except module.ValidationError as error:
                # Three of one broker's files send the same bytes for some orders.
                assert (broker, "ambiguous strategy" in str(error)) == ("gs", True)
            else:
                assert back.to_fix(case.get("order")) == sent
                assert type(back) is type(algo) or broker == "gs"
                read_back.add(broker)
    assert read_back == set(BROKERS)


def test_the_pre_commit_hooks(tmp_path, monkeypatch):
    if not (ROOT / ".git").exists() or not shutil.which("git"):
        unavailable("needs git and a git checkout")
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path / "cache"))
    desk = shutil.copytree(ROOT / "examples", tmp_path / "desk")
    table = desk / "pyproject.toml"
    table.write_text(table.read_text().replace("../generated/", ""))
    for arguments in (["init"], ["add", "."]):
        subprocess.run(["git", *arguments], cwd=desk, check=True, capture_output=True)
    # The hooks run in the order of their file: the check is to see what was generated.
    result = python("-m", "pre_commit", "try-repo", ROOT, cwd=desk, timeout=900)
    assert (result.returncode, result.stdout.count("Passed")) == (0, 2), result.stdout
    assert (desk / "brokers" / "marlowe.py").exists()
