"""atdlgen works when it is installed outside the checkout."""

import shutil
import subprocess
import venv
import zipfile

import pytest

from support import EXAMPLES, ROOT, python, unavailable

SCRIPT = "from pkg.larkspur import POV; print(POV.ticket().build().to_fix())"


def run(*arguments, cwd):
    return subprocess.run(
        arguments, cwd=cwd, capture_output=True, text=True, check=True, timeout=600
    ).stdout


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
    venv.create(tmp_path / "env", with_pip=True)
    scripts = tmp_path / "env" / "bin"
    run(scripts / "pip", "install", requirement, cwd=tmp_path)
    run(scripts / "atdlgen", EXAMPLES[0], "-o", "pkg", cwd=tmp_path)
    assert (
        run(scripts / "python", "-S", "-c", SCRIPT, cwd=tmp_path)
        == "7100=POV|7101=2|7120=10\n"
    )
