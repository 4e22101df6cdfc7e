"""A strategy's order form, with no screen."""

from collections.abc import Iterator, Sequence
from copy import copy, deepcopy
from datetime import datetime
from functools import partial
from typing import Any, ClassVar, Generic, Self, TypeVar, cast

from ..errors import Faults, ValidationError, Violation, in_leg, refusal
from ..values.clock import current
from ..values.parameter import GROUP_COUNT, GROUP_VALUE, Known
from ..wire.parsing import Message
from ..wire.standard_fields import Order, StandardFields, by_name
from . import binding
from .flow import Flow, Section
from .forms import Form, Id_co, LegForm, LegOf
from .parts import Control, Panel, Value, same
from .subjects import Algo, AlgoLeg, Declared, Holder
from .wording import reword

S_co = TypeVar("S_co", bound=Algo, covariant=True)


class Ticket(Form[Id_co], Generic[S_co, Id_co]):
    """An order form: controls by id, their state, and the order that they make."""

    _LAYOUT: ClassVar[tuple[Panel, ...]] = ()

    def __init__(
        self,
        strategy: type[S_co],
        order: Order | None,
        now: datetime | None,
        original: Algo | Message | None,
    ) -> None:
        faults: Faults = []
        self._order = None if order is None else dict(strategy._known(order, faults))
        if faults:
            raise ValidationError(faults)
        self._strategy, self._now = strategy, current(now)
        self._declared = cast(Declared, strategy)
        self._leg_class: type[AlgoLeg] | None = getattr(strategy, "_LEG", None)
        self._original = None if original is None else self._snapshot(original)
        self._show(self._original)

    def __copy__(self) -> Self:
        """A copy that shared its controls would change with the first."""
        return deepcopy(self)

    def _ticket(self) -> Self:
        return self

    def _snapshot(self, order: Algo | Message) -> Algo:
        """An existing order, safe from what its owner does to it later."""
        strategy = self._strategy
        algo = strategy._original(order)
        if algo.PARAMETERS is not strategy.PARAMETERS:
            raise TypeError(f"the original must be a {strategy.__name__}")
        return deepcopy(algo)

    def _fill(self, order: Algo | Message) -> None:
        """Start again, with new controls that show an order. It is no original."""
        self._show(self._snapshot(order))

    def _show(self, source: Algo | None) -> None:
        """Make the controls, with their first values or those of an existing order."""
        self._source, self._flow = source, Flow(self._now)
        self._loaded: dict[Control, Value] = {}
        self._legs: list[LegForm[Id_co]] = []
        earlier: Sequence[AlgoLeg] = ()
        if source is not None and self._leg_class is not None:
            earlier = getattr(source, "legs", ())
        self._section = self._open(Section(self._order or {}, None), earlier[:1])
        for leg in earlier:
            self._add_leg(leg.order, leg)
        while self._leg_class and len(self._legs) < self._declared.LEGS.minimum:
            self._add_leg({}, None)
        self._flow.loading = source is not None
        self._flow.settle()
        self._flow.loading = False

    def _open(self, section: Section, legs: Sequence[Holder]) -> Section:
        """Fill the order's section, or a leg's, with its controls."""
        for_leg = bool(self._flow.sections)
        parameters = self._strategy.PARAMETERS
        if self._leg_class is not None:
            parameters += self._leg_class.PARAMETERS
        by_atdl_name = {parameter.name: parameter for parameter in parameters}
        for template, per_leg in Panel(*self._LAYOUT)._controls():
            if per_leg is for_leg:
                control = section.add(template)
                control._binding = by_atdl_name.get(control.parameter or "")
                control._change = partial(self._flow.change, section)
                control._errors, control._now = self._errors_of, self._now
        self._flow.sections.append(section)
        binding.start(section, self._now)
        if self._source is not None and (legs or not for_leg):
            records, replacing = [self._source, *legs], self._original is not None
            binding.load(section, records, self._now, replacing=replacing)
            self._loaded |= {c: c._value for c in section.controls.values()}
        return section

    @property
    def panels(self) -> tuple[Panel, ...]:
        """The tree of panels and controls. A leg's panel stands once for each leg."""
        panels = self._live(self._LAYOUT, self._section, None)
        return tuple(panel for panel in panels if isinstance(panel, Panel))

    def _live(
        self, parts: Sequence[Panel | Control], section: Section, leg: int | None
    ) -> Iterator[Panel | Control]:
        for part in parts:
            if isinstance(part, Control):
                yield section.controls[part.id]
            elif part.per_leg and leg is None:
                copies = [
                    panel
                    for number, form in enumerate(self._legs, 1)
                    for panel in self._live([part], form._section, number)
                ]
                yield Panel(*copies, orientation="HORIZONTAL", cell=part.cell)
            else:
                live = copy(part)
                live.children = tuple(self._live(part.children, section, leg))
                live.cell, live.leg = None if part.per_leg else part.cell, leg
                yield live

    @property
    def legs(self) -> tuple[LegOf[Id_co, Self] | Any, ...]:
        """The forms of the legs. A new ticket has as few as the provider takes."""
        return tuple(self._legs)

    def add_leg(self, order: StandardFields | None = None) -> LegOf[Id_co, Self] | Any:
        """Add a leg with these standard fields."""
        self._add_leg(order or {}, None)
        try:
            self._flow.settle()
        except ValidationError:
            self.remove_leg(len(self._legs) - 1)
            raise
        return self._legs[-1]

    def _add_leg(self, order: StandardFields, source: AlgoLeg | None) -> None:
        fields = self._leg_fields(order)
        section = Section(fields, self._section)
        self._open(section, [] if source is None else [source])
        self._legs.append(LegForm(section, fields, source))

    def _leg_fields(self, order: StandardFields) -> Known:
        if self._leg_class is None:
            raise refusal("unknown", f"{self._declared.NAME} has no legs")
        faults: Faults = []
        known = self._leg_class._of({"order": order})._standard(faults)
        if faults:
            raise ValidationError(faults)
        return known

    def remove_leg(self, index: int) -> None:
        """Remove `legs[index]`."""
        self._flow.remove(self._legs.pop(index)._section)

    def set_leg_order(self, index: int, order: StandardFields) -> None:
        """Give `legs[index]` its standard fields, which its rules may read."""
        form, fields = self._legs[index], self._leg_fields(order)
        earlier = form._section.order
        try:
            with self._flow.settling():
                form._section.order = self._section.order | fields
        except ValidationError:
            form._section.order = earlier
            raise
        form._fields = fields

    def build(self) -> S_co:
        """The strategy instance. Raises ValidationError if a required value is missing.

        Bounds and rules are left to `validate` and `to_fix`.
        """
        faults: Faults = []
        algo = self._build(faults, report_missing=True)
        if faults:
            raise ValidationError(faults)
        return algo

    def validate(self) -> list[Violation]:
        """Every reason why the order cannot be sent as the form now stands."""
        faults: Faults = []
        algo = self._build(faults, report_missing=False)
        found = algo._violations(self._order_for(algo), None, self._now, self._original)
        unusable = {(fault.parameters, fault.leg) for fault in faults}
        return faults + [f for f in found if (f.parameters, f.leg) not in unusable]

    def _order_for(self, algo: Algo) -> Known | None:
        """The ticket's `order`, without what an earlier use of the strategy left in it.

        No control could ever put those fields right. A standard field is the caller's,
        unless the message names the strategy and the form gives that field anew.
        """
        if self._order is None:
            return None
        declared = self._declared
        named = self._order.get(declared._PROVIDER.strategy_tag) == declared.WIRE_VALUE
        own: set[int | None] = set(range(GROUP_COUNT, GROUP_VALUE + 1))
        for holder in (type(algo), *filter(None, [self._leg_class])):
            own.update(
                p.tag
                for p in holder._VARIABLES
                if not p.stays_in_body
                or (named and getattr(algo, p.attribute, None) is not None)
            )
        return {tag: text for tag, text in self._order.items() if tag not in own}

    def _errors_of(self, control: Control) -> list[str]:
        if self._flow.errors is None:
            errors: dict[Control, list[str]] = {}
            for controls, text in map(self._explain, self.validate()):
                for each in controls:
                    errors.setdefault(each, []).append(text)
            self._flow.errors = errors
        return list(dict.fromkeys(self._flow.errors.get(control, ())))

    def _explain(self, violation: Violation) -> tuple[list[Control], str]:
        """The controls that a violation concerns, and its text in the form's words."""
        number = violation.leg
        legs = self._legs if number is None else self._legs[number - 1 : number]
        shown = [*self.controls, *(c for form in legs for c in form.controls)]
        controls = [
            control
            for name in dict.fromkeys(violation.parameters)
            for control in shown
            if control._binding is not None and control._binding.attribute == name
        ]
        value = None
        if controls and violation.code == "range":
            algo = self._build([], report_missing=False)
            holder = algo if number is None else getattr(algo, "legs", ())[number - 1]
            value = getattr(holder, violation.parameters[0], None)
        return controls, reword(violation, controls, value, self._now)

    def _build(self, faults: Faults, *, report_missing: bool) -> S_co:
        def values_of(
            holder: type[Holder],
            controls: Sequence[Control],
            source: Holder | None,
            found: Faults,
        ) -> dict[str, object]:
            values = self._values(holder, controls, source, found)
            if report_missing:
                replacing = source is not None and self._original is not None
                found += _missing(holder, values, found, replacing)
            return values

        every = [c for s in self._flow.sections for c in s.controls.values()]
        values = values_of(self._strategy, every, self._source, faults)
        if self._leg_class is not None:
            legs = []
            for number, form in enumerate(self._legs, 1):
                own: Faults = []
                controls = [*self.controls, *form.controls]
                of_leg = values_of(self._leg_class, controls, form._source, own)
                of_leg["order"] = by_name(form._fields)
                legs.append(self._leg_class._of(of_leg))
                faults += in_leg(number, own)
            values["legs"] = legs
        return self._strategy._of(values)

    def _values(
        self,
        holder: type[Holder],
        controls: Sequence[Control],
        source: Holder | None,
        faults: Faults,
    ) -> dict[str, object]:
        values: dict[str, object] = {}
        for parameter in holder._VARIABLES:
            own = [control for control in controls if control._binding is parameter]
            if source is not None and all(map(self._is_as_loaded, own)):
                values[parameter.attribute] = copy(getattr(source, parameter.attribute))
            else:
                values[parameter.attribute] = binding.value_of(parameter, own, faults)
        return values

    def _is_as_loaded(self, control: Control) -> bool:
        if control not in self._loaded:
            return False
        value, loaded = control._value, self._loaded[control]
        if isinstance(value, datetime) and isinstance(loaded, datetime):
            zoned = control._binding is not None and control._binding.fix_type.zoned
            if zoned and value.utcoffset() != loaded.utcoffset():
                return False  # The offset is sent too.
        return same(value, loaded)


def _missing(
    holder: type[Holder], values: dict[str, object], known: Faults, replacing: bool
) -> Faults:
    reported = {name for fault in known for name in fault.parameters}
    return [
        p.missing()
        for p in holder._VARIABLES
        if p.required
        and values[p.attribute] is None
        and p.attribute not in reported
        and not (p.reverts and replacing)
    ]
