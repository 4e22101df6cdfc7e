"""Judging an order as one strategy."""

import warnings
from dataclasses import replace

from .._diagnostics import quote
from .._runtime.errors import Faults, Violation
from .._runtime.legs.terms import NO_LEGS, NO_ORDERS, Legs
from .._runtime.strategy import Strategy
from .._runtime.wire.parsing import Pairs
from .._runtime.wire.standard_fields import name_of
from .algos import Algo
from .findings import Note
from .notes import unjudged
from .orders import MSG_TYPE, Order
from .originals import State, left_out, legs_of, values_of

_NO_DATE = Note("the order has no date, so it was judged on today's")
_GARBLED = Note(
    "several rules could not be judged: the values cannot be read with certainty"
)
_NO_ORIGINAL = "the order that it replaces is no algo order in these logs"


class Verdict:
    """What the provider would refuse in an order, as far as that can be known."""

    def __init__(
        self, algo: Algo, order: Order, pairs: Pairs, original: State | None
    ) -> None:
        """`pairs` holds at least the fields that the strategy reads."""
        self._pairs = pairs
        self.algo, self._order, self._original = algo, order, original
        self.notes: list[Note] = []
        self.unsure: set[str | int] = set()
        """What has no known value: parameters by attribute, standard fields by tag."""
        unread: Faults = []
        self.instance = self._read(unread)
        self.readable = not unread
        self.is_leg = bool(
            algo.model.legs and order.is_single and legs_of(self.instance)
        )
        """Whether it is one leg of an order, whose others have their own messages."""
        if order.replaces:
            unread = self._meet_original(unread)
        self.values = values_of(self.instance)
        self.violations = self._validate(unread)
        if self.violations or self.unsure or order.kind is None:
            self._leave_out_the_uncertain(unread)
        if self.is_leg:
            self._leave_out_the_other_legs()

    def _read(self, faults: Faults) -> Strategy:
        cls, pairs = self.algo.cls, self._pairs
        if not self.algo.shares_tags:
            return cls._read(pairs, faults)
        with warnings.catch_warnings(record=True, action="always") as doubts:
            instance = cls._read(pairs, faults)
        self.notes += (Note(str(doubt.message)) for doubt in doubts or ())
        return instance

    def _meet_original(self, unread: Faults) -> Faults:
        """Gives the faults of reading that stand, as the provider keeps some values."""
        original, name = self._original, self._order.original_id
        kept = set()
        for record, parameter in left_out(self.instance):
            setattr(record, parameter.attribute, None)  # Reading may take it for "no".
            kept.add(parameter.attribute)
        if original is None:
            named = f"it replaces {quote(name)}, which is no algo order in these logs"
            self.notes.append(Note(named if name else _NO_ORIGINAL, _NO_ORIGINAL))
            self.unsure |= kept
        elif original.algo is self.algo:
            self.unsure |= kept & original.unsure
        return [
            f for f in unread if f.code != "required" or f.parameters[0] not in kept
        ]

    def _validate(self, unread: Faults) -> Faults:
        now, legs = None, self.algo.model.legs
        if self.algo.dated and (now := self._order.moment()) is None:
            self.notes.append(_NO_DATE)
        pairs = self._pairs if legs is None else self._as_new_order(legs)
        original = None if self._original is None else self._original.instance
        return self.instance._violations(pairs, None, now, original, unread)

    def _as_new_order(self, legs: Legs) -> Pairs:
        """The message with the MsgType that tells `validate` how its legs travel."""
        order, kind = self._order, self._order.kind
        if kind is None or order.replaces:
            fields = order.fields
            kind = "E" if NO_ORDERS in fields else "AB" if NO_LEGS in fields else "D"
        # By itself, a leg would have to be number 1 of 1.
        links = (legs.sequence_tag, legs.total_tag) if self.is_leg else ()
        rest = (p for p in order.pairs if p[0] != MSG_TYPE and p[0] not in links)
        return [(MSG_TYPE, kind), *rest]

    def _leave_out_the_uncertain(self, unread: Faults) -> None:
        """A value that is not known is not at fault, and a rule that reads it is not judged."""
        algo, unsure = self.algo, self.unsure
        for fault in self.violations:
            if name := fault._unusable:
                unsure.add(int(name) if name.isdigit() else name)
        garbled = any(f.code == "format" and not f.parameters for f in unread)
        if garbled:
            unsure.update(parameter.attribute for parameter in algo.parameters)
        if self._order.kind is None:
            unsure |= algo.rule_tags - self._order.fields.keys() - algo.by_tag.keys()
        skipped, notes = set(), []
        for rule in algo.rules:
            if unknown := min(map(_name, rule.reads & unsure), default=None):
                skipped.add(rule.message)
                reason = f"the value of {unknown} is not known"
                notes.append(unjudged(rule.message, reason))
        self.notes += [_GARBLED] if garbled and len(notes) > 1 else notes
        was_unsure = self._original.unsure if self._original else set()

        def stands(fault: Violation) -> bool:
            if fault.code == "rule":
                return fault.message not in skipped
            if fault.code == "immutable":
                return (unsure | was_unsure).isdisjoint(fault.parameters)
            missing = fault.code == "required" and fault not in unread
            return not missing or unsure.isdisjoint(fault.parameters)

        self.violations = [*filter(stands, self.violations)]

    def _leave_out_the_other_legs(self) -> None:
        """Their number, and the rules across them, are for the whole basket to meet."""
        self.violations = [
            replace(fault, leg=None)
            for fault in self.violations
            if not self.algo.concerns_all_legs(fault)
            and not (self._order.replaces and fault.parameters == ("legs",))
        ]


def _name(read: str | int) -> str:
    return name_of(read) if isinstance(read, int) else read
