"""Whatever puts one tag in one message must agree."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from .._model.document import Parameter
from .keys import Key
from .limits import limits_of
from .orders import Orders
from .sending import reread, unlisted
from .terms import TRUE, Term, all_of, any_of, both, either, implies, truth
from .values import Known, Shape, Value

_MOST_RIVALS = 32
"""Of more parameters on one tag, each is compared with only so many, to stay linear."""


class Source(NamedTuple):
    """Something that puts a tag in a message."""

    parameter: Parameter
    value: Value
    is_field: bool = False


def agreement(
    tag: int, senders: Sequence[Source], given: Source | None, orders: Orders
) -> Iterator[tuple[Key, Term]]:
    """What a tag asks of those that send it, and of the caller's own value for it."""
    for index, first in enumerate(senders, 1):
        for second in filter(None, [*senders[index : index + _MOST_RIVALS], given]):
            yield Key("conflict", tag), _agree(first, second, orders)
    if given is None:
        return
    # While none is set, the caller's value must keep the limits of one of them.
    verdicts = [_held(given, sender.parameter, orders) for sender in senders]
    excuses = [
        *(s.value.is_set for s in senders),
        *(all_of(v.values()) for v in verdicts),
    ]
    excused = orders.oracle.named(any_of(excuses))
    for verdict in verdicts:
        yield from ((key, either(excused, kept)) for key, kept in verdict.items())


def _held(given: Source, owner: Parameter, orders: Orders) -> dict[Key, Term]:
    """What an unset parameter's limits ask of the caller's own value for its tag."""
    limits = list(limits_of(owner))
    if not limits:
        return {}
    value = reread(given.value, given.parameter, unlisted(owner), orders)
    terms = {Key(x.kind, owner.name): x.kept_by(value, orders) for x in limits}
    terms[Key("form", owner.name)] = implies(given.value.is_set, value.is_set)
    members = owner.fixed_texts if owner.editable else ()
    listed = any_of(given.value.against("==", t, loose=True) for t in members)
    return {key: either(listed, term) for key, term in terms.items()}


def _agree(first: Source, second: Source, orders: Orders) -> Term:
    """Each parameter must read the other's text as its own value."""
    pairs = [
        pair for pair in ((first, second), (second, first)) if not pair[0].is_field
    ]
    same = all_of(
        reader.value.compare(
            "==",
            reread(other.value, other.parameter, reader.parameter, orders),
        )
        for reader, other in pairs or [(first, second)]
    )
    if second.is_field and not first.is_field:
        own = first.parameter
        same = both(same, second.value.always(partial(is_spelt, own)))
    return implies(both(first.value.is_set, second.value.is_set), same)


def is_spelt(parameter: Parameter, shape: Shape) -> Term:
    """That a text is spelt as FIX asks of the parameter's type, or as its file does."""
    if not isinstance(shape, Known) or shape.text in parameter.fixed_texts:
        return TRUE
    return truth(bool(parameter.type.well_formed(shape.text)))
