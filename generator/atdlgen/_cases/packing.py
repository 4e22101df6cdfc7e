"""Finding an order for each goal, and confirming it on the generated class."""

from datetime import date
from functools import cached_property
from itertools import compress

from .._runtime.errors import Violation
from .._runtime.legs.multileg import MultilegStrategy
from .._runtime.strategy import Strategy
from .._runtime.wire.groups import flatten
from .._runtime.wire.sending import Transport
from .._solve.clusters import Edition
from .._solve.confirming import Trial, try_on
from .._solve.examples import Picker
from .._solve.keys import Key
from .._solve.oracle import Oracle, Undecided
from .._solve.orders import Orders
from .._solve.reasons import in_words, obstacles
from .._solve.requirements import Requirements
from .._solve.search import Search
from .._solve.terms import TRUE, Term, all_of, implies, negated
from .goals import Goal, goals_of, setting
from .packs import Case, Gap

_BASKET = "B1"
_OWN_CODES = ("required", "rule", "conflict", "transport")
"""The kinds of requirement that are a violation's code too. The rest are `range`."""


class _NoCase(Exception):
    """The message says why."""


class Packer:
    def __init__(self, edition: Edition, cls: type[Strategy], day: date) -> None:
        self._strategy, self._cls = edition.strategy, cls
        self._orders = orders = Orders([edition], day, Oracle())
        self._requirements = Requirements(edition, orders)
        self._picker = Picker(orders)
        self._on_the_day = next(iter(orders.calendar.nows.values()))
        self._cases: list[Case] = []
        self._gaps: list[Gap] = []
        self._unsent = {
            p.name: p for p in self._strategy.parameters if p.constant is None
        }
        """The parameters that no valid case has set so far."""

    def pack(self) -> tuple[list[Case], list[Gap]]:
        smallest, *others = goals_of(self._requirements)
        any_valid = self._add(smallest)
        for goal in others:
            if goal.breaks or any_valid:
                self._add(goal)
        while any_valid and self._unsent:
            parameter = self._unsent.pop(next(iter(self._unsent)))
            self._add(setting(parameter, self._requirements))
        self._gaps.extend(
            Gap(f'breaks the rule "{rule.message}"', f"it is skipped, as {rule.reason}")
            for rule in self._strategy.skipped_rules
        )
        return self._cases, self._gaps

    def _add(self, goal: Goal) -> bool:
        try:
            self._cases.append(self._case(goal))
        except _NoCase as reason:
            self._gaps.append(Gap(goal.purpose, str(reason)))
        except Undecided as doubt:
            self._gaps.append(Gap(goal.purpose, f"unknown: {doubt}"))
        else:
            return True
        return False

    def _case(self, goal: Goal) -> Case:
        search = self._invalid(goal, goal.breaks) if goal.breaks else self._valid(goal)
        search.grant_each(goal.wishes)
        as_precedent = goal.full or not self._cases
        example = self._picker.pick(search, full=goal.full, as_precedent=as_precedent)
        terms = self._requirements.terms
        met = search.truths(list(terms.values()))
        broken = [key for key, holds in zip(terms, met, strict=True) if not holds]
        trial = try_on(self._cls, example)
        # The trial's own violations stop at those of `from_dict`.
        every = trial.algo.validate(example.order, now=example.now)
        if not self._foretold(broken, every):
            raise _NoCase("the generated class did not confirm the solver's order")
        purpose = goal.purpose
        if goal.breaks is None:
            self._tick_off(search)
        elif goal.breaks.kind != "required" and not all(
            search.truths([self._is_complete])
        ):
            purpose += ", which takes leaving out a required value"
        return Case(purpose, trial.example, _fix_text(trial, every), trial.violations)

    def _tick_off(self, search: Search) -> None:
        facts = [setting(p, self._requirements).fact for p in self._unsent.values()]
        for name in compress(list(self._unsent), search.truths(facts)):
            del self._unsent[name]

    def _valid(self, goal: Goal) -> Search:
        requirements, facts = self._requirements, [self._on_the_day, goal.fact]
        if search := self._picker.start([requirements.met(), *facts]):
            return search
        keys = obstacles(requirements, facts, list(requirements.terms))
        reason = f"no such order is valid, because of {in_words(keys, self._strategy)}"
        if any(key.kind == "transport" for key in keys):
            reason += (
                '; if the provider takes the 957 group, --amend tag957Support="true"'
            )
        raise _NoCase(reason)

    def _invalid(self, goal: Goal, key: Key) -> Search:
        """The orders that fail a requirement, and as few others as can be."""
        requirements, terms = self._requirements, self._requirements.terms
        facts = [self._on_the_day, goal.fact, negated(terms.get(key, TRUE))]
        search = self._picker.start([requirements.met(only=["form"]), *facts])
        if search is None:
            raise _NoCase("the types and the lists of values allow no such order")
        if key.kind != "required":
            search.grant(self._is_complete)
        if key.kind not in ("rule", "required"):
            search.grant_each(goal.wishes)
        search.fewest([negated(term) for other, term in terms.items() if other != key])
        return search

    @cached_property
    def _is_complete(self) -> Term:
        """`from_dict` refuses an order that lacks a required value, and looks no further."""
        orders = self._orders
        return all_of(
            implies(orders.has_leg(slot.leg), slot.input.given)
            for slot in orders.parameters.values()
            if slot.parameter.required
        )

    def _foretold(self, broken: list[Key], violations: list[Violation]) -> bool:
        """Whether the class finds just the faults that the solver meant the order to have."""
        rules = self._strategy.rules
        codes = {key.kind if key.kind in _OWN_CODES else "range" for key in broken}
        messages = {rules[key.rule].message for key in broken if key.rule is not None}
        return codes == {v.code for v in violations} and messages == {
            v.message for v in violations if v.code == "rule"
        }


def _fix_text(trial: Trial, violations: list[Violation]) -> str:
    """The fields as they would go out, valid or not, from the runtime's own encoders."""
    algo, order, now = trial.algo, trial.example.order, trial.example.now
    # A value with no tag is shown in the group, although the provider may not take it.
    stranded = any(v.code == "transport" for v in violations)
    transport: Transport | None = "group" if stranded else None
    if isinstance(algo, MultilegStrategy) and algo.LEGS.msg_types == ("D",):
        shipment = algo._ship([], order, transport, None, now, None)
        if messages := algo._LEG_SENDER.singles(shipment, _BASKET):
            return "\n".join("|".join(flatten(items)) for items in messages)
    return str(algo._draft(order, transport=transport, now=now)[0])
