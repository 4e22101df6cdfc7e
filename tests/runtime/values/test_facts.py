"""What PARAMETERS says of each parameter."""

from datetime import time
from decimal import Decimal

from brokers.larkspur import POV, VWAP
from support import algo, control, layout, param


def facts(cls):
    return {parameter.attribute: parameter for parameter in cls.PARAMETERS}


def test_labels_descriptions_and_bounds():
    cap = facts(VWAP)["max_pct_volume"]
    assert cap.label == "Volume cap"
    assert cap.description == "The largest share of the market's volume to take."
    assert (cap.minimum, cap.maximum) == (Decimal("0.01"), Decimal("0.5"))
    assert cap.choices == {}
    assert facts(VWAP)["end_time"].maximum == time(16)
    assert facts(POV)["target_rate"].maximum == Decimal("0.4")


def test_choices_have_the_tickets_labels():
    style = facts(VWAP)["style"]
    assert list(style.choices) == list(VWAP.Style)
    assert style.choices[VWAP.Style.PASSIVE] == "Passive"
    assert (style.label, style.minimum, style.maximum) == ("Style", None, None)


def test_a_radio_button_labels_its_member_and_a_name_stands_in_for_none():
    buttons = (
        control(i, "RadioButton", "A", checkedEnumRef=i, label=text, radioGroup="g")
        for i, text in (("lo", "Go slowly"), ("hi", "Go fast"))
    )
    cls = algo(param(pairs="lo=1 hi=2 mid=3"), layout(*buttons))
    assert [*cls.PARAMETERS[0].choices.values()] == ["Go slowly", "Go fast", "MID"]
