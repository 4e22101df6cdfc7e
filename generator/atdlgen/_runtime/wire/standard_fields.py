"""The order's standard fields: the caller gives them, and rules read them."""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from datetime import datetime, time, timedelta
from decimal import Decimal
from typing import Any, Generic, Protocol, TypeAlias, TypeGuard, cast

from ..errors import Code, Faults, Violation, suggest
from ..values.fixtypes import (
    BOOLEAN,
    BY_CODE,
    DATE,
    FIX_TYPES,
    TIME,
    TIMESTAMP,
    FixType,
)
from ..values.formats import (
    format_offset,
    format_time,
    is_missing_time,
    is_null,
    number_text,
    plain,
    to_text,
)
from ..values.parameter import Known, Parameter, T_co, Wire, show
from .parsing import Message, Pairs, pairs_of
from .tables import NAMES, TAGS, TYPE_CODES


class _Items(Protocol):
    """A mapping. Mapping itself would refuse a dict[str, int], as its keys are invariant."""

    def items(self) -> Iterable[tuple[object, object]]: ...


StandardFields: TypeAlias = Mapping[str, object] | Mapping[str | int, object]
"""Standard fields by FIX name or tag, as wire text or Python values."""

Order: TypeAlias = _Items | Message
"""The order's standard fields, or a whole message that holds them."""

PENDING = ""
"""In place of a field's text: the caller may set it yet, so no rule can judge it."""

_NUMBERS = frozenset({int, float, Decimal})
_EX_DESTINATION = TAGS["ExDestination"]
_EXAMPLES = {
    "Boolean": "Y or N",
    "UTCTimestamp": "written as 20260701-13:30:00",
    "TZTimestamp": "written as 20260701-09:30:00-04",
    "UTCTimeOnly": "written as 13:30:00",
    "TZTimeOnly": "written as 09:30:00-04",
    "UTCDateOnly": "written as 20260701",
    "LocalMktDate": "written as 20260701",
}


class Given(Known):
    """The fields of a message. Of a tag that it repeats, the first counts."""

    __slots__ = ("pairs",)

    def __init__(self, pairs: Pairs) -> None:
        self.pairs = pairs
        """All of them, blank and repeated ones too."""
        for tag, text in reversed(pairs):
            if text and not (text[0] in " {" and is_null(text)):
                self[tag] = text


def every_field(known: Known) -> Iterable[tuple[int, str]]:
    return known.pairs if type(known) is Given else known.items()


def is_message(order: Order) -> TypeGuard[Message]:
    return not hasattr(order, "items")


def read_order(
    order: Order,
    tags: Mapping[str, int],
    faults: Faults,
    wanted: Container[int] | None = None,
) -> Known:
    """Put the caller's standard fields by tag.

    `tags` holds the names allowed. Of a message, only the `wanted` tags are read.
    """
    given: Any = order
    if not hasattr(order, "items"):
        return Given(pairs_of(given, wanted, None, faults))
    known: Known = {}
    for key, value in given.items():
        tag = tags[key] if type(key) is str and key in tags else _tag(key, tags)
        if tag is None:
            hint = suggest(key, tags) or "; any other field can be given by its tag"
            message = f"{show(key)} is not the name of a FIX order field{hint}"
            faults.append(Violation("unknown", message))
            continue
        try:
            kind = type(value)
            if kind is str:
                text = value
            else:
                text = number_text(value) if kind in _NUMBERS else _text(tag, value)
        except (TypeError, ValueError, OverflowError):
            faults.append(_unusable("type", tag, _unwritable(value)))
            continue
        if not text or (text[0] in " {" and is_null(text)):
            continue
        if tag not in known:
            known[tag] = text
        elif known[tag] != text:
            message = f"{name_of(tag)} is given twice, as {known[tag]} and {text}"
            faults.append(Violation("conflict", message))
    return known


def _text(tag: int, value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, time) and form_of(tag).zoned and value.utcoffset() is not None:
        return format_time(value) + format_offset(value.utcoffset() or timedelta())
    # A repeating group, given as a list of mappings, stands as its count.
    if (
        isinstance(value, (list, tuple))
        and value
        and all(isinstance(v, Mapping) for v in value)
    ):
        return str(len(value))
    return to_text(value)


def _unwritable(value: object) -> str:
    naive = (
        isinstance(value, datetime) and not is_missing_time(value) and not value.tzinfo
    )
    return f"cannot be {show(value)}{', which has no time zone' if naive else ''}"


def _tag(key: object, tags: Mapping[str, int]) -> int | None:
    if type(key) is not int:
        key = to_text(key) if isinstance(key, bytes) else plain(key)
    if isinstance(key, str):
        if not (key.isascii() and key.isdigit() and len(key) < 10):
            return tags.get(key.removeprefix("FIX_"))
        key = int(key)
    return key if type(key) is int and key > 0 else None


def check_order(order: StandardFields) -> Faults:
    """What is wrong with the names and forms of standard fields, whoever reads them."""
    faults: Faults = []
    for tag, text in read_order(order, TAGS, faults).items():
        if tag in TYPE_CODES and not form_of(tag).well_formed(text):
            faults.append(_unusable("format", tag, malformed(tag, text)))
    return faults


def form_of(tag: int) -> FixType:
    """The type whose form a field must have."""
    # FIX lets firms put names of their own in ExDestination.
    code = 0 if tag == _EX_DESTINATION else TYPE_CODES.get(tag, 0)
    return BY_CODE.get(code, FIX_TYPES["String"])


def malformed(tag: int, text: str, fix_type: FixType | None = None) -> str:
    """What a field must be, and the text that was probably meant."""
    from .codes import code_meant

    fix_type = fix_type or form_of(tag)
    meant = code_meant(tag, text)
    if fix_type.kind in (BOOLEAN, DATE, TIME, TIMESTAMP) and fix_type.fits(text):
        moment = fix_type.kind.parse(text)
        meant = to_text(moment) if fix_type.kind in (BOOLEAN, DATE) else None
    hint = "" if meant is None else f'; did you mean "{meant}"?'
    expected = _EXAMPLES.get(fix_type.name, fix_type.expected)
    return f"must be {expected}, not {show(text)}{hint}"


def standard_value(tag: int, text: str) -> object:
    """A field's text as a value of its FIX type, if it has one. Raises ValueError."""
    return form_of(tag).kind.parse(text)


def same_value(tag: int, first: str, second: str) -> bool:
    """Whether two texts of a field stand for one value of its FIX type."""
    try:
        return first == second or standard_value(tag, first) == standard_value(
            tag, second
        )
    except ValueError:
        return False


def name_of(tag: int) -> str:
    return f"{NAMES[tag]} ({tag})" if tag in NAMES else f"tag {tag}"


def by_name(known: Known) -> dict[str, str]:
    return {NAMES.get(tag, str(tag)): text for tag, text in known.items()}


def _unusable(code: Code, tag: int, problem: str, leg: int | None = None) -> Violation:
    message = f"the order's {name_of(tag)} {problem}"
    return Violation(code, message, (), leg or None, str(tag))


class OrderField(Generic[T_co]):
    """A standard field that a rule reads, with the parser of its FIX type."""

    def __init__(self, definition: Parameter[T_co]) -> None:
        assert definition.tag is not None
        self.definition, self.tag = definition, definition.tag
        self._parse = cast(Callable[[str], T_co], definition.fix_type.kind.parse)
        self._form = form_of(self.tag) if self.tag in NAMES else definition.fix_type
        self._well_formed = self._form.well_formed

    def __reduce__(self) -> tuple[object, ...]:
        return OrderField, (self.definition,)

    def read(
        self,
        order: Known | None,
        faults: Faults,
        senders: Sequence[tuple[Parameter[object], Wire]] = (),
        leg: int | None = None,
    ) -> T_co | None:
        """The value from the first of `senders` that is set, else from the order."""
        text = order.get(self.tag) if order else None
        well_formed = self._well_formed
        for parameter, wire in senders:
            if parameter.attribute in wire:
                # The provider's own wire values go out as written, whatever their form.
                text, well_formed = wire[parameter.attribute], bool
                break
        if not text:
            if text == PENDING:
                faults.append(_unusable("required", self.tag, "is not set yet", leg))
            return None
        code: Code = "format"
        try:
            value = self._parse(text)
            if well_formed(text):
                return value
        except ValueError:
            code = "type"
        if not any(
            f._unusable == str(self.tag) and f.leg in (None, leg) for f in faults
        ):
            problem = malformed(self.tag, text, self._form)
            faults.append(_unusable(code, self.tag, problem, leg))
        return None
