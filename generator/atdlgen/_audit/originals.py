"""What each order leaves for a later replace to be judged against."""

import marshal
from collections.abc import Iterator
from copy import copy
from typing import NamedTuple

from .._runtime.data.portable import Portable
from .._runtime.errors import ValidationError
from .._runtime.legs.holder import LegHolder
from .._runtime.legs.leg import Leg
from .._runtime.strategy import Strategy
from .._runtime.values.parameter import Json, Parameter
from .algos import Algo
from .history import History
from .orders import Order


class State(NamedTuple):
    """An order as its provider has it."""

    algo: Algo
    instance: Strategy
    unsure: set[str | int]
    """The parameters whose values are not known, by attribute."""


class Originals:
    def __init__(self, algos: list[Algo]) -> None:
        self._algos = algos
        self._numbers = {algo: number for number, algo in enumerate(algos)}
        self._history = History()

    def close(self) -> None:
        self._history.close()

    def replaced_by(self, order: Order) -> State | None:
        name = order.replaces and order.original_id
        kept = name and self._history.get(order.key(name))
        if not kept:
            return None
        number, values, unsure = marshal.loads(kept)
        algo = self._algos[number]
        return State(algo, algo.cls._of(algo.cls._load(values, [])), unsure)

    def forget(self, order: Order) -> None:
        """Drop the earlier order that had this one's id, as ids start again each day."""
        if order.id and self._history:
            self._history.forget(order.key(order.id))

    def keep(
        self,
        order: Order,
        state: State,
        values: dict[str, Json],
        original: State | None,
    ) -> None:
        """Remember an order, with the values that the provider keeps from its original."""
        instance = state.instance
        earlier = original.instance if original else None
        if type(earlier) is type(instance) and _carry_over(instance, earlier):
            values = values_of(instance)
        kept = {order.id: values}
        if order.kind == "E" and (legs := legs_of(instance)):
            # Each order of a list is replaced by itself.
            kept = {
                str(leg.order.get("ClOrdID", "")): values_of(
                    _with_legs(instance, [leg])
                )
                for leg in legs
            }
        for name, values in kept.items():
            if name:
                entry = self._numbers[state.algo], values, state.unsure
                self._history.put(order.key(name), marshal.dumps(entry))


def legs_of(instance: Strategy) -> list[Leg]:
    return [*instance._own_legs([])] if isinstance(instance, LegHolder) else []


def left_out(instance: Strategy) -> Iterator[tuple[Portable, Parameter[object]]]:
    """The parameters for which a replace counts on its original's value."""
    for record in (instance, *legs_of(instance)):
        for parameter in record._REVERTING:
            if parameter.text_of(getattr(record, parameter.attribute)) is None:
                yield record, parameter


def values_of(instance: Strategy) -> dict[str, Json]:
    """As `to_dict`; but where a leg's standard fields are at fault, without those."""
    try:
        return instance.to_dict()
    except ValidationError:
        legs = [copy(leg) for leg in legs_of(instance)]
        for leg in legs:
            leg.order = {}
        return _with_legs(instance, legs).to_dict()


def _with_legs(instance: Strategy, legs: list[Leg]) -> Strategy:
    twin = copy(instance)
    setattr(twin, "legs", legs)  # noqa: B010 (only generated classes declare it)
    return twin


def _carry_over(instance: Strategy, original: Strategy) -> bool:
    """Fill in what the provider keeps from the original. Says if there is any such thing."""
    carried = False
    records = (instance, *legs_of(instance)), (original, *legs_of(original))
    for record, earlier in zip(*records, strict=False):
        for name in (parameter.attribute for parameter in record._REVERTING):
            if getattr(record, name) is None:
                setattr(record, name, getattr(earlier, name))
                carried = True
    return carried
