"""What a ticket does is breaking, and only its looks are cosmetic."""

import pytest

from support import control, document, edit, layout, logic, param, strategy, when

DARK = param("A", "Char", pairs="yes=T no=F")
FLAG = param("A", "Boolean")
TICKED = edit("h", "EQ", "true")
HELPER = control("h", "CheckBox")


def box(*rules, name="a", kind="SingleSpinner", to="A", **attributes):
    return param() + layout(HELPER, control(name, kind, to, *rules, **attributes))


def dark(kind="CheckBox", **attributes):
    return DARK + layout(control("a", kind, "A", **attributes))


def clock(**attributes):
    given = {"initValue": "09:30:00", "localMktTz": "Asia/Tokyo"} | attributes
    return param("A", "UTCTimestamp") + layout(control("a", "Clock", "A", **given))


def radios(first, second):
    buttons = (
        control(name, "RadioButton", "A", checkedEnumRef=name, radioGroup=group)
        for name, group in (("yes", first), ("no", second))
    )
    return DARK + layout(*buttons)


def hidden(value):
    return param("A", "String") + layout(
        control("a", "HiddenField", "A", initValue=value)
    )


ONE, TWO = when(TICKED, value=1), when(edit("h", "EX"), value=2)
WRITER = control("w", "SingleSpinner", None, ONE)
READER = control("a", "SingleSpinner", "A", when(edit("w", "NX"), value=2))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (box(), box(name="b")),
        (box(), box(to=None)),
        (box(), box(initValue=1)),
        (box(initValue=0), box()),
        (box(), box(initPolicy="UseFixField", initFixField="FIX_OrderQty")),
        (box(), box(when(TICKED, value="{NULL}"))),
        (box(when(TICKED, enabled="true")), box(when(TICKED, enabled="false"))),
        (box(when(TICKED, visible="true")), box()),
        (box(ONE), box(when(edit("h", "EQ", "false"), value=1))),
        (box(ONE, TWO), box(TWO, ONE)),
        (
            param() + layout(HELPER, WRITER, READER),
            param() + layout(HELPER, READER, WRITER),
        ),
        (hidden("AGENCY"), hidden("PRINCIPAL")),
        (
            dark(checkedEnumRef="yes", uncheckedEnumRef="no"),
            dark(checkedEnumRef="no", uncheckedEnumRef="yes"),
        ),
        (dark("DropDownList", items="yes no"), dark("DropDownList", items="yes")),
        (clock(), clock(localMktTz="Europe/Paris")),
        (clock(), clock(initValueMode=1)),
        (radios("g", "g"), radios("g", "other")),
        (layout(control("h", "CheckBox")), layout(control("h", "TextField"))),
        (layout(HELPER), box(initValue=5)),
        (layout(HELPER), FLAG + layout(HELPER, control("a", "CheckBox", "A"))),
    ],
)
def test_behaviour_is_breaking(diff, old, new):
    assert ("breaking", "ticket") in diff(old, new)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (box(), box(label="Size", tooltip="How many", increment=5)),
        (box(), box(kind="TextField")),
        (dark("DropDownList", items="yes no"), dark("RadioButtonList", items="no yes")),
        (
            box(),
            param() + layout(control("a", "SingleSpinner", "A"), HELPER, title="New"),
        ),
    ],
)
def test_looks_are_cosmetic(diff, old, new):
    assert diff(old, new) == [("cosmetic", "cosmetic")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (box(initValue=5), box(initValue="5.0")),
        (radios("g", "g"), radios("other", "other")),
        (dark(checkedEnumRef="yes"), dark(checkedEnumRef="yes", initValue="false")),
        (
            box(when(TICKED, enabled="false", value="{NULL}")),
            box(
                when(logic("OR", TICKED), value="{NULL}"), when(TICKED, enabled="false")
            ),
        ),
    ],
)
def test_another_spelling_is_no_change(diff, old, new):
    assert diff(old, new) == []


def test_a_new_control_that_sends_nothing_until_it_is_set_breaks_nothing(diff):
    assert [level for level, _ in diff(layout(HELPER), box())] == [
        "compatible",
        "cosmetic",
    ]


def test_a_version_that_is_no_longer_sent_breaks(diff):
    old, new = strategy(), strategy(version=None)
    tagged = (document(each, versionIdentifierTag=7000) for each in (old, new))
    assert diff(*tagged) == [("breaking", "version")]
    assert diff(document(old), document(new)) == [("compatible", "version")]
