"""The call that sends a form's order. The page runs it, and shows it as Python."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from .._runtime import Fields, ValidationError
from .._runtime.errors import Faults
from .form import Form

_OTHER_DAYS = [timedelta(days) for days in (1, 91, 182, 273)]
"""Another date, and each season's offsets."""


@dataclass(frozen=True)
class Sending:
    method: str
    keywords: dict[str, object]


def sending_of(form: Form) -> Sending:
    """Defaults are left out."""
    settings, terms = form.settings, form.offer.strategy.legs
    keywords: dict[str, object] = {"original": form.original, "order": form.order}
    if settings.as_singles:
        method = "to_fix_orders"
        keywords["basket_id"] = settings.basket_id
    elif form.original is not None:
        method = "to_fix_replace"
    else:
        method = "to_fix"
        if terms is not None and len(terms.msg_types) > 1:
            keywords["msg_type"] = settings.msg_type
    keywords["transport"] = settings.transport
    return Sending(method, {k: v for k, v in keywords.items() if v is not None})


def repeatable(form: Form, sending: Sending, messages: list[Fields]) -> Sending:
    """The call with the ticket's `now`, if another day would give other messages."""
    for later in _OTHER_DAYS:
        try:
            same = _call(form, sending, form.now + later) == messages
        except ValidationError:
            same = False
        if not same:
            return Sending(sending.method, sending.keywords | {"now": form.now})
    return sending


def _call(form: Form, sending: Sending, now: datetime) -> list[Fields]:
    sent = getattr(form.algo, sending.method)(**sending.keywords, now=now)
    return [sent] if isinstance(sent, Fields) else list(sent)


def send(form: Form, sending: Sending) -> tuple[list[Fields], Faults]:
    """The messages, or else every violation, those of the form's controls first."""
    try:
        messages = _call(form, sending, form.now)
    except ValidationError as error:
        unusable = {(f.parameters, f.leg) for f in form.faults if f.parameters}
        found = (v for v in error.violations if (v.parameters, v.leg) not in unusable)
        return [], [*form.faults, *found]
    return [] if form.faults else messages, form.faults
