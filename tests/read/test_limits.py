"""Past a limit a file is refused, within a cap on memory and time."""

import pytest

from support import (
    algo,
    codes,
    command,
    control,
    document,
    edit,
    layout,
    logic,
    param,
    rule,
    save,
    strategy,
    tag,
)

resource = pytest.importorskip("resource", reason="the caps need a Unix")


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


def ref(number):
    return tag("val:EditRef", id=f"e{number}")


def chain(length, width):
    links = (logic("AND", ref(n - 1) * width, id=f"e{n}") for n in range(length, 0, -1))
    return param(), *links, edit("A", "EX", id="e0")


def doubling_panels():
    def use(n):
        return tag("lay:StrategyPanelRef", id=f"p{n}")

    panels = (
        tag("lay:StrategyPanel", use(n - 1) * 2 * (n > 0), id=f"p{n}")
        for n in range(50)
    )
    return document(*panels, strategy(layout(use(49))))


ENTITIES = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
HOSTILE = {
    "size": lambda: document(strategy(" " * 17 * 2**20)),
    "elements": lambda: document(strategy("<a/>" * 300_000)),
    "attributes": lambda: document(
        strategy(tag("a", **{f"a{n}": 1 for n in range(200_000)}))
    ),
    "nesting": lambda: document(strategy("<a>" * 100_000 + "</a>" * 100_000)),
    "doubling references": lambda: document(strategy(*chain(60, 2), rule(ref(60)))),
    "a long chain": lambda: document(strategy(*chain(5000, 1), rule(ref(5000)))),
    "many uses": lambda: document(strategy(*chain(8, 2), rule(ref(8)) * 5000)),
    "doubling panels": doubling_panels,
    "copied text": lambda: document(
        tag("Parameter", tag("Description", "x " * 250_000), name="A", type="Int_t"),
        *(strategy(tag("ParameterRef", id="A"), name=f"S{n}") for n in range(2000)),
    ),
    "precision": lambda: document(strategy(param("A", "Float", precision=999_999_999))),
    "entities": lambda: f'<!DOCTYPE a [<!ENTITY e0 "x">{ENTITIES}]><Strategies a="&e11;"/>',
}


@pytest.mark.parametrize("name", HOSTILE)
def test_a_hostile_file_is_refused(name, tmp_path):
    result = command(save(HOSTILE[name]()), "-o", tmp_path / "pkg", preexec_fn=cap)
    assert (result.returncode, "Traceback" in result.stderr) == (
        1,
        False,
    ), result.stderr[-500:]
    assert (
        "error doctype"
        if name == "entities"
        else "than the limit" if name != "precision" else "limit"
    ) in result.stderr
    assert not (tmp_path / "pkg").exists()


def test_the_deepest_and_the_widest_that_are_allowed_work():
    deep, panel = edit("A", "EQ", "1"), control("a", "TextField", "A")
    for level in range(58):
        deep = logic(
            ("AND", "OR")[level % 2], edit("A", "GT", str(level % 2 * 9)), deep
        )
        panel = tag("lay:StrategyPanel", panel, title="A panel")
    wide = logic("OR", *(edit("A", "EQ", str(n)) for n in range(1, 999)))
    cls = algo(param(), layout(panel), rule(deep), rule(wide))
    assert (codes(cls(a=1)), codes(cls(a=0)), list(cls.ticket())) == (
        [],
        ["rule", "rule"],
        ["a"],
    )
