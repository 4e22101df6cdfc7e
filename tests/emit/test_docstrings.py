"""What a generated class says of itself."""

import ast
from itertools import pairwise
from pathlib import Path

import pytest

from support import (
    control,
    document,
    edit,
    layout,
    logic,
    module_of,
    param,
    rule,
    strategy,
    tag,
    when,
)

STYLE = param("Style", "Char", 7002, pairs="e_Low=L e_High=H")


def docs(*body, **options):
    """The docstrings of the module, the class and its attributes, each on one line."""
    module = module_of(document(strategy(*body)), **options)
    tree = ast.parse(Path(module.__file__).read_text())
    found = {"module": module.__doc__, "class": module.Algo.__doc__}
    for cls in ast.walk(tree):
        for node, after in pairwise(cls.body if isinstance(cls, ast.ClassDef) else ()):
            if isinstance(after, ast.Expr):
                found[ast.unparse(node).split()[0].rstrip(":")] = after.value.value
    return {name: " ".join(text.split()) for name, text in found.items()}


@pytest.mark.parametrize(
    ("parameter", "controls", "first"),
    [
        (STYLE, [control("c", "DropDownList", "Style", items="e_Low e_High", initValue="e_High")], "HIGH"),
        (STYLE, [control("c", "HiddenField", "Style", initValue="L")], "LOW"),
        (STYLE, [control("c", "CheckBox", "Style", checkedEnumRef="e_High", uncheckedEnumRef="e_Low")], "LOW"),
        (
            STYLE,
            [
                control("l", "RadioButton", "Style", radioGroup="g", checkedEnumRef="e_Low"),
                control("h", "RadioButton", "Style", radioGroup="g", checkedEnumRef="e_High", initValue="true"),
            ],
            "HIGH",
        ),
        (param("Style", "MultipleCharValue", pairs="A=a B=b C=c"), [control("c", "CheckBoxList", "Style", items="A B C", initValue="C A")], "A and C"),
        (param("Style", "Percentage"), [control("c", "SingleSpinner", "Style", initValue="25")], "0.25"),
        (param("Style", "Boolean"), [control("c", "CheckBox", "Style")], "False"),
        (param("Style", "String"), [control("c", "TextField", "Style", initValue="x")], '"x"'),
        (param("Style", "UTCTimestamp"), [control("c", "Clock", "Style", initValue="09:30:00", localMktTz="Asia/Tokyo", initValueMode=1)], "09:30:00 Asia/Tokyo, or now if that is later"),
        (param("Style", "Price"), [control("c", "SingleSpinner", "Style", initValue="1", initPolicy="UseFixField", initFixField="FIX_Price")], "the order's Price, or else 1"),
        (param("Style"), [control("c", "SingleSpinner", "Style", when(edit("FIX_Price", "NX"), value="2"), initValue="1")], "1, unless another control changes it"),
    ],
)  # fmt: skip
def test_a_tickets_first_value(parameter, controls, first):
    text = docs(parameter, layout(*controls))["style"]
    assert text.endswith(f"A ticket starts with {first}.")


RATE = param("Rate", "Percentage", 7001, multiplyBy100="true")
NOT_HIGH, HAS_RATE = edit("Style", "NE", "H"), edit("Rate", "EX")


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        (logic("OR", NOT_HIGH, HAS_RATE), "if style == HIGH, then rate is set"),
        (logic("OR", HAS_RATE, edit("Style", "EX")), "rate is set or style is set"),
        (logic("OR", NOT_HIGH, edit("Rate", "NX")), "if style == HIGH, then rate is unset"),
        (logic("OR", NOT_HIGH, logic("AND", edit("Style", "EQ", "H"), HAS_RATE)), "if style == HIGH, then rate is set"),
        (logic("OR", logic("NOT", HAS_RATE, edit("Style", "EX")), edit("FIX_Price", "EX")), "if rate is set or style is set, then the order's Price is set"),
        (logic("OR", edit("Rate", "NX"), edit("Rate", "LE", 25)), "if rate is set, then rate <= 25%"),
    ],
)  # fmt: skip
def test_rules_in_words(condition, words):
    text = docs(RATE, STYLE, rule(condition, "Mind the\n rate"))["class"]
    assert text.endswith(f"Rules: - Mind the rate. ({words})")


def test_a_rule_that_is_skipped_says_so():
    text = docs(RATE, rule(edit("Size", "EX"), "Give a size."))["class"]
    assert '- Give a size. (not checked: "Size" is no parameter' in text


def test_a_panels_title_tells_repeated_labels_apart():
    def panel(title, name, label):
        box = control(name, "SingleSpinner", name, label=label)
        return tag("lay:StrategyPanel", box, title=title)

    found = docs(
        *(param(name, "Int", 7001 + n) for n, name in enumerate("ABC")),
        layout(panel("Duration:", "A", "h"), panel("Gap", "B", "h"), panel("Size", "C", "Lots")),
    )  # fmt: skip
    assert [found[name].partition(" Tag")[0] for name in "abc"] == [
        "Duration: h.",
        "Gap: h.",
        "Lots.",
    ]


def test_a_naive_time():
    found = docs(param("A", "UTCTimeOnly"), param("B", "TZTimeOnly", 7002))
    assert ["a naive time means UTC" in found[name] for name in "ab"] == [True, False]


def test_nothing_only_repeats_a_name():
    pair = tag("EnumPair", tag("Description", "Low."), enumID="e_Low", wireValue="L")
    body = tag("Description", "Max Size"), pair
    found = docs(
        tag("Description", "algo"),
        tag("Parameter", *body, name="p_MaxSize", type="Char_t", fixTag=7001),
        layout(control("c", "DropDownList", "p_MaxSize", label="Max size:")),
    )
    assert (found["class"], found["max_size"]) == ("Algo (847=X).", "Tag 7001, Char.")
    assert "LOW" not in found


def test_what_was_amended(tmp_path):
    house = tmp_path / "house.xml"
    house.write_text("""<Amendments tag957Support="true"><Strategy name="Algo">
      <Parameter name="A" maxValue="5" use="required"/>
      <Parameter name="Style" remove="true"/>
      <StrategyEdit errorMessage="No 3."><Edit field="A" operator="NE" value="3"/></StrategyEdit>
    </Strategy></Amendments>""")
    found = docs(param(maxValue=9), STYLE, amend=house)
    assert [found[key].partition("Amended by house.xml: ")[2] for key in ("module", "class", "a")] == [
        "tag957Support is true.",
        'the parameter Style is removed; the rule "No 3." is added.',
        "maxValue is 5 (was 9); use is required.",
    ]  # fmt: skip
