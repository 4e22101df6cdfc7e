"""Mistakes that cost money are found, and their correct twins are left in peace.

docs/diagnostics.md has an example of every code, and test_docs.py runs those.
"""

import pytest

from support import control, edit, found, layout, logic, param, rule, tag, when

B = param("B", "Int", 7002)
LISTED = param("A", "Char", pairs="Low=L")


def percent(most="0.5", **attributes):
    spinner = control("a", "SingleSpinner", "A", **attributes)
    return [param("A", "Percentage", maxValue=most), layout(spinner)]


def flag(kind, value):
    sets = when(edit("FIX_Side", "EX"), value=value)
    return [param("A", "Boolean"), layout(control("a", kind, "A", sets))]


CASES = [
    ([param("A", "Price", minValue=2, maxValue=1)], "crossed-bounds"),
    ([param("A", "String", minLength=2, maxLength=1)], "crossed-bounds"),
    (
        [param("A", "UTCTimestamp", minValue="16:00:00", maxValue="09:00:00")],
        "crossed-bounds",
    ),
    ([param("A", "Char", pairs="Low=L", constValue="Low")], "bad-constant"),
    (
        [param("A", "Percentage", multiplyBy100="true", constValue="0.25")],
        "bad-constant",
    ),
    (
        [
            param(
                "A", "Percentage", multiplyBy100="true", constValue="25", maxValue="0.5"
            )
        ],
        "bad-constant",
    ),
    ([param("A", "Percentage", multiplyBy100="true", constValue="0")], None),
    ([param("A", "Price", precision=2, constValue="1.005")], "bad-constant"),
    (
        [param("A", "Price", precision=0, constValue="1.5", pairs="a=1.5")],
        "bad-constant",
    ),
    ([param("A", "Price", precision=2, constValue="1.500")], None),
    (percent(initValue="0.15"), "percent-scale"),
    (percent(initValue="0.15", increment="0.01"), "percent-scale"),
    (percent(increment="0.01"), "percent-scale"),
    (percent(initValue="15", increment="0.5"), None),
    (percent(initValue="0.5", increment="0.01", most="0.02"), None),
    (percent(most="100"), "percent-scale"),
    (percent(most="1.5"), None),
    (flag("CheckBox", "{NULL}"), "null-flag"),
    (flag("RadioButton", "{NULL}"), "null-flag"),
    (flag("CheckBox", "false"), None),
    (
        [param("A", "Char", pairs={f"m{n}": f"W{n}" for n in range(50)})],
        "bad-wire-value",
    ),
    (
        [
            param("A", "Percentage", maxValue="0.5"),
            layout(control("a", "TextField", "A", initValue=60)),
        ],
        "bad-init-value",
    ),
    (
        [
            param("A", "Percentage", maxValue="0.5"),
            layout(control("a", "TextField", "A", initValue=50)),
        ],
        None,
    ),
    (
        [
            param("A", "UTCTimestamp", maxValue="16:00:00", localMktTz="Asia/Tokyo"),
            layout(
                control(
                    "a", "Clock", "A", initValue="17:00:00", localMktTz="Asia/Tokyo"
                )
            ),
        ],
        "bad-init-value",
    ),
    ([param(maxValue=5), rule(edit("A", "NE", "6"))], "impossible-comparison"),
    (
        [param(maxValue=5, use="required"), rule(edit("A", "GT", "5"))],
        "impossible-comparison",
    ),
    (
        [
            param(
                "A", "Percentage", minValue="0.01", multiplyBy100="true", use="required"
            ),
            rule(edit("A", "LE", "0.5")),
        ],
        "impossible-comparison",
    ),
    ([param("A", "Float", pairs="Half=0.50"), rule(edit("A", "EQ", "0.5"))], None),
    (
        [
            LISTED,
            layout(
                control(
                    "a",
                    "DropDownList",
                    "A",
                    when(edit("a", "EQ", "L"), enabled="true"),
                    items="Low",
                )
            ),
        ],
        "impossible-comparison",
    ),
    (
        [param(), B, rule(logic("OR", edit("A", "NX"), edit("A", "LT", field2="B")))],
        "unguarded-comparison",
    ),
    ([param(), rule(logic("AND", edit("A", "EX"), edit("A", "LT", "5")))], None),
    ([param(), B, rule(logic("OR", edit("B", "NE", "2"), edit("A", "GT", "0")))], None),
    ([param("A", "Int", 847)], "shared-tag"),
    ([param("A", "String", 35)], "shared-tag"),
    ([param("A", "Boolean", falseWireValue="{null}")], "bad-wire-value"),
    ([param("A", "String", pairs={"Low": "L "})], "bad-wire-value"),
    ([param(), rule(logic("NOT", edit("A", "GT", "5")))], None),
    (
        [param(), B, rule(logic("AND", edit("B", "NE", "0"), edit("A", "LT", "5")))],
        "unguarded-comparison",
    ),
    (
        [param(pairs="a=1 b=2", use="required"), rule(edit("A", "GT", "5"))],
        "impossible-comparison",
    ),
    ([param(constValue=1), rule(edit("A", "EQ", "2"))], "impossible-comparison"),
    (
        [
            param(
                "A",
                "UTCTimestamp",
                maxValue="16:00:00",
                localMktTz="America/New_York",
                use="required",
            ),
            rule(edit("A", "GT", "19:00:00Z")),
        ],
        None,
    ),
    ([param("A", "UTCTimestamp", maxValue="24:00:00")], None),
    (
        [param("FIX_Side", "Char", 54, pairs="B=1"), rule(edit("FIX_Side", "EQ", "B"))],
        "enum-id-in-rule",
    ),
    (
        [param(pairs="a=1"), layout(control("a", "SingleSpinner", "A", initValue=9))],
        "bad-init-value",
    ),
    (
        [
            param(),
            rule(
                logic("AND", tag("val:Edti", field="A", operator="NX"), edit("A", "EX"))
            ),
        ],
        "bad-edit",
    ),
    (
        [
            tag(
                "Layout",
                control("a", "Label", None, when(edit("a", "EX"))),
                rule(edit("A", "EX")),
            )
        ],
        "misplaced-element",
    ),
    (
        [
            param(),
            *(rule(edit("A", test, id="e")) for test in ("EX", "NX")),
            rule(tag("val:EditRef", id="e")),
        ],
        "duplicate-name",
    ),
    ([param("A", "String", 44)], "standard-type"),
    ([param("A", "Int", 126)], "standard-type"),
    ([param("A", "String", 54, pairs="Buy=BUY")], "standard-type"),
    ([param("A", "Int", 54, pairs="Buy=1"), param("B", "Int", 111)], None),
    (
        [param(), layout(control("a", "CheckBox", None, checkedEnumRef="Low"))],
        "unmatched-item",
    ),
    (
        [LISTED, layout(control("a", "CheckBox", "A", checkedEnumRef="Lo"))],
        "unmatched-item",
    ),
    (
        [param(), layout(control("a", "DropDownList", "A", items="Low"))],
        "unmatched-item",
    ),
    (
        [param(), rule(tag("val:Edit", edit("A", "EX"), field="A", operator="EX"))],
        "bad-edit",
    ),
    (
        [
            param(),
            rule(tag("val:Edit", edit("A", "EX"), logicOperator="OR", operator="EX")),
        ],
        "bad-edit",
    ),
    ([param(), rule(edit("A", "EQ"))], "bad-edit"),
    ([param(), rule(edit("A", "EX") * 2)], "several-edits"),
    ([param(), rule(edit("A", "EQ", "many"))], "bad-literal"),
    ([param(use="mandatory")], "bad-attribute"),
    ([param("A", "MultipleCharValue", invertOnWire="true")], "bad-attribute"),
    ([param("A", "Numeric")], "unknown-type"),
    (
        [
            tag(
                "Parameter",
                tag("EnumPair", enumID="a", wireValue=1),
                tag("EnumPair", enumID="a", wireValue=2),
                name="A",
                type="Int_t",
                fixTag=7001,
            )
        ],
        "duplicate-name",
    ),
    ([layout(rule(edit("A", "EX")))], "misplaced-element"),
    (
        [
            layout(
                control("a", "Clock", initValue="09:30:00", localMktTz="Mars/Olympus")
            )
        ],
        "bad-layout",
    ),
]


@pytest.mark.parametrize(("body", "code"), CASES)
def test_finding(body, code):
    assert found(*body) == ([code] if code else [])
