"""What a cancel/replace changes, in the form's words."""

from typing import NamedTuple

from .form import Form
from .inputs import PageInput
from .values import in_words


class Change(NamedTuple):
    name: str
    was: str
    now: str


def changes_between(before: Form, after: Form) -> dict[str, Change]:
    """By the key of each input that differs. Helper controls are no part of an order."""
    old, new = _readings(before), _readings(after)
    changes = {}
    for key, (name, _) in (new | old).items():
        was, now = (each.get(key, (name, "blank"))[1] for each in (old, new))
        if was != now:
            changes[key] = Change(name, was, now)
    return changes


def _readings(form: Form) -> dict[str, tuple[str, str]]:
    readings = {"strategy": ("Strategy", form.offer.title)}
    if form.offer.strategy.legs is not None:
        readings["legs"] = "Legs", str(len(form.leg_fields))
    for each in form.inputs:
        if isinstance(each, PageInput):
            if each.kind == "field":
                text = each.choices.get(each.value or "", each.value or "blank")
                readings[each.key] = each.title, text
        elif each.control.parameter is not None:
            readings[each.key] = each.title, in_words(each.control, form.now)
    return readings
