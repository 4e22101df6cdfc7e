"""What a ticket would send: its violations, its FIX fields and its Python."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime

from .._model.prose import plain
from .._model.standard import fields_by_tag
from .._runtime import Fields, MultilegStrategy, Strategy, ValidationError, Violation
from .._runtime.tickets import Ticket
from .._runtime.values.choices import Choice
from .._runtime.values.fixtypes import BY_CODE
from .._runtime.values.parameter import (
    GROUP_NAME,
    GROUP_TYPE,
    GROUP_VALUE,
    Json,
    Parameter,
)
from .snippet import python_for


def outcome(
    ticket: Ticket[Strategy, str],
    module: str,
    order: Mapping[str, str],
    now: datetime,
    refused: Sequence[Violation],
) -> dict[str, Json]:
    """No fields are given while anything is wrong, an entry that was refused included."""
    unusable = {violation.parameters for violation in refused}
    violations = [
        *refused,
        *(v for v in ticket.validate() if v.parameters not in unusable),
    ]
    algo = ticket._build([], report_missing=False)
    basket_id = None
    if (
        isinstance(algo, MultilegStrategy)
        and ticket.legs
        and algo.LEGS.msg_types[0] == "D"
    ):
        basket_id = "BASKET-1" if algo.LEGS.common_id_tags else ""
    try:
        messages = [] if violations else _send(algo, order or None, basket_id, now)
    except ValidationError as error:
        messages, violations = [], error.violations
    return {
        "violations": [
            {
                "code": v.code,
                "message": plain(str(v)),
                "parameters": list(v.parameters),
                "leg": v.leg,
            }
            for v in violations
        ],
        "messages": [
            {"text": str(m), "fields": list(_named(m, type(algo)))} for m in messages
        ],
        "python": "" if refused else python_for(algo, module, order, basket_id),
    }


def _send(
    algo: Strategy,
    order: Mapping[str, str] | None,
    basket_id: str | None,
    now: datetime,
) -> list[Fields]:
    if isinstance(algo, MultilegStrategy) and basket_id is not None:
        return algo.to_fix_orders(order, basket_id=basket_id, now=now)
    return [algo.to_fix(order, now=now)]


def _named(fields: Fields, cls: type[Strategy]) -> Iterator[Json]:
    provider, parameters = cls._PROVIDER, list(cls.PARAMETERS)
    names = {provider.strategy_tag: "Strategy", provider.version_tag: "Version"}
    if issubclass(cls, MultilegStrategy):
        parameters += cls._LEG.PARAMETERS
        names |= dict.fromkeys(cls.LEGS.common_id_tags, "Basket")
        names |= {cls.LEGS.sequence_tag: "Leg number", cls.LEGS.total_tag: "Legs"}
    entry: list[Parameter[object]] = []
    for tag, text in fields:
        if tag == GROUP_NAME:
            entry = [parameter for parameter in parameters if parameter.name == text]
        own = [parameter for parameter in parameters if parameter.tag == tag]
        standard = fields_by_tag().get(tag)
        name = (
            " / ".join(p.name for p in own)
            or names.get(tag)
            or (standard and standard.name)
        )
        lists = (
            p for p in (entry if tag == GROUP_VALUE else own) if isinstance(p, Choice)
        )
        meaning = next(
            (m.name for p in lists for m in p.members if m.value == text), None
        )
        yield [
            tag,
            name or "",
            text,
            BY_CODE[int(text)].name if tag == GROUP_TYPE and entry else meaning,
        ]
