"""FIXML in a generated package, and its absence from one that did not ask."""

import atdlgen
from support import EXAMPLES, assert_clean, python

PROGRAM = """\
from . import fixml, larkspur


def relay(document: bytes) -> str:
    fields = fixml.loads(document, names={7111: "EndTime"})
    algo = larkspur.from_fix(fields)
    return fixml.dumps(algo.to_fix(fields), {"ClOrdID": "C2", "OrderQty": 5})
"""


def test_the_package_and_a_program_that_uses_it_are_clean(tmp_path):
    atdlgen.generate(EXAMPLES[:1], tmp_path / "pkg", fixml=True)
    (tmp_path / "pkg" / "program.py").write_text(PROGRAM)
    assert_clean(tmp_path / "pkg")


def test_only_the_module_fixml_imports_an_xml_parser(tmp_path):
    atdlgen.generate(EXAMPLES, tmp_path / "plain")
    assert not list((tmp_path / "plain").rglob("*fixml*"))
    atdlgen.generate(EXAMPLES, tmp_path / "pkg", fixml=True)
    code = "import sys, pkg.{}; print('pyexpat' in sys.modules)"
    said = [
        python("-S", "-c", code.format(m), cwd=tmp_path) for m in ("larkspur", "fixml")
    ]
    assert [each.stdout + each.stderr for each in said] == ["False\n", "True\n"]


def test_a_provider_that_is_added_later_is_found_and_no_other_module_is_run(tmp_path):
    folder = tmp_path / "pkg"
    atdlgen.generate(EXAMPLES[1:2], folder, fixml=True)
    atdlgen.generate(EXAMPLES[:1], folder)
    (folder / "ours.py").write_text("raise SystemExit\nSTRATEGIES: dict = {}\n")
    order = '<FIXML><Order Tag7100="VWAP" Tag7111="2026-07-01T19:00:00Z"/></FIXML>'
    result = python(
        "-c", f"from pkg import fixml; print(fixml.loads({order!r}))", cwd=tmp_path
    )
    assert result.stdout + result.stderr == "35=D|7100=VWAP|7111=20260701-19:00:00\n"
