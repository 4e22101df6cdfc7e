"""atdlgen works when it is installed outside the checkout."""

import shutil
import subprocess
import sys
import tomllib
import venv
import zipfile

import pytest

import atdlgen
from support import EXAMPLES, ROOT, python, unavailable

SCRIPT = "from pkg.larkspur import POV; print(POV.ticket().build().to_fix())"


def run(*arguments, cwd):
    result = subprocess.run(
        arguments, cwd=cwd, capture_output=True, text=True, check=False, timeout=600
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def install(folder, *requirements):
    """The scripts of a new virtual environment."""
    venv.create(folder / "env", with_pip=True)
    run(folder / "env" / "bin" / "pip", "install", *requirements, cwd=folder)
    return folder / "env" / "bin"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_main_job(tmp_path, source):
    if source == "wheel":
        built = python(
            "-m", "build", "--outdir", tmp_path, ROOT
        )  # By way of the sdist.
        assert built.returncode == 0, built.stderr
        (requirement,) = tmp_path.glob("*.whl")
        with zipfile.ZipFile(requirement) as wheel:
            assert {name.split("/")[0].split("-")[0] for name in wheel.namelist()} == {
                "atdlgen"
            }
            assert "atdlgen/_preview/static/index.html" in wheel.namelist()
    elif (ROOT / ".git").exists() and shutil.which("git"):
        requirement = f"git+{ROOT.as_uri()}"
    else:
        unavailable("needs git and a git checkout")
    scripts = install(tmp_path, requirement)
    run(scripts / "atdlgen", EXAMPLES[0], "-o", "pkg", cwd=tmp_path)
    assert (
        run(scripts / "python", "-S", "-c", SCRIPT, cwd=tmp_path)
        == "7100=POV|7101=2|7120=10\n"
    )


@pytest.mark.skipif(
    sys.version_info >= (3, 12),
    reason="the oldest lxml has no wheel for the newest Pythons",
)
def test_the_oldest_dependencies_that_are_allowed(tmp_path):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    floors = [each.replace(">=", "==") for each in project["dependencies"]]
    command = install(tmp_path, ROOT, *floors) / "atdlgen"
    table = "--config", ROOT / "examples" / "pyproject.toml"
    run(command, *table, "--check", cwd=tmp_path)  # The same bytes as with the newest.
    assert run(command, "check", *table, cwd=tmp_path) == ""
    assert run(command, "diff", *EXAMPLES[:1] * 2, cwd=tmp_path) == "No changes.\n"


def test_a_machine_without_zone_data_is_told_of_tzdata(tmp_path):
    atdlgen.generate(EXAMPLES[0], tmp_path / "pkg")
    result = python("-S", "-c", SCRIPT, cwd=tmp_path, env={"PYTHONTZPATH": ""})
    assert "pip install tzdata" in result.stderr.splitlines()[-1]
