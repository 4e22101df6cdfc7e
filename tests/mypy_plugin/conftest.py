"""Running mypy with the plugin, on programs that say which errors they expect.

A line that ends in `# value: TEXT`, `# rule: TEXT` or `# arg-type: TEXT` must have one
error with that code and those words; ` && ` joins several. No other line may have any.
"""

import re
import textwrap
from collections import defaultdict

import pytest

import atdlgen
from support import EXAMPLES, python, save

HEAD = """\
import dataclasses
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from typing import Any, Final
from zoneinfo import ZoneInfo
from pkg.larkspur import POV, VWAP, Iceberg, Strategy
from pkg.quillon import Close, Pairs
anything: Any = None
end: datetime = anything
PASSIVE: Final = VWAP.Style.PASSIVE
AGGRESSIVE: Final = VWAP.Style.AGGRESSIVE
"""
CONFIG = '[tool.mypy]\nstrict = true\nplugins = ["atdlgen.mypy"]\n'


class Project:
    """A folder with a generated package, `pkg`, and the plugin turned on."""

    def __init__(self, folder):
        self.folder = folder
        self.write("pyproject.toml", CONFIG)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text), encoding="utf-8")

    def generate(self, package="pkg", /, fixml=False, **documents):
        """The examples, or else a module for each document."""
        if not documents:
            atdlgen.generate(EXAMPLES, self.folder / package, fixml=fixml)
        for module, text in documents.items():
            atdlgen.generate([save(text)], self.folder / package, module=module)

    def run(self, *arguments, tool="mypy"):
        result = python("-m", tool, *arguments, cwd=self.folder)
        assert result.returncode in (0, 1) and not result.stderr, result
        return result.stdout

    def errors(self, *arguments):
        """The code and the words of each message, by file and line."""
        found = defaultdict(lambda: defaultdict(list))
        pattern = r"(?m)^(.+?)\.py:(\d+): (error|note): (.*?)(?:  \[([\w-]+)\])?$"
        for file, line, kind, words, code in re.findall(pattern, self.run(*arguments)):
            found[file][int(line)].append((code.removeprefix("atdl-") or kind, words))
        return found

    def check(self, programs, head=""):
        """Check all the programs in one run. Returns a function that judges one."""
        files = {name: f"program_{number}" for number, name in enumerate(programs)}
        texts = {name: HEAD + head + textwrap.dedent(programs[name]) for name in files}
        for name, file in files.items():
            self.write(f"{file}.py", texts[name])
        found = self.errors(*(f"{file}.py" for file in files.values()))
        elsewhere = {file: dict(found[file]) for file in found.keys() - files.values()}
        assert elsewhere == {}

        def judge(name):
            for number, line in enumerate(texts[name].splitlines(), 1):
                comment = re.sub(r"# type: ignore\S*", "", line).partition("# ")[2]
                expected = [
                    each.split(": ", 1) for each in comment.split(" && ") if each
                ]
                errors = found[files[name]][number]
                assert len(errors) == len(expected), (line, errors)
                for code, words in expected:
                    assert any(c == code and words in w for c, w in errors), (
                        line,
                        errors,
                    )

        return judge


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    """A project with the examples' package, for all the tests of a module."""
    project = Project(tmp_path_factory.mktemp("desk"))
    project.generate()
    return project
