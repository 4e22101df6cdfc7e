"""Controls by their ids: those of the whole order, or of one leg."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any, Generic, Never, TypeAlias, TypeVar, overload

from ..errors import suggest
from ..values.parameter import Known
from . import kinds
from .flow import Section
from .kinds import Having, Id, T_co, Uncached
from .parts import Control, V_co
from .subjects import AlgoLeg

Id_co = TypeVar("Id_co", bound=str, covariant=True)


_As: TypeAlias = Control[V_co | Any]
"""Uses of the value are checked. Any lets one variable hold controls of several kinds."""

_NoId: TypeAlias = Sequence[Never]
"""No text fits it, but it makes mypy call a wrong id an invalid index."""


class Form(Uncached, Generic[Id_co]):
    _section: Section

    @overload
    def __getitem__(self: Having[kinds.Flags[Id]], control_id: Id) -> _As[bool]: ...
    @overload
    def __getitem__(
        self: Having[kinds.Numbers[Id]], control_id: Id
    ) -> _As[Decimal | None]: ...
    @overload
    def __getitem__(
        self: Having[kinds.Choices[Id]], control_id: Id
    ) -> _As[str | None]: ...
    @overload
    def __getitem__(
        self: Having[kinds.FreeChoices[Id]], control_id: Id
    ) -> _As[str | Decimal | None]: ...
    @overload
    def __getitem__(
        self: Having[kinds.MultiChoices[Id]], control_id: Id
    ) -> _As[frozenset[str] | None]: ...
    @overload
    def __getitem__(
        self: Having[kinds.Texts[Id]], control_id: Id
    ) -> _As[str | None]: ...
    @overload
    def __getitem__(
        self: Having[kinds.Clocks[Id]], control_id: Id
    ) -> _As[datetime | None]: ...
    @overload
    def __getitem__(
        self: Having[kinds.Durations[Id]], control_id: Id
    ) -> _As[timedelta | None]: ...
    @overload
    def __getitem__(self, control_id: Id_co | _NoId) -> Control: ...
    def __getitem__(self, control_id: Any) -> Control:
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


class LegForm(Form[Id_co]):
    """The controls of one leg."""

    def __init__(self, section: Section, fields: Known, source: AlgoLeg | None) -> None:
        self._section = section
        self._fields = fields
        """The leg's own standard fields."""
        self._source = source
        """The existing leg that it shows."""


class LegOf(LegForm[Id_co], Generic[Id_co, T_co]):
    """A leg's form as type checkers see it: its ticket's class tells its controls' kinds."""

    def _ticket(self) -> T_co:
        raise NotImplementedError
