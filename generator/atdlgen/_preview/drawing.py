"""A form's panels and inputs as the page's JSON.

What an entry can change stands under "state": the page builds the form again only when
something else differs. "attribute", "step", "bigStep" and the legs' "fields" are for
other clients of the route, as is a ticket's "violations".
"""

from collections.abc import Mapping
from datetime import UTC
from decimal import Decimal

from .._runtime.tickets import ClockControl, Control, NumberControl, Panel
from .._runtime.values.choices import Choices
from .._runtime.values.formats import to_text
from .._runtime.values.parameter import Json
from .changes import Change
from .form import Form
from .hints import help_for, limits_of, remark_on, zones_of
from .inputs import ControlInput, Input, PageInput
from .reasons import reasons_for
from .values import can_show, holds_date, is_percent, shown
from .wording import place_of


class Drawing:
    def __init__(self, form: Form, changes: Mapping[str, Change]) -> None:
        self._form, self._changes = form, changes
        self._mixed_zones = len(zones_of(form)) > 1

    def panel(self, panel: Panel) -> Json:
        return {
            "title": panel.title,
            "orientation": panel.orientation,
            "border": panel.border,
            "collapsible": panel.collapsible,
            "collapsed": panel.collapsed,
            "cell": _cell(panel),
            "leg": panel.leg if panel.per_leg else None,
            "children": [
                (
                    self.panel(child)
                    if isinstance(child, Panel)
                    else self._control(self._form.controls[child])
                )
                for child in panel.children
            ],
        }

    def legs(self) -> Json:
        terms, rows = self._form.offer.strategy.legs, self._form.leg_fields
        if terms is None:
            return None
        return {
            "count": len(rows),
            "minimum": terms.minimum,
            "maximum": terms.maximum,
            "fields": [{"name": f.name, "tag": f.tag} for row in rows[:1] for f in row],
            "rows": [list(map(self.page_input, row)) for row in rows],
        }

    def page_input(self, each: PageInput) -> Json:
        holds = "choice" if each.choices else "number" if each.numeric else "text"
        return self._common(each) | {
            "kind": each.kind,
            "type": "DropDownList" if each.choices else "TextField",
            "holds": holds,
            "label": each.name,
            "tag": each.tag,
            "hint": each.hint,
            "items": [{"id": k, "label": label} for k, label in each.choices.items()],
            "state": {
                **self._state(each),
                "value": each.typed if each.refusal else each.value,
                "items": [[True, True] for _ in each.choices],
            },
        }

    def _control(self, each: ControlInput) -> Json:
        control, binding = each.control, each.control._binding
        echoed = each.refusal is not None and can_show(control, each.entry)
        return self._common(each) | {
            "kind": "control",
            "type": control.type,
            "holds": each.model.holds,
            "label": each.model.label,
            "hint": help_for(self._form, each),
            "limits": limits_of(self._form, each),
            "orientation": control.orientation,
            "group": control.radio_group,
            "cell": _cell(control),
            "attribute": binding.attribute if binding else None,
            "percent": is_percent(control),
            "clearable": self._is_clearable(each),
            "clock": (
                self._clock(control) if isinstance(control, ClockControl) else None
            ),
            "items": [{"id": item.id, "label": item.label} for item in control.items],
            "step": _text(control.increment),
            "bigStep": _text(control.outer_increment),
            "min": _text(control.minimum),
            "max": _text(control.maximum),
            "state": {
                **self._state(each),
                "value": each.entry if echoed else shown(control),
                "items": [[item.enabled, item.visible] for item in control.items],
                "steps": self._steps(control),
                "remark": remark_on(self._form, each),
            },
        }

    def _common(self, each: Input) -> dict[str, Json]:
        return {
            "key": each.key,
            "id": each.id,
            "leg": each.leg,
            "name": each.name,
            "required": each.required,
        }

    def _state(self, each: Input) -> dict[str, Json]:
        change = self._changes.get(each.key)
        reasons = reasons_for(self._form, each).items()
        return {
            "refused": each.refusal is not None,
            "enabled": each.enabled,
            "visible": each.visible,
            "reason": "\n".join(f"{item}: {r}" if item else r for item, r in reasons),
            "was": change.was if change else None,
        }

    def _steps(self, control: Control) -> list[Json]:
        """The small step and the large one. A policy falls back on the increment."""
        if not isinstance(control, NumberControl):
            return []
        sizes = self._form.settings.steps
        small = sizes.get(control.increment_policy or "") or control.increment or 1
        large = sizes.get(control.outer_increment_policy or "")
        if control.type == "DoubleSpinner":
            return [_text(small), _text(large or control.outer_increment or 1)]
        return [_text(small)]

    def _is_clearable(self, each: ControlInput) -> bool:
        """Whether it may be blank, though no click on it would make it so."""
        control, binding = each.control, each.control._binding
        if binding is not None and binding.required:
            return False
        if control.type == "RadioButton" and control.radio_group:
            group = self._form.parts[each.leg]._section.group_of(control)
            return not any(member.initial for member in group)
        if each.model.holds == "multi":
            return isinstance(binding, Choices) and binding.invert
        listed = each.model.holds == "choice"
        return listed and control.type in ("RadioButtonList", "Slider")

    def _clock(self, control: ClockControl) -> Json:
        zone = control.zone or UTC
        return {
            "time": not holds_date(control),
            "date": control.shows_date or holds_date(control),
            "dateEditable": control.date_editable,
            "zone": str(zone) if control.shows_zone or self._mixed_zones else None,
            "place": place_of(zone),
            "zoneEditable": control.zone_editable,
            "mixed": self._mixed_zones,
        }


def _cell(part: Panel | Control) -> Json:
    return None if part.cell is None else list(part.cell)


def _text(number: Decimal | int | None) -> str | None:
    return None if number is None else to_text(number)
