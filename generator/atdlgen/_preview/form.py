"""A ticket with all of a request's entries made on it."""

import json
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy

from .._runtime import Strategy, ValidationError, Violation
from .._runtime.errors import Faults, refusal
from .._runtime.record import Record
from .._runtime.tickets import Control, FlagControl, LegForm, Ticket
from .._runtime.wire.standard_fields import by_name
from .inputs import ControlInput, Input, PageInput
from .request import Edit, Request
from .settings import Settings
from .shelf import Offer
from .standard import StandardInputs, values_of
from .values import entered
from .wording import Wording


def packed(algo: Strategy) -> str:
    """An order's values, for the page to keep and send back."""
    return json.dumps(algo.to_dict())


def unpacked(cls: type[Strategy], text: str) -> Strategy:
    """The order again, though it may lack required values. Raises ValidationError."""
    faults: Faults = []
    try:
        values = cls._load(dict(json.loads(text)), faults)
    except (RecursionError, TypeError, ValueError):
        raise refusal("format", "its values cannot be read") from None
    if faults := [fault for fault in faults if fault.code != "required"]:
        raise ValidationError(faults)
    return cls._of(values)


class Form:
    """No entry makes this fail: what cannot be taken is noted on its input.

    Raises ValidationError only where the file's StateRules never settle by themselves.
    """

    def __init__(
        self, offer: Offer, request: Request, original: Strategy | None
    ) -> None:
        self.offer, self.now, self.original = offer, request.now, original
        self.wording = Wording(offer.strategy)
        self.faults: Faults = []
        """What went wrong on the way from the entries to `algo`."""
        self._replaced = original if isinstance(original, offer.cls) else None
        self.source = self._replaced or self._pasted(request.pasted)
        """The existing order that the controls started from, if any."""

        legs = self._typed_legs(request)
        self.settings = Settings(
            offer, request.settings, has_legs=bool(legs), replacing=original is not None
        )
        standard = StandardInputs(offer, self.settings.msg_type, request.now)
        was = request.original.order if request.original else {}
        self.order_fields = standard.of_order(request.order, was)
        were = _leg_fields(self._replaced)
        self.leg_fields = [
            standard.of_leg(n, typed, were[n - 1] if n <= len(were) else {})
            for n, typed in enumerate(legs, 1)
        ]

        self.ticket = self._open()
        self._set_legs()
        self.controls = {each.control: each for each in self._control_inputs()}
        self._play(request.edits)
        self.algo = self.ticket._build(self.faults, report_missing=False)

    @property
    def order(self) -> dict[str, str] | None:
        """What the rules are given. With None, those that read it are skipped."""
        given = values_of(self.order_fields)
        unknown = any(field.required for field in self.order_fields)
        return given if given or (self.order_fields and not unknown) else None

    @property
    def fields(self) -> list[PageInput]:
        return [*self.order_fields, *(f for leg in self.leg_fields for f in leg)]

    @property
    def inputs(self) -> list[Input]:
        """In about the order in which the page has them."""
        of_ticket: list[Input] = [*self.fields, *self.controls.values()]
        of_ticket.sort(key=lambda each: each.leg)
        return [*of_ticket, *self.settings.inputs.values()]

    @property
    def records(self) -> Sequence[Record]:
        """The order, and then each leg: so a leg's number is its index."""
        return _records(self.algo)

    @property
    def parts(self) -> Sequence[Ticket[Strategy, str] | LegForm[str]]:
        """Their forms, likewise."""
        return [self.ticket, *self.ticket.legs]

    @property
    def live_order(self) -> Strategy:
        """The order as the provider will have it, with what a replace leaves in place."""
        live = deepcopy(self.algo)
        if self._replaced is not None:
            pairs = zip(_records(live), _records(self._replaced), strict=False)
            for record, earlier in pairs:
                for name in (p.attribute for p in record._VARIABLES if p.reverts):
                    if getattr(record, name) is None:
                        setattr(record, name, getattr(earlier, name))
        return live

    def explain(self, violation: Violation) -> tuple[list[ControlInput], str]:
        """The controls that a violation concerns, and its text in the form's words."""
        controls, text = self.ticket._explain(violation)
        return [self.controls[control] for control in controls], text

    def _pasted(self, values: str | None) -> Strategy | None:
        try:
            return None if values is None else unpacked(self.offer.cls, values)
        except ValidationError as error:
            message = f"The pasted order no longer fits the file, so reset: {error}"
            self.faults.append(Violation("unknown", message))
            return None

    def _typed_legs(self, request: Request) -> Sequence[Mapping[str, str]]:
        terms = self.offer.strategy.legs
        if terms is None:
            return []
        legs = _leg_fields(self.source) if request.legs is None else request.legs
        return [*legs, *[{}] * (terms.minimum - len(legs))]

    def _open(self) -> Ticket[Strategy, str]:
        try:
            return self._ticket(self.order, self._replaced, self.source)
        except ValidationError as error:
            self.faults += error.violations
            self.source = None
            return self._ticket(None, None, None)

    def _ticket(
        self,
        order: Mapping[str, str] | None,
        original: Strategy | None,
        source: Strategy | None,
    ) -> Ticket[Strategy, str]:
        ticket = self.offer.cls.ticket(order, now=self.now, original=original)
        if source is not None and source is not original:
            ticket._fill(source)
        return ticket

    def _set_legs(self) -> None:
        ticket, kept = self.ticket, len(_leg_fields(self.source))
        while len(ticket.legs) > min(kept, len(self.leg_fields)):
            ticket.remove_leg(len(ticket.legs) - 1)
        for index, fields in enumerate(self.leg_fields):
            try:
                if index < kept:
                    ticket.set_leg_order(index, values_of(fields))
                else:
                    ticket.add_leg(values_of(fields))
            except ValidationError as error:
                self.faults += error.violations
                if index >= kept:
                    ticket.add_leg()

    def _control_inputs(self) -> Iterator[ControlInput]:
        for leg, part in enumerate(self.parts):
            for control in part.controls:
                # The ticket's own messages then call it what the page does.
                control.label = self.wording.names[control.id]
                yield ControlInput(
                    id=control.id,
                    name=control.label,
                    leg=leg,
                    required=_is_required(control),
                    touched=self.source is not None,
                    control=control,
                    model=self.wording.controls[control.id],
                )

    def _play(self, edits: Sequence[Edit]) -> None:
        by_id = {(each.leg, each.id): each for each in self.controls.values()}
        for leg, control_id, entry in edits:
            each = by_id.get((leg, control_id))
            if each is not None and each.enabled:
                each.touched, each.entry = True, entry
                each.refusal = each.control._enter(entered(each.control, entry))
        for each in self.controls.values():
            if not (each.enabled and each.visible):
                each.refusal = None  # Nobody could put it right.


def _is_required(control: Control) -> bool:
    """A check box or a radio button always has a value, so nothing is asked of it."""
    binding = control._binding
    return bool(binding and binding.required and not isinstance(control, FlagControl))


def _records(algo: Strategy) -> list[Record]:
    return [algo, *getattr(algo, "legs", ())]


def _leg_fields(algo: Strategy | None) -> list[dict[str, str]]:
    return [by_name(leg._standard([])) for leg in getattr(algo, "legs", ())]
