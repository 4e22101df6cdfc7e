"""A strategy's order form, with no screen."""

from collections.abc import Iterator, Sequence
from copy import copy
from datetime import datetime
from functools import partial
from typing import ClassVar, Generic, TypeVar

from ..errors import Faults, ValidationError, Violation, in_leg, refusal, suggest
from ..legs.leg import Leg
from ..legs.multileg import MultilegStrategy
from ..record import Record
from ..strategy import Strategy
from ..values.clock import current
from ..wire.standard_fields import Order, StandardFields, by_name, read_order
from . import binding
from .flow import Flow, Section
from .parts import Control, Panel, Value

S_co = TypeVar("S_co", bound=Strategy, covariant=True)
Id_co = TypeVar("Id_co", bound=str, covariant=True)


class _Form(Generic[Id_co]):
    _section: Section

    # The ids are covariant on purpose, so that any ticket is a Ticket[Strategy, str].
    def __getitem__(self, control_id: Id_co) -> Control:  # type: ignore[misc]
        """The control with this id."""
        controls = self._section.controls
        if control_id not in controls:
            hint = suggest(control_id, controls)
            raise KeyError(f"there is no control {control_id!r} here{hint}")
        return controls[control_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._section.controls)

    @property
    def controls(self) -> tuple[Control, ...]:
        """The controls, in the file's order."""
        return tuple(self._section.controls.values())


class LegForm(_Form[Id_co]):
    """The controls of one leg."""

    def __init__(self, section: Section, fields: Leg, original: Leg | None) -> None:
        self._section = section
        self._fields = fields
        self._original = original


class Ticket(_Form[Id_co], Generic[S_co, Id_co]):
    """An order form: controls by id, their state, and the order that they make."""

    _LAYOUT: ClassVar[tuple[Panel, ...]] = ()

    def __init__(
        self,
        strategy: type[S_co],
        order: Order | None,
        now: datetime | None,
        original: Strategy | None,
    ) -> None:
        if original is not None and original.PARAMETERS is not strategy.PARAMETERS:
            raise TypeError(f"the original must be a {strategy.__name__}")
        faults: Faults = []
        self._order = (
            None if order is None else read_order(order, strategy._NAMES, faults)
        )
        if faults:
            raise ValidationError(faults)
        self._strategy, self._original = strategy, original
        self._multileg: type[MultilegStrategy] | None = None
        if issubclass(strategy, MultilegStrategy):
            self._multileg = strategy
        self._flow = Flow(current(now))
        self._loaded: dict[Control, Value] = {}
        self._legs: list[LegForm[Id_co]] = []
        earlier: Sequence[Leg] = getattr(original, "legs", ())
        self._section = self._open(Section(self._order or {}, None), earlier[:1])
        for leg in earlier:
            self._add_leg(leg.order, leg)
        while self._multileg and len(self._legs) < self._multileg.LEGS.minimum:
            self._add_leg({}, None)
        self._flow.loading = original is not None
        self._flow.settle()
        self._flow.loading = False

    def _open(self, section: Section, legs: Sequence[Leg]) -> Section:
        """Fill the order's section, or a leg's, with its controls."""
        for_leg = bool(self._flow.sections)
        parameters = self._strategy.PARAMETERS
        if self._multileg is not None:
            parameters += self._multileg._LEG.PARAMETERS
        by_atdl_name = {parameter.name: parameter for parameter in parameters}
        now = self._flow.now
        for template, per_leg in Panel(*self._LAYOUT)._controls():
            if per_leg is for_leg:
                control = section.add(template)
                control._binding = by_atdl_name.get(control.parameter or "")
                control._change = partial(self._flow.change, section)
                control._now = now
        self._flow.sections.append(section)
        binding.start(section, now)
        if self._original is not None and (legs or not for_leg):
            binding.load(section, [self._original, *legs], now)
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
    def legs(self) -> tuple[LegForm[Id_co], ...]:
        """The forms of the legs. A new ticket has as few as the provider takes."""
        return tuple(self._legs)

    def add_leg(self, order: StandardFields | None = None) -> LegForm[Id_co]:
        """Add a leg with these standard fields."""
        self._add_leg(order or {}, None)
        try:
            self._flow.settle()
        except ValidationError:
            self.remove_leg(len(self._legs) - 1)
            raise
        return self._legs[-1]

    def _add_leg(self, order: StandardFields, original: Leg | None) -> None:
        if self._multileg is None:
            raise refusal("unknown", f"{self._strategy.NAME} has no legs")
        fields = Leg(order=order)
        section = Section(_standard(fields), self._section)
        self._open(section, [] if original is None else [original])
        self._legs.append(LegForm(section, fields, original))

    def remove_leg(self, index: int) -> None:
        """Remove `legs[index]`."""
        self._flow.sections.remove(self._legs.pop(index)._section)

    def set_leg_order(self, index: int, order: StandardFields) -> None:
        """Give `legs[index]` its standard fields, which its rules may read."""
        form, fields = self._legs[index], Leg(order=order)
        earlier = form._section.order
        try:
            with self._flow.settling():
                form._section.order = self._section.order | _standard(fields)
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
        order = None if self._order is None else dict(self._order)
        found = algo._violations(order, None, self._flow.now, self._original)
        unusable = {(fault.parameters, fault.leg) for fault in faults}
        return faults + [f for f in found if (f.parameters, f.leg) not in unusable]

    def _build(self, faults: Faults, *, report_missing: bool) -> S_co:
        every = [c for s in self._flow.sections for c in s.controls.values()]
        values = self._values(self._strategy, every, self._original, faults)
        if report_missing:
            faults += _missing(self._strategy, values, self._original, faults)
        if self._multileg is not None:
            leg_class, legs = self._multileg._LEG, []
            for number, form in enumerate(self._legs, 1):
                own: Faults = []
                controls = [*self.controls, *form.controls]
                of_leg = self._values(leg_class, controls, form._original, own)
                if report_missing:
                    own += _missing(leg_class, of_leg, form._original, own)
                order = by_name(_standard(form._fields))
                legs.append(leg_class._of(of_leg | {"order": order}))
                faults += in_leg(number, own)
            values["legs"] = legs
        return self._strategy._of(values)

    def _values(
        self,
        record: type[Record],
        controls: Sequence[Control],
        original: Record | None,
        faults: Faults,
    ) -> dict[str, object]:
        values: dict[str, object] = {}
        for parameter in record._VARIABLES:
            own = [control for control in controls if control._binding is parameter]
            loaded = self._loaded
            if original and all(c in loaded and c._value == loaded[c] for c in own):
                values[parameter.attribute] = getattr(original, parameter.attribute)
            else:
                values[parameter.attribute] = binding.value_of(parameter, own, faults)
        return values


def _standard(fields: Leg) -> dict[int, str]:
    faults: Faults = []
    known = fields._standard(faults)
    if faults:
        raise ValidationError(faults)
    return known


def _missing(
    record: type[Record],
    values: dict[str, object],
    original: Record | None,
    known: Faults,
) -> Faults:
    reported = {name for fault in known for name in fault.parameters}
    return [
        p.missing()
        for p in record._VARIABLES
        if p.required
        and values[p.attribute] is None
        and p.attribute not in reported
        and not (p.reverts and original)
    ]
