"""Parameters whose values the file lists."""

from collections.abc import Mapping, Sequence
from collections.abc import Set as AbstractSet
from datetime import datetime
from enum import Enum
from functools import lru_cache

from ..errors import Faults
from .derived import Wrapper
from .formats import has_control, is_null, plain, to_text, words
from .parameter import Json, Parameter, T_co, Wire
from .texts import Measured

_SETS = set, frozenset, AbstractSet
"""The first two only spare the slower test of the third."""


class Listed(Wrapper[T_co, T_co]):
    """Maps an enum's members to their enumIDs and wire values."""

    editable = False

    def __init__(
        self,
        members: type[Enum],
        ids: Sequence[str],
        base: Parameter[T_co],
        labels: Sequence[str],
    ) -> None:
        super().__init__(base)
        self.members = members
        self.labels = {i: text for i, text in zip(ids, labels, strict=False) if text}
        """What the ticket calls each enumID."""
        self.ids = dict(zip(ids, members.__members__.values(), strict=True))
        self._by_wire: dict[str, Enum] = {member.value: member for member in members}

    @property
    def choices(self) -> Mapping[Enum, str]:
        labelled: dict[Enum, str] = {}
        for enum_id, member in self.ids.items():
            labelled.setdefault(member, self.labels.get(enum_id, member.name))
        return labelled

    def compared(self, text: str) -> T_co:
        return self.base.compared(text)

    def misspelt(self, text: str) -> bool:
        return text not in self._by_wire and self.base.misspelt(text)

    def member(self, value: object) -> Enum | None:
        """The member meant: itself, or by wire value, else enumID, else name."""
        if isinstance(value, Enum):
            return value if isinstance(value, self.members) else None
        value = plain(value)
        if not isinstance(value, str | int | float) or isinstance(value, bool):
            return self._equal(value)
        text = to_text(value)
        for table in (self._by_wire, self.ids, self.members.__members__):
            if text in table:
                return table[text]
        return self._equal(value)

    def _equal(self, value: object) -> Enum | None:
        """The member whose wire value is another spelling of this: 0.50 for 0.5."""
        text = to_text(value)
        if self.editable:  # There, another spelling is a free value.
            return None
        return next((m for w, m in self._by_wire.items() if self.same(w, text)), None)

    def expected(self) -> str:
        return f"one of {self._listing()}"

    def _listing(self) -> str:
        members = self._by_wire.items()
        return ", ".join(f"{w} ({m.name})" for w, m in members if not is_null(w))


class Choice(Listed[T_co]):
    """One member of an enum; where it is `editable`, also a free value."""

    def __init__(
        self,
        members: type[Enum],
        ids: Sequence[str],
        base: Parameter[T_co],
        *,
        labels: Sequence[str] = (),
        editable: bool = False,
    ) -> None:
        super().__init__(members, ids, base, labels)
        self.editable = editable
        self._sent: dict[str, T_co] = {
            text: base.compared(text)
            for text in self._by_wire
            if not is_null(text) and not has_control(text)
        }
        """What rules see of each text that can be sent. A member is slow to hash."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> T_co | None:
        if type(value) is self.members:
            text = value._value_
            if text in self._sent:
                wire[self.attribute] = text
                return self._sent[text]
            if is_null(text):
                self.refuse(None, faults)
            else:
                faults.append(self.unsendable())
        elif self.editable and not isinstance(value, Enum):
            return self.base.put(value, wire, faults, now)
        else:
            self.refuse(value, faults, f"a {self.members.__qualname__}")
        return None

    def hold(self, text: str, faults: Faults, now: datetime | None) -> None:
        if text not in self._by_wire:
            self.base.hold(text, faults, now)

    def accepts(self, value: object) -> bool:
        if isinstance(value, Enum):
            return isinstance(value, self.members)
        return self.editable and self.base.accepts(value)

    def read(self, text: str) -> object:
        if text in self._by_wire:
            return self._by_wire[text]
        if self.editable:
            return self.base.read(text)
        member = self._equal(text)
        if member is None:
            raise ValueError(text)
        return member

    def load(self, value: object) -> object:
        if self.editable and not isinstance(value, str | Enum):
            if isinstance(value, dict) and value.keys() == {"free"}:
                value = value["free"]
            return self.base.load(value)
        member = self.member(value)
        if member is not None:
            return member
        if not isinstance(value, str):
            raise TypeError(value)
        if is_null(value):
            return None
        if not self.editable:
            raise ValueError(value)
        return self.base.load(value)

    def dump(self, value: object) -> Json:
        if isinstance(value, Enum):
            return str(value.value)
        data = self.base.dump(value)
        # Marked where `load` would otherwise take it for a member.
        mistakable = isinstance(data, str) and self.member(data) is not None
        return {"free": data} if mistakable else data


class Choices(Listed[frozenset[str]]):
    """A set of members. With `invert`, those that were not chosen are sent."""

    def __init__(
        self,
        members: type[Enum],
        ids: Sequence[str],
        base: Parameter[frozenset[str]],
        *,
        labels: Sequence[str] = (),
        invert: bool = False,
    ) -> None:
        super().__init__(members, ids, base, labels)
        self.invert = invert
        self._texts = [text for text in self._by_wire if not is_null(text)]
        self._all = frozenset(members)
        self._unsendable = any(map(has_control, self._texts))
        self._measured = base if isinstance(base, Measured) and base.bounded() else None
        self._joined = lru_cache(maxsize=256)(self._join)

    def _join(self, chosen: frozenset[Enum]) -> tuple[str, frozenset[str]]:
        """The text that a selection sends, and what rules see of it."""
        picked = {member.value for member in chosen}
        text = " ".join(t for t in self._texts if (t in picked) is not self.invert)
        return text, frozenset(words(text))

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> frozenset[str] | None:
        if not (isinstance(value, _SETS) and self._all.issuperset(value)):
            self.refuse(value, faults, f"a set of {self.members.__qualname__}")
            return None
        text, sent = self._joined(frozenset(value))
        if not text:
            self.refuse(None, faults)
            return None
        wire[self.attribute] = text
        if self._unsendable and has_control(text):
            faults.append(self.unsendable())
        if self._measured is not None:
            self._measured.check_length(text, faults)
        return sent

    def accepts(self, value: object) -> bool:
        return isinstance(value, _SETS) and self._all.issuperset(value)

    def read(self, text: str) -> object:
        parts = set(words(text))
        sent = [t for t in self._texts if parts.issuperset(words(t))]
        if parts != set(words(" ".join(sent))):
            raise ValueError(text)
        chosen = (t for t in self._texts if (t in sent) is not self.invert)
        return frozenset(self._by_wire[t] for t in chosen)

    def load(self, value: object) -> object:
        if isinstance(value, str):
            if is_null(value):
                return None
            value = words(value)
        if not isinstance(value, list | tuple | AbstractSet):
            raise TypeError(value)
        chosen = frozenset(map(self.member, value))
        if None in chosen:
            raise ValueError(value)
        return chosen

    def dump(self, value: object) -> Json:
        assert isinstance(value, _SETS)
        return [text for text, member in self._by_wire.items() if member in value]

    def expected(self) -> str:
        return f"any of {self._listing()}, separated by spaces"
