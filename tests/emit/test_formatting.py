"""black and `ruff format` both leave a package as it is, or `--check` would fail."""

import random

import atdlgen
from support import (
    control,
    document,
    edit,
    layout,
    logic,
    param,
    python,
    rule,
    save,
    strategy,
    when,
)

PIECES = [
    *("Max", "PctVolume", "x" * 40, "two words ", "- ", "é" * 20),
    *("价" * 12, "アルゴ、", "한국", "Жук", "e\u0301" * 12, "\u0e01\u0e33", "❤\ufe0f"),
    *('"', '"""', "\\", '\\"', "'", "\n", "# fmt: off"),
]
LITERALS = {"Int": "1", "Price": "1.5", "Boolean": "Y", "UTCTimestamp": "09:30:00"}


def odd_strategy(chance, number):
    def text():
        return "".join(chance.choices(PIECES, k=chance.randint(1, 7)))

    kinds = {
        f"{text()}{n}".strip(): chance.choice([*LITERALS, "String"]) for n in range(3)
    }

    def condition(depth):
        if depth and chance.random() < 0.6:
            parts = (condition(depth - 1) for _ in range(chance.randint(1, 3)))
            return logic(chance.choice(["AND", "OR", "XOR", "NOT"]), *parts)
        name = chance.choice(list(kinds))
        operator = chance.choice(["NX", "EQ", "NE", "LT"])
        return edit(name, operator, LITERALS.get(kinds[name], text()))

    parameters = (
        param(
            name, kind, 7001 + n, pairs={f"a{text()}": "a"} if kind == "String" else {}
        )
        for n, (name, kind) in enumerate(kinds.items())
    )
    controls = (
        control(
            name, "TextField", name, when(condition(1), enabled="false"), label=text()
        )
        for name in kinds
    )
    return strategy(
        *parameters,
        layout(*controls, title=text()),
        rule(condition(3), text()),
        name=f"{text()}{number}",
    )


def test_odd_names_and_text(tmp_path):
    chance = random.Random(1)
    path = save(document(*(odd_strategy(chance, number) for number in range(25))))
    atdlgen.generate(path, tmp_path, module="odd")
    for tool in (
        ["ruff", "format", "--isolated", "--no-cache", "--diff", "."],
        ["black", "--check", "--diff", "--quiet", "odd.py", "odd_tickets.py"],
    ):
        result = python("-m", *tool, cwd=tmp_path)
        assert result.returncode == 0, result.stdout[:5000] + result.stderr[:2000]


def test_japanese_is_laid_out_like_any_other_text(tmp_path):
    form = layout(control("a", "TextField", "A", label="開始時刻を指定します。" * 3))
    atdlgen.generate(save(document(strategy(param(), form))), tmp_path, module="tokyo")
    assert "fmt: skip" not in (tmp_path / "tokyo.py").read_text(encoding="utf-8")
