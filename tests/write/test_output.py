"""Writing a package: all of it or none, and nothing that is not ours."""

import errno
import os
import shutil
from pathlib import Path

import pytest

import atdlgen
from support import EXAMPLES, assert_clean, document, param, python, save, strategy

LARKSPUR, QUILLON, _ = EXAMPLES


def snapshot(folder):
    return {
        p.relative_to(folder): p.is_file() and p.read_bytes() for p in folder.rglob("*")
    }


@pytest.fixture
def package(tmp_path):
    atdlgen.generate([LARKSPUR], tmp_path / "pkg")
    return tmp_path / "pkg"


def test_later_runs_add_to_the_package_and_rewrite_nothing_else(package):
    stamps = {path: path.stat().st_mtime_ns for path in package.rglob("*.py")}
    assert atdlgen.generate([LARKSPUR], package).changed == ()
    changed = atdlgen.generate(QUILLON, package).changed
    assert [p.name for p in changed if p.parent == package] == [
        "quillon.py",
        "quillon_tickets.py",
    ]
    assert len(stamps.keys() - set(changed)) > len(stamps) - 3  # Legs join the runtime.
    stamps = {path: stamp for path, stamp in stamps.items() if path not in changed}
    assert stamps == {path: path.stat().st_mtime_ns for path in stamps}


@pytest.mark.parametrize(
    "failure",
    [
        OSError(errno.ENOSPC, "No space left on device"),
        OSError(errno.EROFS, "Read-only file system"),
        KeyboardInterrupt(),
    ],
)
@pytest.mark.parametrize(("owner", "step"), [(Path, "write_bytes"), (os, "replace")])
def test_a_failure_half_way_leaves_the_package_whole(
    package, monkeypatch, failure, owner, step
):
    before, real, calls = snapshot(package), getattr(owner, step), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == 3:
            raise failure
        return real(*arguments)

    monkeypatch.setattr(owner, step, failing)
    expected = atdlgen.AtdlError if isinstance(failure, OSError) else KeyboardInterrupt
    with pytest.raises(expected) as caught:
        atdlgen.generate([LARKSPUR, QUILLON], package, strategies=["VWAP", "Close"])
    assert snapshot(package) == before
    assert getattr(failure, "strerror", "").lower() in str(caught.value)


def test_one_faulty_file_stops_them_all(tmp_path):
    with pytest.raises(atdlgen.AtdlError):
        atdlgen.generate([LARKSPUR, tmp_path / "gone.xml"], tmp_path / "a" / "pkg")
    assert not (tmp_path / "a").exists()


def test_files_that_are_not_ours_stay(package):
    for name in ("__init__.py", "quillon.py", "_runtime/mine.py"):
        (package / name).write_text("mine = 1\n")
    before = snapshot(package)
    with pytest.raises(atdlgen.AtdlError, match="quillon.py: error foreign-file"):
        atdlgen.generate([QUILLON], package)
    assert atdlgen.generate([LARKSPUR], package).changed == ()
    assert snapshot(package) == before


def test_a_runtime_file_that_is_no_longer_used_goes(package):
    old = shutil.copy(
        package / "_runtime" / "errors.py", package / "_runtime" / "old.py"
    )
    assert atdlgen.generate([LARKSPUR], package).changed == (old,)
    assert not old.exists()


@pytest.mark.parametrize("name", ["LarkSpur.XML", "larkspur tickets.xml"])
def test_two_inputs_for_one_module(tmp_path, name):
    with pytest.raises(atdlgen.AtdlError, match="module-clash"):
        atdlgen.generate(
            [LARKSPUR, shutil.copy(QUILLON, tmp_path / name)], tmp_path / "pkg"
        )


def test_a_module_from_another_runtime_is_named_with_its_command(package):
    atdlgen.generate([QUILLON], package, module="europe", country="FR")
    module = package / "europe.py"
    module.write_text(module.read_text().replace("require(1,", "require(0,"))
    (warning,) = atdlgen.generate([LARKSPUR], package).diagnostics
    assert warning.message.endswith(
        f"atdlgen quillon.xml -o {package} --module europe --country FR"
    )
    assert (
        "Regenerate it: atdlgen quillon.xml"
        in python("-c", "import pkg.europe", cwd=package.parent).stderr
    )


def test_a_package_runs_alone_nested_and_without_its_tickets(package):
    nested = package.parent / "app" / "vendor" / "algos"
    shutil.copytree(package, nested)
    script = """
import sys
from app.vendor.algos.larkspur import POV
print(POV(target_rate=0.1).to_fix())
print([name for name in sys.modules if "tickets" in name or "fix" in name.partition(".")[0]])
print(POV.ticket().build().target_rate)
"""
    result = python("-S", "-E", "-c", script, cwd=package.parent)
    assert result.stdout.split("\n") == [
        "7100=POV|7101=2|7120=10",
        "[]",
        "0.10",
        "",
    ], result.stderr


def test_a_later_run_cannot_overwrite_another_modules_tickets(package):
    with pytest.raises(atdlgen.AtdlError, match="module-clash"):
        atdlgen.generate([QUILLON], package, module="larkspur_tickets")


def firm(name, strategy_name="VWAP", **root):
    return save(document(strategy(name=strategy_name, providerID=name), **root))


@pytest.mark.parametrize(
    ("old", "new", "is_other"),
    [
        (firm("Acme"), firm("Bolt"), True),
        (firm("Acme"), firm("ACME", "TWAP"), False),
        (firm(None), firm(None, "TWAP"), True),
        (firm(None), firm("Acme", strategyIdentifierTag=7000), True),
        (firm(None), firm("Acme"), False),
    ],
)
def test_a_module_that_another_provider_replaces_is_named(package, old, new, is_other):
    atdlgen.generate(old, package, module="algos")
    found = atdlgen.generate(new, package, module="algos", strict=True).diagnostics
    assert [each.code for each in found] == ["replaced-module"] * is_other


def test_tickets_go_with_the_last_module_that_has_them(package):
    atdlgen.generate(QUILLON, package)
    atdlgen.generate(LARKSPUR, package, tickets=False)
    assert not (package / "larkspur_tickets.py").exists()
    script = "from pkg.quillon import Pairs; print(len(Pairs.ticket().legs))"
    assert python("-c", script, cwd=package.parent).stdout == "2\n"
    atdlgen.generate(QUILLON, package, tickets=False)
    assert not list(package.rglob("*tickets*"))
    assert_clean(package)


def test_fixml_is_written_on_request_and_needs_its_name(package):
    assert not list(package.rglob("fixml*"))
    atdlgen.generate(LARKSPUR, package, fixml=True)
    atdlgen.generate(QUILLON, package)
    assert python("-c", "import pkg.fixml", cwd=package.parent).returncode == 0
    for options in ({"fixml": True}, {}):
        with pytest.raises(atdlgen.AtdlError, match="module-clash"):
            atdlgen.generate(LARKSPUR, package, module="fixml", **options)


def test_a_module_without_tickets_imports_only_what_it_needs(tmp_path):
    bodies = [], [param()], [param("A", "Char", pairs="X=x", scope="LEG")]
    paths = [save(document(strategy(*body))) for body in bodies]
    atdlgen.generate(paths, tmp_path / "pkg", tickets=False)
    assert_clean(tmp_path / "pkg")
