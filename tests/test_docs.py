"""The examples in the README and the docs are run, each page in a folder of its own.

A `console` block is run command by command, a `pycon` block by doctest, and a `python`
block as it stands; `...` in output matches anything. A block after a comment such as
<!-- file: order.py --> is saved instead, and one after <!-- from: PATH --> must be an
excerpt of that file.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import atdlgen
from atdlgen._codes import ERRORS, WARNINGS
from support import (
    EXAMPLES,
    ROOT,
    base_dictionary,
    diagnostics,
    document,
    quickfix,
    strategy,
)

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?ms)(?:^<!-- (file|from): (\S+) -->\n)?^```(\w+)\n(.*?)^```$")
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def run_console(text):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for entry in re.split(r"(?m)^\$ ", text)[1:]:
        line, _, expected = entry.partition("\n")
        result = subprocess.run(
            line,
            shell=True,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env=os.environ | {"PATH": path},
            check=False,
            timeout=120,
        )
        assert doctest.OutputChecker().check_output(
            expected, result.stdout, FLAGS
        ), f"$ {line}\n{result.stdout}"


def is_excerpt(text, whole):
    pieces = (
        re.escape(" ".join(piece.split()))
        for piece in re.split(r"(?m)^\s*\.\.\.$", text)
    )
    return re.search(".*".join(pieces), " ".join(whole.split())) is not None


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    yield tmp_path
    for name in [name for name in sys.modules if name.partition(".")[0] == "pkg"]:
        del sys.modules[name]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_examples_and_links(page, folder):
    text, names = page.read_text(encoding="utf-8"), {}
    for target in re.findall(r"\]\(([^)#:]+)(?:#[\w-]+)?\)", text):
        assert (page.parent / target).exists(), target
    if "$ atdlgen examples/larkspur.xml -o pkg" not in text:
        atdlgen.generate(EXAMPLES, "pkg")
    for marker, path, language, body in BLOCK.findall(text):
        # Where QuickFIX is absent, a page runs as far as the first block that needs it.
        if "import quickfix" in body:
            quickfix()
        if "--base FIX44.xml" in body:
            shutil.copy(base_dictionary(), folder)
        if marker == "file":
            Path(path).write_text(body, encoding="utf-8")
        elif marker == "from":
            assert is_excerpt(body, (ROOT / path).read_text(encoding="utf-8")), body
        elif language == "console":
            run_console(body)
        elif language == "python":
            exec(body, names)  # noqa: S102
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(body, names, page.name, None, 0)
            assert (
                not doctest.DocTestRunner(optionflags=FLAGS)
                .run(test, clear_globs=False)
                .failed
            )
            names = test.globs


ROWS = re.findall(
    r"(?m)^\| `([a-z0-9-]+)` \| (.*?) \| (.*?) \| (.*?) \|$",
    "".join(
        re.findall(
            r"(?ms)^\| Code \| [^\n]* \| Example \|.*?(?:\n\n|\Z)",
            "\n".join(page.read_text(encoding="utf-8") for page in PAGES),
        )
    ),
)
WITH_XML = {
    code: example[1:-1]
    for code, _, example, _ in ROWS
    if re.fullmatch("`<[^`]*`", example)
}
DECLARED = '<Parameter name="Qty" xsi:type="Int_t" fixTag="7001" use="required"/><Parameter name="Style" xsi:type="Char_t" fixTag="7002"><EnumPair enumID="Low" wireValue="L"/></Parameter>'


def test_every_code_is_explained():
    assert sorted(code for code, *_ in ROWS) == sorted(ERRORS | WARNINGS)
    assert len(WITH_XML) > 40


@pytest.mark.parametrize("code", WITH_XML)
def test_a_codes_example_gives_that_code(code):
    text = WITH_XML[code]
    if text.startswith(("<Control", "<StrategyPanel")):
        text = f"<StrategyLayout><StrategyPanel>{text}</StrategyPanel></StrategyLayout>"
    elif text.startswith("<Edit"):
        text = f'<StrategyEdit errorMessage="no">{text}</StrategyEdit>'
    if text.startswith("<Strategy "):
        text = document(text)
    elif not text.lower().startswith(("<strategies", "<!", "<?", "<html")):
        text = document(strategy(DECLARED, text))
    assert code in [found.code for found in diagnostics(text)]
