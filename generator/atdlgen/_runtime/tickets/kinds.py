"""What type checkers know of a ticket's controls: which ids hold which kind of value.

A ticket's class lists its ids in these bases, which do nothing at run time.
"""

from types import GenericAlias
from typing import TYPE_CHECKING, Generic, Protocol, TypeVar

Id = TypeVar("Id", bound=str)
T_co = TypeVar("T_co", covariant=True)


class Uncached:
    """Generic caches its arguments, which would keep a loaded module alive for ever."""

    if not TYPE_CHECKING:
        __class_getitem__ = classmethod(GenericAlias)


class Flags(Uncached, Generic[Id]):
    """Check boxes and radio buttons."""


class Numbers(Uncached, Generic[Id]):
    """Controls that hold a number."""


class Choices(Uncached, Generic[Id]):
    """Lists of which one item is chosen."""


class FreeChoices(Uncached, Generic[Id]):
    """Lists that also take a free value."""


class MultiChoices(Uncached, Generic[Id]):
    """Lists of which several items are chosen."""


class Texts(Uncached, Generic[Id]):
    """Controls that hold text."""


class Clocks(Uncached, Generic[Id]):
    """Controls that hold a moment."""


class Durations(Uncached, Generic[Id]):
    """Controls that hold a span of time."""


class Having(Protocol[T_co]):
    """A form whose ticket has this base."""

    def _ticket(self) -> T_co: ...
