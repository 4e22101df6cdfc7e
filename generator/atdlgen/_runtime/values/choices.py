"""Parameters whose values the file lists."""

from collections.abc import Mapping, Sequence
from collections.abc import Set as AbstractSet
from datetime import datetime
from enum import Enum
from itertools import zip_longest

from ..errors import Faults
from .derived import Wrapper
from .formats import has_control, is_null, to_text, words
from .parameter import Json, Parameter, T_co, Wire

_MOST_REMEMBERED = 256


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
        self.members, self._labels = members, labels
        self.ids = dict(zip(ids, members.__members__.values(), strict=True))
        self._by_wire: dict[str, Enum] = {member.value: member for member in members}

    @property
    def choices(self) -> Mapping[Enum, str]:
        labelled: dict[Enum, str] = {}
        for member, label in zip_longest(self.ids.values(), self._labels):
            labelled.setdefault(member, label or member.name)
        return labelled

    def compared(self, text: str) -> T_co:
        return self.base.compared(text)

    def member(self, value: object) -> Enum | None:
        """The member meant: itself, or by wire value, else enumID, else name."""
        if isinstance(value, Enum):
            return value if isinstance(value, self.members) else None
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
        self._ready = {
            text: (self.prefix + text, base.compared(text))
            for text in self._by_wire
            if not is_null(text) and not has_control(text)
        }

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> T_co | None:
        if isinstance(value, self.members) and value._value_ in self._ready:
            wire[self.slot], sent = self._ready[value._value_]
            return sent
        if value is None or isinstance(value, self.members):
            if value is not None and not is_null(value.value):
                faults.append(self.unsendable())
            elif self.required:
                faults.append(self.missing())
        elif self.editable and not isinstance(value, Enum):
            return Wrapper.put(self, value, wire, faults, now)
        else:
            faults.append(self.wrong_type(value, f"a {self.members.__qualname__}"))
        return None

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
        self._ready: dict[object, tuple[str, frozenset[str]]] = {}
        """The field and the value as sent, for each valid set met so far."""

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> frozenset[str] | None:
        if isinstance(value, (set, frozenset)) and (
            ready := self._ready.get(frozenset(value))
        ):
            wire[self.slot], sent = ready
            return sent
        return self._convert(value, wire, faults)

    def _convert(
        self, value: object, wire: Wire, faults: Faults
    ) -> frozenset[str] | None:
        texts: list[str] = []
        if value is not None:
            chosen = self._chosen(value)
            if chosen is None:
                wanted = f"a set of {self.members.__qualname__}"
                faults.append(self.wrong_type(value, wanted))
                return None
            texts = [t for t in self._texts if (t in chosen) is not self.invert]
        if not texts:
            if self.required:
                faults.append(self.missing())
            return None
        text = " ".join(texts)
        wire[self.slot], sent = self.prefix + text, frozenset(words(text))
        if has_control(text):
            faults.append(self.unsendable())
        elif isinstance(value, AbstractSet) and len(self._ready) < _MOST_REMEMBERED:
            self._ready[frozenset(value)] = wire[self.slot], sent
        return sent

    def _chosen(self, value: object) -> list[str] | None:
        """The wire values of a set of our members; None for anything else."""
        if not isinstance(value, AbstractSet):
            return None
        chosen = [m._value_ for m in value if isinstance(m, self.members)]
        return chosen if len(chosen) == len(value) else None

    def accepts(self, value: object) -> bool:
        return self._chosen(value) is not None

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
        chosen = self._chosen(value) or []
        return [text for text in self._by_wire if text in chosen]

    def expected(self) -> str:
        return f"any of {self._listing()}, separated by spaces"
