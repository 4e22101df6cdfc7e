"""A mypy plugin that holds literal orders to the provider's limits and rules."""

from mypy.plugin import Plugin as _Plugin

from . import _codes  # noqa: F401
from ._freshness import own_digest as _own_digest
from ._hooks import OrderPlugin as _OrderPlugin

__all__ = ["plugin"]
__version__ = _own_digest()
"""mypy drops its cache when this changes."""

_OLDEST_MYPY = (1, 16)


def plugin(version: str) -> type[_Plugin]:
    """The entry point, which mypy calls with its own version."""
    major, minor = version.partition("+")[0].split(".")[:2]
    if (int(major), int(minor)) < _OLDEST_MYPY:
        oldest = ".".join(map(str, _OLDEST_MYPY))
        raise SystemExit(f"atdlgen.mypy needs mypy {oldest} or later, not {version}")
    return _OrderPlugin
