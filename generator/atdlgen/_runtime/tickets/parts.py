"""The parts of a form. A generated layout is made of them; each ticket has copies."""

from collections.abc import Callable, Iterator
from collections.abc import Set as AbstractSet
from dataclasses import KW_ONLY, dataclass, field
from datetime import date, datetime, time, timedelta, tzinfo
from decimal import Decimal
from typing import (
    TYPE_CHECKING,
    Any,
    Generic,
    Literal,
    NamedTuple,
    Self,
    TypeAlias,
    TypeVar,
    overload,
)

from ..data.typed.cells import cause_of, native
from ..errors import ValidationError, refusal
from ..values.clock import comparable
from ..values.parameter import Parameter, show
from ..wire.standard_fields import OrderField

Value: TypeAlias = (
    str | AbstractSet[str] | bool | Decimal | float | date | time | timedelta | None
)
"""An enumID, a set of them, a bool, a number, text, a datetime, a duration or None."""

# A bare Control holds any Value. Type checkers know defaults, but Python 3.11 does not.
if TYPE_CHECKING:
    V_co = TypeVar(
        "V_co",
        bound=Value,
        covariant=True,
        default=Value,  # pyright: ignore
    )
else:
    V_co = TypeVar("V_co", bound=Value, covariant=True)

MYPY = False
"""mypy takes it to be true."""

Orientation: TypeAlias = Literal["HORIZONTAL", "VERTICAL", "GRID"]


def same(first: object, second: object) -> bool:
    """Equality that sees a DST fold."""
    return comparable(first) == comparable(second)


class Cell(NamedTuple):
    """A place in a grid panel, counted from 0."""

    row: int
    column: int
    row_span: int = 1
    column_span: int = 1


class InZone(NamedTuple):
    """Makes a rule read the time of day of a clock or a standard field."""

    source: "str | OrderField[object]"
    zone: tzinfo


@dataclass(frozen=True, eq=False)
class StateRule:
    """What happens to a control or a list item while a condition holds."""

    condition: Callable[..., bool]
    reads: "tuple[str | OrderField[object] | InZone, ...]"
    """The condition's arguments: control ids and standard fields."""
    _: KW_ONLY
    enabled: bool | None = None
    visible: bool | None = None
    value: Value = None
    clears: bool = False
    """Whether the value is {NULL}."""


@dataclass(eq=False)
class ListItem:
    """One choice in a list control."""

    id: str
    label: str
    _: KW_ONLY
    rules: tuple[StateRule, ...] = field(default=(), repr=False)
    enabled: bool = True
    visible: bool = True


class Held(Generic[V_co]):
    """A control's value, which is set in any form that it takes, and read as it is held."""

    @overload
    def __get__(self, control: None, owner: object = None) -> Self: ...
    @overload
    def __get__(self, control: "Control[Any]", owner: object = None) -> V_co: ...
    def __get__(self, control: "Control[Any] | None", owner: object = None) -> object:
        return self if control is None else control._value

    if MYPY:

        def __set__(self, control: Any, value: Value) -> None: ...  # pyright: ignore

    else:
        # pyright remembers what was assigned only where both types are the same.
        def __set__(self, control: Any, value: V_co) -> None:  # pyright: ignore
            control._set(value, control.id, control._expected)


@dataclass(eq=False, repr=False)
class Control(Generic[V_co]):
    """One control of a ticket. A disabled or hidden one still sends its value."""

    id: str
    type: str
    """The FIXatdl type, such as "DropDownList"."""
    _: KW_ONLY
    label: str | None = None
    tooltip: str | None = None
    help: str | None = None
    parameter: str | None = None
    """The ATDL name of the parameter that it sets; None for a helper control."""
    items: tuple[ListItem, ...] = ()
    orientation: Orientation | None = None
    increment: Decimal | int | None = None
    increment_policy: Literal["Tick", "LotSize"] | None = None
    outer_increment: Decimal | int | None = None
    outer_increment_policy: Literal["Tick", "LotSize"] | None = None
    minimum: Decimal | int | None = None
    """The parameter's bound, in the unit that a number control shows."""
    maximum: Decimal | int | None = None
    radio_group: str | None = None
    disable_for_template: bool = False
    cell: Cell | None = None
    zone: tzinfo | None = None
    """The zone that a clock is shown in."""
    shows_date: bool = True
    date_editable: bool = True
    shows_zone: bool = True
    zone_editable: bool = False
    initial: Value = None
    initial_field: "OrderField[object] | None" = None
    rules: tuple[StateRule, ...] = ()

    def __post_init__(self) -> None:
        self.enabled = True
        self.visible = True
        self._value: Value = None
        self._locked: str | None = None
        """Why it cannot be set, if it cannot."""
        self._binding: Parameter[object] | None = None
        self._change: Callable[[Control, Value], None] | None = None
        self._errors: Callable[[Control], list[str]] | None = None
        self._now: datetime | None = None

    value = Held[V_co]()
    """The current value. Setting a wrong one raises and changes nothing."""

    @property
    def errors(self) -> list[str]:
        """The ticket's violations that concern it, in the form's labels and units."""
        return [] if self._errors is None else self._errors(self)

    def _enter(self, value: object) -> str | None:
        """Set what a person entered. Returns why it is refused, in the form's words."""
        try:
            self._set(value, self._name(), self._asked_for)
        except ValidationError as error:
            return str(error)
        return None

    def _set(self, value: object, name: str, expected: Callable[[], str]) -> None:
        names = () if self._binding is None else (self._binding.attribute,)
        try:
            meant = native(value)
            meant = self._typed(meant) if isinstance(meant, str) else meant
            accepted = self._empty() if meant is None else self._accept(meant)
        except (TypeError, ValueError, OverflowError) as error:
            message = f"{name} takes {expected()}, not {show(value)}{cause_of(error)}"
            raise refusal("type", message, *names) from None
        if self._locked is None:
            assert self._change is not None
            self._change(self, accepted)
        elif not same(accepted, self._value):
            raise refusal("immutable", f"{name} {self._locked}", *names)

    def __repr__(self) -> str:
        return f"<{self.type} {self.id!r}: {self._value!r}>"

    def _empty(self) -> Value:
        """The value of a control that was never touched, or was cleared."""
        return None

    def _name(self) -> str:
        """What the form calls it."""
        label = self.label or (self._binding and self._binding.label) or ""
        return " ".join(label.split()).rstrip(": ") or self.parameter or self.id

    def _expected(self) -> str:
        """What a program may set."""
        raise NotImplementedError

    def _asked_for(self) -> str:
        """What a person may enter."""
        return self._expected()

    def _typed(self, text: str) -> object:
        """The value that a person means by this text. Raises like `_accept`."""
        raise NotImplementedError

    def _accept(self, value: object) -> Value:
        """A value in the form that is stored. Raises TypeError or ValueError."""
        raise NotImplementedError

    def _start(self) -> Value:
        return self._empty() if self.initial is None else self._literal(self.initial)

    def _literal(self, value: Value) -> Value:
        """A value from the file, which the generator has checked, as it is stored."""
        return value

    def _from_field(self, text: str) -> Value:
        """The value for a standard field's wire text. Raises like `_accept`."""
        if self._binding is None:
            return self._accept(text)
        return self._shown(self._binding.read(text))

    def _make_room(self, value: object) -> None:
        """Add what it takes to show an existing order's value, such as a list item."""

    def _shown(self, value: object) -> Value:
        """The value that stands for a parameter's value. Raises like `_accept`."""
        return self._accept(value)

    def _offered(self, parameter: Parameter[object]) -> object:
        """The parameter's value for the current one. Raises like `_accept`."""
        return parameter.load(self._value)

    def _compared(self) -> object:
        """What rules see."""
        return self._value


class Panel:
    """A row, a column or a grid of controls and other panels."""

    def __init__(
        self,
        *children: "Panel | Control",
        title: str | None = None,
        orientation: Orientation = "VERTICAL",
        border: bool | None = None,
        color: str | None = None,
        collapsible: bool = False,
        collapsed: bool = False,
        cell: Cell | None = None,
        per_leg: bool = False,
    ) -> None:
        self.children = children
        self.title = title
        self.orientation: Orientation = orientation
        self.border = border
        self.color = color
        self.collapsible = collapsible
        self.collapsed = collapsed
        self.cell = cell
        self.per_leg = per_leg
        """Whether a ticket repeats it for each leg."""
        self.leg: int | None = None
        """The number of the leg that this copy is for, counted from 1."""

    def __repr__(self) -> str:
        return f"<Panel {self.title or self.orientation}: {list(self.children)}>"

    def _controls(self, per_leg: bool = False) -> Iterator[tuple[Control, bool]]:
        """Each control in the file's order, and whether it is repeated for each leg."""
        per_leg = per_leg or self.per_leg
        for child in self.children:
            if isinstance(child, Panel):
                yield from child._controls(per_leg)
            else:
                yield child, per_leg
