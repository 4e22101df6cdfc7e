"""Where a `Fields` that release 1 pickled looks for the class of its groups."""

from .wire.groups import Group

__all__ = ["Group"]
