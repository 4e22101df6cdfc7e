"""A new bound or a new constant changes no type, and mypy must see it all the same."""

import os
import re
from itertools import count

import pytest

from support import document, param, strategy

ORDERS = """
    from desk.algos import Algo
    from limits import SIZE
    Algo(a=7)
    def make() -> None:
        Algo(b=SIZE / 2)
    def amend(algo: Algo) -> None:
        algo.a = 7
"""
MAKE, CONSTANT, ASSIGN = 4, 6, 8


def provider(maximum):
    return document(
        strategy(param("A", maxValue=maximum), param("B", "Float", 7002, maxValue=9))
    )


def constant(value):
    return f'from typing import Final\nBASE: Final = float("{value}")\n'


@pytest.fixture(params=["cache", "daemon"])
def lines(request, project):
    """Checks the project again, and gives the lines that have an error."""
    project.write("orders.py", ORDERS)
    project.write("base.py", constant(1))
    project.write(
        "limits.py", "from typing import Final\nimport base\nSIZE: Final = base.BASE\n"
    )
    project.write(
        "desk/algos/__init__.py", "from .acme import Algo as Algo  # type: ignore\n"
    )

    seconds = count(1_000_000_000)

    def check():
        # mypy misses a change that keeps a file's size and its time to the second.
        for path in project.folder.rglob("*.py"):
            if path.stat().st_mtime > 1_100_000_000:
                os.utime(path, (next(seconds),) * 2)
        if request.param == "daemon":
            output = project.run("check", ".", tool="mypy.dmypy")
        else:
            output = project.run(".")
        return [int(n) for n in re.findall(r"(?m)^orders.py:(\d+):.*\[atdl-", output)]

    project.write("desk/__init__.py", "")
    if request.param == "cache":
        yield check
        return
    project.run("start", "--timeout", "300", tool="mypy.dmypy")
    yield check
    project.run("stop", tool="mypy.dmypy")


def test_each_change_is_seen(project, lines):
    project.generate("desk/algos", acme=provider(8))
    assert lines() == []
    for maximum, expected in (
        (6, [MAKE, ASSIGN]),
        (8, []),
        (5, [MAKE, ASSIGN]),
        (7, []),
    ):
        project.generate("desk/algos", acme=provider(maximum))
        assert lines() == expected
    for value, expected in ((20, [CONSTANT]), (2, []), (30, [CONSTANT]), (3, [])):
        project.write("base.py", constant(value))
        assert lines() == expected

    # A later release's runtime, under a module that stays as it is.
    runtime = project.folder / "desk/algos/_runtime/strategy.py"
    runtime.write_text(
        runtime.read_text()
        + "\nsetattr(Strategy, 'validate', lambda *_, **__: [Violation('range', 'new', ('b',))])\n"
    )
    assert CONSTANT in lines()


def test_a_package_that_comes_later_is_followed_too(project, lines):
    assert lines() == []
    project.generate("desk/algos", acme=provider(8))
    assert lines() == []
    project.generate("desk/algos", acme=provider(6))
    assert lines() == [MAKE, ASSIGN]
