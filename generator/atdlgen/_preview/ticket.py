"""One ticket as the page's JSON: its form, what is said of it, and what it would send."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from .._model.prose import plain
from .._runtime import ValidationError, Violation
from .._runtime.errors import refusal
from .._runtime.values.parameter import Json
from .cautions import cautions_of
from .changes import Change, changes_between
from .drawing import Drawing
from .form import Form, packed, unpacked
from .messages import describe_message
from .notices import Notice, notices_of, verdict
from .reasons import reasons_for
from .request import Original, Request
from .rules import Judged, judge
from .sending import repeatable, send, sending_of
from .shelf import Offer
from .snippet import python_for
from .standard import values_of
from .wording import where_offered


def describe_ticket(
    offer: Offer, offers: Mapping[str, Offer], request: Request
) -> dict[str, Json]:
    """`offers` are all the provider's. Raises ValidationError if no form can be opened."""
    before, lost = None, []
    try:
        if request.original is not None:
            before = _original_form(request.original, offers, request)
    except ValidationError as error:
        message = f"The original no longer fits the file, so go back: {error}"
        lost.append(Violation("unknown", message))
    form = Form(offer, request, before.original if before else None)
    form.faults += lost
    changes = changes_between(before, form) if before else {}
    replacing: Json = request.original and {
        "title": before.offer.title if before else request.original.strategy,
        "changes": [dict(change._asdict()) for change in changes.values()],
    }
    return (
        _heading(offer)
        | _inputs(form, changes)
        | _outcome(form)
        | {"replace": replacing}
    )


def _original_form(
    original: Original, offers: Mapping[str, Offer], request: Request
) -> Form:
    """The ticket of the replace before anything is changed. Raises ValidationError."""
    if original.strategy not in offers:
        raise refusal("unknown", f"there is no strategy {original.strategy}")
    offer = offers[original.strategy]
    untouched = replace(request, order=original.order, legs=None, edits=(), pasted=None)
    return Form(offer, untouched, unpacked(offer.cls, original.values))


def _heading(offer: Offer) -> dict[str, Json]:
    strategy = offer.strategy
    facts = (
        strategy.provider,
        strategy.version and f"Version {strategy.version}",
        *map(where_offered, strategy.scopes),
    )
    return {"facts": list(filter(None, facts)), "description": strategy.description}


def _inputs(form: Form, changes: Mapping[str, Change]) -> dict[str, Json]:
    drawing = Drawing(form, changes)
    return {
        "orderFields": list(map(drawing.page_input, form.order_fields)),
        "panels": list(map(drawing.panel, form.ticket.panels)),
        "legs": drawing.legs(),
        "settings": list(map(drawing.page_input, form.settings.inputs.values())),
        "switchedOff": list(_switched_off(form)),
    }


def _outcome(form: Form) -> dict[str, Json]:
    """There is no FIX and no Python while anything is wrong, a refused entry included."""
    sending = sending_of(form)
    messages, violations = send(form, sending)
    rules = judge(form, violations)
    notices = [*notices_of(form, violations, rules), *cautions_of(form)]
    refusals = [
        Violation("type", each.refusal, leg=each.leg or None)
        for each in form.inputs
        if each.refusal is not None
    ]
    messages = [] if refusals else messages
    sending = repeatable(form, sending, messages) if messages else sending
    return {
        "verdict": verdict(notices),
        "notices": [notice.described() for notice in notices],
        "rules": [
            *(_rule(form, rule, notices) for rule in rules),
            *_unreadable_rules(form),
        ],
        "violations": list(map(_violation, [*refusals, *violations])),
        "messages": [describe_message(message, form.offer) for message in messages],
        "python": python_for(form.algo, form.offer.module, sending) if messages else "",
        "sent": _sent(form) if messages else None,
    }


def _sent(form: Form) -> Json:
    """What the page keeps, to make this order the original of a cancel/replace."""
    return {
        "strategy": form.offer.strategy.name,
        "values": packed(form.live_order),
        "order": dict(values_of(form.order_fields)),
    }


def _violation(violation: Violation) -> Json:
    return {
        "code": violation.code,
        "message": plain(str(violation)),
        "parameters": list(violation.parameters),
        "leg": violation.leg,
    }


def _rule(form: Form, rule: Judged, notices: Iterable[Notice]) -> Json:
    wants = (
        f"{each.title} {'cannot be read' if each.refusal else 'is blank'}."
        for each in rule.wanting
    )
    legs = (f"Broken in leg {v.leg}." for v in rule.violations if v.leg)
    tones = {n.tone for n in notices if n.text.startswith(rule.message)}
    tone = "wrong" if "wrong" in tones else "needed"
    return {
        "message": rule.message,
        "condition": form.wording.rule(rule.condition),
        "state": rule.state,
        "tone": {"met": "good", "broken": tone, "skipped": "caution"}[rule.state],
        "reason": " ".join([*legs, *wants]),
    }


def _unreadable_rules(form: Form) -> Iterator[Json]:
    for rule in form.offer.strategy.skipped_rules:
        yield {
            "message": plain(rule.message),
            "condition": None,
            "state": "skipped",
            "tone": "caution",
            "reason": f"It can never be checked: {rule.reason}.",
        }


def _switched_off(form: Form) -> Iterator[Json]:
    for each in form.inputs:
        for item, reason in reasons_for(form, each).items():
            name = each.title if item is None else f"{each.title}: {item}"
            yield {"name": name, "reason": reason}
