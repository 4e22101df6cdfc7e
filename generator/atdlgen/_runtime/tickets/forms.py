"""Controls by their ids: those of the whole order, or of one leg."""

from collections.abc import Iterator
from types import GenericAlias
from typing import TYPE_CHECKING, Generic, TypeVar

from ..errors import suggest
from ..values.parameter import Known
from .flow import Section
from .parts import Control
from .subjects import AlgoLeg

Id_co = TypeVar("Id_co", bound=str, covariant=True)


class Form(Generic[Id_co]):
    _section: Section

    if not TYPE_CHECKING:
        # Generic's own caches its arguments, which keeps a loaded module alive for ever.
        __class_getitem__ = classmethod(GenericAlias)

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


class LegForm(Form[Id_co]):
    """The controls of one leg."""

    def __init__(self, section: Section, fields: Known, source: AlgoLeg | None) -> None:
        self._section = section
        self._fields = fields
        """The leg's own standard fields."""
        self._source = source
        """The existing leg that it shows."""
