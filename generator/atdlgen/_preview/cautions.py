"""Where what is on the page and what is sent part ways, though the order is valid."""

from collections.abc import Iterator

from .._model.conditions import operands
from .._model.forms import state_rules
from .._model.prose import plain
from .form import Form
from .inputs import ControlInput
from .notices import Notice, notice_on


def cautions_of(form: Form) -> Iterator[Notice]:
    for each in _idle_controls(form):
        text = f"{each.name} is not sent: the file binds it to no parameter"
        yield notice_on(each, "caution", text)
    yield from _unseen_values(form)
    for rule in form.offer.strategy.skipped_rules:
        text = f"This rule cannot be checked: {plain(rule.message)}"
        yield Notice("caution", text)


def _idle_controls(form: Form) -> Iterator[ControlInput]:
    """Those that hold a value to no effect. A helper has one: it drives other controls."""
    models = form.wording.controls.values()
    active = {control.id for control in models if control.parameter} | {
        operand.name
        for control in models
        for rule in state_rules(control)
        for operand in operands(rule.condition)
        if operand.source == "control" and operand.name != control.id
    }
    groups = {c.radio_group for c in models if c.id in active and c.radio_group}
    for each in form.controls.values():
        model = each.model
        echoes_order = model.initial_field is not None and each.entry is None
        helps = model.id in active or model.radio_group in groups
        shows_only = model.type == "Label" or echoes_order or not each.visible
        if not (each.blank or helps or shows_only):
            yield each


def _unseen_values(form: Form) -> Iterator[Notice]:
    """What an existing order brought along, and no control can show."""
    if form.source is None:
        return
    for leg, record in enumerate(form.records):
        for parameter in record._VARIABLES:
            text = parameter.text_of(getattr(record, parameter.attribute), form.now)
            own = [
                each
                for each in form.controls.values()
                if each.control._binding is parameter and leg in (0, each.leg or leg)
            ]
            if text is not None and all(each.control.value is None for each in own):
                name = form.wording.parameter(parameter.name)
                message = f"{name} is sent as {text}, which the ticket cannot show"
                yield Notice("caution", message, own, leg)
