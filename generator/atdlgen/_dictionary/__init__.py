"""Telling other people's software about the providers' tags."""

from .origins import MARK, Origin, diagnostics_of, origins_of
from .quickfix import extend
from .schema import extension_schema

__all__ = [
    "MARK",
    "Origin",
    "diagnostics_of",
    "extend",
    "extension_schema",
    "origins_of",
]
