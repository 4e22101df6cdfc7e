"""Why a control, or an item of its list, is greyed out or hidden."""

from collections.abc import Iterator, Sequence

from .._model import forms
from .._runtime.tickets import StateRule
from .._runtime.values.constants import Constant
from .form import Form
from .inputs import ControlInput, Input
from .values import in_words

_LOCKED = "A cancel/replace cannot change it."


def reasons_for(form: Form, each: Input) -> dict[str | None, str]:
    """Those about the input itself stand under None, the rest under each item's label."""
    if not isinstance(each, ControlInput):
        return {} if each.enabled else {None: _LOCKED}
    control = each.control
    if control.type == "HiddenField":
        return {}
    if control._locked is not None:
        bound = (p for p in form.offer.parameters if p.name == control.parameter)
        fixed = any(isinstance(parameter, Constant) for parameter in bound)
        return {None: "The provider fixes its value." if fixed else _LOCKED}
    own = " ".join(_of_rules(form, each.leg, each.model.rules, control.rules))
    if own and control.parameter is not None and not each.blank:
        own += f" It is still sent: {in_words(control, form.now)}."
    reasons: dict[str | None, str] = {None: own}
    for model, item in zip(each.model.items, control.items, strict=False):
        found = _of_rules(form, each.leg, model.rules, item.rules)
        reasons[item.label or item.id] = " ".join(found)
    return {about: text for about, text in reasons.items() if text}


def _of_rules(
    form: Form,
    leg: int,
    models: Sequence[forms.StateRule],
    compiled: Sequence[StateRule],
) -> Iterator[str]:
    """The model gives a rule's words, and its compiled twin says whether it holds."""
    for model, rule in zip(models, compiled, strict=True):
        holds = form.parts[leg]._section.holds(rule, form.now)
        if rule.visible not in (None, holds):
            how = "Hidden" if holds else "Shown only"
        elif rule.enabled not in (None, holds):
            how = "Greyed out" if holds else "Available only"
        else:
            continue
        if isinstance(model.condition, bool):
            yield f"Always {'hidden' if rule.visible is not None else 'greyed out'}."
        else:
            yield f"{how} while {form.wording.condition(model.condition)}."
