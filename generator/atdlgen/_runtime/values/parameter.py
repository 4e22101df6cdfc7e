"""What every parameter can do. The subclasses hold the checks for each kind."""

from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from dataclasses import KW_ONLY, dataclass, fields, is_dataclass
from datetime import datetime, tzinfo
from enum import Enum
from functools import partial
from typing import Any, Generic, TypeAlias, TypeVar, cast

from ..errors import Code, Faults, Violation
from .fixtypes import FIX_TYPES
from .formats import is_null, plain

T_co = TypeVar("T_co", covariant=True)

Wire: TypeAlias = dict[str, str]
"""The text of each parameter that is set, by attribute, in the file's order."""

Known: TypeAlias = dict[int, str]
"""The text of the standard fields that are set, by tag."""

Json: TypeAlias = "str | int | float | bool | list[Json] | dict[str, Json] | None"

GROUP_COUNT, GROUP_NAME, GROUP_TYPE, GROUP_VALUE = 957, 958, 959, 960
FIRST_CUSTOM_TAG = 5000


@dataclass(eq=False)
class Parameter(Generic[T_co]):
    """One parameter of a strategy. The type variable is what its rules see."""

    name: str
    """The name in the provider's file."""
    attribute: str
    """The name in Python."""
    type: str
    """The FIX type, such as "Price"."""
    tag: int | None = None
    _: KW_ONLY
    required: bool = False
    mutable: bool = True
    """Whether a cancel/replace may change it."""
    reverts: bool = False
    """Whether the provider keeps the original value when a replace leaves it out."""
    defined_by_fix: bool = False
    label: str | None = None
    """What the ticket calls it."""
    description: str | None = None
    minimum: Any = None
    """In the field's own unit. A timestamp's is usually a time of day in its zone."""
    maximum: Any = None
    clock_zone: tzinfo | None = None
    """The zone of its clock on the ticket, where it has none of its own."""

    def __post_init__(self) -> None:
        self.fix_type = FIX_TYPES[self.type]
        self.stays_in_body = is_standard(self.tag, self.defined_by_fix)
        self.home: tuple[object, str] | None = None
        """What holds it, and under which name: its class, or a derived parameter."""

    def __reduce__(self) -> tuple[Any, ...]:
        """A parameter is a part of its class, so a copy or a pickle refers to it."""
        if self.home is not None:
            return _find, self.home
        given = {field.name: getattr(self, field.name) for field in fields(self)}
        return partial(type(self), **given), ()

    @property
    def choices(self) -> Mapping[Enum, str]:
        """The members of its enum, each with its label. Empty where it has no enum."""
        return {}

    @property
    def market_zone(self) -> tzinfo | None:
        """The zone in which a trader would give its time, if the file names one."""
        return self.clock_zone

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> T_co | None:
        """Check a value and add its text to `wire`. Returns the value as sent."""
        raise NotImplementedError

    def hold(self, text: str, faults: Faults, now: datetime | None) -> None:
        """Hold text that the caller sends in this parameter's tag to its bounds."""
        if not self.bounded():
            return
        found: Faults = []
        try:
            self.put(self.read(text), {}, found, now)
        except ValueError:
            faults.append(self.unreadable(text))
        faults += (fault for fault in found if fault.code == "range")

    def check_range(self, value: Any, faults: Faults) -> None:
        if self.minimum is not None and value < self.minimum:
            faults.append(self.out_of_range(True, self.minimum, value))
        elif self.maximum is not None and value > self.maximum:
            faults.append(self.out_of_range(False, self.maximum, value))

    def bounded(self) -> bool:
        return self.minimum is not None or self.maximum is not None

    def accepts(self, value: object) -> bool:
        """Whether a value has the right Python type."""
        raise NotImplementedError

    def read(self, text: str) -> object:
        """The Python value that wire text stands for. Raises ValueError."""
        return self.fix_type.kind.parse(text)

    def load(self, value: object) -> object:
        """The Python value for an entry of `from_dict`: a Python value or its text.

        Raises ValueError for unreadable text and TypeError for any other wrong value.
        """
        if isinstance(value, str):
            return None if is_null(value) else self.read(str(plain(value)))
        if not self.accepts(value):
            raise TypeError(value)
        return plain(value)

    def dump(self, value: object) -> Json:
        """JSON-safe data that `load` turns back into an accepted value."""
        return cast(Json, plain(value))

    def compared(self, text: str) -> T_co:
        """What rules see of wire text. Raises ValueError."""
        return cast(T_co, self.fix_type.kind.parse(text))

    def same(self, first: str | None, second: str | None) -> bool:
        """Whether two wire texts stand for one value."""
        if first is None or second is None or first == second:
            return first == second
        try:
            return self.compared(first) == self.compared(second)
        except ValueError:
            return False

    def misspelt(self, text: str) -> bool:
        """Whether FIX has no such spelling, although it may be readable."""
        return not self.fix_type.well_formed(text)

    def sent(self, wire: Wire) -> T_co | None:
        """What `put` returned when it filled `wire`."""
        text = wire.get(self.attribute)
        return None if text is None else self.compared(text)

    def text_of(
        self, value: object, now: datetime | None = None, faults: Faults | None = None
    ) -> str | None:
        """The text that a value would send, valid or not."""
        wire: Wire = {}
        self.put(value, wire, [] if faults is None else faults, now)
        return wire.get(self.attribute)

    def expected(self) -> str:
        """What a value must be, for messages."""
        return self.fix_type.expected

    def fault(self, code: Code, problem: str) -> Violation:
        unusable = self.attribute if code == "type" else None
        message = f"{self.attribute} {problem}"
        return Violation(code, message, (self.attribute,), None, unusable)

    def missing(self) -> Violation:
        return self.fault("required", "is required")

    def refuse(self, value: object, faults: Faults, wanted: str | None = None) -> None:
        """Report a value that gives no text. None is at fault only where one is required."""
        if value is not None:
            faults.append(self.wrong_type(value, wanted))
        elif self.required:
            faults.append(self.missing())

    def wrong_type(self, value: object, wanted: str | None = None) -> Violation:
        wanted = wanted or self.fix_type.kind.annotation
        return self.fault("type", f"must be {wanted}, not {show(value)}")

    def unreadable(self, text: object) -> Violation:
        return self.fault("format", f"must be {self.expected()}, not {show(text)}")

    def unsendable(self) -> Violation:
        return self.fault("format", "would send a control character")

    def out_of_range(self, too_low: bool, bound: object, actual: object) -> Violation:
        side = "least" if too_low else "most"
        return self.fault("range", f"must be at {side} {bound}, not {actual}")


def _find(holder: Any, name: str) -> object:
    return (
        getattr(holder, name) if isinstance(holder, Parameter) else holder._BY_KEY[name]
    )


def by_tag(
    parameters: Iterable[Parameter[object]],
) -> dict[int, list[Parameter[object]]]:
    """The parameters on each tag, in the file's order."""
    owners: dict[int, list[Parameter[object]]] = {}
    for parameter in parameters:
        if parameter.tag is not None:
            owners.setdefault(parameter.tag, []).append(parameter)
    return owners


def is_standard(tag: int | None, defined_by_fix: bool) -> bool:
    """Whether a parameter keeps its tag when the others go in the 957 group."""
    return tag is not None and (defined_by_fix or tag < FIRST_CUSTOM_TAG)


def show(value: object) -> str:
    """A value as a message quotes it."""
    try:
        text = repr(value)
    except ValueError:  # Python refuses to print an enormous int.
        return f"a huge {type(value).__name__}"
    text = text if len(text) <= 80 else f"{text[:77]}..."
    return text if type(value) is str else text + _origin(value)


def _origin(value: object) -> str:
    """The classes of members and records in full, as two strategies' can print alike."""
    several = isinstance(value, list | tuple | AbstractSet)
    items = cast("Iterable[object]", value) if several else [value]
    names = {
        f"{cls.__module__}.{cls.__qualname__}"
        for cls in set(map(type, items))
        if issubclass(cls, Enum) or is_dataclass(cls)
    }
    return f" from {' and '.join(sorted(names))}" if names else ""
