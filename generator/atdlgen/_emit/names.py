"""Python names for the names in a file. Programs depend on these: they never change."""

import keyword
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from .._model.document import Strategy

_MODULE_LEVEL = frozenset(
    {
        "AbstractSet",
        "Decimal",
        "Enum",
        "Fields",
        "STRATEGIES",
        "Strategy",
        "TYPE_CHECKING",
        "UTC",
        "ValidationError",
        "Violation",
        "ZoneInfo",
    }
)
_CLASS_LEVEL = frozenset(
    {
        # What a strategy has.
        "NAME",
        "PARAMETERS",
        "VERSION",
        "applies_to",
        "from_dict",
        "from_fix",
        "ticket",
        "to_dict",
        "to_fix",
        "to_fix_replace",
        "validate",
        # What the body of its class uses.
        "AbstractSet",
        "Decimal",
        "Enum",
        "Strategy",
        "UTC",
        "bool",
        "classmethod",
        "dataclass",
        "date",
        "datetime",
        "float",
        "int",
        "list",
        "self",
        "str",
        "time",
        "tuple",
    }
)
_WITH_LEGS = frozenset(
    {"LEGS", "Leg", "from_fix_orders", "legs", "order", "to_fix_orders"}
)

LATER_MEMBERS = frozenset({"from_row", "json_schema"})
"""Methods that came after the names were fixed. A field keeps such a name, and hides them."""


def _pieces(text: str) -> list[str]:
    """The runs of letters and digits. Text with none is spelt out: > is GREATER THAN."""
    text = unicodedata.normalize("NFKC", text)
    text = re.sub(r"^-(?=\.?\d)", "minus ", text.strip())
    kept = "".join(c if c != "_" and f"a{c}".isidentifier() else " " for c in text)
    spelt = " ".join(unicodedata.name(c, "").removesuffix(" SIGN") for c in text[:4])
    return kept.split() or re.findall(r"\w+", spelt.lower()) or ["blank"]


def words(text: str) -> list[str]:
    """The words of a name, parted at punctuation and at changes of case."""
    found = []
    for piece in _pieces(text):
        start = 0
        for i in range(1, len(piece)):
            ends_acronym = piece[i + 1 : i + 2].islower()
            if piece[i].isupper() and (not piece[i - 1].isupper() or ends_acronym):
                found.append(piece[start:i])
                start = i
        found.append(piece[start:])
    return found


def _identifier(text: str, initial: str) -> str:
    """Text as Python reads it, with a letter in front if it needs one."""
    text = unicodedata.normalize("NFKC", text)
    text = "".join(c for c in text if f"a{c}".isidentifier())
    return (
        text if text.isidentifier() else unicodedata.normalize("NFKC", initial + text)
    )


def _without(prefix: str, text: str) -> str:
    return text.removeprefix(prefix) if text.removeprefix(prefix).strip("_ ") else text


def _capital(word: str) -> str:
    return word[:1].upper() + word[1:]


def snake_case(text: str) -> str:
    return _identifier("_".join(words(text)).lower(), "n")


def upper_case(text: str) -> str:
    return _identifier("_".join(words(text)).upper(), "N")


def field_name(name: str) -> str:
    return snake_case(_without("p_", name))


def enum_name(name: str) -> str:
    return _identifier("".join(map(_capital, _pieces(_without("p_", name)))), "N")


def member_name(enum_id: str) -> str:
    return upper_case(_without("e_", enum_id))


def class_name(name: str) -> str:
    if name.isidentifier() and not unicodedata.normalize("NFKC", name).startswith("_"):
        return _identifier(_capital(name), "N")
    return _identifier("".join(map(_capital, _pieces(name))), "N")


def module_name(stem: str) -> str:
    name = _identifier("_".join(_pieces(stem)).lower(), "n")
    return f"{name}_" if keyword.iskeyword(name) else name


class Namespace:
    """Hands out names that differ from each other, from keywords and from `reserved`."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._taken = {*reserved, *keyword.kwlist}
        self._clashes: dict[str, int] = {}

    def claim(self, wanted: str) -> str:
        """The name itself, else name_, else name_2, name_3 and so on."""
        name = wanted
        while name in self._taken:
            count = self._clashes[wanted] = self._clashes.get(wanted, 0) + 1
            name = f"{wanted}_{count if count > 1 else ''}"
        self._taken.add(name)
        return name

    def assign(
        self, originals: Iterable[str], convert: Callable[[str], str]
    ) -> dict[str, str]:
        """A name for each original.

        In a clash, one that needed no converting wins, and then the first by code
        point. The file's order plays no part, so reordering it swaps no names.
        """
        wanted = {original: convert(original) for original in originals}
        ranked = sorted(
            wanted, key=lambda original: (wanted[original] != original, original)
        )
        names = {
            o: self.claim(wanted[o]) for o in ranked if wanted[o] not in self._taken
        }
        return names | {o: self.claim(wanted[o]) for o in ranked if o not in names}


@dataclass(frozen=True)
class StrategyNames:
    """The Python names in one strategy, by their names in the file."""

    cls: str
    fields: dict[str, str]
    enums: dict[str, str]
    members: dict[str, dict[str, str]]


def name_all(strategies: Sequence[Strategy]) -> dict[str, StrategyNames]:
    """Name a module's strategies, before anything is filtered out of them."""
    classes = Namespace(_MODULE_LEVEL).assign((s.name for s in strategies), class_name)
    return {s.name: _name_strategy(s, classes[s.name]) for s in strategies}


def _name_strategy(strategy: Strategy, cls: str) -> StrategyNames:
    space = Namespace(_CLASS_LEVEL | _WITH_LEGS if strategy.legs else _CLASS_LEVEL)
    listed = [parameter for parameter in strategy.parameters if parameter.enumerated]
    return StrategyNames(
        cls,
        space.assign(strategy.by_name, field_name),
        space.assign((parameter.name for parameter in listed), enum_name),
        {
            p.name: Namespace().assign((m.id for m in p.members), member_name)
            for p in listed
        },
    )
