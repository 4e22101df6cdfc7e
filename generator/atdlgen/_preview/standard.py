"""The standard fields that a ticket asks for, of the order and of each leg."""

from collections.abc import Collection, Iterable, Mapping
from datetime import UTC, datetime

from .._model.forms import fields_read
from .._model.standard import fields_by_name
from .._runtime.data.typed import Parser
from .._runtime.data.typed.cells import cause_of
from .._runtime.legs.twins import LEG_TAG, PLAIN_TAG
from .._runtime.values.fixtypes import INTEGER, NUMBER, TIME, TIMESTAMP
from .._runtime.values.parameter import show
from .._runtime.wire.codes import codes_of
from .._runtime.wire.standard_fields import form_of
from .._runtime.wire.tables import LEG_FIELDS, LIST_FIELDS, NAMES, TAGS
from .inputs import PageInput
from .shelf import Offer

ESSENTIAL = ("Symbol", "Side", "OrderQty", "OrdType")
"""Every order has these. A blank one is unknown, where a blank Price is just not set."""

USUAL = (*ESSENTIAL, "Price", "TimeInForce")

_FIXED_IN_A_REPLACE = ("Symbol", "Side")


def plain_tag(tag: int) -> int:
    """Side's, for LegSide's."""
    return PLAIN_TAG.get(tag, tag)


class StandardInputs:
    """Makes the inputs. `msg_type` is the message that carries the legs, if any do."""

    def __init__(self, offer: Offer, msg_type: str | None, now: datetime) -> None:
        self._offer, self._msg_type = offer, msg_type
        self._parser = Parser(zone=UTC, now=now)
        reads = (o for rule in offer.strategy.rules for o in rule.reads)
        self._reads = [(o, o.field) for o in reads if o.field and not o.declared]

    def of_order(
        self, typed: Mapping[str, str], original: Mapping[str, str]
    ) -> list[PageInput]:
        """Those that the strategy reads, and any other that has been given."""
        own = [(o, field) for o, field in self._reads if not self._in_leg(field.tag)]
        read = [field.name for _, field in own]
        read += fields_read(self._offer.strategy.layout)
        known = [name for name in typed if name in TAGS]
        wanted = {f.name for o, f in own if f.name in ESSENTIAL and not o.senders}
        return self._inputs([*read, *known], wanted, 0, typed, original)

    def of_leg(
        self, leg: int, typed: Mapping[str, str], original: Mapping[str, str]
    ) -> list[PageInput]:
        """Those that make it an order, that rules read, and that have been given."""
        sent = {plain_tag(p.tag) for p in self._offer.parameters if p.tag}
        basic = ["ClOrdID"] * (self._msg_type == "E") + ["Symbol", "Side", "OrderQty"]
        basic = [name for name in basic if TAGS[name] not in sent]
        read = [plain_tag(f.tag) for _, f in self._reads if self._in_leg(f.tag)]
        names = [*basic, *(NAMES[tag] for tag in read if tag not in sent)]
        wanted = {*basic, *(name for name in names if name in ESSENTIAL)}
        if self._msg_type == "AB" and TAGS["OrderQty"] not in read:
            wanted.discard("OrderQty")  # The order's quantity may stand for all legs.
        names += (name for name, text in typed.items() if self._keeps(name, text))
        return self._inputs(names, wanted, leg, typed, original)

    def _keeps(self, name: str, typed: str) -> bool:
        """A field that this message has no place for stays until it is cleared."""
        return name in TAGS and (bool(typed) or self._in_leg(TAGS[name]))

    def _in_leg(self, tag: int) -> bool:
        if self._msg_type == "AB":
            return LEG_TAG.get(tag, tag) in LEG_FIELDS
        return self._msg_type is not None and plain_tag(tag) in LIST_FIELDS

    def _inputs(
        self,
        names: Iterable[str],
        wanted: Collection[str],
        leg: int,
        typed: Mapping[str, str],
        original: Mapping[str, str],
    ) -> list[PageInput]:
        inputs = []
        for name in sorted(dict.fromkeys(names), key=_rank):
            locked = name in _FIXED_IN_A_REPLACE and name in original
            field = self._input(
                name, leg, (original if locked else typed).get(name, "")
            )
            field.required, field.enabled = name in wanted, not locked
            inputs.append(field)
        return inputs

    def _input(self, name: str, leg: int, typed: str) -> PageInput:
        _, tag, fix_type = fields_by_name()[name]
        field = PageInput(
            kind="field",
            id=name,
            name=name,
            leg=leg,
            tag=tag,
            numeric=fix_type.kind in (INTEGER, NUMBER),
            hint="In UTC, unless you name a zone"
            * (fix_type.kind in (TIME, TIMESTAMP)),
            typed=typed,
            touched=bool(typed),
        )
        try:
            field.value = self._read(tag, typed)
        except (TypeError, ValueError, OverflowError) as error:
            problem = f"takes {fix_type.expected}, not {show(typed)}{cause_of(error)}"
            field.refusal = f"{name} {problem}"
        field.choices = codes_of(tag)
        if field.choices and field.value and field.value not in field.choices:
            field.choices = {**field.choices, field.value: field.value}  # A provider's.
        return field

    def _read(self, tag: int, typed: str) -> str | None:
        if len(typed) == 1 and codes_of(tag):  # It was chosen from a list, or pasted.
            text: str | None = typed
        else:
            text = self._parser.standard(tag, typed)
        if text is not None and not form_of(tag).well_formed(text):
            raise ValueError(typed)
        return text


def _rank(name: str) -> int:
    return USUAL.index(name) if name in USUAL else len(USUAL)


def values_of(fields: Iterable[PageInput]) -> dict[str, str]:
    return {field.id: field.value for field in fields if field.value is not None}
