"""The order's standard fields, which rules read."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Generic, Protocol, TypeAlias, TypeGuard, cast

from ..errors import Faults, Violation, suggest
from ..values.fixtypes import BY_CODE
from ..values.formats import is_null, to_text
from ..values.parameter import Known, Parameter, T_co, Wire, show
from .parsing import Message, pairs_of
from .tables import NAMES, TYPE_CODES

_LONG = 10**9
"""An int below this needs no check of its size on the way to text."""


class _Items(Protocol):
    """A mapping. Mapping itself would refuse a dict[str, int], as its keys are invariant."""

    def items(self) -> Iterable[tuple[object, object]]: ...


StandardFields: TypeAlias = Mapping[str, object] | Mapping[str | int, object]
"""Standard fields by FIX name or tag, as wire text or Python values."""

Order: TypeAlias = _Items | Message
"""The order's standard fields, or a whole message that holds them."""


def is_message(order: Order) -> TypeGuard[Message]:
    return not hasattr(order, "items")


def read_order(order: Order, tags: Mapping[str, int], faults: Faults) -> Known:
    """Put the caller's standard fields by tag. `tags` holds the names allowed."""
    if type(order) is dict:
        entries: Iterable[tuple[object, object]] = order.items()
    elif is_message(order):
        # Of a tag that a message repeats, the first counts.
        pairs = reversed(pairs_of(order))
        return {tag: text for tag, text in pairs if not is_null(text)}
    else:
        entries = cast(_Items, order).items()
    known: Known = {}
    for key, value in entries:
        tag = tags[key] if type(key) is str and key in tags else _tag(key, tags)
        if tag is None:
            hint = suggest(key, tags) or "; any other field can be given by its tag"
            message = f"{show(key)} is not the name of a FIX order field{hint}"
            faults.append(Violation("unknown", message))
            continue
        if type(value) is int and -_LONG < value < _LONG:
            text = str(value)
        else:
            try:
                text = (
                    value
                    if type(value) is str
                    else "" if value is None else to_text(value)
                )
            except (TypeError, ValueError, OverflowError):
                faults.append(_unusable(tag, f"cannot be {show(value)}"))
                continue
            if is_null(text):
                continue
        if known.setdefault(tag, text) != text:
            message = f"{name_of(tag)} is given twice, as {known[tag]} and {text}"
            faults.append(Violation("conflict", message))
    return known


def _tag(key: object, tags: Mapping[str, int]) -> int | None:
    if isinstance(key, bytes):
        key = to_text(key)
    if isinstance(key, str):
        if not (key.isascii() and key.isdigit() and len(key) < 10):
            return tags.get(key.removeprefix("FIX_"))
        key = int(key)
    return int(key) if isinstance(key, int) and key is not True and key > 0 else None


def standard_value(tag: int, text: str) -> object:
    """A field's text as a value of its FIX type, if it has one. Raises ValueError."""
    fix_type = BY_CODE.get(TYPE_CODES.get(tag, 0))
    return text if fix_type is None else fix_type.kind.parse(text)


def name_of(tag: int) -> str:
    return f"{NAMES[tag]} ({tag})" if tag in NAMES else f"tag {tag}"


def by_name(known: Known) -> dict[str, str]:
    return {NAMES.get(tag, str(tag)): text for tag, text in known.items()}


def _unusable(tag: int, problem: str, leg: int | None = None) -> Violation:
    return Violation(
        "type", f"the order's {name_of(tag)} {problem}", (), leg or None, str(tag)
    )


class OrderField(Generic[T_co]):
    """A standard field that a rule reads, with the parser of its FIX type."""

    def __init__(self, definition: Parameter[T_co]) -> None:
        assert definition.tag is not None
        self.definition, self.tag = definition, definition.tag
        self._parse = cast(Callable[[str], T_co], definition.fix_type.kind.parse)

    def read(
        self,
        order: Known | None,
        faults: Faults,
        senders: Sequence[tuple[Parameter[object], Wire]] = (),
        leg: int | None = None,
    ) -> T_co | None:
        """The value from the first of `senders` that is set, else from the order."""
        text = None if order is None else order.get(self.tag)
        if senders:
            for parameter, wire in reversed(senders):
                text = parameter.text(wire) or text
        if text is None:
            return None
        try:
            return self._parse(text)
        except ValueError:
            problem = f"must be {self.definition.expected()}, not {show(text)}"
            if (fault := _unusable(self.tag, problem, leg)) not in faults:
                faults.append(fault)
            return None
