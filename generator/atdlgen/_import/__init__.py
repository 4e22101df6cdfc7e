"""A provider as a live module, compiled in memory on our own copy of the runtime.

Nothing but its users holds such a module, so it is freed when they let go of it.
"""

from .compiling import import_provider

__all__ = ["import_provider"]
