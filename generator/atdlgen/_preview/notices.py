"""All that stands between a ticket and "Ready to send", each said beside its input."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from .._model.prose import plain
from .._runtime import Violation
from .._runtime.values.parameter import Json
from .form import Form
from .inputs import Input, PageInput
from .rules import Judged
from .standard import plain_tag

Tone = Literal["wrong", "needed", "caution"]
"""A mistake; something that the user has yet to come to; a doubt about a valid order."""


@dataclass(frozen=True)
class Notice:
    tone: Tone
    text: str
    inputs: Sequence[Input] = ()
    """Those that it concerns."""
    leg: int | None = None

    @property
    def anchor(self) -> Input | None:
        """Where it is said: at an input that can be seen and, at best, filled in."""
        return max(
            (each for each in reversed(self.inputs) if each.visible),
            key=lambda each: (each.enabled, each.blank, each.touched),
            default=None,
        )

    def described(self) -> Json:
        anchor = self.anchor
        return {
            "tone": self.tone,
            "text": self.text,
            "summary": f"Leg {self.leg}: {self.text}" if self.leg else self.text,
            "at": anchor.key if anchor else None,
            "marks": [each.key for each in self.inputs],
        }


def notice_on(each: Input, tone: Tone, text: str) -> Notice:
    return Notice(tone, text, [each], each.leg)


def notices_of(
    form: Form, violations: Sequence[Violation], rules: Sequence[Judged]
) -> list[Notice]:
    """What keeps the order from being sent, or from being wholly checked.

    Of an input that is refused or lacking, that alone is said: the rest follows from it.
    """
    of_rules = {violation for rule in rules for violation in rule.violations}
    stranded = [violation for violation in violations if _is_stranded(form, violation)]
    others = [v for v in violations if v not in of_rules and v not in stranded]
    found = list(_of_entries(form, rules))
    for later in (
        [_of_violation(form, v) for v in others if v.code == "required"],
        [
            *(_of_violation(form, v) for v in others if v.code != "required"),
            *(_of_rule(form, rule, v) for rule in rules for v in rule.violations),
        ],
    ):
        said = {each for notice in found for each in notice.inputs}
        found += [notice for notice in later if said.isdisjoint(notice.inputs)]
    if stranded:
        found.append(_of_transport(form))
    places = {each: place for place, each in enumerate(form.inputs)}
    once = {(notice.text, notice.leg, notice.anchor): notice for notice in found}
    return sorted(once.values(), key=lambda n: places[n.anchor] if n.anchor else -1)


def verdict(notices: Sequence[Notice]) -> Json:
    for tone, words in (
        ("wrong", "{} to correct"),
        ("needed", "{} still needed"),
        ("caution", "Valid, with {} to check"),
    ):
        if count := sum(notice.tone == tone for notice in notices):
            return {"tone": tone, "text": words.format(count)}
    return {"tone": "good", "text": "Ready to send"}


def _of_entries(form: Form, rules: Sequence[Judged]) -> Iterator[Notice]:
    for each in form.inputs:
        if each.refusal is not None:
            yield notice_on(each, "wrong", each.refusal)
        elif isinstance(each, PageInput) and each.required and each.blank:
            if each.leg or each.kind == "setting":
                yield notice_on(each, "needed", f"{each.name} is required")
            elif count := sum(each in rule.wanting for rule in rules):
                what = "a rule" if count == 1 else f"{count} rules"
                yield notice_on(
                    each, "needed", f"{each.name} is needed to check {what}"
                )


def _of_rule(form: Form, rule: Judged, violation: Violation) -> Notice:
    leg = violation.leg
    inputs = [each for each in rule.inputs if leg is None or each.leg in (0, leg)]
    touched = any(each.touched for each in inputs)
    text = plain(form.explain(violation)[1]) or ""
    return Notice("wrong" if touched else "needed", text, inputs, leg)


def _of_violation(form: Form, violation: Violation) -> Notice:
    controls, text = form.explain(violation)
    inputs = [*controls, *(each for each in form.inputs if _names(violation, each))]
    if not controls and len(violation.parameters) == 1:
        text = _by_label(form, violation.parameters[0], text)
    untouched = bool(inputs) and not any(each.touched for each in inputs)
    calm = violation.code == "required" or untouched
    return Notice("needed" if calm else "wrong", text, inputs, violation.leg)


def _names(violation: Violation, each: Input) -> bool:
    """Whether a violation is about one of the page's inputs. Only its text tells."""
    if not isinstance(each, PageInput) or violation.code == "rule":
        return False
    if each.leg != (violation.leg or 0):
        return False
    tags = {plain_tag(int(t)) for t in re.findall(r"\((\d{1,5})\)", violation.message)}
    by_word = not violation.parameters and re.search(
        rf"\b{each.id}\b", violation.message
    )
    return each.tag in tags or bool(by_word)


def _by_label(form: Form, attribute: str, text: str) -> str:
    """A parameter with no control is not called by its Python name either."""
    for parameter in form.offer.parameters:
        if parameter.attribute == attribute and text.startswith(f"{attribute} "):
            return form.wording.parameter(parameter.name) + text[len(attribute) :]
    return text


def _is_stranded(form: Form, violation: Violation) -> bool:
    """Whether choosing the 957 group would cure it."""
    transport = form.settings.inputs.get("transport")
    untagged = {p.attribute for p in form.offer.parameters if p.tag is None}
    return (
        violation.code == "transport"
        and transport is not None
        and transport.value == "tags"
        and not untagged.isdisjoint(violation.parameters)
    )


def _of_transport(form: Form) -> Notice:
    setting = form.settings.inputs["transport"]
    text = "Some parameters have no tag of their own, and need the 957 group."
    if form.offer.document.supports_group:
        return notice_on(setting, "wrong", text)
    text += " The file does not declare it: choose it if the provider takes it."
    return notice_on(setting, "needed", text)
