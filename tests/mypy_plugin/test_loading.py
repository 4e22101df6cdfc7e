"""The plugin runs generated modules alone, and gets on with mypy whatever they do."""

import shutil

import pytest

import atdlgen
from atdlgen.mypy import plugin
from support import ROOT, document, param, strategy

ORDER = "from pkg.acme import Algo\nAlgo(a=9)\nAlgo(a=10)\n"
ERRORS = {
    2: [("value", "a must be at most 5, not 9")],
    3: [("value", "a must be at most 5, not 10")],
}
OLD = """
    POV(target_rate=25)  # value: at most 0.4
    VWAP(end_time=end, style=AGGRESSIVE)  # rule: volume cap
    Iceberg(display_qty=500)
    Iceberg(display_qty=500).to_fix({"OrdType": "2", "OrderQty": 5})  # rule: below the order
    Pairs.Leg(hedge_ratio=0, order={"Side": "Buy"})  # value: at least 0.01 && value: did you mean "1"?
    Pairs(spread_limit=1, legs=[Pairs.Leg(hedge_ratio=1, leads=True), Pairs.Leg(hedge_ratio=1, leads=True)])  # rule: can lead
"""
TRACE = "\nopen('ran', 'w').close()\n"


@pytest.fixture(scope="module")
def cache(tmp_path_factory):
    return "--cache-dir", tmp_path_factory.mktemp("cache")


@pytest.fixture
def acme(project):
    project.generate(acme=document(strategy(param(maxValue=5))))
    project.write("order.py", ORDER)
    return project


def append(path, text):
    path.write_text(path.read_text() + text)


def test_the_users_own_files_are_never_run(acme, cache, monkeypatch):
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    acme.write("pkg/__init__.py", TRACE)
    append(acme.folder / "order.py", TRACE)
    assert acme.errors(*cache, "order.py") == {"order": ERRORS}
    assert not (acme.folder / "ran").exists()
    assert not list(acme.folder.rglob("__pycache__"))


@pytest.mark.parametrize("name", ["acme.py", "_runtime/errors.py"])
def test_a_file_without_the_mark_is_not_run(acme, cache, name):
    path = acme.folder / "pkg" / name
    path.write_text("# Ours now.\n" + path.read_text() + TRACE)
    output = acme.run(*cache, "order.py")
    assert "Success" in output and not (acme.folder / "ran").exists()
    assert ("atdlgen did not write it" in output) == ("_runtime" in name)


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        ("ZERO = 1 // 0", "ZeroDivisionError"),
        ("__import__('sys').exit(3)", "SystemExit: 3"),
        ("setattr(Algo, 'validate', None)", "TypeError"),
    ],
)
def test_a_failure_is_one_note_and_mypy_goes_on(acme, cache, fault, reason):
    append(acme.folder / "pkg/acme.py", f"\n{fault}\n")
    append(acme.folder / "order.py", "wrong: int = ''\n")
    found = acme.errors(*cache, "order.py")["order"]
    assert {line: [code for code, _ in each] for line, each in found.items()} == {
        2: ["note"],
        4: ["assignment"],
    }
    assert f"atdlgen could not check this order ({reason}" in found[2][0][1]


def test_two_packages_keep_their_own_limits(acme, cache):
    acme.generate("other/_runtime/pkg", acme=document(strategy(param(maxValue=9))))
    acme.write("second.py", ORDER.replace("pkg", "other._runtime.pkg"))
    assert acme.errors(*cache, "order.py", "second.py") == {
        "order": ERRORS,
        "second": {3: [("value", "a must be at most 9, not 10")]},
    }


def test_windows_line_ends_do_not_hide_a_package(acme, cache):
    for path in (acme.folder / "pkg").rglob("*.py"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert acme.errors(*cache, "order.py") == {"order": ERRORS}


def test_a_file_can_turn_a_code_off(acme, cache):
    acme.write("order.py", f'# mypy: disable-error-code="atdl-value"\n{ORDER}')
    assert acme.errors(*cache, "order.py") == {}


def test_the_modules_of_release_1_are_checked(project):
    shutil.copytree(ROOT / "tests/release_1/package", project.folder / "pkg")
    atdlgen.generate([ROOT / "examples/tessellate.xml"], project.folder / "pkg")
    # Its runtime had no check of the standard fields' forms.
    append(
        project.folder / "pkg/_runtime/__init__.py", "\nglobals().pop('check_order')\n"
    )
    project.check({"old": OLD})("old")


def test_a_mypy_that_is_too_old_is_told_so():
    with pytest.raises(SystemExit, match="needs mypy 1.16 or later, not 1.15.0"):
        plugin("1.15.0")
    assert plugin("1.16.0") is plugin("2.0.0+dev.1a2b")
