"""Builds the model from a bound document, and reports what cannot go into it."""

from .strategies import build

__all__ = ["build"]
