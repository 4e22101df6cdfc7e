"""A Clock's enabling and disabling controls, spelt out as helper controls and a rule."""

from collections.abc import Callable
from dataclasses import replace

from ..._bind import bindings as xml
from ..._runtime.values.fixtypes import BOOLEAN, TEXT
from ..conditions import Operand, Test, Value
from ..forms import Control, Item, StateRule
from ..prose import plain


def switched(
    clock: Control, node: xml.Control, free_id: Callable[[str], str]
) -> tuple[list[Control], StateRule] | None:
    """The controls that switch a clock, and the rule that clears it while it is off.

    The clock starts on only if it has a value to start from.
    """
    on, off = node.enabling_control_type, node.disabling_control_type
    if clock.holds != "clock" or (on is None and off is None):
        return None
    starts_on = clock.initial is not None or clock.initial_field is not None
    off_label = plain(node.disabling_control_label) or "None"
    helper = Control(id="", type="", holds="flag", filter=clock.filter, line=clock.line)

    def flag(kind: xml.SwitchType, *, enables: bool) -> Control:
        name = free_id(f"{clock.id}.{'enabled' if enables else 'disabled'}")
        label, initial = None if enables else off_label, starts_on is enables
        return replace(
            helper, id=name, type=kind.value, label=label, initial=initial or None
        )

    off_value: bool | str
    if xml.SwitchType.DROP_DOWN in (on, off):
        items = Item(id="off", label=off_label), Item(id="on", label="Custom")
        name, initial = free_id(f"{clock.id}.enabled"), "on" if starts_on else "off"
        helper = replace(helper, id=name, type="DropDownList", holds="choice")
        helpers, off_value = [replace(helper, items=items, initial=initial)], "off"
    elif on is not None and off is not None:
        radio, group = xml.SwitchType.RADIO_BUTTON, f"{clock.id}.switch"
        pair = flag(radio, enables=False), flag(radio, enables=True)
        helpers, off_value = [replace(c, radio_group=group) for c in pair], False
    else:
        kind = on or off
        assert kind is not None
        helpers, off_value = [flag(kind, enables=on is not None)], on is None
    read = Operand("control", helpers[-1].id, TEXT if off_value == "off" else BOOLEAN)
    condition = Test("EQ", read, Value(off_value, str(off_value).lower()))
    return helpers, StateRule(condition=condition, enabled=False, clears=True)
